import { MAX_DIGITS } from '../core/caps.js';
import { errorAt, type Objection } from '../core/error.js';
import { spanOf } from '../core/input.js';
import type { Span } from '../core/span.js';
import { type Decimal, type Exact, fitsDigitCap, isWhole, SAFE_DIGITS, toDouble, toUnits } from './exact.js';
import { TOO_MANY_DIGITS } from './literal.js';

export type Numeric = number | bigint;

/** For sorting in rising order. Subtracting would not do: it cannot mix numbers and bigints. */
export function compare(a: Numeric, b: Numeric): number {
  return Number(a > b) - Number(a < b);
}

/** What tells `int`, `float` and `bigint` apart. */
export interface Kind<T extends Numeric = Numeric> {
  readonly name: 'int' | 'float' | 'bigint';
  readonly whole: boolean;
  /** A value with no more digits than this before the point cannot be too big for the result type. */
  readonly roomDigits: number;
  /** Gives a value that is known to fit the result type. */
  readonly cast: (value: Numeric) => T;
  readonly fromDecimal: (decimal: Decimal) => T | Objection;
}

export const NOT_INTEGER: Objection = { code: 'not-integer', problem: 'is not an integer' };
const UNSAFE_INTEGER: Objection = {
  code: 'unrepresentable',
  problem: `is beyond ±${Number.MAX_SAFE_INTEGER}, where integers lose digits`,
};
const OVERFLOW: Objection = { code: 'unrepresentable', problem: 'is too far from zero to be stored' };
const UNDERFLOW: Objection = { code: 'unrepresentable', problem: 'is so small that it would become 0' };

export const INT: Kind<number> = {
  name: 'int',
  whole: true,
  roomDigits: SAFE_DIGITS,
  cast: Number,
  fromDecimal: (decimal) => (isWhole(decimal) ? UNSAFE_INTEGER : NOT_INTEGER),
};

export const FLOAT: Kind<number> = {
  name: 'float',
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
  whole: true,
  roomDigits: MAX_DIGITS,
  cast: BigInt,
  fromDecimal(decimal) {
    if (!isWhole(decimal)) return NOT_INTEGER;
    return fitsDigitCap(decimal) ? toUnits(decimal, 0) : TOO_MANY_DIGITS;
  },
};

export function convert<T extends Numeric>(kind: Kind<T>, exact: Exact): T | Objection {
  return typeof exact === 'number' ? kind.cast(exact) : kind.fromDecimal(exact);
}

/** A raw value as text, refusing a `number` that has lost digits before it got here. */
export function numberSpan(kind: Kind, value: unknown): Span {
  const span = spanOf(value);
  if (typeof value !== 'number') return span;
  if (Math.abs(value) === Infinity) throw errorAt(OVERFLOW, span.text);
  if (kind.whole && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw errorAt(
      { ...UNSAFE_INTEGER, ...(kind.name === 'bigint' && { hint: 'give it as text' }) },
      span.text,
    );
  }
  return span;
}
