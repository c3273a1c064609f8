// The places where the hook reaches past the documented API of yargs. Each is pinned by a test on 17 and 18.
import type { ParserOptions } from './conversion.js';

export type Args = readonly unknown[] | string;

interface ParseResult {
  readonly argv: object;
  error: Error | null;
}

export interface Middleware {
  /** Set by yargs once a coerce function has run, and never cleared. */
  applied?: boolean;
}

type PositionalParser = (argv: object, words: Record<string, string[]>, ...rest: unknown[]) => void;

interface Commands {
  readonly globalMiddleware: { getMiddleware(): Middleware[] };
  postProcessPositionals: PositionalParser;
}

export interface Instance {
  parsed: ParseResult | false;
  parse: (...args: unknown[]) => unknown;
  coerce: (...args: unknown[]) => unknown;
  positional: (key: string, options?: { coerce?: unknown; number?: boolean; string?: boolean }) => unknown;
  number(key: string): Instance;
  string(key: string): Instance;
  getOptions(): ParserOptions & { readonly key: object };
  getInternalMethods(): { getCommandInstance(): Commands };
}

/**
 * Arguments that yargs sees as typed, and yargs-parser as `prepare` returns them. yargs runs the parser once
 * for each level of command, and the parser begins by calling `args.slice()`.
 */
export function beforeEachParserRun(args: Args, prepare: () => Args): readonly unknown[] {
  return Object.assign([args].flat(), { slice: prepare });
}

/** yargs assigns each result of the parser to `parsed` before it, or any code of the author's, reads it. */
export function afterEachParserRun(instance: Instance, listener: (result: ParseResult) => void): void {
  let { parsed } = instance;
  Object.defineProperty(instance, 'parsed', {
    get: () => parsed,
    set(result: ParseResult | false) {
      parsed = result;
      if (result) listener(result);
    },
  });
}

/** yargs parses a command's positionals a second time, as `--name word`. */
export function aroundPositionalParse(
  instance: Instance,
  wrapper: (argv: object, words: Record<string, string[]>, parse: () => void) => void,
): void {
  const commands = instance.getInternalMethods().getCommandInstance();
  const parse = commands.postProcessPositionals.bind(commands);
  commands.postProcessPositionals = (argv, words, ...rest) =>
    wrapper(argv, words, () => parse(argv, words, ...rest));
}

/** All middleware in the order registered. Each call of `coerce` adds one. */
export function middlewareOf(instance: Instance): readonly Middleware[] {
  return instance.getInternalMethods().getCommandInstance().globalMiddleware.getMiddleware();
}
