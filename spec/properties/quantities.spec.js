// decimal.js is the oracle for durations and sizes.
import DecimalBase from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, duration } from 'yargs-numeric';
import { holdsFor } from '../support/property.js';

const Decimal = DecimalBase.clone({ precision: 200 });
const number = fc.tuple(fc.nat(5000), fc.stringMatching(/^(\.\d{1,20})?$/)).map((parts) => parts.join(''));
const inAnyCase = (name) => fc.mixedCase(fc.constant(name)).filter((typed) => typed !== 'M');

/** Nanoseconds, and some of the names. */
const TIME = [
  [7n * 24n * 3600n * 10n ** 9n, 'w', 'weeks'],
  [24n * 3600n * 10n ** 9n, 'd', 'day'],
  [3600n * 10n ** 9n, 'h', 'hr', 'hours'],
  [60n * 10n ** 9n, 'm', 'mins', 'minute'],
  [10n ** 9n, 's', 'sec', 'seconds'],
  [10n ** 6n, 'ms', 'milliseconds'],
  [1000n, 'us', '\u00b5s'],
  [1n, 'ns', 'nanosecond'],
];
const blank = fc.constantFrom('', '', ' ');
const terms = fc
  .subarray(TIME, { minLength: 1 })
  .chain((units) =>
    fc.tuple(
      ...units.map(([size, ...names]) =>
        fc.tuple(fc.constant(size), number, blank, fc.constantFrom(...names).chain(inAnyCase), blank),
      ),
    ),
  );
const base = fc.constantFrom(['ms', 1e6], ['s', 1e9], ['m', 6e10], ['h', 36e11], ['d', 864e11]);
const sign = fc.constantFrom('', '-', '+');

function expectDuration(text, [unit, size], signText, nanoseconds, clock) {
  const expected = nanoseconds.div(size).times(`${signText}1`).toNumber() + 0;
  const read = duration({ unit, clock, min: -Infinity });
  expect([read(signText + text), read(String(expected))]).toEqual([expected, expected]);
}

test('a sum of terms is the nearest double to the exact sum', () => {
  holdsFor(3000, terms, base, sign, (given, unit, signText) => {
    const total = Decimal.sum(...given.map(([size, count]) => new Decimal(count).times(String(size))));
    expectDuration(given.map(([, ...parts]) => parts.join('')).join(''), unit, signText, total);
  });
});

test('a clock is the nearest double to its exact value', () => {
  const sixty = fc.nat(59).map((n) => String(n).padStart(2, '0'));
  holdsFor(
    1000,
    fc.nat(999),
    sixty,
    sixty,
    fc.stringMatching(/^(\.\d{1,12})?$/),
    base,
    sign,
    (h, m, s, fraction, unit, signText) => {
      const total = new Decimal(s + fraction).plus(h * 3600 + m * 60).times(1e9);
      expectDuration(`${h}:${m}:${s}${fraction}`, unit, signText, total);
      const inTwoParts = new Decimal(s + fraction).plus(h * 60).times(1e9);
      expectDuration(`${h}:${s}${fraction}`, unit, signText, inTwoParts, 'mm:ss');
      expectDuration(`${h}:${s}${fraction}`, unit, signText, inTwoParts.times(60), 'hh:mm');
    },
  );
});

test('a duration next to the middle between two doubles is still rounded the right way', () => {
  const wide = DecimalBase.clone({ precision: 900 });
  holdsFor(
    300,
    fc.bigInt(2n ** 52n, 2n ** 53n - 2n),
    fc.integer({ min: -250, max: 20 }),
    fc.constantFrom(-1, 1),
    (digits, power, side) => {
      const middle = new wide(String(digits)).plus(0.5).times(new wide(2).pow(power));
      const seconds = middle.times(86_400).times(new wide('1e-300').times(side).plus(1));
      expect(duration({ unit: 'd' })(`${seconds}s`)).toBe(
        Number(side > 0 ? digits + 1n : digits) * 2 ** power,
      );
    },
  );
});

test('a size is the exact product: in bytes less any fraction, and in a larger unit the nearest double', () => {
  const suffix = fc.tuple(fc.nat(3), fc.constantFrom('', 'B', 'i', 'iB'));
  holdsFor(
    3000,
    number,
    blank,
    suffix,
    fc.constantFrom(1000, 1024),
    fc.boolean(),
    (count, gap, [index, ending], given, isLower) => {
      // `1.000` could be a thousand.
      fc.pre(!count.endsWith('.000'));
      const unit = 'KMGT'[index] + ending;
      const exact = new Decimal(ending.includes('i') ? 1024 : given).pow(index + 1).times(count);
      fc.pre(exact.isZero() || exact.gte(1));
      const text = count + gap + (isLower ? unit.toLowerCase() : unit);
      expect(bytes({ base: given })(text)).toBe(exact.floor().toNumber());
      for (const [larger, size] of Object.entries({
        kB: given,
        GB: given ** 3,
        MiB: 2 ** 20,
        TiB: 2 ** 40,
      })) {
        expect(bytes({ base: given, unit: larger })(text)).toBe(exact.div(size).toNumber());
      }
    },
  );
});

test('a limit is shown as text that gives that limit, or a long one rounded to the side that is allowed', () => {
  function expectShown(make, settings, max) {
    const shown = make(settings)(limitIn(make({ ...settings, max })));
    expect(shown).toBeLessThanOrEqual(max);
    expect(shown / max).toBeGreaterThan(0.99);
  }
  const limitIn = ({ description }) => /at most ([^ ,]+)/.exec(description)[1];
  const size = fc.tuple(
    fc.integer({ min: 1, max: 3000 }),
    fc.constantFrom(1, 100, 512, 1000, 2 ** 20, 1e6, 2 ** 29, 1e12),
  );
  holdsFor(
    1000,
    size,
    fc.constantFrom(1000, 1024),
    fc.constantFrom('ms', 's', 'm', 'h', 'd'),
    fc.constantFrom(1, 1000, 1e7),
    ([a, b], given, unit, divisor) => {
      expect(bytes({ base: given })(limitIn(bytes({ base: given, max: a * b })))).toBe(a * b);
      const max = (a * b) / divisor;
      expect(duration()(limitIn(duration({ max: a * b })))).toBe(a * b);
      expectShown(duration, { unit }, max);
      if (max * 2 ** 20 >= 1) expectShown(bytes, { base: given, unit: 'MiB' }, max);
    },
  );
});
