import { isContainer } from '../core/raw-value.js';
import { unmark } from './marking.js';
import { Names, type ParserOptions } from './names.js';

/** yargs-parser's test for text that it converts. */
const CONVERTED = /^0[xX][\da-fA-F]+$|^(?!0[^.])-?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;

export function becomesNumber(text: string): boolean {
  return CONVERTED.test(text) && Number.isSafeInteger(Math.floor(Number(text)));
}

/** Every dotted path that holds text whatever it looks like. */
function textPaths(options: ParserOptions): Set<string> {
  const keysOf = (keys: ParserOptions['array'] = []): string[] =>
    [keys].flat().map((key) => (typeof key === 'object' ? key.key : String(key)));
  const arrays = keysOf(options.array);
  const keys = [
    ...keysOf(options.string),
    ...keysOf([options.array ?? []].flat().filter((key) => typeof key === 'object' && key.string)),
    ...keysOf(options.normalize).filter((key) => arrays.includes(key)),
  ];
  const names = new Names(options);
  return new Set(keys.flatMap((key) => names.of(key)));
}

/** Inside yargs, positionals stay text by default: yargs converts them itself, after validation. */
function converterFor(
  options: ParserOptions,
  insideYargs: boolean,
): (path: string, text: string) => string | number {
  const { configuration = {} } = options;
  const keepsPositionals =
    !(configuration['parse-positional-numbers'] ?? !insideYargs) || configuration['halt-at-non-option'];
  let paths: Set<string> | undefined;
  return (path, text) => {
    if (configuration['parse-numbers'] === false || path === '--' || (path === '_' && keepsPositionals)) {
      return text;
    }
    if (!becomesNumber(text)) return text;
    paths ??= textPaths(options);
    return paths.has(path) ? text : Number(text);
  };
}

/** Gives a text without its marker; any other text as it is. */
type Unmark = (text: string, isKey?: boolean) => string;

/** Works in place, and writes only where it finds a marker: defaults and config are shared with the author. */
export function restoreWith(
  withoutMark: Unmark,
  argv: object,
  options: ParserOptions,
  insideYargs: boolean,
): void {
  const convert = converterFor(options, insideYargs);
  // Each container and its dotted path. Iterating a Map also visits what is added on the way, once.
  const containers = new Map([[argv as Record<string, unknown>, '']]);
  const restore = (container: Record<string, unknown>, key: string | number, path: string): void => {
    const value = container[key];
    if (typeof value === 'string') {
      const text = withoutMark(value);
      if (text !== value) container[key] = convert(path, text);
    } else if (isContainer(value) && !containers.has(value)) {
      containers.set(value, path);
    }
  };

  for (const [container, path] of containers) {
    if (Array.isArray(container)) {
      for (let index = 0; index < container.length; index++) restore(container, index, path);
      continue;
    }
    for (const key of Object.keys(container)) {
      const name = withoutMark(key, true);
      if (name !== key) {
        container[name] = container[key];
        delete container[key];
      }
      // With `normalize`, `--a.b 1` gives `argv['a.b']` as well as `argv.a.b`. That copy stays text, as `--` does.
      const isFlatCopy = name.includes('.') && options.configuration?.['dot-notation'] !== false;
      restore(container, name, isFlatCopy ? '--' : path === '' ? name : `${path}.${name}`);
    }
  }
}

/**
 * Takes the markers of `rewriteArgv` out of a parsed result, in place, and converts untyped values as
 * yargs-parser would have. Use it as the first before-validation middleware, or on yargs-parser's result.
 *
 * @example
 * const options = { string: ['range'] };
 * const argv = parser(rewriteArgv(['--x', '-2e-3', '--range', '-5--3']), options);
 * restoreArgv(argv, options); // => { _: [], x: -0.002, range: '-5--3' }
 */
export function restoreArgv<Argv extends object>(argv: Argv, yargsOrParserOptions?: object): Argv;
// @types/yargs wants middleware to return nothing.
export function restoreArgv(argv: object): void;
export function restoreArgv(
  argv: object,
  source: { getOptions?: () => ParserOptions } & ParserOptions = {},
): object {
  const yargsOptions = source.getOptions?.();
  restoreWith(unmark, argv, yargsOptions ?? source, yargsOptions !== undefined);
  return argv;
}
