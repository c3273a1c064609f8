// Every place where the hook reaches past the documented API of yargs, and the check that it still holds.
// spec/yargs/moved-seams.spec.js moves each of them in a copy of yargs.
import type { DeclaredOptions } from '../argv/declared.js';
import { type Args, wordsOf } from '../argv/words.js';

export type Argv = Record<string, unknown> & { _: unknown[] };

export interface ParseResult {
  readonly argv: Argv;
  readonly defaulted: Readonly<Record<string, boolean>>;
  error: Error | null;
}

/** Point 1: `getOptions()` gives the live options of the current level of command. */
export interface LiveOptions extends DeclaredOptions {
  readonly key: Record<string, boolean>;
  readonly string: string[];
  readonly array: readonly string[];
  readonly number: readonly string[];
  readonly skipValidation: readonly string[];
  readonly narg: Record<string, number>;
  readonly default: Record<string, unknown>;
  readonly defaultDescription: Record<string, string>;
}

/** Point 2: yargs reports every failure, and writes help and choices, through this object. */
interface Usage {
  fail: (message: string | null, error?: unknown) => void;
  help: () => string;
  stringifiedValues: (values: unknown, separator?: string) => string;
  getDescriptions(): Record<string, string | undefined>;
}

export type PositionalWords = Record<string, string[]>;

interface Commands {
  postProcessPositionals: (argv: Argv, words: PositionalWords, ...rest: unknown[]) => void;
}

export interface Instance {
  parsed: ParseResult | false;
  parse: (...args: unknown[]) => unknown;
  coerce: (...args: unknown[]) => Instance;
  option: (...args: unknown[]) => Instance;
  number(keys: string[]): Instance;
  middleware: (callback: (argv: Argv) => unknown, beforeValidation: boolean) => Instance;
  getOptions(): LiveOptions;
  getInternalMethods(): { getCommandInstance(): Commands; getUsageInstance(): Usage };
}

/** One run of the parser: yargs makes one for each level of command. */
export interface Run {
  /** What the parser gets instead of what was typed. */
  readonly args: Args;
  /** Undoes the changes to the options, and tells whether the parser saw them. */
  close(result?: ParseResult): boolean;
  isMarked(argv: Argv): boolean;
  parsePositionals(argv: Argv, words: PositionalWords, parse: () => void): void;
}

function unsupported(finding: string): Error {
  return new Error(`This version of yargs is not supported by yargs-numeric: ${finding}`);
}

function refuseParse(): never {
  throw unsupported('it lacks parts that the hook needs');
}

export function usageOf(instance: Instance): Usage {
  return instance.getInternalMethods().getUsageInstance();
}

/** Only errors of its own class take yargs' failure path. It exports none, but throws one for a bad call. */
export function yargsError(instance: Instance, message: string): Error {
  try {
    instance.coerce([]);
  } catch (sample) {
    return new (sample as { constructor: ErrorConstructor }).constructor(message);
  }
  throw unsupported('its errors have changed');
}

function hasEveryPoint(instance: Instance): boolean {
  try {
    const { string, array, number, boolean, count, skipValidation, key, narg, alias, ...rest } =
      instance.getOptions();
    const usage = usageOf(instance);
    const commands = instance.getInternalMethods().getCommandInstance();
    return (
      [string, array, number, boolean, count, skipValidation].every(Array.isArray) &&
      [key, narg, alias, rest.default, rest.defaultDescription, usage.getDescriptions()].every(Boolean) &&
      [usage.fail, usage.help, usage.stringifiedValues, commands.postProcessPositionals].every(Boolean) &&
      Object.getOwnPropertyDescriptor(instance, 'parsed')?.configurable === true
    );
  } catch {
    return false;
  }
}

/** Whether the parser took a line for an array of words, and so left the quotes on a value. */
function keptQuotes(line: string, { argv, defaulted }: ParseResult): boolean {
  const quoted = wordsOf(line).filter((word) => /^(["']).*\1$/.test(word));
  // Positionals and defaults keep their quotes, and so may the accessors that `normalize` leaves, which have no `value`.
  const values = Object.entries(Object.getOwnPropertyDescriptors(argv)).flatMap(
    ([key, { value }]): unknown => (key === '_' || key === '--' || defaulted[key] ? [] : value),
  );
  // A second pair of quotes around the same text would explain it.
  return quoted.some(
    (word) => values.includes(word) && !line.includes(`${word[0] === '"' ? "'" : '"'}${word}`),
  );
}

/** Stands around each run of the parser in one yargs instance. */
export class ParserWatch<R extends Run> {
  #begin: (typed: Args, latest: R | undefined) => R = refuseParse;
  #open: R | undefined;
  #latest: R | undefined;
  readonly #runs = new WeakMap<object, R>();
  /** For runs whose positionals have not come by, the `_` that the parser gave and its length. */
  readonly #unparsed = new WeakMap<R, readonly [unknown[], number]>();

  /**
   * Point 3: yargs hands its arguments to the parser untouched, and the parser calls their `slice()` before
   * it reads the options. Point 4: a line that comes out of `slice()` is read as if it had been given.
   */
  intercept(typed: unknown): unknown {
    if (typeof typed !== 'string' && !Array.isArray(typed)) return typed;
    const slice = (): Args => {
      this.#checkClosed();
      return (this.#open = this.#begin(typed, this.#latest)).args;
    };
    return Object.assign([typed].flat(), { slice });
  }

  /** If not, every parse of the instance throws. */
  canAttach(instance: Instance): boolean {
    if (hasEveryPoint(instance)) return true;
    Object.assign(instance, { parse: refuseParse, parseSync: refuseParse, parseAsync: refuseParse });
    return false;
  }

  attach(instance: Instance, begin: (typed: Args, latest: R | undefined) => R): void {
    this.#begin = begin;
    this.#watchResults(instance);
    this.#watchPositionals(instance);
  }

  /** Runs a parse, and leaves no run open. */
  during<T>(parse: () => T): T {
    try {
      const result = parse();
      this.#checkClosed();
      return result;
    } finally {
      this.#open?.close();
      this.#open = undefined;
    }
  }

  /** The run that `argv` came from. Throws unless all that the hook does to a result has been done to it. */
  runOf(argv: Argv): R {
    this.#checkClosed();
    const run = this.#runs.get(argv) ?? this.#latest;
    if (!run) throw unsupported('its parser was not seen to start');
    if (!this.#runs.has(argv) && run.isMarked(argv)) throw unsupported('it reads results too early');
    const [words, count] = this.#unparsed.get(run) ?? [argv._, 0];
    // Only the first look counts: later, the author's middleware may have changed `_`.
    this.#unparsed.delete(run);
    if (argv._ !== words && argv._.length < count) throw unsupported('it reads positionals in another way');
    return run;
  }

  #checkClosed(): void {
    if (this.#open) throw unsupported("its parser's result was not seen");
  }

  /** Point 5: yargs assigns each result to `parsed` before it, or any code of the author's, uses it. */
  #watchResults(instance: Instance): void {
    let { parsed } = instance;
    Object.defineProperty(instance, 'parsed', {
      get: () => parsed,
      set: (result: ParseResult | false) => {
        parsed = result;
        if (result && !this.#runs.has(result.argv)) this.#finish(result);
      },
    });
  }

  #finish(result: ParseResult): void {
    const [run, { argv }] = [this.#open, result];
    if (!run) throw unsupported('its parser was not seen to start');
    this.#open = undefined;
    this.#runs.set(argv, (this.#latest = run));
    this.#unparsed.set(run, [argv._, argv._.length]);
    const lostLine = typeof run.args === 'string' && keptQuotes(run.args, result);
    if (!run.close(result)) throw unsupported('its parser reads a copy of the options');
    if (lostLine) throw unsupported('its parser reads lines in another way');
  }

  /** Point 6: yargs parses a command's positionals a second time, as `--name word`, in this method. */
  #watchPositionals(instance: Instance): void {
    const commands = instance.getInternalMethods().getCommandInstance();
    const parse = commands.postProcessPositionals.bind(commands);
    commands.postProcessPositionals = (argv, words, ...rest) => {
      const run = this.#runs.get(argv) ?? this.#latest;
      if (!run || !Array.isArray(argv._) || !Object.values(words).every(Array.isArray)) {
        throw unsupported('it reads positionals in another way');
      }
      this.#unparsed.delete(run);
      run.parsePositionals(argv, words, () => parse(argv, words, ...rest));
    };
  }
}
