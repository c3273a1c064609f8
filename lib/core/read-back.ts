// No text is written on trust. `.format`, help and `formatValues` each take the first that reads back as the same value.
import { isLike } from './contents.js';
import { attempt } from './fault.js';
import { isPrintable } from './printable-results.js';
import { isArray } from './raw-value.js';

/** A lazy sequence has `at`, which also tells one of bigints from one of numbers. A selection has not. */
function firstItemOf(printable: object): unknown {
  return (printable as { at?: (index: number) => unknown }).at?.(0);
}

/** Any other instance of a class equals only itself: two `Date`s may print alike, and still differ. */
export function isSameResult(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isArray(a) && isArray(b)) {
    return a.length === b.length && a.every((entry, index) => isSameResult(entry, b[index]));
  }
  if (isPrintable(a) && isPrintable(b)) {
    return a.toString() === b.toString() && firstItemOf(a) === firstItemOf(b);
  }
  return isLike(a, b);
}

/** `read` may throw a fault. */
export function firstToReadBack<Way>(
  ways: Iterable<Way>,
  read: (way: Way) => unknown,
  value: unknown,
): Way | undefined {
  for (const way of ways) {
    const { result, fault } = attempt(() => read(way));
    if (!fault && isSameResult(result, value)) return way;
  }
  return undefined;
}
