// Finds the options' values in what a file has stored, under every key that yargs would take for them in config.
import { parentsOf, readingsOfKey } from '../argv/names.js';
import { errorFor } from '../core/numeric-error.js';
import { isArray, isContainer, isObject } from '../core/raw-value.js';
import { arrayMapper } from '../core/shared-arrays.js';
import { oversizedGroups } from '../core/size-caps.js';
import { groupFault } from './groups.js';
import { type CoercedOption, optionsByName } from './option-table.js';
import type { Values } from './places.js';

/** One value in a file. */
export interface StoredValue {
  /** A copy of the group that it stands in, so a result can be stored there. */
  readonly holder: Values;
  readonly key: string;
  readonly option: CoercedOption;
  /** Its keys as they were written, joined by dots. */
  readonly path: string;
  /** True for the `port` in `servers: [{ port: 80 }, { port: 81 }]`, which is one of several values. */
  readonly isInArray: boolean;
}

/**
 * Option by option, and for each in the order of the file. The groups in `values` that lead to one are replaced
 * by copies, so that a result can be stored there.
 */
export function findStoredValues(
  options: readonly CoercedOption[],
  values: Record<string, unknown>,
  from: string | undefined,
): StoredValue[] {
  const found = new Map(options.map((option) => [option, [] as StoredValue[]]));
  const parents = new Set(options.flatMap(({ names }) => names.flatMap(parentsOf)));
  const keyInGroup = new Map(
    options.flatMap(({ key, groups }) => groups.map((group) => [group, key] as const)).reverse(),
  );
  const byName = optionsByName(options);
  const [copyOfArray, answersFor] = [arrayMapper(), arrayMapper()];

  const lookUp = <T>(table: ReadonlyMap<string, T>, path: string): T | undefined =>
    readingsOfKey(path)
      .map((name) => table.get(name))
      .find(Boolean);
  const ownersOf = (path: string): readonly CoercedOption[] => lookUp(byName, path) ?? [];
  const isParent = (path: string): boolean => readingsOfKey(path).some((name) => parents.has(name));

  /** What stands at the `db` of `db.port`. */
  function groupAt(holder: object, key: string, path: string): unknown {
    const group: unknown = Reflect.get(holder, key);
    const example = lookUp(keyInGroup, path);
    const fault = oversizedGroups(group) ?? (example && groupFault(group, example));
    if (fault) throw errorFor(fault, { name: path, from: () => from });
    return group;
  }

  /** Goes by the keys, and reads only those values that may be a group of options. */
  function holdsOption(group: unknown, prefix: string): boolean {
    if (isArray(group)) {
      return answersFor(group, prefix, (entry) => holdsOption(entry, prefix)).includes(true);
    }
    // A Buffer has a key for each byte.
    if (!isObject(group) || ArrayBuffer.isView(group)) return false;
    return Object.keys(group).some((key) => {
      const path = prefix + key;
      if (ownersOf(path).length > 0) return true;
      return isParent(path) && holdsOption(groupAt(group, key, path), `${path}.`);
    });
  }

  function search(holder: Record<string, unknown>, prefix: string, isInArray: boolean): void {
    for (const key of Object.keys(holder)) {
      const path = prefix + key;
      for (const option of ownersOf(path)) found.get(option)?.push({ option, holder, key, path, isInArray });
      if (holder[key] === null && lookUp(keyInGroup, path)) delete holder[key];
      else if (isParent(path)) holder[key] = enter(groupAt(holder, key, path), `${path}.`, isInArray);
    }
  }

  function enter(group: unknown, prefix: string, isInArray: boolean): unknown {
    if (isArray(group)) return copyOfArray(group, prefix, (entry) => enter(entry, prefix, true));
    if (!isContainer(group) && !holdsOption(group, prefix)) return group;
    const copy = { ...(group as object) };
    search(copy, prefix, isInArray);
    return copy;
  }

  search(values, '', false);
  return [...found.values()].flat();
}
