// What durations and sizes have in common. Each is worked out in its base unit, milliseconds or bytes, and then
// given in the unit that the author chose.
import { type Objection, spanFault } from '../core/fault.js';
import { FIT, noteFit, type Reading } from '../core/reader.js';
import type { Occasion, Wording } from '../core/wording.js';
import { type Exact, isWhole, product, quotient, toDouble, toExact } from '../number/exact.js';
import type { Kind, Numeric } from '../number/kind.js';
import {
  describeLimits,
  type Interval,
  intervalHolding,
  isUnbounded,
  type Limits,
} from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import {
  numberCoercer,
  type NumberCoercer,
  type SingleNumberSettings,
  type Units,
} from '../number/number-coercer.js';
import type { Cursor, Span } from '../text/span.js';

export interface QuantitySettings extends SingleNumberSettings<number> {
  /** Refuses text with no unit, apart from `0`. A `number` from config or a default needs none. */
  readonly requireUnit?: boolean;
}

interface Quantity extends Pick<Units, 'notWhole' | 'whyTooLarge' | 'traits'> {
  /** "duration". */
  readonly noun: string;
  /** The author's unit: what help calls it, and how many base units it holds. */
  readonly unit: { readonly name: string; readonly size: number };
  /** Values for help, in the base unit. The first two that the limits allow are shown. */
  readonly examples: readonly number[];
  readonly notes: readonly string[];
  /** As `Units.read`, but in the base unit; `undefined` for a plain number. */
  read(number: Exact, span: Span, cursor: Cursor, reading: Reading): Exact | undefined;
  /** A value in the base unit as people write it. */
  readonly write: (value: Exact) => string;
  readonly notANumber: (span: Span) => Objection;
}

/**
 * A limit in the base unit. 10 / 60 hours is 599,999.999999999976 ms, so a long fraction is rounded: to what gives
 * the same limit again, or else to the side that is allowed.
 */
function readable(exact: Exact, limit: Numeric, size: number, limits: Limits): Exact {
  if (typeof exact === 'number' || isWhole(exact) || String(exact.digits).length <= 12) return exact;
  const dropped = Math.min(-exact.exponent, String(exact.digits).length - 3);
  const kept = BigInt(String(exact.digits).slice(0, -dropped));
  const rounded = [kept, kept + 1n].map((digits) =>
    toExact(exact.sign, String(digits), exact.exponent + dropped),
  );
  const inUnit = (value: Exact): number => toDouble(quotient(value, size));
  return (
    rounded.find((value) => inUnit(value) === limit) ??
    rounded.find((value) => intervalHolding(limits, inUnit(value))) ??
    exact
  );
}

/** "a size of at most 1GiB, such as 512kB". */
function describe({ noun, unit, examples, write }: Quantity, limits: Limits, occasion: Occasion): Wording {
  // That it cannot be negative goes without saying, until someone tries.
  const [first] = limits as [Interval];
  const omitsZero = !occasion.needsLimits && limits.length === 1 && first.low === 0 && !first.lowOpen;
  const stated = describeLimits(omitsZero ? [{ ...first, low: -Infinity }] : limits, (limit) => {
    const exact = product(exactOf(limit), unit.size);
    return write(occasion.style === 'description' ? exact : readable(exact, limit, unit.size, limits));
  });
  // Limits are written with units, so they are examples themselves.
  const hasLimitToShow = limits.some(({ low, high }) =>
    [low, high].some((end) => end !== 0 && !isUnbounded(end)),
  );
  // Someone who counts in days is not shown 30s, if a longer example will do.
  const isTiny = (example: number): boolean => unit.size > 1000 && example < unit.size;
  const shown = examples
    .filter((example) => intervalHolding(limits, example / unit.size))
    .sort((a, b) => Number(isTiny(a)) - Number(isTiny(b)))
    .slice(0, hasLimitToShow ? 1 : 2)
    .map(write)
    .join(' or ');
  const rest = stated + (shown && `${stated && ','} such as ${shown}`);
  return { one: `a ${noun}${rest}`, many: `${noun}s${rest}` };
}

export function quantityCoercer(
  kind: Kind<number>,
  settings: QuantitySettings,
  quantity: Quantity,
): NumberCoercer<number> {
  const { min, max = 0, within, requireUnit = false } = settings;
  const startsAtZero = min === undefined && within === undefined;
  if (startsAtZero && max < 0) {
    throw new RangeError(`${kind.name}: max is below 0, where values start by default`);
  }

  return numberCoercer(kind, startsAtZero ? { ...settings, min: 0 } : settings, {
    ...quantity,
    traits: { ...quantity.traits, takesPlainNumber: !requireUnit },
    read(number, span, cursor, reading) {
      const inBaseUnit = quantity.read(number, span, cursor, reading);
      if (inBaseUnit !== undefined) return quotient(inBaseUnit, quantity.unit.size);
      if (!requireUnit) return number;
      if (number !== 0) throw spanFault(span, { code: 'syntax', problem: 'has no unit', isNearMiss: true });
      noteFit(reading, FIT.lenient);
      return 0;
    },
    describe(limits, occasion) {
      const { plainTakenFrom } = occasion;
      const getsNone = plainTakenFrom !== undefined && limits.every(({ low }) => low >= plainTakenFrom);
      const plain = requireUnit
        ? `a ${quantity.noun} needs a unit`
        : `${plainTakenFrom === undefined ? 'a' : 'any other'} plain number is ${quantity.unit.name}`;
      const notes = [...(getsNone ? [] : [plain]), ...quantity.notes];
      return { ...describe(quantity, limits, occasion), notes };
    },
  });
}
