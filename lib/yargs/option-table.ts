// The table that an author gives to `.options()`, put to work on values that yargs never sees.
import { Names } from '../argv/names.js';
import { isArray, isContainer, isObject, isPromise } from '../core/raw-value.js';
import type { Reader, Source } from '../core/reader.js';
import { countForWord } from './count-words.js';
import { groupsAbove } from './groups.js';
import { checkIsNoBoolean, checkIsOptionObject, hasType, type Option, optionReader } from './option.js';
import { readOption } from './read-option.js';

/** A function has `call`, so this refuses a coercer in place of an option. */
export type OptionTable<Declared> = { readonly [Key in keyof Declared]: object & { readonly call?: never } };

export interface TableOption {
  readonly key: string;
  /** Unset if it has no coercer. */
  readonly reader: Reader | undefined;
  /** Its key, then its aliases and other spellings. */
  readonly names: readonly string[];
  /** The entries of the table that stand under those names. */
  readonly entries: readonly Option[];
  /** The groups above it, as groups.ts defines them. */
  readonly groups: readonly string[];
}

export interface CoercedOption extends TableOption {
  readonly reader: Reader;
}

export function hasCoercer(option: TableOption): option is CoercedOption {
  return option.reader !== undefined;
}

export function isOfType({ entries }: TableOption, type: string): boolean {
  return entries.some((option) => hasType(option, type));
}

export function checkIsRecord(owner: string, what: string, given: unknown): void {
  const isRecord = isObject(given) && !(Symbol.iterator in given);
  if (!isRecord) throw new TypeError(`${owner}: ${what} must be an object of keys and values`);
  if (isPromise(given)) throw new TypeError(`${owner}: ${what} is a promise; await it first`);
}

/** An instance, or what its `getOptions()` gives, holds no coercers. So nothing would be checked. */
function checkIsNotYargs(owner: string, options: unknown): void {
  const { getOptions, boolean } = Object(options) as Record<string, unknown>;
  if (typeof getOptions !== 'function' && !isArray(boolean)) return;
  throw new TypeError(`${owner}: pass the object that you give to .options(), not yargs or its getOptions()`);
}

/** `owner` is the function that was given the table, for errors. */
export function optionsIn(owner: string, options: object): TableOption[] {
  checkIsNotYargs(owner, options);
  checkIsRecord(owner, 'options', options);
  const table = new Map<string, Option>();
  for (const [key, option] of Object.entries(options)) {
    checkIsOptionObject(option, key, (name) => `${owner}({ ${name}: { coerce: … } }, values)`);
    table.set(key, (option ?? {}) as Option);
  }
  const aliases = [...table].map(([key, { alias }]) => [key, (alias ?? []) as string | string[]] as const);
  const allNames = new Names({ alias: Object.fromEntries(aliases) });
  const declared = new Set(aliases.flat(2));
  return [...table].map(([key, { coerce }]) => {
    const names = allNames.of(key);
    const entries = names.map((name) => table.get(name) ?? {});
    const [reader, groups] = [optionReader(key, coerce), groupsAbove(key, allNames, declared)];
    const option = { key, reader, names, entries, groups };
    if (reader) checkIsNoBoolean(key, (type) => isOfType(option, type));
    return option;
  });
}

export function coercedOptions(owner: string, options: object): CoercedOption[] {
  return optionsIn(owner, options).filter(hasCoercer);
}

/** Several options have one name if one is an alias of the other. */
export function optionsByName<T extends TableOption>(
  options: readonly T[],
): ReadonlyMap<string, readonly T[]> {
  const byName = new Map<string, T[]>();
  for (const option of options) {
    for (const name of option.names) byName.set(name, [...(byName.get(name) ?? []), option]);
  }
  return byName;
}

/** Gives what the option would hold if yargs had found this value for it, in config or a variable. */
export function readStored(option: CoercedOption, value: unknown, source: Source): unknown {
  const { reader, entries } = option;
  const isArrayOption = isOfType(option, 'array');
  const count = isOfType(option, 'count') ? countForWord(reader, value) : undefined;
  const raw = count ?? (isArrayOption && !isContainer(value) ? [value] : value);
  const hasDefault = entries.some((entry) => (entry.default ?? null) !== null);
  const choices = entries.flatMap((entry) => (entry.choices ? [[entry.choices].flat()] : []));
  const nargs = entries.map((entry) => entry.nargs).find(Boolean);
  return readOption({ reader, isArrayOption, hasDefault, choices }, raw, { ...source, nargs });
}

/** Calls `check` with each item. If it throws, nobody gets the promises so far, and their refusal would end the process. */
export function checkEach<Item>(items: readonly Item[], check: (item: Item) => unknown): Map<Item, unknown> {
  const results = new Map<Item, unknown>();
  try {
    for (const item of items) results.set(item, check(item));
  } catch (error) {
    void Promise.allSettled(results.values());
    throw error;
  }
  return results;
}
