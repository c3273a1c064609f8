// yargs makes the same array of `-p 80 -p 443`, of `-p 80 443`, and of `[80, 443]` in a config file.
import { describe, expect, test } from 'vitest';
import { int, list, oneOf, optional, range, tuple, withNegativeNumbers } from 'yargs-numeric';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

const ports = tuple([int(), optional(int())], { separator: ':' });
const negated = list(int().map((number) => -number));
const TWICE = /for port: it was given 2 times instead of once/;

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line, option) =>
    quiet(withNegativeNumbers(yargs)(line)).option('p', { alias: 'port', ...option });

  describe.each([
    ['a tuple', ports],
    ['a tuple that needs its separator', tuple([int(), int()], { separator: ':' })],
    ['a range', range()],
    ['a mapped tuple', ports.map((pair) => pair)],
    ['a choice', oneOf([ports, { none: [] }])],
  ])('%s', (_title, coerce) => {
    test.each([
      ['-p 80 -p 443', {}, TWICE],
      ['-p 80 --port=443', { requiresArg: true }, TWICE],
      ['-p 80 -p 443', { nargs: 1 }, TWICE],
      ['-p 80 443', { nargs: 2 }, { p: [80, 443] }],
      ['-p 80 443', { array: true }, { p: [80, 443] }],
      ['', { default: ['80', '443'] }, { p: [80, 443] }],
    ])('given "%s" with %j', (line, more, expected) => {
      expectOutcome(() => cli(line, { coerce, ...more }).parseSync(), expected);
    });

    test('is still one value as an array from config', () => {
      for (const p of [
        [80, 443],
        ['80', '443'],
      ]) {
        expect(cli('', { coerce }).config({ p }).parseSync().p).toEqual([80, 443]);
      }
    });

    test('is repeated if it is typed as a positional and as an option', () => {
      expect(() => cli('go 80 -p 443', { coerce }).command('go <p>', '').parseSync()).toThrow(TWICE);
      expect(cli('go 80 443', { coerce }).command('go <p..>', '').parseSync().p).toEqual([80, 443]);
    });
  });

  const setting = tuple([String, String], { separator: '=' });
  describe.each([
    ['a list of tuples with a separator', list(setting)],
    [
      'one of mapped tuples',
      list(
        setting.map((pair) => pair),
        { separator: ';' },
      ),
    ],
    ['one in a choice', oneOf([{ none: [] }, list(setting)])],
  ])('%s', (_title, coerce) => {
    test.each([
      ['-p FOO -p BAR', {}, /for port: "FOO/],
      ['-p A=1 -p FOO -p BAR', {}, /"FOO"|"A=1 FOO BAR"/],
      [
        '-p A=1 -p B=2',
        {},
        {
          p: [
            ['A', '1'],
            ['B', '2'],
          ],
        },
      ],
      ['-p FOO BAR', { nargs: 2 }, { p: [['FOO', 'BAR']] }],
      ['-p FOO BAR', { array: true }, { p: [['FOO', 'BAR']] }],
      ['', { default: ['FOO', 'BAR'] }, { p: [['FOO', 'BAR']] }],
    ])('given "%s" with %j', (line, more, expected) => {
      expectOutcome(() => cli(line, { coerce, ...more }).parseSync(), expected);
    });
  });

  describe('with array: true, a tuple with a separator never spans two uses of its flag', () => {
    const pair = tuple([int(), int()], { separator: ':' });
    const parse = (line, coerce, more, configuration = {}) =>
      cli(line, { coerce, array: true, ...more })
        .parserConfiguration(configuration)
        .parseSync();

    test.each([
      ['-p 80 -p 443'],
      ['-p80 -p443'],
      ['-p 80 -p443'],
      ['--port=80 -v -p 443'],
      ['word -p 80 -v -p 443'],
      ['-p 80 -p 443', { nargs: 1 }],
      ['-p 80 -p 443', { requiresArg: true }],
      ['-p 80 -p 443', {}, { 'greedy-arrays': false }],
      ['-p 80 -p 443', {}, { 'flatten-duplicate-arrays': false }],
    ])('%s, with %j and %j', (line, more, configuration) => {
      for (const args of [line, line.split(' ')]) {
        for (const coerce of [pair, ports, oneOf([pair.map(String), { none: [] }])]) {
          expect(() => parse(args, coerce, more, configuration)).toThrow(TWICE);
        }
        expect(() => parse(args, list(pair), more, configuration)).toThrow(/"80" \(item 1\) has 1 value/);
      }
    });

    test.each([
      ['-p 80 8080 -p 443:8443', '80:8080 443:8443'],
      ['-p 80 8080 1 2 -p -4e0 5', '80:8080 1:2 -4:5'],
      ['-p [1:2, 3:4] -p 80 443', '1:2 3:4 80:443'],
      ['-p 1:2, -p 3:4', '1:2 3:4'],
      ['-p1:2 -p 80 443 -p3:4', '1:2 80:443 3:4'],
      ['-p 1 2 -p 3 4', '3:4', { 'duplicate-arguments-array': false }],
    ])('%s is a list of pairs', (line, expected, configuration) => {
      const { p } = parse(line, list(pair), {}, configuration);
      expect(p.map((each) => each.join(':')).join(' ')).toBe(expected);
    });

    test('a split pair is refused in the middle of a list, and between a positional and an option', () => {
      expect(() => parse('-p 1 2 3 -p 4 5 6', list(pair))).toThrow(/"3" \(item 2\)/);
      const instance = cli('go 80 -p 443', { coerce: list(pair), array: true }).command('go <p..>', '');
      expect(() => instance.parseSync()).toThrow(/"443" \(item 1\)/);
    });

    test('the error counts the uses, and not the words', () => {
      expect(() => parse('-p 1 2 -p 3', pair)).toThrow(TWICE);
      expect(() => parse('-p 1 2 -p 3 4 -p 5', pair)).toThrow(/it was given 3 times/);
    });

    describe.each([
      [pair, [80, 24]],
      [list(pair), [[80, 24]]],
    ])("a child's words are no uses: %#", (coerce, expected) => {
      test.each([
        ['tmux new -p work', { 'halt-at-non-option': true }],
        ['-v1 -- tmux new -p work', {}],
        ['-- tmux new -p work -p play', { 'unknown-options-as-args': true }],
        ['-p 80 24 -- tmux new -p work', {}],
      ])('%s, with %j', (line, configuration) => {
        for (const args of [line, line.split(' ')]) {
          expect(parse(args, coerce, { default: ['80', '24'] }, configuration).p).toEqual(expected);
        }
      });

      test('a flag of the child is no use of an option that was typed as a positional', () => {
        const instance = cli('run 80 24 -- tmux new -p work', { coerce, array: true });
        instance.command('run <p..>', '').parserConfiguration({ 'unknown-options-as-args': true });
        expect(instance.parseSync().p).toEqual(expected);
      });
    });

    test('nor does a range, or a tuple with no separator, and that ends a choice', () => {
      for (const coerce of [range(), tuple([int(), int()])]) {
        expect(() => parse('-p 80 -p 443', coerce)).toThrow(TWICE);
        expect(() => parse('-p 80 -p 443', oneOf([coerce, list(int())]))).toThrow(TWICE);
        expect(parse('-p 80 -p 443 -p 1', oneOf([coerce, list(int())])).p).toEqual([80, 443, 1]);
      }
    });
  });

  test.each([
    [tuple([int(), int()]), '-p 80 -p 443', {}, TWICE],
    [tuple([int(), optional(String)]), '-p 80 -p udp', {}, TWICE],
    [list(tuple([String, String])), '-p FOO -p BAR', {}, /"FOO" is only part of an item/],
    [list(tuple([int(), int()])), '-p 1 2 3 -p 4', { array: true }, /"3" is only part of an item/],
    [
      list(tuple([int(), int()])),
      '-p 1 2 -p 3 4',
      { array: true },
      {
        p: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    // Where the words cannot be meant as the tuple, a choice goes on to its next member.
    [oneOf([tuple([int(), int()], { separator: ':' }), negated]), '-p 80 -p 443', {}, { p: [-80, -443] }],
    [oneOf([tuple([int(), optional(int())]), negated]), '-p 80 -p 443', {}, { p: [-80, -443] }],
    [oneOf([tuple([int(), optional(int())]), negated]), '-p 80 -p 443', { array: true }, TWICE],
    [oneOf([tuple([int(), int()]), negated]), '-p 80 -p 443', {}, TWICE],
  ])('a tuple with no separator never spans two uses either: %#', (coerce, line, more, expected) => {
    expectOutcome(() => cli(line, { coerce, ...more }).parseSync(), expected);
  });

  test.each([
    [
      list(tuple([int(), optional(range(), [1, 2])], { separator: ':' })),
      '-p 80 -p 443',
      [
        [80, [1, 2]],
        [443, [1, 2]],
      ],
    ],
    [
      list(ports),
      '-p 80 -p 443',
      [
        [80, undefined],
        [443, undefined],
      ],
    ],
    [
      list(range()),
      '-p 80 -p 443',
      [
        [80, 80],
        [443, 443],
      ],
    ],
  ])('each repeat is an item of a list: %#', (coerce, line, expected) => {
    expect(cli(line, { coerce }).parseSync().p).toEqual(expected);
  });
});
