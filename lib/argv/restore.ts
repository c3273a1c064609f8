import { isContainer } from '../core/input.js';
import { converterFor } from './conversion.js';
import { unmark } from './marker.js';
import type { ParserOptions } from './names.js';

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
