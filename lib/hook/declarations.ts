// Which options have a coercer. Each declaration rides on one middleware, so yargs itself keeps them in order,
// replaces them, and forgets those of a command when the parse is over.
import type { Reader } from '../core/reader.js';
import type { Coerce } from '../yargs/option.js';
import type { Middleware, Yargs, YargsOptions } from './yargs-internals.js';

/** A coercer, and its option. */
export interface Declaration {
  readonly key: string;
  readonly coerce: Coerce;
  readonly reader: Reader;
  /** The table of keys that the option is in. Each level of command has its own. */
  readonly table: YargsOptions['key'];
}

export type Declarations = ReadonlyMap<string, Declaration>;

export function declarationsOn(yargs: Yargs): Declarations {
  const steps: (Middleware & { declaration?: Declaration })[] = yargs.middleware();
  return new Map(steps.flatMap(({ declaration }) => (declaration ? [[declaration.key, declaration]] : [])));
}

/** `requiresArg` is stored as an `nargs` of NaN, which does not count. */
export function nargsOf({ narg }: YargsOptions, names: readonly string[]): number | undefined {
  return names.map((name) => narg[name]).find(Boolean);
}

/** yargs gives each variadic positional the default `[]`, unless the author gives it one. */
export const IMPLIED_DEFAULTS = /* @__PURE__ */ new WeakSet<object>();

export function hasAuthorsDefault(options: YargsOptions, names: readonly string[]): boolean {
  const defaults = names.map((name) => options.default[name] ?? null);
  return defaults.some((value) => value !== null && !IMPLIED_DEFAULTS.has(value));
}
