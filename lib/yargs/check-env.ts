import { parentsOf } from '../argv/names.js';
import { isPlainObject } from '../core/raw-value.js';
import { checkSettings } from '../core/settings.js';
import { spokenName } from './option.js';
import {
  checkEach,
  checkIsRecord,
  type CoercedOption,
  coercedOptions,
  optionsByName,
  type OptionTable,
  readOption,
} from './option-table.js';
import { storeUnder } from './places.js';
import type { OptionValues } from './result-types.js';
import { optionsByVariable } from './variables.js';

export interface CheckEnvSettings {
  /** What the names of the variables start with, as in yargs' `.env('APP')`. */
  readonly prefix?: string;
  /** What errors call the file that the variables came from, such as `'.env'`. */
  readonly from?: string;
}

interface Variable {
  readonly name: string;
  readonly value: unknown;
}

/** The variables that are set, by name. An editor may have left a byte-order mark before the first. */
function variablesIn(given: object): Map<string, unknown> {
  checkIsRecord('checkEnv', 'variables', given);
  const variables = new Map<string, unknown>();
  for (const [name, value] of Object.entries<unknown>(given as Record<string, unknown>)) {
    // Nothing would be found in `process`, or in what dotenv's `config()` gives.
    if (isPlainObject(value)) {
      throw new TypeError(`checkEnv: ${name} is an object; pass the variables themselves, as in process.env`);
    }
    if ((value ?? '') !== '') variables.set(name.replace(/^\uFEFF/, ''), value);
  }
  return variables;
}

/** The variable of each option that has one. Of `APP_P` and `APP_PORT`, yargs takes the first. */
function findVariables(
  options: readonly CoercedOption[],
  given: object,
  prefix: string,
): Map<CoercedOption, Variable> {
  const variables = variablesIn(given);
  const ownersOf = optionsByName(options);
  const found = new Map<CoercedOption, Variable>();
  for (const [name, path] of optionsByVariable([...variables.keys()], prefix)) {
    for (const option of ownersOf.get(path) ?? []) {
      if (!found.has(option)) found.set(option, { name, value: variables.get(name) });
    }
    // yargs makes an object of `port` for `APP_PORT__HTTP`, which the coercer then refuses.
    for (const option of parentsOf(path).flatMap((parent) => ownersOf.get(parent) ?? [])) {
      found.set(option, { name, value: {} });
    }
  }
  return found;
}

/**
 * Checks environment variables, or those of a parsed `.env` file, with the options that you give to yargs. The result
 * holds each option that has a coercer and a variable, under all of its names. It has no defaults.
 *
 * @example
 * const options = { 'max-wait': { coerce: duration({ unit: 's' }), default: 5 } };
 * checkEnv(options, { APP_MAX_WAIT: '2m' }, { prefix: 'APP' }); // => { 'max-wait': 120, maxWait: 120 }
 */
export function checkEnv<const Declared extends OptionTable<Declared>>(
  options: Declared,
  variables: object,
  settings: CheckEnvSettings = {},
): OptionValues<Declared> {
  const coerced = coercedOptions('checkEnv', options);
  checkSettings('checkEnv', settings, { prefix: ['string'], from: ['string'] });
  const { prefix = '', from } = settings;

  const results = checkEach([...findVariables(coerced, variables, prefix)], ([option, { name, value }]) =>
    readOption(
      option,
      value,
      option.reader.name ?? spokenName(option.names),
      from ? `${name} in ${from}` : name,
    ),
  );
  const values = {};
  for (const [[{ names }], result] of results) storeUnder(values, names, result);
  return values;
}
