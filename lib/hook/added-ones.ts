// The parser of yargs 17 takes the number 1 for the step of a count, and adds it to whatever the option holds by then.
// A bare flag gets the default, so with the default 1, `--jobs 5 --jobs` would give the text `51`.
import type { Fault } from '../core/fault.js';
import { mapTexts, unquotedFault } from '../core/raw-value.js';
import { oversizedGroups } from '../core/size-caps.js';
import { store, valueUnder } from '../yargs/places.js';
import type { Named } from './parser-options.js';
import { NO_VALUE, noValueFor, type TypedLine } from './typed-line.js';
import type { Argv, YargsOptions } from './yargs-internals.js';

/** Only those that were typed: the default of any other `db.port` is written into the author's own default for `db`. */
export function typedWithDefaultOne(
  options: YargsOptions,
  named: readonly Named[],
  typed: TypedLine,
): string[] {
  const hasDefaultOne = (name: string): boolean => options.default[name] === 1;
  return named.flatMap(({ names }) =>
    names.some(hasDefaultOne) && typed.valueFor(names) !== undefined ? names : [],
  );
}

export function hideDefaultOne(options: YargsOptions, names: readonly string[]): YargsOptions {
  const standIns = noValueFor(names.filter((name) => options.default[name] === 1));
  return { ...options, default: { ...options.default, ...standIns } };
}

export function restoreDefaultOne(argv: Argv, names: readonly string[]): void {
  // With `combine-arrays`, config may have added an array that holds itself. The coercer will refuse that.
  store(argv, names, (value) =>
    oversizedGroups(value) ? value : mapTexts(value, (text) => (text === NO_VALUE ? 1 : text)),
  );
}

/** With `combine-arrays`, a 1 in config is added too. The parser reads config itself, so that can only be refused. */
export function addedFromConfig(
  parsed: Argv,
  options: YargsOptions,
  names: readonly string[],
): Fault | undefined {
  if (!options.configuration?.['combine-arrays'] || !names.some((name) => options.array.includes(name))) {
    return undefined;
  }
  // The parser makes no array under a spelling that it has not linked, such as `my-db.maxJobs`.
  const value = valueUnder(
    parsed,
    names.filter((name) => !name.includes('.') || options.array.includes(name)),
  );
  if (value === undefined || value === 1 || typeof value === 'object') return undefined;
  const problem = 'this version of yargs adds a 1 from config to the items before it';
  return unquotedFault(value, { code: 'syntax', problem, hint: 'write [1] there' });
}
