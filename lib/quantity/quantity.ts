// What durations and sizes have in common. Each is worked out in its base unit, milliseconds or bytes, and then
// given in the unit that the author chose.
import { faultIn, readOrFault, toCoercer } from '../core/coercer.js';
import { catchFault, type Objection, spanFault } from '../core/fault.js';
import { FIT, noteFit, type Reading } from '../core/reader.js';
import type { SettingTypes } from '../core/settings.js';
import type { Occasion, Wording } from '../core/wording.js';
import { type Exact, isWhole, product, quotient, toDouble, toExact } from '../number/exact.js';
import { FLOAT, INT, type Kind, type Numeric } from '../number/kind.js';
import {
  describeLimits,
  type Interval,
  intervalHolding,
  isUnbounded,
  type Limits,
} from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import {
  checkNumberSettings,
  numberCoercer,
  type NumberCoercer,
  numberReader,
  type SingleNumberSettings,
  type Units,
} from '../number/number-coercer.js';
import type { Cursor, Span } from '../text/span.js';

/** With `Limit` as `number | string`, the limits may be text such as `'24d'` or `'1GiB'`. */
export interface QuantitySettings<Limit extends number | string = number> extends Omit<
  SingleNumberSettings<number>,
  'min' | 'max'
> {
  /** The lowest value allowed: a number in the `unit`, or text that the coercer reads. */
  readonly min?: Limit;
  /** The highest value allowed: a number in the `unit`, or text that the coercer reads. */
  readonly max?: Limit;
  /** Refuses text with no unit, apart from `0`. A `number` from config or a default needs none. */
  readonly requireUnit?: boolean;
  /** Refuses a result that is not a whole number of the `unit`. */
  readonly integer?: boolean;
}

type Settings = QuantitySettings<number | string>;

/** `more` lists the settings of this one factory. */
export function checkQuantitySettings(name: string, settings: unknown, more: SettingTypes): void {
  const limit = ['number', 'string'] as const;
  const shared = { min: limit, max: limit, ...more, requireUnit: ['boolean'], integer: ['boolean'] } as const;
  checkNumberSettings({ ...FLOAT, name }, settings, shared);
}

interface Quantity extends Pick<Units, 'whyTooLarge' | 'traits'> {
  /** The factory, for errors in its settings. */
  readonly name: string;
  /** Set if the result is an integer even without the setting `integer`. */
  readonly isWhole?: boolean;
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

/** The examples in the base unit. With `integer` they are whole, and one more is there in case none is. */
function examplesFor({ examples, unit }: Quantity, { integer }: Settings): readonly number[] {
  return integer ? [...examples.filter((example) => example % unit.size === 0), 5 * unit.size] : examples;
}

/** The examples that the limits allow, the best first. */
function allowedExamples(quantity: Quantity, settings: Settings, limits: Limits): number[] {
  const { size } = quantity.unit;
  // Someone who counts in days is not shown 30s, if a longer example will do.
  const isTiny = (example: number): boolean => size > 1000 && example < size;
  return examplesFor(quantity, settings)
    .filter((example) => intervalHolding(limits, example / size))
    .sort((a, b) => Number(isTiny(a)) - Number(isTiny(b)));
}

function writeReadably({ unit, write }: Quantity, value: Numeric, limits: Limits): string {
  return write(readable(product(exactOf(value), unit.size), value, unit.size, limits));
}

/** "a size of at most 1GiB, such as 512kB". */
function describe(quantity: Quantity, settings: Settings, limits: Limits, occasion: Occasion): Wording {
  const { noun, unit, write } = quantity;
  // That it cannot be negative goes without saying, until someone tries.
  const [first] = limits as [Interval];
  const omitsZero = !occasion.needsLimits && limits.length === 1 && first.low === 0 && !first.lowOpen;
  const hasTextLimit = [settings.min, settings.max].some((limit) => typeof limit === 'string');
  const stated = describeLimits(omitsZero ? [{ ...first, low: -Infinity }] : limits, (limit) =>
    occasion.style === 'description' && !hasTextLimit
      ? write(product(exactOf(limit), unit.size))
      : writeReadably(quantity, limit, limits),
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
  return { one: `a ${noun}${rest}`, many: `${noun}s${rest}` };
}

function unitsFor(quantity: Quantity, settings: Settings): Units {
  const { requireUnit = false } = settings;
  const { name, size } = quantity.unit;
  return {
    notANumber: quantity.notANumber,
    whyTooLarge: quantity.whyTooLarge,
    traits: { ...quantity.traits, takesPlainNumber: !requireUnit },
    notWhole: `is not a whole number of ${name}`,
    writeResult: (value, limits) => writeReadably(quantity, value, limits),
    typicalResults: (limits) => allowedExamples(quantity, settings, limits).map((example) => example / size),
    read(number, span, cursor, reading) {
      const inBaseUnit = quantity.read(number, span, cursor, reading);
      if (inBaseUnit !== undefined) return quotient(inBaseUnit, size);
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
        : `${plainTakenFrom === undefined ? 'a' : 'any other'} plain number is ${name}`;
      const notes = [...(getsNone ? [] : [plain]), ...quantity.notes];
      return { ...describe(quantity, settings, limits, occasion), notes };
    },
  };
}

/** A limit that may be text, which the same coercer reads, but without any limits. */
function limitFrom(
  key: 'min' | 'max',
  settings: Settings,
  kind: Kind<number>,
  units: Units,
): number | undefined {
  const given = settings[key];
  if (typeof given !== 'string') return given;
  try {
    return numberCoercer(kind, { name: key }, units)(given);
  } catch (cause) {
    throw new TypeError(`${kind.name}: ${(cause as Error).message}`, { cause });
  }
}

export function quantityCoercer(given: Settings, quantity: Quantity): NumberCoercer<number> {
  // Help is worded later, when the author may have changed the object for another coercer.
  const settings = { ...given };
  const kind = { ...(settings.integer || quantity.isWhole ? INT : FLOAT), name: quantity.name };
  const units = unitsFor(quantity, settings);
  const [min, max] = [limitFrom('min', settings, kind, units), limitFrom('max', settings, kind, units)];
  const startsAtZero = min === undefined && settings.within === undefined;
  if (startsAtZero && (max ?? 0) < 0) {
    throw new RangeError(`${kind.name}: max is below 0, where values start by default`);
  }
  const reader = numberReader(kind, { ...settings, min: startsAtZero ? 0 : min, max }, units);

  function writeDefault(value: number): string | undefined {
    if (faultIn(reader, value)) return undefined;
    const text = writeReadably(quantity, value, reader.rules.limits);
    let readBack: number | undefined;
    catchFault(() => (readBack = readOrFault(reader, text, {})));
    return readBack === value ? text : undefined;
  }
  return toCoercer({ ...reader, writeDefault }) as NumberCoercer<number>;
}
