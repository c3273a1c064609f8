import { readWhole } from '../core/coercer.js';
import { NumericError } from '../core/numeric-error.js';
import { isArray } from '../core/raw-value.js';
import { noteFit, type Reader, type Reading } from '../core/reader.js';
import { allowingNumbers } from '../core/require-text.js';
import { isInstance, Tag } from '../core/tag.js';
import { unwrap } from '../core/unwrap.js';
import { type Member, memberReader } from './member.js';

const IS_OPTIONAL = /* @__PURE__ */ new Tag<true>('optional', 'throws');

/**
 * A tuple member that may be left out, as made by `optional`.
 *
 * @example
 * const cutoff: Optional<number> = optional(int(), 50);
 */
export class Optional<T> {
  /** Only for the types: it keeps an `Optional<number>` from passing for an `Optional<string>`. */
  declare protected readonly result: T;

  /** @internal */
  constructor(
    /** @internal */ readonly reader: Reader,
    /** @internal */ readonly fallbackIn: (reading: Reading) => T,
  ) {
    IS_OPTIONAL.set(this, true);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, Optional, IS_OPTIONAL);
  }
}

/** So that no two results share an array. */
function withNewArrays(value: unknown): unknown {
  return isArray(value) && Object.getPrototypeOf(value) === Array.prototype
    ? value.map(withNewArrays)
    : value;
}

/** Keeps an argument from taking part in inference, as `NoInfer` does from TypeScript 5.4 on. */
type Given<T> = [T][T extends unknown ? 0 : never];

/**
 * Marks a trailing tuple member that may be left out. The fallback is checked at once, unless a function of
 * yours is anywhere in the member: then it is a result, and is used as it is.
 *
 * @example
 * tuple([String, optional(int(), 50)])(['reference']); // => ['reference', 50]
 */
export function optional<T>(member: Member<T>, fallback: Given<T>): Optional<T>;
export function optional<T>(member: Member<T>, fallback: null): Optional<T | null>;
export function optional<T>(member: Member<T>, fallback?: undefined): Optional<T | undefined>;
export function optional(member: Member, fallback?: unknown): Optional<unknown> {
  const reader = memberReader('optional', member);
  if (reader.traits.callsAuthor || fallback === undefined || fallback === null) {
    return new Optional(reader, () => withNewArrays(fallback));
  }
  try {
    readWhole(allowingNumbers(reader), fallback, {});
  } catch (cause) {
    if (!(cause instanceof NumericError)) throw cause;
    const { one } = reader.wording({ style: 'summary', needsLimits: true });
    throw new RangeError(`optional: the fallback must be ${one}`, { cause });
  }
  const value = unwrap(fallback);
  // Read anew each time, so that its values count towards the caps, and a selection learns the option's name.
  return new Optional(reader, (reading) => {
    // It stands nowhere in the text, and so is no neighbour of a plain number.
    const own = { ...reading, allowsNumbers: true, plains: undefined };
    const result = reader.read(value, own);
    noteFit(reading, own.fit);
    return result;
  });
}
