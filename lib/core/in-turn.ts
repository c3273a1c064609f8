// Runs steps one after another, of which any may turn out to be async.
import { isPromise } from './raw-value.js';

/** Not a promise unless a `map` is async, so that a sync parse stays sync. */
export type Done = Promise<void> | undefined;

export function inTurn<T>(items: readonly T[], step: (item: T) => Done, from: number = 0): Done {
  for (let index = from; index < items.length; index++) {
    const done = step(items[index] as T);
    if (done) return done.then(() => inTurn(items, step, index + 1));
  }
}

/** Calls `next` with the value: at once, unless that is a promise. */
export function whenSettled<T>(value: unknown, next: (value: unknown) => T): T | Promise<T> {
  return isPromise(value) ? value.then(next) : next(value);
}
