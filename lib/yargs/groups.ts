// A group is the `audio` of `audio.gain`, if that key has a coercer and the author has not declared `audio` itself.
import { type Names, parentsOf } from '../argv/names.js';
import type { Fault } from '../core/fault.js';
import { isArray, isObject, unquotedFault } from '../core/raw-value.js';
import { arrayMapper } from '../core/shared-arrays.js';
import { oversizedGroups } from '../core/size-caps.js';

/** The groups above an option, in each spelling. `declared` holds each key that the author has declared. */
export function groupsAbove(key: string, names: Names, declared: ReadonlySet<string>): string[] {
  const parents = new Set(names.of(key).flatMap(parentsOf));
  return [...parents].filter((parent) => !names.of(parent).some((name) => declared.has(name)));
}

/** Beside a value of its own, a group becomes an array, where no program finds its keys. `key` is one of those. */
export function groupFault(value: unknown, key: string): Fault | undefined {
  const mapArray = arrayMapper();
  const isGroup = (entry: unknown): boolean =>
    isArray(entry) ? mapArray(entry, '', isGroup).every(Boolean) : isObject(entry);
  // An array that is too large is refused where its keys are read.
  if (oversizedGroups(value) || isGroup(value ?? {})) return undefined;
  const problem = 'it is a group of options, and has no value of its own';
  return unquotedFault(value, { code: 'syntax', problem, hint: `set its keys, such as ${key}` });
}
