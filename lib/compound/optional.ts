import type { Reader } from '../core/coercer.js';
import { NumericError } from '../core/error.js';
import { type Member, memberReader } from './member.js';

/**
 * A tuple member that may be left out, as made by `optional`.
 *
 * @example
 * const cutoff: Optional<number> = optional(int(), 50);
 */
export class Optional<T> {
  /** @internal */
  readonly reader: Reader;
  /** Gives the value that stands in for the member. */
  readonly fallback: () => T;

  /** @internal */
  constructor(reader: Reader, fallback: () => T) {
    this.reader = reader;
    this.fallback = fallback;
  }
}

/**
 * Marks a trailing tuple member that may be left out. A coercer checks its fallback at once.
 *
 * @example
 * tuple([String, optional(int(), 50)])(['reference']); // => ['reference', 50]
 */
export function optional<T>(member: Member<T>, fallback: NoInfer<T>): Optional<T>;
export function optional<T>(member: Member<T>, fallback: null): Optional<T | null>;
export function optional<T>(member: Member<T>, fallback?: undefined): Optional<T | undefined>;
export function optional(member: Member, fallback?: unknown): Optional<unknown> {
  const reader = memberReader('optional', member);
  if (reader.shape === 'text' || fallback === undefined || fallback === null) {
    return new Optional(reader, () => fallback);
  }
  try {
    reader.read(fallback);
  } catch (cause) {
    if (!(cause instanceof NumericError)) throw cause;
    throw new RangeError(`optional: the fallback must be ${reader.description}`, { cause });
  }
  // Read anew each time, so that results never share an array.
  return new Optional(reader, () => reader.read(fallback));
}
