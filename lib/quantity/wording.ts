// How a duration or size is written, and how its coercer describes itself.
import type { Occasion, Wording } from '../core/wording.js';
import { type Exact, exactText, isWhole, product, quotient, toDouble, toExact } from '../number/exact.js';
import type { Numeric } from '../number/kind.js';
import {
  describeLimits,
  type Interval,
  intervalHolding,
  isUnbounded,
  type Limits,
} from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import type { Quantity, Settings } from './definition.js';

/** For a value in the base unit. 10 / 60 hours is 599,999.999999999976 ms, so a long fraction is rounded both ways. */
function roundings(exact: Exact): Exact[] {
  if (typeof exact === 'number' || isWhole(exact) || String(exact.digits).length <= 12) return [exact];
  const dropped = Math.min(-exact.exponent, String(exact.digits).length - 3);
  const kept = BigInt(String(exact.digits).slice(0, -dropped));
  return [kept, kept + 1n].map((digits) => toExact(exact.sign, String(digits), exact.exponent + dropped));
}

/** The examples in the base unit. With `integer` they are whole, and one more is there in case none is. */
function examplesFor({ examples, unit }: Quantity, { integer }: Settings): readonly number[] {
  return integer ? [...examples.filter((example) => example % unit.size === 0), 5 * unit.size] : examples;
}

/** The examples that the limits allow, the best first. */
export function allowedExamples(quantity: Quantity, settings: Settings, limits: Limits): number[] {
  const { size } = quantity.unit;
  // Someone who counts in days is not shown 30s, if a longer example will do.
  const isTiny = (example: number): boolean => size > 1000 && example < size;
  return examplesFor(quantity, settings)
    .filter((example) => intervalHolding(limits, example / size))
    .sort((a, b) => Number(isTiny(a)) - Number(isTiny(b)));
}

/** A limit may be rounded: to what gives the same limit again, or else to the side that is allowed. */
export function writeLimit({ unit, write }: Quantity, limit: Numeric, limits: Limits): string {
  const exact = product(exactOf(limit), unit.size);
  const inUnit = (value: Exact): number => toDouble(quotient(value, unit.size));
  const rounded = roundings(exact);
  return write(
    rounded.find((value) => inUnit(value) === limit) ??
      rounded.find((value) => intervalHolding(limits, inUnit(value))) ??
      exact,
  );
}

/** `20m` for a third of an hour. A value with no round form stays in the author's unit: `0.123456789012345h`. */
export function candidateTexts({ unit, write }: Quantity, value: Numeric): string[] {
  const exact = exactOf(value);
  return [
    ...roundings(product(exact, unit.size)).map(write),
    exactText(exact) + unit.symbol,
    exactText(exact),
  ];
}

/** What a plain number means. With `integer`, "in whole seconds" has said so already. */
function plainNumberNotes(
  quantity: Quantity,
  settings: Settings,
  limits: Limits,
  { plainTakenFrom }: Occasion,
): string[] {
  if (plainTakenFrom !== undefined && limits.every(({ low }) => low >= plainTakenFrom)) return [];
  if (settings.requireUnit) return [`a ${quantity.noun} needs a unit`];
  if (settings.integer) return [];
  return [`${plainTakenFrom === undefined ? 'a' : 'any other'} plain number is ${quantity.unit.name}`];
}

/** "a size of at most 1GiB, such as 512kB". */
export function describe(
  quantity: Quantity,
  settings: Settings,
  limits: Limits,
  occasion: Occasion,
): Wording {
  const { noun, unit, write } = quantity;
  // That it cannot be negative goes without saying, until someone tries.
  const [first] = limits as [Interval];
  const omitsZero = !occasion.needsLimits && limits.length === 1 && first.low === 0 && !first.lowOpen;
  const stated = describeLimits(omitsZero ? [{ ...first, low: -Infinity }] : limits, (limit) =>
    writeLimit(quantity, limit, limits),
  );
  // Limits are written with units, so they are examples themselves.
  const hasLimitToShow = limits.some(({ low, high }) =>
    [low, high].some((end) => end !== 0 && !isUnbounded(end)),
  );
  const examples = occasion.omitsExamples ? [] : allowedExamples(quantity, settings, limits);
  const shown = examples
    .slice(0, hasLimitToShow ? 1 : 2)
    .map(write)
    .join(' or ');
  const constraint = (settings.integer ? ` in whole ${unit.name}` : '') + stated;
  const rest = constraint + (shown && `${constraint && ','} such as ${shown}`);
  const notes = [...plainNumberNotes(quantity, settings, limits, occasion), ...quantity.notes];
  return { one: `a ${noun}${rest}`, many: `${noun}s${rest}`, notes };
}
