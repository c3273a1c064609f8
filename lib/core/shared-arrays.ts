// Arrays can hold each other, as the aliases of YAML make them: ten times one array that holds ten times another, and
// so on. A walk that went into an array each time that it met it could take all memory.
import { onceFor } from './once-for.js';

/** What has been made of each array so far. */
export type ByArray<T> = Map<readonly unknown[], T>;

type Mapper = (
  array: readonly unknown[],
  path: string,
  change: (entry: unknown, index: number) => unknown,
) => unknown[];

/** Gives a `map` for one search through the groups of dotted keys. It maps each array once for each path. */
export function arrayMapper(): Mapper {
  const byPath = new Map<string, ByArray<unknown[]>>();
  return (array, path, change) => {
    const mapped = onceFor(byPath, path, (): ByArray<unknown[]> => new Map());
    return onceFor(mapped, array, () => array.map(change));
  };
}
