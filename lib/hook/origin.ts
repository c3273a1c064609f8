// Where a value came from. The parser does not say, and a file may be a pipe, so none is read again.
import { isLike } from '../core/contents.js';
import type { Reader } from '../core/reader.js';
import { findValues, valueUnder } from '../yargs/places.js';
import { countFor, isCount } from './counts.js';
import type { ParserRun } from './parser-run.js';
import { NO_OTHER_SOURCE } from './typed-line.js';

/** For a count, the `off` that has become the 0 in `raw`. */
export function asGiven(run: ParserRun, reader: Reader, names: readonly string[], raw: unknown): unknown {
  if (!isCount(run.options, names)) return raw;
  const given = valueUnder(run.fromSources, names);
  return countFor(reader, given) === raw ? given : raw;
}

function wasTypedOrSet(run: ParserRun, names: readonly string[]): boolean {
  return run.wasTyped(names) || run.environment.variableFor(names) !== undefined;
}

/** What the objects that were passed to `.config()` give for these names. */
export function inConfigObjects(run: ParserRun, names: readonly string[], array: string[] = []): unknown {
  const { options, positionIn } = run.typed;
  const only = { ...options, ...NO_OTHER_SOURCE, configObjects: options.configObjects };
  return valueUnder(run.parse([], { ...only, array: [...options.array, ...array] }, positionIn).argv, names);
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

function defaultOrConfig(run: ParserRun, names: readonly string[], raw: unknown): string | undefined {
  const isFromParser = findValues(run.fromSources, names)
    .flat()
    .some((value) => isLike(value, raw));
  // With `combine-arrays`, one value holds items from the line or a variable, and from config.
  if (!isFromParser || wasTypedOrSet(run, names)) return undefined;
  const used = Object.entries(run.options.default).filter(([key]) => run.result.defaulted[key]);
  const defaults = findValues(Object.fromEntries(used), names).flat();
  // For an `array`, the parser makes `[9]` of the default 9.
  return defaults.some((value) => isLike([value].flat(), [raw].flat())) ? 'the default' : 'config';
}

/** For a value that holds more than text. The line and variables give only text, so with `combine-arrays` the rest is config's. */
export function isFromConfig(run: ParserRun, names: readonly string[], raw: unknown): boolean {
  const isCombined = !!run.options.configuration?.['combine-arrays'] && wasTypedOrSet(run, names);
  return isCombined || defaultOrConfig(run, names, raw) === 'config';
}

/** For an error: a variable, the default, a config file or just config, if that is sure. */
export function originOf(run: ParserRun, names: readonly string[], raw: unknown): string | undefined {
  const variable = run.environment.holding(names, raw);
  if (variable !== undefined && !run.wasTyped(names)) return variable;
  const origin = defaultOrConfig(run, names, raw);
  const file = origin === 'config' && onlyConfigFile(run);
  return file && inConfigObjects(run, names) === undefined ? `config file ${file}` : origin;
}
