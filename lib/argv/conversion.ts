// yargs-parser leaves a marked word as text. This decides which ones it would have made numbers of.
import { Names, type ParserOptions } from './names.js';

/** yargs-parser's test for text that it converts. */
const CONVERTED = /^0[xX][\da-fA-F]+$|^(?!0[^.])-?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;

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
export function converterFor(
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
    if (!CONVERTED.test(text) || !Number.isSafeInteger(Math.floor(Number(text)))) return text;
    paths ??= textPaths(options);
    return paths.has(path) ? text : Number(text);
  };
}
