import type { Objection } from '../core/fault.js';
import { spanOf, valueFault } from '../core/raw-value.js';
import { MAX_DIGITS } from '../core/size-caps.js';
import type { Span } from '../text/span.js';
import { type Decimal, type Exact, fitsDigitCap, isWhole, SAFE_DIGITS, toDouble, toScaled } from './exact.js';
import { NOT_FINITE, TOO_MANY_DIGITS } from './literal.js';

export type Numeric = number | bigint;

/** For sorting in rising order. Subtracting would not do: it cannot mix numbers and bigints. */
export function compare(a: Numeric, b: Numeric): number {
  return Number(a > b) - Number(a < b);
}

/** What tells `int`, `float` and `bigint` apart. */
export interface Kind<T extends Numeric = Numeric> {
  /** The factory, for errors in its settings. */
  readonly name: string;
  /** How far from zero a value can be, so that `int({ min: 1e20 })` is known to allow nothing. */
  readonly reach: number;
  readonly whole: boolean;
  /** A value with no more digits than this before the point cannot be too big for the result type. */
  readonly roomDigits: number;
  /** Gives a value that is known to fit the result type. */
  readonly cast: (value: Numeric) => T;
  readonly fromDecimal: (decimal: Decimal) => T | Objection;
}

const NOT_INTEGER: Objection = { code: 'not-integer', problem: 'is not an integer' };
const UNSAFE_INTEGER: Objection = {
  code: 'unrepresentable',
  problem: 'is beyond ±9007199254740991, where integers lose digits',
};
const OVERFLOW: Objection = { code: 'unrepresentable', problem: 'is too far from zero to be stored' };
const UNDERFLOW: Objection = { code: 'unrepresentable', problem: 'is so small that it would become 0' };

export const INT: Kind<number> = {
  name: 'int',
  reach: Number.MAX_SAFE_INTEGER,
  whole: true,
  roomDigits: SAFE_DIGITS,
  cast: Number,
  fromDecimal: (decimal) => (isWhole(decimal) ? UNSAFE_INTEGER : NOT_INTEGER),
};

export const FLOAT: Kind<number> = {
  name: 'float',
  reach: Infinity,
  whole: false,
  roomDigits: 308,
  cast: Number,
  fromDecimal(decimal) {
    const value = toDouble(decimal);
    if (value === 0) return UNDERFLOW;
    return Number.isFinite(value) ? value : OVERFLOW;
  },
};

export const BIGINT: Kind<bigint> = {
  name: 'bigint',
  reach: Infinity,
  whole: true,
  roomDigits: MAX_DIGITS,
  cast: BigInt,
  fromDecimal(decimal) {
    if (!isWhole(decimal)) return NOT_INTEGER;
    return fitsDigitCap(decimal) ? toScaled(decimal, 0) : TOO_MANY_DIGITS;
  },
};

export function convert<T extends Numeric>(kind: Kind<T>, exact: Exact): T | Objection {
  return typeof exact === 'number' ? kind.cast(exact) : kind.fromDecimal(exact);
}

/** A raw value as text, refusing a `number` that has lost digits before it got here. */
export function numberSpan(kind: Kind, value: unknown): Span {
  const span = spanOf(value);
  if (typeof value !== 'number') return span;
  if (Math.abs(value) === Infinity) throw valueFault(span, { ...NOT_FINITE, code: 'unrepresentable' });
  if (kind.whole && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw valueFault(span, { ...UNSAFE_INTEGER, ...(kind.name === 'bigint' && { hint: 'give it as text' }) });
  }
  return span;
}
