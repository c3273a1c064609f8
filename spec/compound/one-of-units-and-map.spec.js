import { afterEach, describe, expect, test, vi } from 'vitest';
import { bigint, float, int, list, oneOf, sequence, tuple, withNegativeNumbers } from 'yargs-numeric';
import { lastWinsCases, mapCases, oneOfCases, unitCases } from '../../fixtures/cases/alternatives.js';
import { testCases } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

describe('units', () => testCases(unitCases));
describe('lastWins', () => testCases(lastWinsCases));
describe('oneOf', () => testCases(oneOfCases));
describe('map', () => testCases(mapCases, { readsBack: false }));

test.each([
  ['a factor of 0', () => int({ units: { k: 0 } }), RangeError],
  ['an infinite factor', () => float({ units: { k: Infinity } }), RangeError],
  ['a factor that has lost digits', () => bigint({ units: { EiB: 2 ** 60 } }), RangeError],
  ['no units', () => int({ units: {} }), RangeError],
  ['a factor as text', () => int({ units: { k: '1000' } }), TypeError],
  ['units as null', () => int({ units: null }), TypeError],
  ['a unit that reads as an exponent', () => int({ units: { e3: 5 } }), TypeError],
  [
    'a separator inside a unit',
    () => tuple([int({ units: { px: 1 } }), int()], { separator: 'x' }),
    TypeError,
  ],
  ['a separator inside a word', () => list(oneOf([int(), { 'a,b': 1 }])), TypeError],
  ['units in a sequence', () => sequence(int({ units: { k: 1000 } })), TypeError],
  ['lastWins in a sequence', () => sequence(int({ lastWins: true })), TypeError],
  ['map in a sequence', () => sequence(int().map(Math.abs)), TypeError],
  ['oneOf in a sequence', () => sequence(oneOf([int()])), TypeError],
  ['lastWins for several values', () => oneOf([sequence(), { none: [] }], { lastWins: true }), TypeError],
  ['no members', () => oneOf([]), TypeError],
  ['a word that is not in a table', () => oneOf([int(), 'auto']), TypeError],
  ['words that differ only in case', () => oneOf([{ a: 1, A: 2 }]), TypeError],
  ['map without a function', () => int().map(), TypeError],
])('the factories refuse %s', (_title, make, errorType) => {
  expect(make).toThrow(errorType);
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const bail = oneOf([int({ min: 0 }), { true: 1, false: 0 }]);
  const cli = (args, option) => quiet(withNegativeNumbers(yargs)(args)).option('n', option);

  test.each([
    [int({ units: { '': 1000, ms: 1 } }), '30', 30_000, /a number with the optional suffix ms/],
    [oneOf([int(), { none: Infinity }]), 'none', Infinity, /an integer, or none/],
    [float({ lastWins: true }), '1e-3', 0.001, /the last counts/],
    [int({ max: 5 }).map((n) => [n, n]), '0x2', [2, 2], /up to 5/],
  ])('every source gives the same, and help tells: %#', async (coerce, text, expected, help) => {
    vi.stubEnv('ALT_N', text);
    const parses = [
      cli(['-n', text], { coerce }),
      cli([], { coerce }).env('ALT'),
      cli([], { coerce }).config({ n: text }),
      cli([], { coerce, default: text }),
    ];
    expect(parses.map((each) => each.parseSync().n)).toEqual(Array(4).fill(expected));
    expect(await cli([], { coerce }).wrap(null).getHelp()).toMatch(help);
    expect(() => cli(['-n', '?'], { coerce }).parseSync()).toThrow(/for n: "\?"/);
  });

  test.each([
    [['-n'], 1],
    [['-nv'], 1],
    [['--no-n'], 0],
    [['-n', '3'], 3],
    [[], undefined],
  ])('a flag or a number: %j', (args, expected) => {
    const argv = cli(args, { coerce: bail, alias: 'bail' }).parseSync();
    expect([argv.n, argv.bail, 'n' in argv]).toEqual([expected, expected, args.length > 0]);
  });

  test('JSON booleans are the words true and false', () => {
    expect([true, false].map((n) => cli([], { coerce: bail }).config({ n }).parseSync().n)).toEqual([1, 0]);
  });

  test('true beside a default is a TypeError', () => {
    expect(() => cli([], { coerce: bail, default: 0 })).toThrow(TypeError);
    expect(cli(['-n'], { coerce: bail, default: undefined }).parseSync().n).toBe(1);
  });

  test('the last of repeats wins, even a 1', () => {
    expect(cli(['-n', '4', '-n', '1'], { coerce: int({ lastWins: true }) }).parseSync().n).toBe(1);
  });

  test('a map function runs once a parse, and not for an absent value', () => {
    const double = vi.fn((n) => n * 2);
    const parse = (args) =>
      cli(args, { coerce: int().map(double), alias: 'my-n' })
        .command('a', '', (c) => c.command('b', ''))
        .parseSync();
    expect(parse(['a', 'b', '-n', '2'])).toMatchObject({ n: 4, myN: 4 });
    parse([]);
    expect(double).toHaveBeenCalledTimes(1);
  });

  test('an async map function is awaited, and its errors are named', async () => {
    const coerce = int().map(async (n) => (n > 0 ? n * 2 : Promise.reject(new Error('too small'))));
    expect((await cli(['-n', '2'], { coerce }).parseAsync()).n).toBe(4);
    await expect(cli(['-n', '0'], { coerce }).parseAsync()).rejects.toThrow(
      'for n: "0" is not valid; too small',
    );
  });

  test('an empty value is not a bare flag', () => {
    vi.stubEnv('ALT_N', '');
    expect(() => cli(['--n='], { coerce: bail }).parseSync()).toThrow(/no value was given/);
    expect(cli([], { coerce: bail }).env('ALT').parseSync()).not.toHaveProperty('n');
  });

  test('a default set later is refused too, and an absent dotted flag leaves no group', () => {
    expect(() => cli([], { coerce: bail }).default('n', 0).parseSync()).toThrow(/default/);
    const parse = (args) => withNegativeNumbers(yargs)(args).option('a.b', { coerce: bail }).parseSync().a;
    expect([parse([]), parse(['--a.b'])]).toEqual([undefined, { b: 1 }]);
  });
});
