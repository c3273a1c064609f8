import fc from 'fast-check';
import * as today from 'yargs-numeric';

const small = { maxSize: 2000 };

const isInt = Number.isSafeInteger;
const every = (isValid) => (result) => [...result].every(isValid);
const isPair = (result) => result.length === 2 && result.every(isInt);

/** Rows of [a function that makes a coercer with this release, a test of a valid result that is written without it]. */
export function coercersOf(numeric) {
  const { bigint, bytes, duration, float, int, list, oneOf, optional, range, selection, sequence, tuple } =
    numeric;
  return [
    [() => int(), isInt],
    [() => int({ min: 0, max: 9, clamp: true }), (n) => isInt(n) && n >= 0 && n <= 9],
    [() => float({ within: '(-5, inf)' }), (n) => Number.isFinite(n) && n > -5],
    [() => bigint(), (n) => typeof n === 'bigint'],
    [() => sequence(int(), small), every(isInt)],
    [
      () => sequence(int({ min: -5, max: 50 }), { descending: true, sort: true, unique: true }),
      every((n) => n >= -5 && n <= 50),
    ],
    [() => sequence(float(), { ...small, descending: true }), every(Number.isFinite)],
    [
      () => sequence(float({ within: ['[0, 1)', '(2, 9)'] }), { ...small, lazy: true }),
      every((n) => (n >= 0 && n < 1) || (n > 2 && n < 9)),
    ],
    [() => sequence(bigint(), small), every((n) => typeof n === 'bigint')],
    [() => sequence(int({ min: 1, max: 12 })), every((n) => n >= 1 && n <= 12)],
    [() => selection(), (result) => typeof result.resolve === 'function'],
    [() => int({ min: 0, units: { '': 1, k: 1000, K: 1024, b: 8 } }), (n) => isInt(n) && n >= 0],
    [() => oneOf([int({ min: 1 }), { all: Infinity }], { lastWins: true }), (n) => n >= 1],
    [() => list(oneOf([float({ units: { k: 1000 } }), { end: 0 }])), every(Number.isFinite)],
    [() => tuple([int({ max: 999 }), int()], { separator: 'x' }), isPair],
    [() => tuple([int(), int()]), isPair],
    [
      () => range(int({ min: 0, max: 12 })),
      (ends) => isPair(ends) && ends[0] >= 0 && ends[0] <= ends[1] && ends[1] <= 12,
    ],
    [() => list(range(float())), every(([low, high]) => Number.isFinite(low) && low <= high)],
    [
      () => range(duration({ clock: 'mm:ss', max: '1d' })),
      ([low, high]) => low >= 0 && low <= high && high <= 864e5,
    ],
    [
      () => range(float({ min: -5 }), { unbounded: true }),
      ([low, high]) => Number.isFinite(low) && low >= -5 && low <= high,
    ],
    [() => list(range(bytes())), every((ends) => isPair(ends) && ends[0] >= 0 && ends[0] <= ends[1])],
    [() => duration({ unit: 'm', integer: true }), (n) => isInt(n) && n >= 0],
    [() => duration({ max: 1e7 }), (n) => n >= 0 && n <= 1e7],
    [() => list(duration({ unit: 's' })), every((n) => n >= 0 && n < Infinity)],
    [() => tuple([duration({ unit: 's' }), float()]), every(Number.isFinite)],
    [() => duration({ unit: 'h', clock: 'hh:mm', requireUnit: true }), (n) => n >= 0 && n < Infinity],
    [() => bytes({ unit: 'MiB', max: 1e6 }), (n) => n >= 0 && n <= 1e6],
    [() => bytes(), (n) => isInt(n) && n >= 0],
    [
      () => tuple([String, optional(float(), 1)], { separator: ':' }),
      ([text, n]) => typeof text === 'string' && Number.isFinite(n),
    ],
    [() => list(float()), every(Number.isFinite)],
    [() => list(String), every((text) => typeof text === 'string' && text !== '')],
    [() => list(tuple([int(), int()])), every(isPair)],
    [() => list(tuple([int(), int()], { separator: 'x' })), every(isPair)],
    [() => list(sequence(int(), small), { separator: ';' }), every(every(isInt))],
  ];
}

export const anyCoercer = fc.constantFrom(...coercersOf(today).map(([make, isValid]) => [make(), isValid]));

const digits = fc.oneof(
  fc.nat(12).map(String),
  fc.constantFrom('000', '1.5', '.1', '9007199254740991', '1e308', '1e-324', '1e999', '0x1f'),
  fc.constantFrom('end', 'r2', 'all', 'x3', '10.000', '1.500', '200', '0.5', '2k'),
  fc.constantFrom('1h', '30m', '1M', '2 s', '1:30', '0:01:30', '0:01:30,500', '1.5GiB', '00'),
);
const marks = fc.constantFrom(
  ...'-----,,,,  +/.e_x:;()<>[]\n\t\f\u2060\u2013\u2212\uff0c\uff11\u00a0\ufeff\u202e\x1b\ud83d',
  ...'*!^~"\'X\u00d7\u3001',
  '..',
  ' to ',
);
export const anyText = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .array(fc.tuple(digits, marks), { maxLength: 4 })
      .chain((pairs) => digits.map((last) => pairs.flat().join('') + last)),
  },
  {
    weight: 3,
    arbitrary: fc.array(fc.oneof(digits, marks), { maxLength: 10 }).map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
export const anyInput = fc.oneof(
  { weight: 7, arbitrary: anyText },
  {
    weight: 2,
    arbitrary: fc.array(fc.oneof(anyText, digits, fc.double(), fc.array(digits, { maxLength: 3 })), {
      maxLength: 4,
    }),
  },
  {
    weight: 1,
    arbitrary: fc
      .anything({ withBigInt: true, withNullPrototype: true, withSparseArray: false })
      .filter((value) => value != null),
  },
);
