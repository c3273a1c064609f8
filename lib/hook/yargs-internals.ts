// Every place where the hook reaches past the documented API of yargs. The members come in five groups.
// spec/end-to-end/moved-internals.spec.js moves each of them in a copy of yargs.
import type { Args, DeclaredOptions } from '../argv/words.js';

export type Argv = Record<string, unknown> & { _: unknown[]; '--'?: string[] };
export type PositionalWords = Record<string, string[]>;

/** `option` is the key of a coerce function. yargs drops that middleware when the key gets another. */
export type Middleware = ((argv: Argv, yargs: unknown) => unknown) & { option?: string };

/** Group 1: `getOptions()` gives the options of the current level of command, as the parser gets them. */
export interface YargsOptions extends DeclaredOptions {
  key: Record<string, boolean>;
  string: string[];
  array: string[];
  number: string[];
  skipValidation: string[];
  narg: Record<string, number>;
  default: Record<string, unknown>;
  defaultDescription: Record<string, string>;
  choices: Record<string, unknown[] | undefined>;
  demandedCommands: { _?: { min: number } };
  envPrefix?: string | true;
  /** By the options that name a config file. */
  config: Record<string, true | ((path: string) => unknown)>;
  configObjects: object[];
  /** Translates one of the parser's messages. */
  __: (format: string, ...subjects: unknown[]) => string;
}

export interface ParseResult {
  readonly argv: Argv;
  readonly aliases: Readonly<Record<string, readonly string[]>>;
  readonly defaulted: Readonly<Record<string, boolean>>;
  error: Error | null;
}

export interface Parser {
  detailed: (args: Args, options: Partial<YargsOptions>) => ParseResult;
}

/** For `<n|num..>`, `cmd` is `['n', 'num']`. */
type Positional = { readonly cmd: readonly string[]; readonly variadic: boolean };

export interface Command {
  readonly demanded: readonly Positional[];
  readonly optional: readonly Positional[];
  readonly middlewares: Middleware[];
  readonly handler: (argv: Argv) => unknown;
}

type StandIn = (args: Args, options: YargsOptions, parser: Parser) => ParseResult;

/** Group 2: yargs reports failures, and writes and caches help, through this object. */
interface Usage {
  fail: (message: string | null, error: unknown) => void;
  help: () => string;
  cacheHelpMessage: () => void;
  hasCachedHelpMessage: () => boolean;
  stringifiedValues: (values: unknown, separator?: string) => string;
  getDescriptions: () => Record<string, string | undefined>;
  getUsage: () => unknown[];
  freeze: () => void;
  unfreeze: (isDefaultCommand?: boolean) => void;
}

/** Group 3: the object that runs commands. It also holds the middleware and the parser. */
interface Commands {
  hasDefaultCommand: () => boolean;
  /** Calls the builder of the command that `parsed` names, and then runs that level. */
  runCommand: (name: unknown, yargs: unknown, parsed: ParseResult, ...rest: unknown[]) => unknown;
  /** Hands out the words in `_` to a command's positionals, the demanded ones first. Those in `--` it leaves alone. */
  populatePositionals: (command: Command, argv: Argv, ...rest: unknown[]) => unknown;
  /** Parses a command's positionals a second time, as if they were options. */
  postProcessPositionals: (argv: Argv, words: PositionalWords, ...rest: unknown[]) => void;
  /** Runs the global middleware, then the command's own, then its handler. */
  applyMiddlewareAndGetResult: (isDefault: unknown, command: Command, ...rest: unknown[]) => unknown;
  readonly globalMiddleware: { getMiddleware(): Middleware[] };
  /** The libraries that all instances share. `cliui` lays out help; if it moves, start-up is only slower. */
  readonly shim: { Parser: Parser; cliui: (settings: unknown) => { toString: () => string } };
}

/** Group 4: `getInternalMethods()` leads to groups 2 and 3, and tells how far a parse has come. */
interface InternalMethods {
  getUsageInstance(): Usage;
  getCommandInstance(): Commands;
  /** `unknownArguments` is the check behind `.strict()`. */
  getValidationInstance(): { unknownArguments: (argv: Argv, ...rest: unknown[]) => void };
  getParseContext: () => object;
  getLoggerInstance(): Record<string, (text: string) => void>;
  getContext(): { commands: string[]; fullCommands: string[] };
  getHasOutput(): boolean;
  getParserConfiguration(): Record<string, unknown> & { 'negation-prefix'?: string };
}

type Method = (...args: unknown[]) => unknown;
type PublicMethod =
  | 'parse'
  | 'coerce'
  | 'option'
  | 'positional'
  | 'middleware'
  | 'getHelp'
  | 'showHelp'
  | 'parserConfiguration';

export interface Instance extends Record<PublicMethod, Method> {
  parsed: ParseResult | false;
  getOptions(): YargsOptions;
  getInternalMethods(): InternalMethods;
  [key: symbol]: Method;
}

export function unsupported(finding: string, options?: ErrorOptions): Error {
  return new Error(
    `This version of yargs is not supported by yargs-numeric's withNegativeNumbers: ${finding}. ` +
      'The hook is for yargs 17 and later',
    options,
  );
}

/** Replaces a method by what `make` builds around it. */
export function wrap<Owner, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  make: (original: Owner[Key]) => Owner[Key],
): void {
  owner[key] = make((owner[key] as Method).bind(owner) as Owner[Key]);
}

/** One instance of yargs, with its insides at hand. */
export class Yargs {
  readonly instance: Instance;
  readonly internals: InternalMethods;
  readonly usage: Usage;
  readonly commands: Commands;
  /** Group 5: the methods that run one level of command, and save and restore the instance, have symbols for keys. */
  readonly symbols: Record<'runLevel' | 'freeze' | 'unfreeze', symbol>;

  /** Throws if a group is missing, as `wrap` does for a missing method. */
  constructor(instance: Instance) {
    const symbols = Object.getOwnPropertySymbols(Object.getPrototypeOf(instance));
    const named = (name: string): symbol => symbols.find(({ description }) => description === name) as symbol;
    this.instance = instance;
    this.internals = instance.getInternalMethods();
    this.usage = this.internals.getUsageInstance();
    this.commands = this.internals.getCommandInstance();
    this.symbols = {
      runLevel: named('runYargsParserAndExecuteCommands'),
      freeze: named('freeze'),
      unfreeze: named('unfreeze'),
    };
    const { commands, usage, internals } = this;
    const parts = [
      commands.shim.Parser,
      usage.cacheHelpMessage,
      internals.getParseContext,
      this.middleware(),
    ];
    if (!parts.every(Boolean)) throw new TypeError('a member of yargs is not where it is expected');
  }

  /** The very list that yargs runs. */
  middleware(): Middleware[] {
    return this.commands.globalMiddleware.getMiddleware();
  }

  /** Gives `action`'s first call of the parser to `replacement`. All instances share the parser, so it goes back at once. */
  withParser<T>(replacement: StandIn, action: () => T): T {
    const { shim } = this.commands;
    const original = shim.Parser;
    const detailed: Parser['detailed'] = (args, options) => {
      shim.Parser = original;
      return replacement(args, options as YargsOptions, original);
    };
    shim.Parser = { ...original, detailed };
    try {
      return action();
    } finally {
      shim.Parser = original;
    }
  }

  /** Takes yargs' failure path with an error of yargs' own class. It exports none, but throws one for a bad call. */
  fail({ message, cause }: Error): void {
    let YError = Error;
    try {
      this.instance.coerce([]);
    } catch (sample) {
      YError = (sample as { constructor: ErrorConstructor }).constructor;
    }
    const error = new YError(message);
    if (cause) Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
    this.usage.fail(message, error);
  }
}
