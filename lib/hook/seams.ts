// Every place where the hook reaches past the documented API of yargs.
// spec/end-to-end/moved-seams.spec.js moves each of them in a copy of yargs.
import type { DeclaredOptions } from '../argv/declared.js';
import type { Args } from '../argv/words.js';

export type Argv = Record<string, unknown> & { _: unknown[] };
export type Middleware = ((argv: Argv) => unknown) & { applied?: boolean };
export type PositionalWords = Record<string, string[]>;

/** Point 1: `getOptions()` gives the options of the current level of command, as the parser gets them. */
export interface YargsOptions extends DeclaredOptions {
  key: Record<string, boolean>;
  string: string[];
  array: string[];
  number: string[];
  skipValidation: string[];
  narg: Record<string, number>;
  default: Record<string, unknown>;
  defaultDescription: Record<string, string>;
  envPrefix?: string;
  /** Translates one of the parser's messages. */
  __: (format: string, ...subjects: unknown[]) => string;
}

export interface ParseResult {
  readonly argv: Argv;
  readonly defaulted: Readonly<Record<string, boolean>>;
  error: Error | null;
}

export type Parser = (args: Args, options: YargsOptions) => ParseResult;

/** Point 2: yargs reports failures, and writes and caches help, through this object. */
export interface Usage {
  fail: (message: string | null, error: unknown) => void;
  help: () => string;
  cacheHelpMessage: () => void;
  hasCachedHelpMessage(): boolean;
  stringifiedValues: (values: unknown, separator?: string) => string;
  getDescriptions(): Record<string, string | undefined>;
  getUsage(): unknown[];
  freeze: () => void;
  unfreeze: (...args: unknown[]) => void;
}

export type Layout = Record<'div' | 'span', (...cells: unknown[]) => void> & { toString(): string };

/** Point 3: the object that runs commands. It also holds the middleware, and the libraries that yargs calls. */
interface Commands {
  getCommands(): string[];
  hasDefaultCommand(): boolean;
  /** Parses a command's positionals a second time, as `--name word`. */
  postProcessPositionals: (argv: Argv, words: PositionalWords, ...rest: unknown[]) => void;
  readonly globalMiddleware: { getMiddleware(): Middleware[] };
  readonly shim: {
    Parser: { detailed: Parser; camelCase(name: string): string };
    cliui: (settings: unknown) => Layout;
  };
}

/** Point 4: `getInternalMethods()` leads to points 2 and 3, and tells how far a parse has come. */
interface Internals {
  getUsageInstance(): Usage;
  getCommandInstance(): Commands;
  getLoggerInstance(): Record<string, (text: string) => void>;
  getContext(): { commands: string[]; fullCommands: string[] };
  getHasOutput(): boolean;
  getParserConfiguration(): { 'boolean-negation'?: boolean; 'negation-prefix'?: string };
}

type Method = (...args: unknown[]) => unknown;

export interface Instance extends Record<
  'parse' | 'coerce' | 'option' | 'middleware' | 'getHelp' | 'showHelp' | 'parserConfiguration',
  Method
> {
  parsed: ParseResult | false;
  getOptions(): YargsOptions;
  getInternalMethods(): Internals;
  [key: symbol]: Method;
}

/** Point 5: the methods that run one level of command, and save and restore the instance, have symbols for keys. */
const HIDDEN_METHODS = ['runYargsParserAndExecuteCommands', 'freeze', 'unfreeze'] as const;

export function unsupported(finding: string): Error {
  return new Error(`This version of yargs is not supported by yargs-numeric: ${finding}`);
}

export class Seams {
  readonly instance: Instance;
  readonly internals: Internals;
  readonly usage: Usage;
  readonly commands: Commands;
  readonly #keys: Record<(typeof HIDDEN_METHODS)[number], symbol>;
  /** How many states of help yargs has on its stack. */
  #savedHelpStates = 0;

  /** Throws if a point is missing. It looks at the instance alone, never at what is parsed. */
  constructor(instance: Instance) {
    const symbols = Object.getOwnPropertySymbols(Object.getPrototypeOf(instance));
    const keys = HIDDEN_METHODS.map((name) => [name, symbols.find((key) => key.description === name)]);
    this.instance = instance;
    this.internals = instance.getInternalMethods();
    this.usage = this.internals.getUsageInstance();
    this.commands = this.internals.getCommandInstance();
    this.#keys = Object.fromEntries(keys) as Record<string, symbol>;
    const { shim, postProcessPositionals } = this.commands;
    const needed = [
      this.usage.help,
      this.usage.cacheHelpMessage,
      this.usage.freeze,
      postProcessPositionals,
      shim.Parser,
    ];
    if (![...needed, this.middleware(), ...Object.values(this.#keys)].every(Boolean)) throw new TypeError();

    const { freeze, unfreeze } = this.usage;
    this.usage.freeze = () => {
      this.#savedHelpStates++;
      freeze();
    };
    this.usage.unfreeze = (...args) => {
      this.#savedHelpStates = Math.max(0, this.#savedHelpStates - 1);
      unfreeze(...args);
    };
  }

  /** Gives a function that goes back to the present state of help, however many yargs has saved since. */
  saveHelpState(): () => void {
    const before = this.#savedHelpStates;
    this.usage.freeze();
    return () => {
      while (this.#savedHelpStates > before) this.usage.unfreeze();
    };
  }

  middleware(): Middleware[] {
    return this.commands.globalMiddleware.getMiddleware();
  }

  freeze(): void {
    this.instance[this.#keys.freeze]?.();
  }

  unfreeze(): void {
    this.instance[this.#keys.unfreeze]?.();
  }

  /** `around` is called for the top level, and inside that for each command. `run` begins with the parser. */
  aroundEachLevel(around: (run: () => unknown, isCommand: boolean) => unknown): void {
    const key = this.#keys.runYargsParserAndExecuteCommands;
    const runLevel = (this.instance[key] as Method).bind(this.instance);
    this.instance[key] = (...args) => around(() => runLevel(...args), args[2] === true);
  }

  /** Gives `action`'s first call of the parser to `replacement`. All instances share the parser, so it goes back at once. */
  withParser<T>(
    replacement: (parser: Parser, ...args: Parameters<Parser>) => ParseResult,
    action: () => T,
  ): T {
    const { shim } = this.commands;
    const original = shim.Parser;
    const detailed: Parser = (args, options) => {
      shim.Parser = original;
      return replacement(original.detailed, args, options);
    };
    shim.Parser = { ...original, detailed };
    try {
      return action();
    } finally {
      shim.Parser = original;
    }
  }

  /** Takes yargs' failure path with an error of yargs' own class. It exports none, but throws one for a bad call. */
  fail(message: string): void {
    let YError = Error;
    try {
      this.instance.coerce([]);
    } catch (sample) {
      YError = (sample as { constructor: ErrorConstructor }).constructor;
    }
    this.usage.fail(message, new YError(message));
  }
}
