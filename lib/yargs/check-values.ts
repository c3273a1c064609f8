import { checkSettings } from '../core/settings.js';
import type { CheckedValues } from './checked-values.js';
import { findSettings } from './find-settings.js';
import { checkEach, checkIsRecord, coercedOptions, type OptionTable, readOption } from './option-table.js';
import { store, valueAt } from './places.js';

export interface CheckSettings {
  /** What errors call the place that the values came from, such as `'.toolrc'`. */
  readonly from?: string;
}

/**
 * Checks values that yargs never sees, such as those of an rc file, with the options that you give to yargs. The
 * result is a copy, in which each value that has a coercer is converted. Nothing is added, not even a default.
 *
 * @example
 * const options = { 'max-wait': { coerce: duration({ unit: 's' }), default: 5 } };
 * checkValues(options, { maxWait: '2m', title: '007' }); // => { maxWait: 120, title: '007' }
 */
export function checkValues<const Declared extends OptionTable<Declared>, Given>(
  options: Declared,
  values: Given,
  settings: CheckSettings = {},
): CheckedValues<Declared, Given> {
  const coerced = coercedOptions('checkValues', options);
  checkIsRecord('checkValues', 'values', values ?? {});
  checkSettings('checkValues', settings, { from: ['string'] });
  const { from } = settings;

  const copy = { ...values } as Record<string, unknown>;
  // People look for the key in their file, so errors use that, and not a name of the coercer's own.
  const results = checkEach(findSettings(coerced, copy), (each) =>
    readOption(each.option, valueAt(each), each.path, from),
  );
  // All are read before any is stored, so that two options with one name never convert a result.
  for (const [place, result] of results) store([place], result);
  return copy as CheckedValues<Declared, Given>;
}
