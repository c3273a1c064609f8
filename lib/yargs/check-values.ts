import { isPromise } from '../core/raw-value.js';
import { checkSettings } from '../core/settings.js';
import type { CheckedValues, OptionValues } from './result-types.js';
import { findSettings, type Setting } from './find-settings.js';
import {
  checkEach,
  checkIsRecord,
  type CoercedOption,
  coercedOptions,
  type OptionTable,
  readOption,
} from './option-table.js';
import { store, storeUnder, valueAt } from './places.js';

export interface CheckSettings {
  /** What errors call the place that the values came from, such as `'.toolrc'`. */
  readonly from?: string;
  /** Puts each checked value under all of its option's names, as in `argv`. Of two spellings, the first wins. */
  readonly allNames?: boolean;
}

/** Gives all spellings of one option the first one's result, and adds those that are missing. */
function storeUnderAllNames(values: Record<string, unknown>, results: ReadonlyMap<Setting, unknown>): void {
  const spellings = new Map<CoercedOption, Setting[]>();
  for (const setting of [...results.keys()].filter(({ isInArray }) => !isInArray)) {
    spellings.set(setting.option, [...(spellings.get(setting.option) ?? []), setting]);
  }
  const winners = [...spellings].map(([{ names }, settings]) => {
    const all = settings.map((setting) => results.get(setting));
    // An async `map` may still refuse a spelling that does not win.
    const winner = all.some(isPromise) ? Promise.all(all).then(([first]) => first) : all[0];
    // A blank key must not wipe out a default when the result is spread over it.
    if (winner === undefined) for (const { holder, key } of settings) delete holder[key];
    else store(settings, winner);
    return { names, winner };
  });
  // This comes last, as it replaces the groups that the settings were found in.
  for (const { names, winner } of winners) if (winner !== undefined) storeUnder(values, names, winner);
}

/**
 * Checks values that yargs never sees, such as those of an rc file, with the options that you give to yargs. The
 * result is a copy, in which each value that has a coercer is converted. No default is added.
 *
 * @example
 * const options = { 'max-wait': { coerce: duration({ unit: 's' }), default: 5 } };
 * checkValues(options, { maxWait: '2m', title: '007' }); // => { maxWait: 120, title: '007' }
 */
export function checkValues<const Declared extends OptionTable<Declared>, Given>(
  options: Declared,
  values: Given,
  settings: CheckSettings & { readonly allNames: true },
): CheckedValues<Declared, Given> & OptionValues<Declared>;
/** Checks values that yargs never sees. Each keeps the name that it came with, unless you set `allNames`. */
export function checkValues<const Declared extends OptionTable<Declared>, Given>(
  options: Declared,
  values: Given,
  settings?: CheckSettings,
): CheckedValues<Declared, Given>;
export function checkValues(options: object, values: unknown, settings: CheckSettings = {}): object {
  const coerced = coercedOptions('checkValues', options);
  checkIsRecord('checkValues', 'values', values ?? {});
  checkSettings('checkValues', settings, { from: ['string'], allNames: ['boolean'] });
  const { from, allNames } = settings;

  const copy = { ...(values as Record<string, unknown> | undefined) };
  // People look for the key in their file, so errors use that, and not a name of the coercer's own.
  const results = checkEach(findSettings(coerced, copy), (each) =>
    readOption(each.option, valueAt(each), each.path, from),
  );
  // All are read before any is stored, so that two options with one name never convert a result.
  for (const [place, result] of results) store([place], result);
  if (allNames) storeUnderAllNames(copy, results);
  return copy;
}
