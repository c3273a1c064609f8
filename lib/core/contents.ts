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

/** A copy that shares no array or plain object with the value. */
export function deepCopy(value: unknown, copies: Map<unknown, unknown> = new Map()): unknown {
  if (!isContainer(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = (isArray(value) ? value.slice() : { ...value }) as Record<string | number, unknown>;
  copies.set(value, copy);
  for (const key of isArray(value) ? value.keys() : Object.keys(value)) {
    copy[key] = deepCopy(copy[key], copies);
  }
  return copy;
}
