// The table that an author gives to `.options()`, put to work on values that yargs never sees.
import { Names } from '../argv/names.js';
import { readWhole } from '../core/coercer.js';
import { whenSettled } from '../core/in-turn.js';
import { errorFor } from '../core/numeric-error.js';
import { isArray, isContainer, isObject, isPromise, shown, valueFault } from '../core/raw-value.js';
import type { Reader, Source } from '../core/reader.js';
import { either } from '../core/wording.js';
import { shorten } from '../text/printable.js';
import { countForWord } from './count-words.js';
import { checkIsOptionObject, hasType, type Option, optionReader, unwrapAbsence } from './option.js';

/** A function has `call`, so this refuses a coercer in place of an option. */
export type OptionTable<Declared> = { readonly [Key in keyof Declared]: object & { readonly call?: never } };

export interface TableOption {
  readonly key: string;
  /** Unset if it has no coercer. */
  readonly reader: Reader | undefined;
  /** Its key, then its aliases and other spellings. */
  readonly names: readonly string[];
  /** The entries of the table that stand under those names. */
  readonly entries: readonly (readonly [name: string, Option])[];
}

export interface CoercedOption extends TableOption {
  readonly reader: Reader;
}

export function hasCoercer(option: TableOption): option is CoercedOption {
  return option.reader !== undefined;
}

export function isOfType({ entries }: TableOption, type: string): boolean {
  return entries.some(([, option]) => hasType(option, type));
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
  return [...table].map(([key, { coerce }]) => {
    const names = allNames.of(key);
    const entries = names.map((name) => [name, table.get(name) ?? {}] as const);
    return { key, reader: optionReader(key, coerce), names, entries };
  });
}

export function coercedOptions(owner: string, options: object): CoercedOption[] {
  return optionsIn(owner, options).filter(hasCoercer);
}

/** Several options have one name if one is an alias of the other. */
export function optionsByName(
  options: readonly CoercedOption[],
): ReadonlyMap<string, readonly CoercedOption[]> {
  const byName = new Map<string, CoercedOption[]>();
  for (const option of options) {
    for (const name of option.names) byName.set(name, [...(byName.get(name) ?? []), option]);
  }
  return byName;
}

/** What yargs and the hook make of a value from config or a variable, before the coercer gets it. */
function asParsed(option: CoercedOption, value: unknown): unknown {
  const is = (type: string): boolean => isOfType(option, type);
  const count = is('count') ? countForWord(option.reader, value) : undefined;
  if (count !== undefined) return count;
  return unwrapAbsence(is('array') && !isContainer(value) ? [value] : value, is('array'));
}

/** As yargs does it: each item of an array must be among the choices, and those of a dotted key do not count. */
function checkChoices({ entries }: CoercedOption, raw: unknown, result: unknown, source: Source): void {
  for (const [name, option] of entries) {
    if (!option.choices || name.includes('.')) continue;
    const choices = [option.choices].flat();
    const stranger = [result].flat().find((item) => item !== undefined && !choices.includes(item as object));
    if (stranger === undefined) continue;
    const includes = isArray(result) ? `includes ${shorten(shown(stranger))}, which ` : '';
    const hint = `expected ${either(choices.map(shown))}`;
    const problem = `${includes}is not among the choices`;
    throw errorFor(valueFault(raw, { code: 'out-of-range', problem, hint }), source);
  }
}

/** Gives what the option would hold if yargs had found this value for it. Errors call the option `name`. */
export function readOption(option: CoercedOption, value: unknown, name: string, from?: string): unknown {
  const raw = asParsed(option, value);
  const nargs = option.entries.map(([, entry]) => entry.nargs).find(Boolean);
  const source = { name, nargs, from: () => from };
  return whenSettled(readWhole({ ...option.reader, name }, raw, source), (result) => {
    checkChoices(option, raw, result, source);
    return result;
  });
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
