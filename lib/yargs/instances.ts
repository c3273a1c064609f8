// Keeps one line from affecting the next through a default that is an instance of a class. What was typed goes into a
// copy. The default's own values are converted in place, since a copy has no private fields. Their input is remembered:
// otherwise, with `int().map((n) => n + 1)`, the default 80 would give 81, and on the next line 82.
import { deepCopy, isLike } from '../core/contents.js';

interface Conversion {
  readonly input: unknown;
  readonly result: unknown;
}

/** By key, for each instance and for each group that has been copied on the way to a value. */
const conversions = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string, Conversion>>();

/** The input that gave `value`, or `value` itself if it is no result or has been changed since. */
export function inputOf(group: object, key: string, value: unknown): unknown {
  const earlier = conversions.get(group)?.get(key);
  return earlier && isLike(value, earlier.result) ? earlier.input : value;
}

export function rememberConversion(group: object, key: string, input: unknown, result: unknown): void {
  conversions.set(group, new Map(conversions.get(group)).set(key, { input, result: deepCopy(result) }));
}

/** A copy holds the same results as its group. */
export function rememberCopy(group: object, copy: object): void {
  conversions.set(copy, conversions.get(group) ?? new Map());
}

export function isRemembered(group: object): boolean {
  return conversions.has(group);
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
