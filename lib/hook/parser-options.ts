// The options that the parser gets in place of yargs' own, so that each coercer receives the text as typed.
import type { Reader } from '../core/reader.js';
import { shownName } from '../text/printable.js';
import { checkFlagHasNoDefault, checkIsNoBoolean } from '../yargs/option.js';
import { removeWithGroup, valuesIn } from '../yargs/places.js';
import type { Declaration } from './declarations.js';
import type { ParseResult, YargsOptions } from './yargs-internals.js';

/** An option with a coercer, and all its names. */
export interface Named {
  readonly declaration: Declaration;
  readonly reader: Reader;
  readonly names: readonly string[];
}

/** Refuses an option whose text the parser would never hand over. */
export function checkTypes(options: YargsOptions, { declaration: { key }, names }: Named): void {
  const is = (type: 'boolean' | 'count'): boolean => names.some((name) => options[type].includes(name));
  checkIsNoBoolean(key, is);
  // `requiresArg` is stored as an `nargs` of NaN.
  if (is('count') && names.some((name) => Number.isNaN(options.narg[name]))) {
    throw new TypeError(
      `option ${shownName(key)}: a count with a coercer cannot have requiresArg; leave out one of the two`,
    );
  }
}

export function optionsForParser(
  options: YargsOptions,
  checked: readonly Named[],
  isCommand: boolean,
): YargsOptions {
  const { configuration = {} } = options;
  const [string, key, defaults] = [[...options.string], { ...options.key }, { ...options.default }];
  for (const { declaration, reader, names } of checked) {
    // In a command, an option with `global: false` is unknown, but yargs still runs its coerce function.
    const isKnown = Object.hasOwn(options.key, declaration.key);
    // The parser converts the value of any option that is not a string.
    if (isKnown || !configuration['unknown-options-as-args']) string.push(...names);
    if (!isKnown) continue;
    // `strict` would call the `wait` of `--wait.load` unknown.
    if (configuration['dot-notation'] !== false) key[declaration.key.replace(/\..*/, '')] = true;
    if (!reader.traits.takesFlag) continue;
    // A string option given no value gets its default. That tells a bare flag from an empty value.
    for (const name of names.filter((each) => each === declaration.key || Object.hasOwn(defaults, each))) {
      checkFlagHasNoDefault(declaration.key, reader, options.default[name]);
      defaults[name] = true;
    }
  }
  // A command's positionals come from `_`.
  if (checked.length > 0 && isCommand && configuration['parse-positional-numbers']) string.push('_');
  return { ...options, string, key, default: defaults };
}

function without(keys: readonly string[], names: readonly string[]): string[] {
  return keys.filter((key) => !names.includes(key));
}

/** Beside `type: 'number'`, the parser would not count `--verbose=3` as a use, but start again from 0. */
export function withCountsCounted(options: YargsOptions, names: readonly string[]): YargsOptions {
  return { ...options, number: without(options.number, names) };
}

/** Makes strings of the counts with these names. As a boolean, each would still lose its text. */
export function withCountsAsText(options: YargsOptions, names: readonly string[]): YargsOptions {
  return {
    ...options,
    count: without(options.count, names),
    boolean: without(options.boolean, names),
    string: [...options.string, ...options.count.filter((key) => names.includes(key))],
  };
}

/** Takes out of a result what is there only because of `optionsForParser`. */
export function removeTraces(
  { argv, aliases, defaulted }: ParseResult,
  options: YargsOptions,
  checked: readonly Named[],
): void {
  for (const { declaration, reader, names } of checked) {
    if (reader.traits.takesFlag && Object.hasOwn(options.key, declaration.key)) {
      // A real value may stand beside our default, as yargs does not link every name: `my-db.maxWait` is one such.
      const filled = names.flatMap((name) => (defaulted[name] ? [name, ...(aliases[name] ?? [])] : []));
      const holdsDefault = (name: string): boolean => valuesIn(argv, [name]).flat()[0] === true;
      removeWithGroup(argv, filled.filter(holdsDefault));
    }
    // With `set-placeholder-key`, every string gets a key, even under a name that the author never declared.
    for (const name of names) if (argv[name] === undefined && isUndeclared(name, options)) delete argv[name];
  }
}

function isUndeclared(name: string, { key, configuration }: YargsOptions): boolean {
  return !!configuration?.['set-placeholder-key'] && !Object.hasOwn(key, name);
}
