import { isContainer } from '../core/input.js';
import { MARKER, TRIM_GUARD } from '../core/marker.js';
import { converterFor, type ParserOptions } from './conversion.js';
import { markerPosition } from './words.js';

/** Gives a text without its marker; any other text as it is. */
type Unmark = (text: string, isKey?: boolean) => string;

/** Works in place, and writes only where it finds a marker: defaults and config are shared with the author. */
export function restoreWith(
  unmark: Unmark,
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
      const text = unmark(value);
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
      const name = unmark(key, true);
      if (name !== key) {
        container[name] = container[key];
        delete container[key];
      }
      restore(container, name, path === '' ? name : `${path}.${name}`);
    }
  }
}

/** Takes out a form feed only where `rewriteArgv` would have put one. */
function unmarkRewritten(text: string, isKey: boolean = false): string {
  // With `short-option-groups` off, `-p1-5` is the name of an option.
  if (isKey) return text.replace(/^([A-Za-z]+)\f(?=\d)/, '$1');
  const word = text.startsWith(TRIM_GUARD + MARKER) ? text.slice(TRIM_GUARD.length) : text;
  const at = word.indexOf(MARKER);
  if (at < 0) return text;
  const typed = word.slice(0, at) + word.slice(at + MARKER.length);
  // Of `-p1-5`, the parser leaves only `1-5`.
  const wasMarked = (lost: string): boolean => markerPosition(lost + typed, []) === lost.length + at;
  return wasMarked('') || (at === 0 && wasMarked('-p')) ? typed : text;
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
  restoreWith(unmarkRewritten, argv, yargsOptions ?? source, yargsOptions !== undefined);
  return argv;
}
