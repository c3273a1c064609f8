import { describe, expect, test } from 'vitest';
import * as numeric from 'yargs-numeric';
import { causeCases, twoReadingsCases } from '../../fixtures/cases/meaning.js';
import { testCases, thrownBy } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

const { bytes, duration, float, int, list, numericOptions, oneOf, optional, range, sequence, tuple } =
  numeric;

describe('text with a second reading is refused, and its neighbours are not', () =>
  testCases(twoReadingsCases));
describe('an error names the likely cause, and makes no harmful guess', () => testCases(causeCases));

test.each([
  [
    () => range(list(int())),
    /^range: the item must be a coercer made by int, float, bigint, duration or bytes$/,
  ],
  [() => sequence(bytes()), /^sequence: the item must be a coercer made by int, float or bigint$/],
  [() => range(int({ max: 5, clamp: true })), /cannot use clamp$/],
  [() => sequence(int({ units: { k: 1000 } })), /cannot use units$/],
  [() => range(int({ lastWins: true })), /cannot use lastWins$/],
  [() => range(int().map(Number)), /cannot use map$/],
  [() => sequence(int(), { lazy: true, sort: true }), /combined with sort$/],
  [() => duration({ max: -1 }), /^duration: max is below 0/],
])('a mistake in the settings names only what the author set: $1', (make, message) => {
  expect(make).toThrow(message);
});

test.each([
  [oneOf([float(), duration()]), /^(?!.*plain number)/],
  [oneOf([duration(), bytes({ base: 1024 })]), /; a plain number is milliseconds; 1k is 1024$/],
  [oneOf([float(), oneOf([{ none: 0 }, bytes({ base: 1024 })])]), /1\.5GiB; 1k is 1024$/],
  ...[
    oneOf([int({ min: -1, max: -1 }), duration()]),
    oneOf([float({ min: 0, max: 1 }), duration()]),
    oneOf([float({ within: ['[0, 1]', '[5, inf)'] }), duration()]),
    oneOf([float({ min: 0 }), duration({ min: -5 })]),
    oneOf([float().map(Math.sqrt), duration()]),
    oneOf([Number, duration()]),
    oneOf([float(), list(duration())]),
    oneOf([float(), tuple([duration(), duration()])]),
  ].map((coerce) => [coerce, /; any other plain number is milliseconds$/]),
  [tuple([int({ name: 'w' }), optional(int({ name: 'h' }))], { separator: 'x' }), /written <w>\[x<h>\]$/],
  [tuple([int({ name: 'w' }), int({ name: 'h' })], { separator: ':' }), /written w:h$/],
  [duration({ unit: 'h', max: 10 / 60 }), /^a duration of at most 10m,/],
  [
    oneOf([{ none: 0 }, float({ units: { '%': 0.01 } }), tuple([int(), int()]), duration()]),
    /; a plain number is milliseconds$/,
  ],
  [oneOf([bytes({ requireUnit: true }), duration({ unit: 'h' })]), /a plain number is hours/],
  [
    tuple([int(), duration()]),
    /^an integer, then a duration [^;]* \(a plain number is milliseconds\), written N,N$/,
  ],
  [tuple([duration(), duration()]), /written N,N; a plain number is milliseconds$/],
  [
    tuple([bytes({ name: 'size' }), duration({ name: 'time' })]),
    /for size, a plain number is bytes; for time, a plain number is milliseconds$/,
  ],
  [list(tuple([String, int()], { description: 'a pair' })), /^a pair; may be given several times$/],
  [list(tuple([int(), int()], { description: 'a pair' })), /^values, each a pair, separated by spaces$/],
  [list(oneOf([int(), { false: 0 }])), /^(?!.*--no-x)/],
  [duration({ unit: 'd' }), /^a duration such as 2d or 30s; a plain number is days$/],
  [bytes({ unit: 'MiB' }), /^a size such as 1\.5GiB or 10MB; a plain number is MiB$/],
  [duration({ requireUnit: true }), /1h30m; a duration needs a unit$/],
  [duration({ clock: 'hh:mm' }), /one colon is hh:mm$/],
])('help says only what holds: $1', (coerce, help) => {
  expect(numericOptions({ x: { coerce } }).x.describe).toMatch(help);
});

test("description: '' leaves the help alone, and errors still say what is expected", () => {
  const coerce = int({ min: 1, description: '' });
  expect([coerce.description, numericOptions({ x: { coerce, describe: 'X' } }).x.describe]).toEqual([
    '',
    'X',
  ]);
  expect(() => coerce('x')).toThrow(/expected an integer of at least 1$/);
  expect(() => list(coerce)('1,x')).toThrow(/expected an integer of at least 1$/);
});

describe.each(versions)('on yargs %s, an option with nargs: 2', (_version, yargs) => {
  const pair = tuple([float(), float()]);

  test.each([
    [pair, '-p 1,5 2,5', /: "1,5" \(member 1\) could be one number or a list/],
    [pair, '-p 1 2 -p 3 4', /: 4 values were given; expected N N: 2 numbers$/],
    [oneOf([pair, { none: [] }]), '-p a b', /expected N N: 2 numbers, or none$/],
    [tuple([pair, int()]), '-p 1,2,3 4', /\(member 1\) has 3 values; expected N,N: 2 numbers$/],
    [list(pair), '-p 1 2,3', /expected N N: 2 numbers/],
    [range(), '-p 1-3 5', /: "1-3" is a whole range.*; expected 2 integers, the lower first$/],
  ])('is not called repeated, nor told to use one word: %#', (coerce, line, message) => {
    const options = { p: { coerce, nargs: 2 } };
    for (const cli of [
      numeric.withNegativeNumbers(yargs)(line).options(options),
      yargs(line).options(numericOptions(options)),
    ]) {
      expect(thrownBy(() => quiet(cli).parseSync()).message).toMatch(message);
    }
  });
});
