/** Calls `make` only when it meets `key` for the first time. */
export function onceFor<Key, T>(made: Map<Key, T>, key: Key, make: () => T): T {
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as T;
}
