import { describe, expect, test } from 'vitest';
import parser from 'yargs-parser';
import { float, restoreArgv, rewriteArgv, sequence } from 'yargs-numeric';
import { dashCases } from '../../fixtures/cases/command-lines.js';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

describe('rewriteArgv', () => {
  test.each(['-2e-3', '-5--3', '-122.4,37.7', '-.5e1', '-5.', '-7d', '-0x1f', '-Infinity', '-\uff15'])(
    'marks %s',
    (word) => {
      expect(rewriteArgv([word])).toEqual([`\f${word}`]);
    },
  );

  test.each(['1-5', '1,3', '1..5', '1E3', '0x1f', '1_000', '4x3'])(
    'marks -p%s before the digits',
    (value) => {
      expect(rewriteArgv([`-p${value}`])).toEqual([`-p\f${value}`]);
    },
  );

  test.each([
    '-5',
    '-0.5',
    '-.5',
    '-p5',
    '-p1.5e-3',
    '-p-5--3',
    '-abc',
    '-a1b',
    '-a1=2',
    '--x=-2e-3',
    '--2e3',
    '-',
    '-.',
    '-.a',
    '-Inf',
    '1-5',
    '',
  ])('leaves "%s"', (word) => expect(rewriteArgv([word])).toEqual([word]));

  test('is pure and idempotent, and stops at --', () => {
    const once = rewriteArgv(Object.freeze(['-1e3', '-p1-5', '--', '-1e3']));
    expect(once).toEqual(['\f-1e3', '-p\f1-5', '--', '-1e3']);
    expect(rewriteArgv(once)).toEqual(once);
  });

  test('leaves groups that open with named digit flags, but not numbers', () => {
    const words = ['-1a', '-12a', '-a1x2', '-1=true', '-1e3', '-1e3,2', '-1,2', '-3a', '-10d'];
    const changed = rewriteArgv(words, { digitFlags: ['1', '2'] }).filter((word) => word.includes('\f'));
    expect(changed).toEqual(['\f-1e3', '\f-1e3,2', '\f-1,2', '\f-3a', '\f-10d']);
  });

  test('refuses wrong arguments', () => {
    for (const digitFlags of [[1], ['12'], '1']) {
      expect(() => rewriteArgv([], { digitFlags })).toThrow(TypeError);
    }
    expect(() => rewriteArgv(5)).toThrow(TypeError);
  });

  test('keeps a string a string, and does not look inside quotes', () => {
    expect(rewriteArgv('--x  -1e3 --say "a -1e3 -- b" -1,2')).toBe('--x  \f-1e3 --say "a -1e3 -- b" \f-1,2');
  });
});

describe('with yargs-parser alone', () => {
  const parse = (args, options) => restoreArgv(parser(rewriteArgv(args), options), options);

  test.each([
    ['--x -2e-3 -1e3', undefined, { x: -0.002, _: [-1000] }],
    [' -2e-3  --x -1e3', {}, { x: -1000, _: [-0.002] }],
    ['-2e-3 --say "-a b"', {}, { say: '-a b', _: [-0.002] }],
    ['-y -2e-3', { string: 'x', alias: { x: 'y' } }, { x: '-2e-3', y: '-2e-3', _: [] }],
    ['--x -1e3 -2e3', { array: [{ key: 'x', string: true }] }, { x: ['-1e3', '-2e3'], _: [] }],
    ['--x -1e3', { array: ['x'], normalize: ['x'] }, { x: ['-1e3'], _: [] }],
    ['--a.b.c -1e3 --a.b.c -1,2', {}, { a: { b: { c: [-1000, '-1,2'] } }, _: [] }],
    ['-1e3', { configuration: { 'parse-positional-numbers': false } }, { _: ['-1e3'] }],
    ['-1e3', { string: ['_'] }, { _: ['-1e3'] }],
    ['run -1e3', { configuration: { 'halt-at-non-option': true } }, { _: ['run', '-1e3'] }],
    ['--x -2e-3 -p-2--1', { coerce: { x: float(), p: sequence() } }, { x: -0.002, p: [-2, -1], _: [] }],
  ])('%s with %j', (line, options, expected) => {
    expect(parse(line, options)).toEqual(expected);
    expect(rewriteArgv(rewriteArgv(line))).toEqual(rewriteArgv(line));
  });

  test('leaves form feeds that rewriteArgv would not have put there', () => {
    const words = ['\fa', 'a\fb', 'page\f1', '\f5', '\f-5', '\f\f-1e3', '-1,2\f'];
    expect(parse(words, { string: ['_'] })._).toEqual(words);
  });

  test('copes with frozen and circular defaults', () => {
    const loop = {};
    loop.self = loop;
    expect(parse(['--x', '-1,2'], { default: { a: Object.freeze(['b']), loop } })).toMatchObject({
      x: '-1,2',
      a: ['b'],
    });
  });
});

describe.each(versions)('with yargs %s and no hook', (_version, yargs) => {
  test.each(dashCases.map(([setUp, ...rest]) => [...rest, setUp]))('%s', (line, expected, setUp) => {
    for (const args of [line, line.split(' ')]) {
      expectOutcome(
        () => setUp(quiet(yargs(rewriteArgv(args))).middleware(restoreArgv, true)).parseSync(),
        expected,
      );
    }
  });

  test('number options and coercers need no restoring', () => {
    const argv = yargs(rewriteArgv(['--x', '-2e-3', '--y', '-1e3']))
      .coerce('x', float({ min: -1 }))
      .number('y')
      .parseSync();
    expect(argv).toMatchObject({ x: -0.002, y: -1000 });
  });
});
