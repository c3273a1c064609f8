/** A `Map` or a `WeakMap`. */
type Store<Key, T> = Pick<Map<Key, T>, 'has' | 'get'> & { set(key: Key, value: T): unknown };

/** Calls `make` only when it meets `key` for the first time. */
export function onceFor<Key, T>(made: Store<Key, T>, key: Key, make: () => T): T {
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as T;
}
