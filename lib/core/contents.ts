// Compares and copies values by what they hold. A value from config may be huge, or hold itself.
import { isArray, isContainer } from './raw-value.js';

/** Whether both hold the same, however deep. It stops at the first difference. */
export function isLike(a: unknown, b: unknown, seen: Map<unknown, unknown> = new Map()): boolean {
  if (Object.is(a, b)) return true;
  if (!isContainer(a) || !isContainer(b)) return false;
  if (seen.has(a)) return seen.get(a) === b;
  seen.set(a, b);
  if (!isArray(a) || !isArray(b)) return isLike(Object.entries(a), Object.entries(b), seen);
  return a.length === b.length && a.every((entry, index) => isLike(entry, b[index], seen));
}

/** A copy that shares no array or plain object with the value. It does not recurse, as the value may be very deep. */
export function deepCopy(value: unknown): unknown {
  const copies = new Map<unknown, Record<string | number, unknown>>();
  function copyOf(original: unknown): unknown {
    if (isContainer(original) && !copies.has(original)) {
      copies.set(
        original,
        (isArray(original) ? original.slice() : { ...original }) as Record<string, unknown>,
      );
    }
    return copies.get(original) ?? original;
  }
  const whole = copyOf(value);
  // The loop also visits what is added on the way.
  for (const copy of copies.values()) {
    for (const key of isArray(copy) ? copy.keys() : Object.keys(copy)) copy[key] = copyOf(copy[key]);
  }
  return whole;
}
