// The property "read back" holds `format` to its law. These are the texts that people should see.
import { expect, test } from 'vitest';
import { bigint, bytes, duration, float, int, oneOf } from 'yargs-numeric';

const thousands = { '': 1, k: 1000, M: 1e6 };

// prettier-ignore
test.each([
  ['1m30s', duration(), 90_000],
  ['-1h', duration({ max: '1m', clamp: true }), -3_600_000],
  ['0', duration({ requireUnit: true }), 0],
  ['0.5ms', duration(), 0.5],
  ['20m', duration({ unit: 'h' }), 1 / 3],
  ['10m', duration({ unit: 'h', requireText: true }), 10 / 60],
  ['0.30000000000000004m', duration({ unit: 'm' }), 0.1 + 0.2],
  ['512MiB', bytes(), 2 ** 29],
  ['1025B', bytes(), 1025],
  ['1.5GiB', bytes({ unit: 'MiB' }), 1536],
  ['0.1MiB', bytes({ unit: 'MiB' }), 0.1],
  ['1e-7', bytes({ unit: 'MiB' }), 1e-7],
  ['35%', float({ units: { '%': 0.01 } }), 0.35],
  ['7%', float({ units: { '': 1, '%': 0.01 } }), 0.07],
  ['12.34%', float({ units: { '': 1, '%': 0.01 } }), 0.1234],
  ['1', float({ units: { '%': 0.01, '': 1 } }), 1],
  ['0', float({ units: { '%': 0.01 } }), 0],
  ['1.5k', int({ units: thousands }), 1500],
  ['2M', int({ units: thousands }), 2e6],
  ['1234', int({ units: thousands }), 1234],
  ['500', int({ units: thousands }), 500],
  ['90deg', float({ units: { deg: Math.PI / 180 } }), Math.PI / 2],
  ['0.30000000000000004k', float({ units: { k: 1 } }), 0.1 + 0.2],
  ['0.6666666666666666d', float({ units: { d: 1.5 } }), 0.9999999999999999],
  ['0.14285714285714285d', float({ units: { d: 7 } }), 1],
  // 1.4e23 lies halfway between two numbers, so a count that is cut off gives the other one.
  ['155555555555555555555555.6d', float({ units: { d: 0.9 } }), 1.4e23],
  ['-155555555555555555555555.6d', float({ units: { d: 0.9 } }), -1.4e23],
  ['18446744073709551.616k', bigint({ units: { k: 1000n } }), 2n ** 64n],
  ['-0.002', float(), -2e-3],
  ['70000', int({ max: 65535 }), 70_000],
  ['18446744073709551616', bigint(), 2n ** 64n],
])('format writes %s', (text, { format }, value) => expect(format(value)).toBe(text));

test.each([
  ['Infinity', duration(), Infinity],
  ['NaN', float(), NaN],
  ['a fraction for an int', int(), 1.5],
  ['an integer that has lost digits', int(), 2 ** 53],
  ['half a byte', bytes(), 0.5],
  ['a third of the only unit', int({ units: { d: 3 } }), 1],
  ['a bigint of too many digits', bigint(), 10n ** 1000n],
])('format throws a RangeError for %s', (_title, coercer, value) => {
  expect(() => coercer.format(value)).toThrow(RangeError);
  expect(() => coercer.format(value)).toThrow(/^format: this coercer reads no text as /);
});

test.each([
  ['text', duration(), '1m'],
  ['undefined', duration(), undefined],
  ['a bigint for an int', int(), 5n],
  ['a number for a bigint', bigint(), 5],
])('format throws a TypeError for %s', (_title, coercer, value) => {
  expect(() => coercer.format(value)).toThrow(TypeError);
  expect(() => coercer.format(value)).toThrow(/^format: expected a /);
});

test('only a number with no map has format and contains', () => {
  for (const coercer of [duration().map(String), oneOf([duration()])]) {
    expect(Object.keys(coercer)).toEqual(['description', 'map']);
  }
});
