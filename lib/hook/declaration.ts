import type { Reader } from '../core/reader.js';
import type { Coerce } from '../yargs/declaration.js';
import type { YargsOptions } from './seams.js';

/** A coerce function that the hook runs, and its option. */
export interface Declaration {
  readonly key: string;
  readonly coerce: Coerce;
  /** Unset for an author's own function that the hook runs. */
  readonly reader?: Reader;
  readonly addsHelp: boolean;
}

/** `requiresArg` is stored as an `nargs` of NaN, which does not count. */
export function nargsOf({ narg }: YargsOptions, names: readonly string[]): number | undefined {
  return names.map((name) => narg[name]).find(Boolean);
}
