import { Names } from '../argv/names.js';
import { readWhole } from '../core/coercer.js';
import { isContainer, isPromise } from '../core/raw-value.js';
import { checkSettings } from '../core/settings.js';
import type { CheckedValues } from './checked-values.js';
import { checkIsOptionObject, hasType, type Option, optionReader, unwrapAbsence } from './option.js';
import { Copies, findValues, type Place, store, valueAt } from './places.js';

export interface CheckSettings {
  /** What errors call the place that the values came from, such as `'.toolrc'`. */
  readonly from?: string;
}

type Values = Record<string, unknown>;

function checkIsTable(what: string, given: unknown): void {
  const isTable = typeof given === 'object' && given !== null && !(Symbol.iterator in given);
  if (!isTable) throw new TypeError(`checkValues: ${what} must be an object of keys and values`);
  if (isPromise(given)) throw new TypeError(`checkValues: ${what} is a promise; await it first`);
}

/** What yargs makes of a value in config, before the coercer gets it. */
function asFromConfig(value: unknown, linked: readonly Option[]): unknown {
  const isArrayOption = linked.some((option) => hasType(option, 'array'));
  if (value === true && linked.some((option) => hasType(option, 'count'))) return 1;
  return unwrapAbsence(isArrayOption && !isContainer(value) ? [value] : value, isArrayOption);
}

/** For each value that has a coercer: its place in `values`, and a function that reads it. */
function findChecks(
  options: ReadonlyMap<string, Option>,
  values: Values,
  from?: string,
): [Place, () => unknown][] {
  const aliases = [...options].map(([key, { alias }]) => [key, (alias ?? []) as string | string[]] as const);
  const allNames = new Names({ alias: Object.fromEntries(aliases) });
  const copies = new Copies(true);
  return [...options].flatMap(([key, { coerce }]) => {
    const reader = optionReader(key, coerce);
    if (!reader) return [];
    const names = allNames.of(key);
    const linked = names.map((name) => options.get(name) ?? {});
    const nargs = linked.map((option) => option.nargs).find(Boolean);
    return names.flatMap((name) =>
      findValues(values, [name], copies)
        .flat()
        .map((place): [Place, () => unknown] => {
          const raw = asFromConfig(valueAt(place), linked);
          // People look for the key in their file, so it wins over a name of the coercer's own.
          return [place, () => readWhole({ ...reader, name }, raw, { nargs, from: () => from })];
        }),
    );
  });
}

/**
 * Checks values that yargs never sees, such as those of an rc file, with the options that you give to yargs. The
 * result is a copy, in which each value that has a coercer is converted. Nothing is added, not even a default.
 *
 * @example
 * const options = { 'max-wait': { coerce: duration({ unit: 's' }), default: 5 } };
 * checkValues(options, { maxWait: '2m', title: '007' }); // => { maxWait: 120, title: '007' }
 */
export function checkValues<
  // A function has `call`, so this refuses a coercer in place of an option.
  const Declared extends { readonly [Key in keyof Declared]: object & { readonly call?: never } },
  Given,
>(options: Declared, values: Given, settings: CheckSettings = {}): CheckedValues<Declared, Given> {
  checkIsTable('options', options);
  checkIsTable('values', values ?? {});
  checkSettings('checkValues', settings, { from: ['string'] });
  const table = new Map<string, Option>();
  for (const [key, option] of Object.entries<unknown>(options)) {
    checkIsOptionObject(option, key, (name) => `checkValues({ ${name}: { coerce: … } }, values)`);
    table.set(key, (option ?? {}) as Option);
  }

  const copy = { ...values } as Values;
  const results: unknown[] = [];
  try {
    // All are found before any is stored, so that two options with one name never convert a result.
    for (const [place, read] of findChecks(table, copy, settings.from)) {
      results.push(read());
      store([place], results.at(-1));
    }
  } catch (error) {
    // Nobody gets these promises now, and the refusal of one would end the process.
    void Promise.allSettled(results);
    throw error;
  }
  return copy as CheckedValues<Declared, Given>;
}
