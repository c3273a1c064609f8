// Where a bad value came from, for its error. The parser does not say, and a file may be a pipe, so none is read again.
import { isLike } from '../core/contents.js';
import type { Reader } from '../core/reader.js';
import { findValues, valueUnder } from '../yargs/places.js';
import { countFor, isCount } from './counts.js';
import type { ParserRun } from './parser-run.js';

/** For a count, the `off` that has become the 0 in `raw`. */
export function asGiven(run: ParserRun, reader: Reader, names: readonly string[], raw: unknown): unknown {
  if (!isCount(run.options, names)) return raw;
  const given = valueUnder(run.fromSources, names);
  return countFor(reader, given) === raw ? given : raw;
}

/** The environment variable that gave an option the value `raw`, if one did. */
export function variableFor(run: ParserRun, names: readonly string[], raw: unknown): string | undefined {
  const variable = run.environment.holding(names, raw);
  return variable === undefined || run.wasTyped(names) ? undefined : variable;
}

function wasTypedOrSet(run: ParserRun, names: readonly string[]): boolean {
  return run.wasTyped(names) || run.environment.hasVariableFor(names);
}

function isInConfigObject({ typed, options }: ParserRun, names: readonly string[]): boolean {
  return valueUnder(typed.parseAlone([], { configObjects: options.configObjects }), names) !== undefined;
}

/** The path of the config file, if no other can have been loaded. */
function onlyConfigFile(run: ParserRun): string | undefined {
  const { options, fromSources } = run;
  // `strip-dashed` and `strip-aliased` leave the path under only some of its names.
  const pathIn = (values: Record<string, unknown>, key: string): unknown =>
    run.names
      .of(key)
      .map((name) => values[name])
      .find(Boolean);
  const [key, other] = run.configKeys.filter(
    (each) => pathIn(fromSources, each) || pathIn(options.default, each),
  );
  if (key === undefined || other !== undefined) return undefined;
  // A path that config itself holds comes too late to be loaded.
  const path =
    (wasTypedOrSet(run, run.names.of(key)) && pathIn(fromSources, key)) || pathIn(options.default, key);
  return typeof path === 'string' ? path : undefined;
}

/** The default, a config file or just config, if that is sure. */
export function originOf(run: ParserRun, names: readonly string[], raw: unknown): string | undefined {
  const isFromParser = findValues(run.fromSources, names)
    .flat()
    .some((value) => isLike(value, raw));
  // With `combine-arrays`, one value holds items from the line or a variable, and from config.
  if (!isFromParser || wasTypedOrSet(run, names)) return undefined;
  const used = Object.entries(run.options.default).filter(([key]) => run.result.defaulted[key]);
  const defaults = findValues(Object.fromEntries(used), names).flat();
  // For an `array`, the parser makes `[9]` of the default 9.
  if (defaults.some((value) => isLike([value].flat(), [raw].flat()))) return 'the default';
  const file = onlyConfigFile(run);
  return file && !isInConfigObject(run, names) ? `config file ${file}` : 'config';
}
