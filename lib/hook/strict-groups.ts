// `.strict()` looks only at the keys at the top of a result. This shows it the `audio.gian` in a group too.
import { parentsOf } from '../argv/names.js';
import { isArray, isObject } from '../core/raw-value.js';
import { arrayMapper } from '../core/shared-arrays.js';
import type { ParserRun, RunOf } from './parser-run.js';
import { wrap, type Yargs } from './yargs-internals.js';

function unknownKeysIn(groups: readonly string[], { argv, names, declaredKeys }: ParserRun): string[] {
  const declared = new Set([...declaredKeys].flatMap((key) => names.of(key)));
  const parents = new Set([...declared].flatMap(parentsOf));
  const [unknown, mapArray] = [new Set<string>(), arrayMapper()];

  function search(group: unknown, prefix: string): unknown {
    if (isArray(group)) return mapArray(group, prefix, (row) => search(row, prefix));
    for (const key of isObject(group) ? Object.keys(group) : []) {
      if (declared.has(prefix + key)) continue;
      const inner: unknown = Reflect.get(group as object, key);
      if (parents.has(prefix + key) && typeof inner === 'object') search(inner, `${prefix}${key}.`);
      else unknown.add(prefix + key);
    }
  }
  for (const group of groups) search(argv[group], `${group}.`);
  return [...unknown];
}

export function hookStrictGroups({ internals }: Yargs, runOf: RunOf): void {
  wrap(internals.getValidationInstance(), 'unknownArguments', (refuseUnknown) => (argv, ...rest) => {
    const run = runOf(argv);
    // To `.strict()`, a key of the context that was passed to `parse` is declared.
    const groups = run.groups.filter((group) => !Object.hasOwn(internals.getParseContext(), group));
    const unknown = groups.length > 0 ? unknownKeysIn(groups, run) : [];
    refuseUnknown({ ...argv, ...Object.fromEntries(unknown.map((key) => [key, true])) }, ...rest);
  });
}
