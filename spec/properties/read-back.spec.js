// What the package writes, the same coercer reads back as exactly the same value.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bigint, bytes, duration, float, int, list, range } from 'yargs-numeric';
import { holdsFor } from '../support/property.js';

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  fc.maxSafeInteger(),
  fc.integer({ min: -5000, max: 5000 }),
  fc.tuple(fc.nat(9999), fc.constantFrom(7, 60, 100, 1024, 3600)).map(([count, parts]) => count / parts),
  fc.tuple(fc.nat(2000), fc.constantFrom(1e3, 1024, 6e4, 2 ** 30, 1e20)).map(([count, size]) => count * size),
);

const quantitySettings = fc.record({
  min: fc.constant(-Infinity),
  requireUnit: fc.boolean(),
  requireText: fc.boolean(),
  integer: fc.constantFrom(false, false, true),
});

test.each(['ms', 's', 'm', 'h', 'd'])('format reads back for a duration in %s', (unit) => {
  holdsFor(2000, quantitySettings, number, (settings, value) => {
    const coercer = duration({ ...settings, unit });
    fc.pre(coercer.contains(value));
    expect(coercer(coercer.format(value))).toBe(value + 0);
  });
});

test.each(['B', 'kB', 'MB', 'GB', 'TB', 'KiB', 'MiB', 'GiB', 'TiB'])(
  'format reads back for a size in %s',
  (unit) => {
    holdsFor(1000, quantitySettings, fc.constantFrom(1000, 1024), number, (settings, base, value) => {
      const coercer = bytes({ ...settings, unit, base });
      fc.pre(coercer.contains(value));
      // With a unit, no text gives less than one byte.
      const oneByte = bytes({ unit, base })('1B');
      if (settings.requireUnit && value !== 0 && Math.abs(value) < oneByte) {
        expect(() => coercer.format(value)).toThrow(RangeError);
      } else expect(coercer(coercer.format(value))).toBe(value + 0);
    });
  },
);

const unitName = fc.constantFrom('', '%', 'k', 'K', 'E', 'b', 'x', 'fl oz', 'MB/s');
const unitsWith = (...factors) =>
  fc.dictionary(unitName, fc.constantFrom(...factors), { minKeys: 1, maxKeys: 4 });

test("format reads back for a float, with any units of the author's", () => {
  const units = fc.option(unitsWith(1, 0.01, 1000, 1024, 3, 0.9, 1e-9, 1e18, Math.PI / 180), {
    nil: undefined,
  });
  holdsFor(8000, units, number, (given, value) => {
    const coercer = float({ units: given });
    expect(coercer(coercer.format(value))).toBe(value + 0);
  });
});

test('format reads back for any integer that some text gives', () => {
  const count = fc.oneof(fc.bigInt(), fc.maxSafeInteger().map(BigInt), fc.bigInt(-5000n, 5000n));
  holdsFor(8000, unitsWith(1n, 3n, 1000n, 1024n, 2n ** 70n), fc.nat(3), count, (units, index, times) => {
    const factors = Object.values(units);
    // A factor of twos and fives divides any integer into a fraction that ends.
    const factor = factors[index % factors.length] === 3n ? 3n : 1n;
    const value = times * factor;
    expect(bigint({ units })(bigint({ units }).format(value))).toBe(value);
    const small = int({ units });
    if (small.contains(Number(value))) expect(small(small.format(Number(value)))).toBe(Number(value));
  });
});

/** Each is a factory, its settings, and the lowest value that it allows by itself. */
const ITEMS = [
  [int, {}, -Infinity],
  [float, {}, -Infinity],
  [float, { units: { '%': 0.01 } }, -Infinity],
  [duration, { unit: 's', clock: 'mm:ss' }, 0],
  [duration, { unit: 'h', requireUnit: true }, 0],
  [bytes, {}, 0],
];

/** Each makes a text of two ends, and tells which of them it uses. */
const FORMS = [
  [(a) => `${a}-`, 'start'],
  [(a) => `${a}..`, 'start'],
  [(a) => `${a} - end`, 'start'],
  [(a) => [a, 'end'], 'start'],
  [(a) => [a, null], 'start'],
  [(_, b) => `..${b}`, 'end'],
  [(_, b) => [null, b], 'end'],
  [(a, b) => `${a}..${b}`, 'start', 'end'],
  [() => 'all'],
  [() => '..end'],
];

test('an unbounded range ends at the limits or nowhere, and reads back directly and through JSON', () => {
  const limits = fc.record({ min: fc.constant(-100), max: fc.constant(100) }, { requiredKeys: [] });
  const [item, form] = [fc.constantFrom(...ITEMS), fc.constantFrom(...FORMS)];
  holdsFor(
    4000,
    item,
    limits,
    form,
    fc.nat(50),
    fc.nat(50),
    fc.boolean(),
    ([make, settings, lowest], given, [write, ...used], start, length, descending) => {
      const each = make({ ...settings, ...given });
      const coercer = range(each, { unbounded: true, descending });
      const ends = coercer(write(each.format(start), each.format(start + length)));
      expect(ends).toEqual([
        used.includes('start') ? start : (given.min ?? lowest),
        used.includes('end') ? start + length : (given.max ?? Infinity),
      ]);
      const json = JSON.stringify(ends);
      expect([coercer(ends), coercer(JSON.parse(json))]).toEqual([ends, ends]);
      // As text, a number with no unit is not for every item.
      if (settings.units || settings.requireUnit) return;
      expect([coercer(json), list(coercer)(`[${json},${json}]`)]).toEqual([ends, [ends, ends]]);
    },
  );
});
