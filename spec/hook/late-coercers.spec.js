// Coercers that are declared after the parser has run, as by a plug-in.
import { describe, expect, test, vi } from 'vitest';
import { duration, float, int, list, tuple, withNegativeNumbers } from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

/** Rows of [where, a set-up that calls `declare` there]. */
const places = [
  [
    'middleware before validation',
    (y, declare, handler) => y.middleware(declare, true).command('go [p]', '', {}, handler),
  ],
  ['middleware after it', (y, declare, handler) => y.middleware(declare).command('go [p]', '', {}, handler)],
  [
    'async middleware',
    (y, declare, handler) =>
      y.middleware(async (...args) => declare(...args)).command('go [p]', '', {}, handler),
  ],
  ["a command's own middleware", (y, declare, handler) => y.command('go [p]', '', {}, handler, [declare])],
];

/** Rows of [key, option, words, the value or a pattern for the error]. By itself, yargs would change each text. */
const values = [
  ['n', { coerce: float() }, '-n 1e-999', /for n: "1e-999"/],
  ['n', { coerce: int() }, '-n 1.00000000000000001', /not an integer/],
  ['n', { coerce: list(int()) }, '-n 5 -n 1', [5, 1]],
  ['n', { coerce: int().map((count) => count * 2) }, '-n 1_0', 20],
  ['n', { coerce: tuple([int(), int()]), nargs: 2 }, '-n 3 4', [3, 4]],
  ['n', { coerce: int(), requiresArg: true }, '-n', /for n: no value was given/],
  ['n', { coerce: int() }, '', undefined],
  ['k', { coerce: float(), alias: 'n' }, '-n 1e-999', /"1e-999"/],
  ['p', { coerce: float() }, '1e-999', /for p: "1e-999"/],
  ['p', { coerce: duration() }, '2s', 2000],
];

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line) => quiet(withNegativeNumbers(yargs)(line.split(' ').filter(Boolean)));

  describe.each(places)('a coercer from %s', (_place, setUp) => {
    test.each(values)(
      'gets the text as typed, before the handler: %#',
      async (key, option, words, expected) => {
        const [handler, fail] = [vi.fn(), vi.fn()];
        const instance = withNegativeNumbers(yargs)(`go ${words}`).fail(fail);
        await setUp(instance, (_argv, c) => void c.option(key, option), handler).parseAsync();
        const outcome = [
          handler.mock.calls.map(([argv]) => argv[key]),
          fail.mock.calls.map(([message]) => message),
        ];
        expect(outcome).toEqual(
          expected instanceof RegExp ? [[], [expect.stringMatching(expected)]] : [[expected], []],
        );
      },
    );
  });

  test('with no command, it checks the result', () => {
    const parse = (line) =>
      cli(line)
        .middleware((_argv, c) => void c.option('n', { coerce: int() }), true)
        .parseSync();
    expect(parse('-n 1_0').n).toBe(10);
    expect(() => parse('-n x')).toThrow(/for n: "x"/);
  });

  test.each([true, false])('a program in two stages works (declared in both: %s)', (isRepeated) => {
    let calls = 0;
    const declare = () =>
      void (
        (isRepeated || calls++ === 0) &&
        instance.option('wait', { coerce: duration().map((ms) => ms / 1000) })
      );
    const instance = cli('--wait 1m').middleware(declare);
    expect([instance.parseSync().wait, instance.parseSync().wait]).toEqual([60, 60]);
    expect(() => instance.parseSync('--wait soon')).toThrow(/"soon"/);
  });

  test('a value that middleware has set is the one that is checked', () => {
    const declare = (argv, c) => void ((argv.n = '2s'), c.option('n', { coerce: duration() }));
    expect(cli('-n 5').middleware(declare).parseSync().n).toBe(2000);
  });

  test('each of an array of groups keeps its own value', () => {
    const instance = cli('').config({ wait: [{ load: '1s' }, { load: '2s' }] });
    instance.middleware((_argv, c) => void c.option('wait.load', { coerce: duration() }));
    expect(instance.parseSync().wait).toEqual([{ load: 1000 }, { load: 2000 }]);
  });

  test('narrower limits apply to the text that an earlier coercer has converted', () => {
    const narrow = (_argv, c) => void c.coerce('n', int({ max: 5 }));
    const parse = (line) =>
      cli(line)
        .coerce(
          'n',
          int().map((count) => count * 2),
        )
        .middleware(narrow)
        .parseSync();
    expect(parse('-n 4').n).toBe(4);
    expect(() => parse('-n 6')).toThrow(/"6" is too high/);
  });

  test('a coercer that a handler declares is no error, and holds for the lines that the handler parses', () => {
    const seen = [];
    const instance = cli('go -n x').command('go', '', {}, () =>
      seen.push(instance.option('n', { coerce: int() }).parseSync('-n 1_0').n),
    );
    instance.parseSync();
    expect(seen).toEqual([10]);
  });
});

test.each(versions)(
  "on yargs %s, a late coercer's refusal leaves the checked values alone",
  (_version, yargs) => {
    const cli = withNegativeNumbers(yargs)('--early 0x10 --late x').coerce('early', int());
    const argv = cli
      .middleware(() => void cli.coerce('late', int()), true)
      .fail(() => {})
      .parseSync();
    expect([argv.early, argv.late]).toEqual([16, undefined]);
  },
);
