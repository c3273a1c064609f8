import { NumericError } from '../core/error.js';
import type { Reader } from '../core/reader.js';
import { shareClass } from '../core/shared.js';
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
  readonly fallback: (name?: string) => T;

  /** @internal */
  constructor(reader: Reader, fallback: (name?: string) => T) {
    this.reader = reader;
    this.fallback = fallback;
  }
}
shareClass(Optional, 'Optional');

/** Keeps an argument from taking part in inference, as `NoInfer` does from TypeScript 5.4 on. */
type Given<T> = [T][T extends unknown ? 0 : never];

/**
 * Marks a trailing tuple member that may be left out. A coercer checks its fallback at once,
 * unless it has a `map`: the fallback is then a result.
 *
 * @example
 * tuple([String, optional(int(), 50)])(['reference']); // => ['reference', 50]
 */
export function optional<T>(member: Member<T>, fallback: Given<T>): Optional<T>;
export function optional<T>(member: Member<T>, fallback: null): Optional<T | null>;
export function optional<T>(member: Member<T>, fallback?: undefined): Optional<T | undefined>;
export function optional(member: Member, fallback?: unknown): Optional<unknown> {
  const reader = memberReader('optional', member);
  if (reader.shape === 'text' || reader.isMapped || fallback === undefined || fallback === null) {
    return new Optional(reader, () => fallback);
  }
  try {
    reader.read(fallback);
  } catch (cause) {
    if (!(cause instanceof NumericError)) throw cause;
    throw new RangeError(`optional: the fallback must be ${reader.wording().description}`, { cause });
  }
  // Read anew each time, so that results never share an array.
  return new Optional(reader, (name) => reader.read(fallback, name));
}
