// Finds the options' values in what a file has stored, under every key that yargs would take for them in config.
import { parentsOf, pathInCamelCase } from '../argv/names.js';
import { isArray, isContainer } from '../core/raw-value.js';
import { type CoercedOption, optionsByName } from './option-table.js';
import type { Place } from './places.js';

/** One value in a file. */
export interface StoredValue extends Place {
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
): StoredValue[] {
  const found = new Map(options.map((option) => [option, [] as StoredValue[]]));
  const parents = new Set(options.flatMap(({ names }) => names.flatMap(parentsOf)).map(pathInCamelCase));
  const byName = optionsByName(options);
  let count = 0;

  function search(holder: Record<string, unknown>, prefix: string, isInArray: boolean): void {
    for (const key of Object.keys(holder)) {
      const path = prefix + key;
      const inCamelCase = pathInCamelCase(path);
      // yargs respells any key that has a dash, so `retry-5xx` is `retry5xx`.
      const owners = byName.get(path) ?? (path.includes('-') && byName.get(inCamelCase));
      for (const option of owners || []) {
        found.get(option)?.push({ option, holder, key, path, isInArray });
        count++;
      }
      if (parents.has(inCamelCase)) holder[key] = enter(holder[key], `${path}.`, isInArray);
    }
  }

  function enter(group: unknown, prefix: string, isInArray: boolean): unknown {
    if (isArray(group)) return group.map((entry) => enter(entry, prefix, true));
    if (typeof group !== 'object' || group === null) return group;
    const [copy, countBefore] = [{ ...group }, count];
    search(copy, prefix, isInArray);
    // A `Date` that holds none of them must stay a `Date`.
    return isContainer(group) || count > countBefore ? copy : group;
  }

  search(values, '', false);
  return [...found.values()].flat();
}
