// Answers questions about what was typed. The parser does not say where a value came from, and only it knows every
// way to spell a flag. So each answer comes from a parse of the line alone, with no config, variables or defaults.
import { Names } from '../argv/names.js';
import { type Args, isDigitName, type PositionFinder, wordsOf } from '../argv/words.js';
import { isLike } from '../core/contents.js';
import { onceFor } from '../core/once-for.js';
import { isArray } from '../core/raw-value.js';
import { valuesIn, valueUnder } from '../yargs/places.js';
import { nargsOf } from './declarations.js';
import type { MarkingParser } from './marking-parser.js';
import { withCountsAsText } from './parser-options.js';
import type { Argv, YargsOptions } from './yargs-internals.js';

export const NO_OTHER_SOURCE = { config: {}, configObjects: [], envPrefix: undefined, default: {} };
const EVERY_USE = { 'duplicate-arguments-array': true };
/** Not `-`, `--` or a negative number. */
const FLAG = /^-(?!\d*\.?\d+$)-?[^-]/;
const BARE_FLAG = /^(--[^=]+|-[^\d=]+)$/;
const KNOWN_NEGATIVE = /^-\d*\.?\d+$/;
const NEGATIVE = /^-\.?\d/;

/** Stands where a flag has no value of its own, in a parse that asks about that. No shell can pass it. */
export const NO_VALUE = '\0';

function noValueFor(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, NO_VALUE]));
}

function holds(argv: Argv, names: readonly string[], value: string): boolean {
  return valuesIn(argv, names).flat(2).includes(value);
}

/** The line `go --gain -- -14 more` has the flag `--gain` and the number `-14`. */
interface NumberBehindDashes {
  readonly flag: string;
  readonly number: string;
}

export class TypedLine {
  readonly words: readonly string[];
  /** Those before the first `--`. */
  readonly #beforeDashes: readonly string[];
  /** The parses that many options ask for. */
  readonly #parses = new Map<'line' | 'flag and number' | 'line up to --', Argv>();

  constructor(
    readonly args: Args,
    readonly options: YargsOptions,
    private readonly parse: MarkingParser,
    readonly positionIn: PositionFinder,
  ) {
    this.words = typeof args === 'string' ? wordsOf(args.trim()).filter(Boolean) : args.map(String);
    this.#beforeDashes = this.words.slice(0, [...this.words, '--'].indexOf('--'));
  }

  /** What these words give by themselves. `changes` to the options may bring another source back. */
  parseAlone(args: Args, changes?: Partial<YargsOptions>): Argv {
    return this.parse(args, { ...this.options, ...NO_OTHER_SOURCE, ...changes }, this.positionIn).argv;
  }

  /** What the line gives by itself. */
  alone(): Argv {
    return onceFor(this.#parses, 'line', () => this.parseAlone(this.args));
  }

  /** The same line, with its values told from flags as in `other`. */
  withWordsAsIn(other: TypedLine): TypedLine {
    return new TypedLine(this.args, this.options, this.parse, other.positionIn);
  }

  /** What was typed after the option's flag. */
  valueFor(names: readonly string[]): unknown {
    return valueUnder(this.alone(), names);
  }

  /** The words after each use of the option's flag. */
  usesOf(key: string, names: readonly string[]): unknown[][] {
    const words = [this.valueFor(names) ?? []].flat();
    // With no flag to stop them, the uses below would swallow the word or `--` that starts a child's arguments.
    if (words.length === 0 || !names.some((name) => this.options.array.includes(name))) {
      const width = nargsOf(this.options, names) ?? 1;
      return words.flatMap((_, at) => (at % width === 0 ? [words.slice(at, at + width)] : []));
    }
    // Unflattened, `-p80 -p443` still looks like `-p 80 443`, unless two other uses have nested the array first.
    const first = [`--${key}=`, `--${key}=`];
    const args = typeof this.args === 'string' ? [...first, this.args].join(' ') : [...first, ...this.args];
    const configuration = { ...this.options.configuration, 'flatten-duplicate-arrays': false };
    const [value] = valuesIn(this.parseAlone(args, { configuration }), names);
    // With `duplicate-arguments-array` off, only the last use counts.
    return isArray(value) && isArray(value[0]) ? value.slice(first.length).map((use) => [use].flat()) : [];
  }

  /** For a count, the value of each use in order, also beyond `--`. `-v --verbose=3` gives `[NO_VALUE, '3']`. */
  usesOfCount(names: readonly string[]): unknown[] {
    // The parser takes `-1` for a flag only if that is a boolean, which a count may also be. As a string, it needs `--1`.
    const digitFlags = names
      .filter(isDigitName)
      .map((name) => `-${name}`)
      .filter((flag) => valueUnder(this.parseAlone([flag]), names));
    const free = new Set(digitFlags.length > 0 ? this.#freeIndexes() : []);
    // As a string, it would take any next word. That word is replaced and not dropped, as `nargs` counts words.
    const words = this.words.map((word, index) => {
      if (free.has(index) && digitFlags.includes(word)) return `-${word}`;
      const previous = this.words[index - 1] ?? '';
      const isFlag = FLAG.test(word) && this.positionIn(word, previous) !== 0;
      return isFlag || this.#isTakenAsBoolean(word, previous) ? word : NO_VALUE;
    });
    const { count, boolean, string } = withCountsAsText(this.options, names);
    const configuration = { ...this.options.configuration, ...EVERY_USE, 'halt-at-non-option': false };
    const argv = this.parseAlone(words, {
      count,
      boolean,
      string,
      configuration,
      default: noValueFor(names),
    });
    return valuesIn(argv, names).flat();
  }

  /** Where each word stands that no option takes; `undefined` for one such as `-` or `true`, which cannot be traced. */
  #freeIndexes(): (number | undefined)[] {
    const { configuration = {} } = this.options;
    const traced = this.words.map((word, at, all) => {
      const isValue = KNOWN_NEGATIVE.test(word) || this.positionIn(word, all[at - 1]) === 0;
      if (isValue || !/^(-|true$|false$)/.test(word)) return NO_VALUE + at;
      // A short flag with a dot takes any word but a negative number.
      const isLeftBare = /^-\w\.[^=]+$/.test(word) && KNOWN_NEGATIVE.test(all[at + 1] ?? '');
      return isLeftBare && configuration['short-option-groups'] !== false ? `${word}=` : word;
    });
    const { _ } = this.parseAlone(traced, {
      configuration: { ...configuration, 'halt-at-non-option': false },
    });
    return _.map(String).map((word) => (word.startsWith(NO_VALUE) ? Number(word.slice(1)) : undefined));
  }

  /** Where each positional word stands, as far as that can be told. */
  positionalIndexes(names: Names): (number | undefined)[] {
    const booleans = this.options.boolean.flatMap((name) => names.of(name));
    const digitFlags = booleans.filter(isDigitName).map((name) => `-${name}`);
    return this.#freeIndexes().filter((at = -1) => !digitFlags.includes(this.words[at] as string));
  }

  /** Gives a function that tells the text which an option gets from the last of these words, if it gets any. */
  lastValueIn(words: readonly string[]): (names: readonly string[]) => string | undefined {
    const configuration = { ...this.options.configuration, ...EVERY_USE };
    const parses = [words, words.slice(0, -1)].map((each) => this.parseAlone(each, { configuration }));
    return (names) => {
      const [whole, without] = parses.map((argv) => valueUnder(argv, names));
      const last = [whole].flat(2).at(-1);
      return typeof last === 'string' && !isLike(whole, without) ? last : undefined;
    };
  }

  /** True for the `false` of `-v false`. After a short flag with a dot, as in `-l.v false`, it stays a positional. */
  #isTakenAsBoolean(word: string, flag: string): boolean {
    if (word !== 'true' && word !== 'false') return false;
    const { _, '--': passedOn = [] } = this.parseAlone([flag, word]);
    return ![..._, ...passedOn].includes(word);
  }

  /** Of these sets of linked names, those whose flag stands with no value. The parser may say that `short` lacks words. */
  bareAmong(options: readonly (readonly string[])[], short: unknown): string[] {
    // A default under a mixed spelling, such as `my-db.maxWait`, would make the parser unlink the other names.
    const defaults = noValueFor(options.map(([key]) => key as string));
    // Such a flag leaves no trace in a result, so it is read without its `nargs` or `requiresArg`.
    const shortNames = new Names(this.options).of(String(short));
    const narg = Object.fromEntries(
      Object.entries(this.options.narg).filter(([key]) => !shortNames.includes(key)),
    );
    const changes = { narg, configuration: { ...this.options.configuration, ...EVERY_USE } };
    // On yargs 17 a short flag takes `--` for its value, so the words before that are asked too.
    const lines = this.words.includes('--') ? [this.words, this.#beforeDashes] : [this.words];
    return lines.flatMap((words) => {
      // A bare flag gets the default, but so does an option that is left out.
      const asTyped = this.parseAlone(words, changes);
      const withDefaults = this.parseAlone(words, { ...changes, default: defaults });
      return options.flat().filter((name) => {
        // After `--db --db.port 80`, the parser adds the default as a further value: `[true, { port: 80 }, { port: … }]`.
        const typed = valuesIn(asTyped, [name]).filter((value) => value !== undefined);
        return valuesIn(withDefaults, [name]).slice(0, typed.length).flat(2).includes(NO_VALUE);
      });
    });
  }

  /** A negative number just after `--`, if the flag just before that is this option's own. */
  numberBehindDashes(names: readonly string[]): NumberBehindDashes | undefined {
    const before = this.#beforeDashes;
    const [flag = '', number = ''] = [before.at(-1), this.words[before.length + 1]];
    if (!BARE_FLAG.test(flag) || !NEGATIVE.test(number)) return undefined;
    const byItself = onceFor(this.#parses, 'flag and number', () => this.parseAlone([flag, number]));
    // Under `nargs-eats-options`, an option before it may have taken the flag for a value.
    const inPlace = onceFor(this.#parses, 'line up to --', () => this.parseAlone([...before, NO_VALUE]));
    return holds(byItself, names, number) && holds(inPlace, names, NO_VALUE) ? { flag, number } : undefined;
  }
}
