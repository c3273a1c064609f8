import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  bytes,
  duration,
  float,
  int,
  list,
  oneOf,
  range,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { clockCases, requireUnitCases, unitCases } from '../../fixtures/cases/plain-numbers.js';
import { bytesCases, durationCases, rangeCases } from '../../fixtures/cases/quantities.js';
import { testCases } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

describe('range', () => testCases(rangeCases));
describe('duration', () => testCases(durationCases));
describe('bytes', () => testCases(bytesCases));
describe('unit', () => testCases(unitCases));
describe('requireUnit', () => testCases(requireUnitCases));
describe('clock', () => testCases(clockCases));

test.each([
  ['clamp in a range', () => range(int({ min: 0, max: 5, clamp: true })), TypeError],
  ['clamped durations in a range', () => range(duration({ clamp: true })), TypeError],
  ['a colon between ranges of durations', () => list(range(duration()), { separator: ':' }), TypeError],
  ['sizes in a sequence', () => sequence(bytes()), TypeError],
  ['a dash between ranges', () => list(range(), { separator: '-' }), TypeError],
  ['lastWins for a range', () => oneOf([range(), { none: null }], { lastWins: true }), TypeError],
  ['a colon between durations', () => list(duration(), { separator: ':' }), TypeError],
  ['an unknown unit', () => duration({ unit: 'fortnight' }), TypeError],
  ['units of its own', () => duration({ units: { s: 1 } }), /^duration: unknown setting "units"/],
  ['a maximum below the minimum of 0', () => duration({ max: -1 }), RangeError],
  ['an unknown clock', () => duration({ clock: 'hh:mm:ss' }), TypeError],
  ['a size in bits', () => bytes({ unit: 'Mb' }), TypeError],
  ['a clock for sizes', () => bytes({ clock: 'mm:ss' }), TypeError],
  ['null for settings', () => bytes(null), /settings must be an object/],
  ['another base', () => bytes({ base: 1012 }), TypeError],
  ['a factory that was not called', () => tuple([range, bytes]), /range\(\)/],
])('the factories refuse %s', (_title, make, error) => expect(make).toThrow(error));

test.each(
  [
    ...[undefined, { max: 100 }, { min: 1e9 }, { within: '(0, 40000)' }].flatMap((settings) => [
      [duration(settings)],
      [bytes(settings)],
    ]),
    [duration({ unit: 's', max: 60 })],
    [bytes({ base: 1024 })],
    [duration({ unit: 'd', max: 0.5, requireUnit: true })],
    [bytes({ unit: 'GiB', min: 0.1, max: 2, requireUnit: true })],
    [range(int({ min: -9, max: -1 }))],
    [range(float({ within: '(0, 1)' }))],
    [range(bytes({ unit: 'MiB', integer: true, requireUnit: true }))],
    ...['s', 'm', 'h', 'd'].map((unit) => [duration({ unit, integer: true })]),
    ...['kB', 'MiB', 'GB'].map((unit) => [bytes({ unit, integer: true })]),
  ].map(([coercer]) => [coercer.description, coercer]),
)('every example in "%s" is accepted', (_description, coercer) => {
  const shown = coercer.description.match(/(?<=such as | or |at most |at least )-?\d[^ ,]*/g);
  expect(shown.length).toBeGreaterThan(0);
  for (const text of shown) expect(() => coercer(text), text).not.toThrow();
});

test('contains takes values in the base unit', () => {
  expect([90, 91, -1].map(duration({ unit: 's', max: 90 }).contains)).toEqual([true, false, false]);
  expect([1, 1.5].map(bytes().contains)).toEqual([true, false]);
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (args, option) => quiet(withNegativeNumbers(yargs)(args)).option('n', option);
  const signed = { min: -Infinity };

  test.each([
    [range(float()), '2e-3..1e4', [0.002, 1e4], [-0.002, 1e4], /a range of numbers, such as 1-5$/m],
    [
      duration({ unit: 's', ...signed }),
      '1m5s',
      65,
      -65,
      /a duration such as 30s or 1h30m; a plain number is seconds$/m,
    ],
    [
      duration({ unit: 'm', clock: 'hh:mm', ...signed }),
      '00:30',
      30,
      -30,
      /minutes; a time with one colon is hh:mm/,
    ],
    [duration({ unit: 's', ...signed }), '0:01:05', 65, -65, /a plain number is seconds/],
    [
      bytes(signed).map(BigInt),
      '1.5KiB',
      1536n,
      -1536n,
      /a size such as 512kB or 1\.5GiB; a plain number is bytes$/m,
    ],
  ])('every source gives the same, and help tells: %#', async (coerce, text, value, negated, help) => {
    vi.stubEnv('QUANTITY_N', text);
    const parses = [
      cli(['-n', text], { coerce }),
      cli([`-n${text}`], { coerce }),
      cli([], { coerce }).env('QUANTITY'),
      cli([], { coerce }).config({ n: text }),
      cli([], { coerce }).config({ n: value }),
      cli([], { coerce, default: text }),
    ];
    expect(parses.map((each) => each.parseSync().n)).toEqual(parses.map(() => value));
    for (const args of [['-n', `-${text}`], [`-n-${text}`]]) {
      expect(cli(args, { coerce }).parseSync().n).toEqual(negated);
    }
    expect(await cli([], { coerce }).wrap(null).getHelp()).toMatch(help);
  });

  test('a required unit is asked of the line, a variable and config, but not of a default', () => {
    const option = { coerce: duration({ unit: 's', requireUnit: true }), type: 'number', default: 30 };
    vi.stubEnv('QUANTITY_N', '5');
    expect(cli([], option).parseSync().n).toBe(30);
    for (const each of [
      cli(['-n', '5'], option),
      cli([], option).env('QUANTITY'),
      cli([], option).config({ n: 5 }),
    ]) {
      expect(() => each.parseSync()).toThrow(/has no unit/);
    }
  });

  test("a tuple's nargs do not pair up the items of a list inside it", () => {
    const coerce = tuple([list(range()), int()]);
    expect(
      cli([], { coerce, nargs: 2 })
        .config({ n: [[1, 3], 5] })
        .parseSync().n,
    ).toEqual([
      [
        [1, 1],
        [3, 3],
      ],
      5,
    ]);
  });

  test('a range takes two words by nargs, also in a list', () => {
    const parse = (coerce, line) => cli(line.split(' '), { coerce, nargs: 2 }).parseSync().n;
    expect(parse(range(float()), '-n -2.e-3 1e4')).toEqual([-0.002, 1e4]);
    expect(() => parse(range(), '-n 5 -2')).toThrow(/for n: "5 -2" runs backwards/);
    expect(parse(list(range()), '-n 1 3 -n 7 9')).toEqual([
      [1, 3],
      [7, 9],
    ]);
  });
});
