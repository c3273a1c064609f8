// yargs-parser leaves a marked word as text. This decides which ones it would have made numbers of.
import parser from 'yargs-parser';

type Keys = readonly (string | { readonly key: string; readonly string?: boolean })[] | string;

/** The part of yargs-parser's options that bears on conversion. */
export interface ParserOptions {
  readonly alias?: Readonly<Record<string, string | readonly string[]>>;
  readonly array?: Keys;
  readonly string?: Keys;
  readonly normalize?: Keys;
  readonly configuration?: object;
}

export function configurationOf(options: ParserOptions): Readonly<Record<string, unknown>> {
  return { ...options.configuration };
}

/** Every dotted path that holds text whatever it looks like. */
function textPaths(options: ParserOptions): Set<string> {
  const entries = (keys: Keys = []): Exclude<Keys, string> => [keys].flat();
  const names = (keys: Keys = []): string[] =>
    entries(keys).map((key) => (typeof key === 'object' ? key.key : String(key)));
  const arrays = names(options.array);
  const keys = [
    ...names(options.string),
    ...names(entries(options.array).filter((key) => typeof key === 'object' && key.string)),
    ...names(options.normalize).filter((key) => arrays.includes(key)),
  ];
  // Parsing nothing makes yargs-parser work out the aliases and camel-case forms.
  const { aliases } = parser.detailed([], {
    alias: options.alias,
    array: keys,
    configuration: options.configuration,
  } as parser.Options);
  const formsOf = (key: string): string[] => [
    key,
    ...(Object.hasOwn(aliases, key) ? (aliases[key] ?? []) : []),
  ];
  return new Set(
    keys.flatMap(formsOf).flatMap((path) => {
      const [head = '', ...rest] = path.split('.');
      return formsOf(head).map((form) => [form, ...rest].join('.'));
    }),
  );
}

/** Inside yargs, positionals stay text by default: yargs converts them itself, after validation. */
export function converterFor(
  options: ParserOptions,
  insideYargs: boolean,
): (path: string, text: string) => string | number {
  const configuration = configurationOf(options);
  const keepsPositionals =
    !(configuration['parse-positional-numbers'] ?? !insideYargs) || configuration['halt-at-non-option'];
  let paths: Set<string> | undefined;
  return (path, text) => {
    if (configuration['parse-numbers'] === false || path === '--' || (path === '_' && keepsPositionals)) {
      return text;
    }
    if (!parser.looksLikeNumber(text) || !Number.isSafeInteger(Math.floor(Number(text)))) return text;
    paths ??= textPaths(options);
    return paths.has(path) ? text : Number(text);
  };
}
