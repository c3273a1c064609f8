import { onceFor } from '../core/once-for.js';
import { isArray, isPromise, shown } from '../core/raw-value.js';
import type { Source } from '../core/reader.js';
import { checkSettings } from '../core/settings.js';
import { printable, shorten, shownName } from '../text/printable.js';
import {
  checkEach,
  checkIsRecord,
  type CoercedOption,
  coercedOptions,
  type OptionTable,
  readStored,
} from './option-table.js';
import { storeUnder } from './places.js';
import type { CheckedValues, OptionValues } from './result-types.js';
import { findStoredValues, type StoredValue } from './stored-values.js';

export interface CheckSettings {
  /** What errors call the place that the values came from, such as `'.toolrc'`. */
  readonly from?: string;
  /** Puts each checked value under all of its option's names, as in `argv`. Of two spellings, the first wins. */
  readonly allNames?: boolean;
}

/** Each branch is whole, so that a library's own declarations can name it. */
type Checked<Declared, Given, Settings> = Settings extends { readonly allNames: true }
  ? CheckedValues<Declared, Given> & OptionValues<Declared>
  : CheckedValues<Declared, Given>;

/** YAML makes one text of `port 9000`. That is the fault of whoever wrote the file, so this speaks to them. */
function checkFileHasKeys(values: unknown, file: string): void {
  if (typeof values === 'object' && !isArray(values)) return;
  const content = isArray(values) ? 'a list' : `"${printable(shorten(shown(values)))}"`;
  throw new TypeError(`${shownName(file)} holds only ${content}; write each setting as a key and its value`);
}

/** Gives all spellings of one option the first one's result, and adds those that are missing. */
function storeUnderAllNames(
  values: Record<string, unknown>,
  results: ReadonlyMap<StoredValue, unknown>,
): void {
  const byOption = new Map<CoercedOption, StoredValue[]>();
  for (const stored of [...results.keys()].filter(({ isInArray }) => !isInArray)) {
    byOption.set(stored.option, [...(byOption.get(stored.option) ?? []), stored]);
  }
  const winners = [...byOption].map(([{ names }, spellings]) => {
    const all = spellings.map((stored) => results.get(stored));
    // An async `map` may still refuse a spelling that does not win.
    const winner = all.some(isPromise) ? Promise.all(all).then(([first]) => first) : all[0];
    // A blank key must not wipe out a default when the result is spread over it.
    for (const { holder, key } of spellings) {
      if (winner === undefined) delete holder[key];
      else holder[key] = winner;
    }
    return { names, winner };
  });
  // This comes last, as it replaces the groups that the values were found in.
  for (const { names, winner } of winners) if (winner !== undefined) storeUnder(values, names, winner);
}

/**
 * Checks values that yargs never sees, such as those of an rc file, with the options that you give to yargs. The
 * result is a copy, in which each converted value keeps the name that it came with. No default is added.
 *
 * @example
 * const options = { 'max-wait': { coerce: duration({ unit: 's' }), default: 5 } };
 * checkValues(options, { 'max-wait': '2m' }); // => { 'max-wait': 120 }
 * checkValues(options, { 'max-wait': '2m' }, { allNames: true }).maxWait; // => 120
 */
export function checkValues<
  const Declared extends OptionTable<Declared>,
  Given,
  Settings extends CheckSettings = CheckSettings,
>(options: Declared, values: Given, settings: Settings = {} as Settings): Checked<Declared, Given, Settings> {
  const coerced = coercedOptions('checkValues', options);
  checkSettings('checkValues', settings, { from: ['string'], allNames: ['boolean'] });
  const { from, allNames } = settings;
  if (from) checkFileHasKeys(values ?? {}, from);
  checkIsRecord('checkValues', 'values', values ?? {});

  const copy = { ...(values as Record<string, unknown> | undefined) };
  const rowsByPath = new Map<string, Source['rows']>();
  const results = checkEach(findStoredValues(coerced, copy, from), ({ option, holder, key, path }) => {
    const rows = onceFor(rowsByPath, `${option.key} ${path}`, () => ({}));
    // People look for the key in their file, so errors use that, and not a name of the coercer's own.
    return readStored(option, holder[key], { name: path, from: () => from, isConfig: () => true, rows });
  });
  // All are read before any is stored, so that two options with one name never convert a result.
  for (const [{ holder, key }, result] of results) holder[key] = result;
  if (allNames) storeUnderAllNames(copy, results);
  return copy as never;
}
