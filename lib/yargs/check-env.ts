import { parentsOf } from '../argv/names.js';
import { isPlainObject } from '../core/raw-value.js';
import { checkSettings } from '../core/settings.js';
import { shownName } from '../text/printable.js';
import { spokenName } from './option.js';
import {
  checkEach,
  checkIsRecord,
  type CoercedOption,
  coercedOptions,
  optionsByName,
  type OptionTable,
  readStored,
} from './option-table.js';
import { storeUnder } from './places.js';
import type { OptionValues } from './result-types.js';
import { optionsByVariable } from './variables.js';

export interface CheckEnvSettings {
  /** What the names of the variables start with, as in yargs' `.env('APP')`. */
  readonly prefix?: string;
  /** The variable of each option, such as `{ 'ssh-port': 'SSHPORT' }`. No others are read. Not beside `prefix`. */
  readonly names?: Readonly<Record<string, string>>;
  /** What errors call the file that the variables came from, such as `'.env'`. */
  readonly from?: string;
}

interface Variable {
  readonly name: string;
  readonly value: unknown;
}

const BYTE_ORDER_MARK = /^\uFEFF/;

/** The variables that are set, by name. An editor may have left a byte-order mark before the first. */
function variablesIn(given: object): Map<string, unknown> {
  checkIsRecord('checkEnv', 'variables', given);
  const all = new Map(Object.entries<unknown>(given as Record<string, unknown>));
  const variables = new Map<string, unknown>();
  for (const [key, value] of all) {
    // Nothing would be found in `process`, or in what dotenv's `config()` gives.
    if (isPlainObject(value)) {
      const remedy = 'pass the variables themselves, as in process.env';
      throw new TypeError(`checkEnv: ${shownName(key)} is an object; ${remedy}`);
    }
    // With the mark, Node's `--env-file` does not see that the real environment has that variable.
    const name = key.replace(BYTE_ORDER_MARK, '');
    const isBeaten = name !== key && all.get(name) !== undefined;
    if (!isBeaten && (value ?? '') !== '') variables.set(name, value);
  }
  return variables;
}

/** The setting `names`, as rows of a variable and the name of its option. */
function namedVariables(names: unknown, known: ReadonlyMap<string, unknown>): [string, string][] {
  if (!isPlainObject(names)) throw new TypeError('checkEnv: names must be a plain object');
  return Object.entries(names).map(([key, variable]) => {
    const subject = `checkEnv: in names, ${shownName(key)}`;
    if (!known.has(key)) throw new TypeError(`${subject} is not an option with a coercer`);
    if (!variable || typeof variable !== 'string') throw new TypeError(`${subject} needs a variable's name`);
    return [variable, key];
  });
}

/** `APP_CACHE_SIZE_MB` for `cacheSizeMB`, and `APP_DB__MAX_WAIT` for `db.max-wait`. */
function ownVariable(key: string, prefix: string): string {
  const words = key.replace(/-|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').replaceAll('.', '__');
  return prefix.replace(/[^_]$/, '$&_') + words.toUpperCase();
}

/** The variable of each option that has one. Its own wins, and of any others, yargs takes the first. */
function findVariables(
  options: readonly CoercedOption[],
  given: object,
  { prefix = '', names }: CheckEnvSettings,
): Map<CoercedOption, Variable> {
  const variables = variablesIn(given);
  const ownersOf = optionsByName(options);
  const found = new Map<CoercedOption, Variable>();
  const own = options.map(({ key }) => [ownVariable(key, prefix), key] as const);
  const rows =
    names === undefined
      ? [...own, ...optionsByVariable([...variables.keys()], prefix)]
      : namedVariables(names, ownersOf);
  for (const [name, path] of rows.filter(([variable]) => variables.has(variable))) {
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
  checkSettings('checkEnv', settings, { prefix: ['string'], names: ['object'], from: ['string'] });
  const { prefix, names, from } = settings;
  if (names && prefix !== undefined) throw new TypeError('checkEnv: names cannot go with a prefix');

  const results = checkEach([...findVariables(coerced, variables, settings)], ([option, { name, value }]) =>
    readStored(option, value, {
      name: option.reader.name ?? spokenName(option.names),
      from: () => (from ? `${name} in ${from}` : name),
    }),
  );
  const values = {};
  for (const [[option], result] of results) storeUnder(values, option.names, result);
  return values;
}
