import DecimalBase from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bigint, float, formatSequence, int, sequence } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { holdsFor } from '../support/property.js';

const Decimal = DecimalBase.clone({ precision: 2000 });
const scaled = (units, exponent) => new Decimal(`${units}e${exponent}`);
const units = (least) =>
  fc.oneof(fc.bigInt(least * 99n || 1n, 99n), fc.bigInt(least * 10n ** 19n || 1n, 10n ** 19n));

/** A range as text, and its exact values by decimal.js. The end overshoots the last value by tenths of a step. */
function rangeFrom(startAndStep) {
  const shape = [fc.integer({ min: 1, max: 25 }), fc.nat(9), fc.boolean(), fc.constantFrom('-', '..', '+')];
  return fc.tuple(startAndStep, ...shape).map(([[start, step, whole], count, tenths, falls, operator]) => {
    const stride = falls ? step.neg() : step;
    const exact = Array.from({ length: count }, (_, index) => start.plus(stride.times(index)));
    const overshoot = stride.times(tenths / 10);
    const end = exact.at(-1).plus(whole ? overshoot.trunc() : overshoot);
    return { text: `${start}${operator}${operator === '+' ? end.minus(start) : end}/${step}`, exact };
  });
}

const exponent = fc.oneof(fc.integer({ min: -25, max: 3 }), fc.integer({ min: -300, max: 280 }));
const decimalRange = rangeFrom(
  fc
    .tuple(units(-1n), units(0n), exponent, fc.option(exponent, { freq: 2 }))
    .map(([start, step, power, stepPower]) => [scaled(start, power), scaled(step, stepPower ?? power)]),
);
const nearSafeLimit = fc
  .tuple(fc.constantFrom(1n, -1n), fc.bigInt(-60n, 60n))
  .map(([sign, gap]) => sign * 2n ** 53n + gap);
const edgeRange = (power) =>
  rangeFrom(
    fc
      .tuple(nearSafeLimit, fc.oneof(fc.bigInt(1n, 9n), fc.bigInt(2n ** 49n, 2n ** 53n)))
      .map(([start, step]) => [scaled(start, power), scaled(step, power), true]),
  );
const smallRange = rangeFrom(
  fc
    .tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 40 }))
    .map(([start, step]) => [scaled(start, -1), scaled(step, -1)]),
);
const floatRange = fc.oneof(decimalRange, edgeRange(0), edgeRange(-3), smallRange);

const descending = true;
const nearest = (exact) => exact.map((value) => value.toNumber() + 0);

test('float steps give the double nearest to each exact value', () => {
  const parse = sequence(float(), { descending });
  holdsFor(3000, floatRange, ({ text, exact }) => void expect(parse(text)).toEqual(nearest(exact)));
});

test('around 2^53, bigint is exact and int is exact or refuses', () => {
  const [parseBig, parseInt] = [bigint(), int()].map((item) => sequence(item, { descending }));
  holdsFor(2000, edgeRange(0), ({ text, exact }) => {
    expect(parseBig(text)).toEqual(exact.map((value) => BigInt(value.toFixed())));
    if (nearest(exact).every(Number.isSafeInteger)) expect(parseInt(text)).toEqual(nearest(exact));
    else expect(thrownBy(() => parseInt(text)).code).toBe('unrepresentable');
  });
});

test('formatSequence round-trips', () => {
  const piece = fc.oneof(
    floatRange.map(({ exact }) => nearest(exact)),
    fc.array(fc.integer({ min: -3, max: 6 }), { minLength: 1 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => [n + 0]),
  );
  const [parseFloats, parseBig] = [sequence(float()), sequence(bigint())];
  holdsFor(1000, fc.array(piece, { minLength: 1, maxLength: 4 }), edgeRange(0), (pieces, { text }) => {
    expect(parseFloats(formatSequence(pieces.flat()))).toEqual(pieces.flat());
    const bigints = sequence(bigint(), { descending })(text);
    expect(parseBig(formatSequence(bigints))).toEqual(bigints);
  });
});

test('lazy and eager agree on size, at and has', () => {
  const [eager, lazy] = [false, true].map((lazy) => sequence(float(), { descending, lazy }));
  const ranges = fc.array(floatRange, { minLength: 1, maxLength: 3 });
  holdsFor(400, ranges, fc.constantFrom(0, 0.04, 1), (given, tolerance) => {
    const text = given.map((range) => range.text).join(',');
    const [values, stored] = [eager(text), lazy(text)];
    expect([stored.size, [...stored], stored.toArray(), eager(String(stored))]).toEqual([
      values.length,
      values,
      values,
      values,
    ]);
    const indexes = Array.from({ length: 2 * values.length + 3 }, (_, index) => index - values.length - 1);
    expect(indexes.map((index) => stored.at(index))).toEqual(indexes.map((index) => values.at(index)));
    const probes = values.flatMap((value) => [
      value,
      value + 0.03,
      value - 0.07,
      value * (1 + Number.EPSILON),
    ]);
    const isNear = (probe) => values.some((value) => Math.abs(value - probe) <= tolerance);
    expect(probes.map((probe) => stored.has(probe, tolerance))).toEqual(probes.map(isNear));
  });
});

test('limits on a range, lazy or eager, agree with checking every value', () => {
  const interval = fc.record({
    low: fc.integer({ min: -200, max: 100 }),
    width: fc.integer({ min: 1, max: 300 }),
    lowOpen: fc.boolean(),
    highOpen: fc.boolean(),
  });
  holdsFor(
    2000,
    smallRange,
    fc.array(interval, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    ({ text, exact }, intervals, lazy) => {
      const ends = intervals.map((each) => ({
        ...each,
        low: each.low / 10,
        high: (each.low + each.width) / 10,
      }));
      const within = ends.map(
        ({ low, high, lowOpen, highOpen }) => `${lowOpen ? '(' : '['}${low},${high}${highOpen ? ')' : ']'}`,
      );
      const isAllowed = (n) =>
        ends.some(
          ({ low, high, lowOpen, highOpen }) =>
            (lowOpen ? n > low : n >= low) && (highOpen ? n < high : n <= high),
        );
      const parse = () => [...sequence(float({ within }), { descending, lazy })(text)];
      if (nearest(exact).every(isAllowed)) expect(parse()).toEqual(nearest(exact));
      else expect(thrownBy(parse).code).toBe('out-of-range');
    },
  );
});
