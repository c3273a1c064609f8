// One run of the parser. Words are marked just before it and restored just after, so no other code meets a marker.
import { PrivateMarker } from '../argv/marking.js';
import { Names } from '../argv/names.js';
import { restoreWith } from '../argv/restore-argv.js';
import {
  type Args,
  leadingMarkerPosition,
  positionFinder,
  type PositionFinder,
  takesNoValue,
  wordsOf,
} from '../argv/words.js';
import { isLike } from '../core/contents.js';
import { isArray } from '../core/raw-value.js';
import { copyAt, findValues, placesOf, store, valueAt, valuesIn, withValueAt } from '../yargs/places.js';
import type { Declaration, Declarations } from './declarations.js';
import { Environment } from './environment.js';
import type { Line } from './line.js';
import { type Named, optionsForParser, removeTraces } from './parser-options.js';
import type { Results } from './results.js';
import type { Argv, Parser, ParseResult, PositionalWords, YargsOptions } from './yargs-internals.js';

/** The top level, or one command. */
interface Level {
  readonly line: Line;
  readonly results: Results;
  readonly declarations: Declarations;
  readonly digitFlags: readonly string[];
  readonly isCommand: boolean;
  /** yargs counts a running handler as output, so a parse inside one begins with this set. */
  readonly hadOutput: boolean;
  /** In a command or its builder, the run that led there. */
  readonly outer: ParserRun | undefined;
}

/** Finds the run of the parser that `argv` came from. */
export type RunOf = (argv: Argv) => ParserRun;

const NO_OTHER_SOURCE = { config: {}, configObjects: [], envPrefix: undefined, default: {} };
const BARE_FLAG = /^(--[^=]+|-[^\d=]+)$/;
const NEGATIVE = /^-\.?\d/;

/** For a line such as `go --gain -- -14 more`, the words `go --gain -14`. */
function wordsUpToNumber(typed: Args): string[] | undefined {
  const words = typeof typed === 'string' ? wordsOf(typed).filter(Boolean) : typed.map(String);
  const at = words.indexOf('--');
  const [flag = '', number = ''] = [words[at - 1], words[at + 1]];
  return BARE_FLAG.test(flag) && NEGATIVE.test(number) ? [...words.slice(0, at), number] : undefined;
}

/** With `set-placeholder-key`, a name that was not given may hold `undefined`. */
function valueUnder(argv: Argv, names: readonly string[]): unknown {
  return placesOf(argv, names)
    .map(valueAt)
    .find((value) => value !== undefined);
}

export class ParserRun {
  readonly level: Level;
  readonly options: YargsOptions;
  readonly result: ParseResult;
  readonly environment: Environment;
  /** What the line, variables, config and defaults gave. It lacks positionals, and a context passed to `parse`. */
  readonly fromSources: Argv;
  /** The options that name a config file. Middleware may add more, but those are for the next parse. */
  readonly configKeys: readonly string[];
  argv: Argv;
  /** `argv` as the parser and the coercers have left it. It tells whether middleware has changed a value. */
  beforeMiddleware: Argv;
  /** `argv` before any coercer or middleware. For a late coercer, it still holds the 0 that was made of `1e-999`. */
  firstParsed: Argv;
  names: Names;
  /** The run of the command that this one led to. */
  inner: ParserRun | undefined;
  /** The coerce functions that have had their turn on this result, by their declaration or middleware. */
  readonly done = new Set<object>();
  /** The option that the parser's error is about: the `n` of "Not enough arguments following: n". */
  errorSubject: unknown;
  /** The words from after `--` that have gone to a command's positionals. Set before yargs hands those out. */
  operands: readonly string[] | undefined;
  /** Set once yargs has handed out the words of a command's positionals. */
  positionalWords: PositionalWords | undefined;
  /** Whether yargs had answered with help, the version or a failure by the time that the first middleware ran. */
  wasAnswered: boolean | undefined;
  readonly #parser: Parser;
  readonly #typed: Args;
  readonly #upToNumber: string[] | undefined;
  readonly #marker: PrivateMarker;
  /** The options whose values come as text. */
  readonly #checked: readonly Named[];
  /** The names of all options with a coercer. An empty variable counts as unset for them. */
  readonly #coerced: readonly string[];
  /** Runs the parser again with no config, variables or defaults, unless `changes` bring them back. */
  readonly #parseAlone: (args: Args, changes?: object) => Argv;
  #lineAlone: Argv | undefined;
  #lineWithoutDashes: Argv | undefined;

  constructor(parser: Parser, typed: Args, options: YargsOptions, level: Level) {
    this.level = level;
    // A default that middleware sets is for the next parse, and not for `withTextFor`.
    this.options = { ...options, default: { ...options.default } };
    this.names = new Names(options);
    this.#parser = parser;
    this.#typed = typed;
    this.#upToNumber = wordsUpToNumber(typed);
    this.#marker = new PrivateMarker(typed);
    this.environment = new Environment(options.envPrefix);
    const named = [...level.declarations.values()]
      .filter(({ reader }) => reader)
      .map((declaration): Named => [declaration, this.namesOf(declaration.key)]);
    this.#coerced = named.flatMap(([, names]) => names);
    this.#checked = named.filter(([{ key }]) => !takesNoValue(options, this.names.of(key)));

    let digitError: Error | undefined;
    const isChecked = (name: string): boolean => this.#isChecked(name);
    const declared = { options, names: this.names, digitFlags: level.digitFlags, isChecked };
    const positionIn = positionFinder(declared, (error) => (digitError ??= error));
    const forParser = optionsForParser(options, this.#checked, level.isCommand);
    const __: YargsOptions['__'] = (format, ...subjects) => {
      this.errorSubject = subjects[0];
      return options.__(format, ...subjects);
    };
    this.result = this.#parse(typed, { ...forParser, __ }, positionIn);
    this.result.error = digitError ?? this.result.error;
    this.argv = this.result.argv;
    removeTraces(this.result, options, this.#checked);
    this.beforeMiddleware = { ...this.argv };
    this.firstParsed = { ...this.argv };
    this.fromSources = copyAt(this.argv, this.#coerced);
    this.configKeys = Object.keys(options.config);
    this.#parseAlone = (args, changes) =>
      this.#parse(args, { ...forParser, ...NO_OTHER_SOURCE, ...changes }, positionIn).argv;
  }

  innermost(): ParserRun {
    return this.inner?.innermost() ?? this;
  }

  /**
   * For coercers that were declared after the parser had made 0 of `1e-999`. Reads the line again, and puts their
   * text into `argv` unless middleware has changed the value. Gives the run that checks it there.
   */
  withTextFor(late: readonly Declaration[]): ParserRun {
    const declarations = new Map(late.map((declaration) => [declaration.key, declaration]));
    const again = new ParserRun(this.#parser, this.#typed, this.options, { ...this.level, declarations });
    // `keepPositionals` stores the words where yargs' second parse has made a place for them.
    again.keepPositionals(this.positionalWords ?? {}, () => {
      for (const key of Object.keys(this.positionalWords ?? {})) again.argv[key] = this.beforeMiddleware[key];
    });
    for (const { key } of late) {
      const names = again.namesOf(key);
      const [before, typed] = [valuesIn(this.beforeMiddleware, names), valuesIn(again.argv, names)];
      if (this.wasPositional(names)) this.#putBackIfLost(key, typed[0]);
      for (const [index, places] of findValues(this.argv, names).entries()) {
        if (isLike(valueAt(places[0]), before[index])) store(places, typed[index]);
      }
    }
    again.argv = this.argv;
    again.operands = this.operands;
    again.firstParsed = this.firstParsed;
    return again;
  }

  /**
   * The sets of names that share one value. There is one, but for an option with `global: false` in a command:
   * yargs has forgotten its aliases there, and yet stores what is typed under them.
   */
  linkedNames(key: string): (readonly string[])[] {
    const sets = [this.names.of(key)];
    const { outer } = this.level;
    if (!outer || Object.hasOwn(this.options.key, key)) return sets;
    for (const alias of outer.namesOf(key)) {
      const names = this.names.of(alias);
      const isTaken = names.some((name) => Object.hasOwn(this.options.key, name));
      if (!isTaken && !sets.some((set) => set.includes(alias))) sets.push(names);
    }
    return sets;
  }

  namesOf(key: string): readonly string[] {
    return this.linkedNames(key).flat();
  }

  wasPositional(names: readonly string[]): boolean {
    const typed = Object.entries(this.positionalWords ?? {});
    return typed.some(([key, words]) => words.length > 0 && names.includes(key));
  }

  /** Whether the option was typed, under a flag or as a positional. */
  wasTyped(names: readonly string[]): boolean {
    return this.wasPositional(names) || this.#typedValue(names) !== undefined;
  }

  wasTypedTwice(names: readonly string[]): boolean {
    const underFlag = this.#typedValue(names);
    return this.wasPositional(names) ? underFlag !== undefined : isArray(underFlag);
  }

  /** For an `array` option, the words after each use of its flag. */
  usesOf(key: string): unknown[][] {
    const names = this.namesOf(key);
    // With no flag to stop them, the uses below would swallow the word or `--` that starts a child's arguments.
    if (this.#typedValue(names) === undefined) return [];
    // Unflattened, `-p80 -p443` still looks like `-p 80 443`, unless two other uses have nested the array first.
    const first = [`--${key}=`, `--${key}=`];
    const args =
      typeof this.#typed === 'string' ? [...first, this.#typed].join(' ') : [...first, ...this.#typed];
    const configuration = { ...this.options.configuration, 'flatten-duplicate-arrays': false };
    const [value] = valuesIn(this.#parseAlone(args, { configuration }), names);
    // With `duplicate-arguments-array` off, only the last use counts.
    return isArray(value) && isArray(value[0]) ? value.slice(first.length).map((use) => [use].flat()) : [];
  }

  /** For `--gain -- -14`, gives `--gain -14` if that flag is the option's, and no positional has taken the number. */
  withoutDashes(names: readonly string[]): string | undefined {
    if (!this.#upToNumber || this.operands?.length) return undefined;
    const [flag, number] = this.#upToNumber.slice(-2);
    // Only the parser knows every way to spell a flag, and where flags end.
    this.#lineWithoutDashes ??= this.#parseAlone(this.#upToNumber);
    const isTaken = valuesIn(this.#lineWithoutDashes, names).flat(2).at(-1) === number;
    return isTaken ? `${flag} ${number}` : undefined;
  }

  isInConfigObject(names: readonly string[]): boolean {
    return (
      valueUnder(this.#parseAlone([], { configObjects: this.options.configObjects }), names) !== undefined
    );
  }

  /** For yargs' second parse of a command's positionals. There `-p1-5` is a word passed through, not a flag. */
  readonly parsePositionals = (args: Args, options: YargsOptions): ParseResult =>
    this.#parse(args, options, (word) => leadingMarkerPosition(word, this.level.digitFlags));

  /** That second parse converts words and drops some, so a coercer's words are put back as they were typed. */
  keepPositionals(words: PositionalWords, secondParse: () => void): void {
    const { argv } = this;
    const [typed, before] = [Object.entries(words), { ...argv }];
    this.positionalWords = { ...words };
    // A word from after `--` is no flag, even if it is `-a`.
    const dashed = new Set(this.operands?.filter((word) => word.startsWith('-')));
    for (const [key, given] of typed) {
      words[key] = given.map((word) => (dashed.has(word) ? this.#marker.before(word) + word : word));
    }
    secondParse();
    // Only now has yargs learnt the aliases in `<n|num>`.
    this.names = new Names(this.options);
    for (const [key, given] of typed.filter(([name]) => this.#isChecked(name))) {
      const names = this.names.of(key);
      const [earlier] = placesOf(before, names);
      if (given.length === 0) {
        if (earlier) store(placesOf(argv, names), valueAt(earlier));
        continue;
      }
      this.#putBackIfLost(key, given[0]);
      const asOption = earlier && this.#typedValue(names);
      const all = [asOption ?? [], given].flat();
      const places = placesOf(argv, names);
      store(places, all.length > 1 || places.some((place) => isArray(valueAt(place))) ? all : all[0]);
    }
    this.beforeMiddleware = { ...argv };
    this.firstParsed = { ...argv };
  }

  /** yargs loses a positional with a dotted name altogether. */
  #putBackIfLost(key: string, value: unknown): void {
    if (!key.includes('.') || placesOf(this.argv, [key]).length > 0) return;
    Object.assign(this.argv, withValueAt(this.argv, key.split('.'), value));
  }

  #parse(typed: Args, options: YargsOptions, positionIn: PositionFinder): ParseResult {
    const marker = this.#marker;
    const args = marker.mark(typed, positionIn);
    const result = this.environment.withoutEmpty(this.#coerced, () => this.#parser.detailed(args, options));
    if (!marker.isUsed) return result;
    restoreWith(marker.unmark, result.argv, options, true);
    const message = result.error && marker.unmark(result.error.message);
    if (message && message !== result.error?.message) result.error = new Error(message);
    return result;
  }

  /** What was typed after the option. The parser does not say where a value came from, so it reads the line alone. */
  #typedValue(names: readonly string[]): unknown {
    this.#lineAlone ??= this.#parseAlone(this.#typed);
    return valueUnder(this.#lineAlone, names);
  }

  #isChecked(name: string): boolean {
    return this.#checked.some(([{ key }]) => this.names.of(key).includes(name));
  }
}
