// One run of the parser: its result, and what the later steps of a parse need to know about it.
import { PrivateMarker } from '../argv/marking.js';
import { Names } from '../argv/names.js';
import { type Args, optionNames, positionFinder, type PositionFinder, takesNoValue } from '../argv/words.js';
import type { Fault } from '../core/fault.js';
import { isArray } from '../core/raw-value.js';
import { groupsAbove } from '../yargs/groups.js';
import { copyAt } from '../yargs/places.js';
import { withConfigPrepared } from './config.js';
import { Counts, isCount } from './counts.js';
import { type KeywordFinder, keywordFinder } from './dashed-keywords.js';
import type { Declaration, Declarations } from './declarations.js';
import { Environment } from './environment.js';
import type { Line } from './line.js';
import { type MarkingParser, markingParser } from './marking-parser.js';
import {
  checkTypes,
  type Named,
  optionsForParser,
  removeTraces,
  withCountsAsText,
  withCountsCounted,
} from './parser-options.js';
import type { Results } from './results.js';
import { StandIns } from './stand-ins.js';
import { TypedLine } from './typed-line.js';
import type { Argv, Command, Parser, ParseResult, PositionalWords, YargsOptions } from './yargs-internals.js';

/** The top level, or one command. */
interface Level {
  readonly parser: Parser;
  readonly line: Line;
  readonly results: Results;
  readonly declarations: Declarations;
  readonly digitFlags: readonly string[];
  readonly requireValues: boolean;
  /** Whether the words after `--` are for another program, so that none is a number for this one. */
  readonly passesWordsOn: boolean;
  readonly isCommand: boolean;
  /** How many words have named commands on the way here. */
  readonly depth: number;
  /** yargs counts a running handler as output, so a parse inside one begins with this set. */
  readonly hadOutput: boolean;
  /** In a command or its builder, the run that led there. */
  readonly outer: ParserRun | undefined;
}

/** Finds the run of the parser that `argv` came from. */
export type RunOf = (argv: Argv) => ParserRun;

export class ParserRun {
  readonly level: Level;
  readonly options: YargsOptions;
  readonly marker: PrivateMarker;
  readonly parse: MarkingParser;
  readonly typed: TypedLine;
  readonly environment: Environment;
  readonly result: ParseResult;
  /** The option that the parser's error is about: the `n` of "Not enough arguments following: n". */
  readonly errorSubject: unknown;
  /** What the line, variables, config and defaults gave. It lacks positionals, and a context passed to `parse`. */
  readonly fromSources: Argv;
  /** The options that name a config file. Middleware may add more, but those are for the next parse. */
  readonly configKeys: readonly string[];
  /** The coerce functions that have had their turn on this result, by their declaration or middleware. */
  readonly done = new Set<object>();
  /** Whether a word is a keyword such as `-inf`. */
  readonly isKeyword: KeywordFinder;
  readonly countFaults: ReadonlyMap<Declaration, Fault | undefined>;
  /** With `requireValues`, the names of the options whose flag has no value. */
  readonly bareNames: readonly string[];
  /** Each key that the author has declared, in any way, and the groups of dotted keys that are not among them. */
  readonly declaredKeys: ReadonlySet<string>;
  readonly groups: readonly string[];
  /** The options that have a coercer, less the counts. */
  readonly withValues: readonly Named[];

  argv: Argv;
  /** `argv` as the parser and the coercers have left it. It tells whether middleware has changed a value. */
  beforeMiddleware: Argv;
  /** `argv` before any coercer or middleware. For a late coercer, it still holds the 0 that was made of `1e-999`. */
  firstParsed: Argv;
  names: Names;
  /** The run of the command that this one led to. */
  inner: ParserRun | undefined;
  /** The command, and the words from after `--` that go to its positionals. Set before yargs hands those out. */
  command: Command | undefined;
  operands: readonly string[] | undefined;
  /** Set once yargs has handed out the words of a command's positionals. */
  positionalWords: PositionalWords | undefined;
  /** Whether yargs had answered with help, the version or a failure by the time that the first middleware ran. */
  wasAnswered: boolean | undefined;

  constructor(args: Args, options: YargsOptions, level: Level) {
    this.level = level;
    // A default that middleware sets is for the next parse, and not for a late coercer.
    this.options = { ...options, default: { ...options.default } };
    this.configKeys = Object.keys(options.config);
    this.names = new Names(options);
    const named = [...level.declarations.values()].map((declaration) => ({
      declaration,
      reader: declaration.reader,
      names: this.namesOf(declaration.key),
    }));
    const coerced = named.flatMap(({ names }) => names);
    for (const each of named) checkTypes(options, each);
    const withValues = named.filter(({ names }) => !takesNoValue(options, names));
    this.withValues = withValues;
    const withCounts = named.filter(({ names }) => isCount(options, names));
    this.declaredKeys = new Set([...optionNames(options), ...Object.keys(options.default)]);
    this.groups = [...new Set([...level.declarations.keys()].flatMap((key) => this.groupsOf(key)))];
    this.environment = new Environment(options.envPrefix);
    this.marker = new PrivateMarker(args);
    const parse = markingParser(level.parser, this.marker);
    const standIns = new StandIns();
    this.parse = (words, given, positionIn) => {
      const keys = { names: this.names, coerced, groups: this.groups };
      const prepared = coerced.length > 0 ? withConfigPrepared(given, keys, standIns, level.parser) : given;
      const result = this.environment.withoutEmpty([...coerced, ...this.groups], () =>
        parse(words, prepared, positionIn),
      );
      standIns.restoreIn(result.argv);
      return result;
    };

    let digitError: Error | undefined;
    const isChecked = (name: string): boolean => this.isChecked(name);
    const declared = { options, names: this.names, digitFlags: level.digitFlags, isChecked };
    this.isKeyword = keywordFinder(withValues, options);
    const numberIn = positionFinder(declared, (error) => (digitError ??= error));
    const positionIn: PositionFinder = (word, previous) =>
      this.isKeyword(word, previous) ? 0 : numberIn(word);
    const countNames = withCounts.flatMap(({ names }) => names);
    const withText = withCountsCounted(optionsForParser(options, withValues, level.isCommand), countNames);
    const counts = new Counts(withCounts, new TypedLine(args, withText, parse, positionIn));
    const forParser = withCountsAsText(withText, counts.untyped);
    this.typed = new TypedLine(args, forParser, parse, positionIn);

    let errorSubject: unknown;
    const __: YargsOptions['__'] = (format, ...subjects) => {
      [errorSubject] = subjects;
      return options.__(format, ...subjects);
    };
    this.result = this.parse(args, { ...standIns.forDefaultOne(withValues, this.typed), __ }, positionIn);
    this.result.error = digitError ?? this.result.error;
    this.errorSubject = errorSubject;
    this.argv = this.result.argv;
    removeTraces(this.result, options, withValues);
    this.fromSources = copyAt(this.argv, coerced);
    this.countFaults = counts.storeIn(this.argv);
    this.beforeMiddleware = { ...this.argv };
    this.firstParsed = { ...this.argv };
    const needValues = withValues.flatMap(({ declaration }) => this.linkedNames(declaration.key));
    this.bareNames =
      level.requireValues && needValues.length > 0 ? this.typed.bareAmong(needValues, errorSubject) : [];
  }

  innermost(): ParserRun {
    return this.inner?.innermost() ?? this;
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

  /** In a command, an option with `global: false` is unknown, and so makes no group. */
  groupsOf(key: string): string[] {
    const { key: known, configuration } = this.options;
    const nests = Object.hasOwn(known, key) && configuration?.['dot-notation'] !== false;
    return nests ? groupsAbove(key, this.names, this.declaredKeys) : [];
  }

  /** Whether a coercer gets the text of the option with this name. */
  isChecked(name: string): boolean {
    return [...this.level.declarations.keys()].some((key) => this.names.of(key).includes(name));
  }

  wasPositional(names: readonly string[]): boolean {
    const typed = Object.entries(this.positionalWords ?? {});
    return typed.some(([key, words]) => words.length > 0 && names.includes(key));
  }

  /** Whether the option was typed, under a flag or as a positional. */
  wasTyped(names: readonly string[]): boolean {
    return this.wasPositional(names) || this.typed.valueFor(names) !== undefined;
  }

  wasTypedTwice(names: readonly string[]): boolean {
    const underFlag = this.typed.valueFor(names);
    return this.wasPositional(names) ? underFlag !== undefined : isArray(underFlag);
  }
}
