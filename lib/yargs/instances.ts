// Keeps one line from affecting the next through a default that is an instance of a class. What was typed goes into a
// copy. The default's own values are converted in place, since a copy has no private fields. Their input is remembered:
// otherwise, with `int().map((n) => n + 1)`, the default 80 would give 81, and on the next line 82.
import { deepCopy, isLike } from '../core/contents.js';

/** A result that stands in an instance, and the value that it has replaced. */
interface Replacement {
  readonly original: unknown;
  readonly result: unknown;
}

/** For each group that holds such results: those, by their keys. */
const replacements = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string, Replacement>>();
/** The groups that this package has made, and so may change. */
const copies = /* @__PURE__ */ new WeakSet<object>();

/** The value that `value` has replaced, or `value` itself if it is no result or has been changed since. */
export function originalOf(group: object, key: string, value: unknown): unknown {
  const earlier = replacements.get(group)?.get(key);
  return earlier && isLike(value, earlier.result) ? earlier.original : value;
}

export function rememberOriginal(group: object, key: string, original: unknown, result: unknown): void {
  replacements.set(group, new Map(replacements.get(group)).set(key, { original, result: deepCopy(result) }));
}

/** A copy holds the same results as its group. */
export function rememberCopy(group: object, copy: object): void {
  copies.add(copy);
  replacements.set(copy, replacements.get(group) ?? new Map());
}

export function isCopy(group: object): boolean {
  return copies.has(group);
}

/** The copy keeps the class. Unlike `{ ...instance }`, this runs no getter, as one such as `socket` may throw. */
export function copyOfInstance(instance: object, changes: object): Record<string, unknown> {
  const copy: Record<string, unknown> = {};
  for (const key of Reflect.ownKeys(instance)) {
    const original = Object.getOwnPropertyDescriptor(instance, key);
    const get = (): unknown => Reflect.get(instance, key);
    const set = (value: unknown): unknown => Object.defineProperty(copy, key, { value, writable: true });
    Object.defineProperty(copy, key, { get, set, enumerable: original?.enumerable, configurable: true });
    if (!original?.get) set(get());
  }
  Object.assign(copy, changes);
  Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(instance));
  return copy;
}
