import { overCap } from '../core/fault.js';
import { NumericError } from '../core/numeric-error.js';
import { markPrintable } from '../core/printable-results.js';
import { unquotedFault } from '../core/raw-value.js';
import { isInstance, Tag } from '../core/tag.js';
import { counted } from '../core/wording.js';
import type { Kind, Numeric } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import { expand, firstIndex, indexesAround, numberAt, type Progression, rangeText } from './progression.js';

const IS_LAZY = /* @__PURE__ */ new Tag<true>('lazy sequence', 'is not seen');

function isWithin(a: Numeric, b: Numeric, tolerance: Numeric): boolean {
  // Subtracting as doubles would round a bigint first.
  const needsBigints =
    (typeof a === 'bigint' || typeof b === 'bigint') &&
    [a, b].every((n) => typeof n === 'bigint' || Number.isInteger(n));
  const gap = needsBigints ? BigInt(a) - BigInt(b) : Number(a) - Number(b);
  return gap <= tolerance && -gap <= tolerance;
}

/**
 * An immutable sequence that stores ranges instead of values, as made by `sequence` with `lazy: true`.
 *
 * @example
 * const ids = sequence(int(), { lazy: true })('1-1e12/2');
 * [ids.size, ids.has(7), ids.at(-1)]; // => [500000000000, true, 999999999999]
 */
export class NumberSequence<T extends Numeric = number> implements Iterable<T> {
  readonly #kind: Kind<T>;
  readonly #ranges: readonly Progression[];
  /** For each range, the index just past its last value. */
  readonly #ends: readonly number[];
  readonly #maxArraySize: number;

  private constructor(kind: Kind<T>, ranges: readonly Progression[], maxArraySize: number) {
    let size = 0;
    this.#kind = kind;
    this.#ranges = ranges;
    this.#ends = ranges.map((range) => (size += range.count));
    this.#maxArraySize = maxArraySize;
    markPrintable(IS_LAZY.set(this, true), 'NumberSequence');
  }

  /** @internal */
  static of(kind: Kind, ranges: readonly Progression[], maxArraySize: number): NumberSequence<Numeric> {
    return new NumberSequence(kind, ranges, maxArraySize);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, NumberSequence, IS_LAZY);
  }

  /** How many values there are, duplicates included. */
  get size(): number {
    return this.#ends.at(-1) ?? 0;
  }

  /** @internal */
  get hasFallingRange(): boolean {
    return this.#ranges.some((range) => range.step < 0 && range.count > 1);
  }

  /** Whether some value is at most `tolerance` away from `value`. */
  has(value: T, tolerance: T | number = 0): boolean {
    if (!(tolerance >= 0)) throw new RangeError('has: tolerance must be at least 0');
    if (typeof value !== 'bigint' && !Number.isFinite(value)) return false;
    const target = exactOf(value);
    return this.#ranges.some((range) =>
      indexesAround(range, target).some((index) => isWithin(this.#numberAt(range, index), value, tolerance)),
    );
  }

  /** The value at `index`, which counts from the end if it is negative, as for an array. */
  at(index: number): T | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.size : whole;
    if (position < 0 || position >= this.size) return undefined;
    const found = firstIndex(0, this.#ends.length, (each) => (this.#ends[each] as number) > position);
    return this.#numberAt(this.#ranges[found] as Progression, position - (this.#ends[found - 1] ?? 0));
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (const range of this.#ranges) {
      for (let index = 0; index < range.count; index++) yield this.#numberAt(range, index);
    }
  }

  /** All values. More than 1,000,000 of them, or than `maxSize`, are refused as `too-large`. */
  toArray(): T[] {
    if (this.size <= this.#maxArraySize) return expand(this.#kind, this.#ranges);
    const problem = `${counted(this.size, 'value')} do not fit in an array`;
    throw new NumericError(unquotedFault(this.toString(), overCap(problem, this.#maxArraySize, 'value')));
  }

  /** Text that the same coercer reads back as the same values. */
  toString(): string {
    return this.#ranges.map(rangeText).join(',') || '[]';
  }

  toJSON(): string {
    return this.toString();
  }

  #numberAt(range: Progression, index: number): T {
    return this.#kind.cast(numberAt(range, index));
  }
}
