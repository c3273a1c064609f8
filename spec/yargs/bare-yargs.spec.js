// What yargs does by itself. If one of these fails, an assumption in lib/yargs or a limit in the docs is out of date.
import { describe, expect, test, vi } from 'vitest';
import { duration, float, int, restoreArgv, rewriteArgv, tuple } from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

describe.each(versions)('yargs %s', (version, yargs) => {
  const cli = (line) => quiet(yargs(line.split(' ')));
  const isOldest = version === '17.0.1';
  const wrap = (value) => `<${value}>`;

  test('takes -5 as a value but shreds -2e-3, and makes NaN of text', () => {
    expect(cli('--x -5').parseSync().x).toBe(-5);
    expect(cli('--x -2e-3').number('x').parseSync()).toMatchObject({ 2: true, e: -3 });
    expect(cli('--x abc').number('x').parseSync().x).toBeNaN();
  });

  test('runs coerce among the before-validation middleware, in the order registered, without the key', () => {
    const calls = [];
    const note = (name) => () => void calls.push(name);
    cli('--x a')
      .middleware(note('first'), true)
      .coerce('x', (...args) => calls.push(args))
      .middleware(note('last'), true)
      .parseSync();
    expect(calls).toEqual(['first', ['a'], 'last']);
  });

  test('skips that stage for --help and skipValidation', () => {
    expect(cli('--x a --skip').coerce('x', wrap).skipValidation('skip').parseSync().x).toBe('a');
    expect(
      yargs()
        .coerce('x', wrap)
        .parse('--x a --help', () => {}).x,
    ).toBe('a');
  });

  test('parses the positionals of a command a second time', () => {
    const argv = cli('go -z')
      .parserConfiguration({ 'unknown-options-as-args': true })
      .command('go <a>', '')
      .parseSync();
    expect(argv.a).toBe(true);
  });

  test('runs coerce on the first parse only (17.0.1: on each), until it is registered again', () => {
    const instance = cli('--x a').coerce('x', wrap);
    expect([
      instance.parseSync().x,
      instance.parseSync().x,
      instance.coerce('x', wrap).parseSync().x,
    ]).toEqual(['<a>', isOldest ? '<a>' : 'a', '<a>']);
  });

  test('on 17.0.1, runs coerce again on its own result in a nested command', () => {
    const instance = cli('a b --x c')
      .coerce('x', wrap)
      .command('a', '', (c) => c.command('b', ''));
    expect(instance.parseSync().x).toBe(isOldest ? '<<c>>' : '<c>');
  });

  test('hands over a flag with no value as true, empty text or its default', () => {
    expect(cli('--a --b --c').string('b').default('c', 7).parseSync()).toMatchObject({
      a: true,
      b: '',
      c: 7,
    });
  });

  test('adds a repeated 1 to the value before it, on 17 and unless the option is a string', () => {
    expect(cli('--x 5 --x 1').parseSync().x).toEqual(version === '18' ? [5, 1] : 6);
    expect(cli('--x 5 --x 1').string('x').parseSync().x).toEqual(['5', '1']);
  });

  test('gives raw text and a [number] label for a string option that is also a number', async () => {
    const instance = cli('--x 1e3').option('x', { type: 'string', number: true });
    expect(instance.parseSync().x).toBe('1e3');
    expect(await instance.getHelp()).toMatch(/-x +\[number\]/);
  });

  test.skipIf(isOldest)('crashes when it completes numeric choices', async () => {
    await expect(
      cli('')
        .option('x', { choices: [1, 2] })
        .getCompletion(['--x', '']),
    ).rejects.toThrow(TypeError);
  });

  test('ignores the number in the variable of a count', () => {
    vi.stubEnv('BARE_V', '3');
    expect(cli('word').env('BARE').count('v').parseSync().v).toBe(1);
    vi.unstubAllEnvs();
  });

  // prettier-ignore
  test.each([
    ['-x -2e-3', float(), {}, -0.002], ['-x 5 minutes', duration(), {}, 5], ['-x 80 -x 443', tuple([int(), int()]), {}, [80, 443]],
    ['', duration({ requireUnit: true }), { x: 5 }, 5], ['', int(), { x: null }, undefined], ['', int(), { x: new Date(0) }, 7],
  ])('without the hook, gives what the manual says for %j (%#)', (line, coerce, config, expected) => {
    const instance = quiet(yargs(rewriteArgv(line))).middleware(restoreArgv, true).config(config);
    expect(instance.option('x', { type: 'string', requiresArg: true, default: '7', coerce }).parseSync().x).toEqual(expected);
  });

  test('never calls coerce for a dotted key', () => {
    expect(cli('--a.b c').coerce('a.b', wrap).parseSync().a).toEqual({ b: 'c' });
  });

  test('on 17, gives coerce no value for a dashed key under strip-dashed', () => {
    const parse = (key) =>
      cli('--a-b c').parserConfiguration({ 'strip-dashed': true }).coerce(key, wrap).parseSync().aB;
    expect([parse('a-b'), parse('aB')]).toEqual([
      version === '18' ? '<c>' : isOldest ? '<undefined>' : 'c',
      '<c>',
    ]);
  });

  test('does not take -5 as the value of a dotted short flag, nor on 17 as a positional without groups', () => {
    expect(cli('-a.b -5').parseSync()._).toEqual([-5]);
    const argv = cli('-5').parserConfiguration({ 'short-option-groups': false }).parseSync();
    expect(argv._).toEqual(version === '18' ? [-5] : []);
  });
});
