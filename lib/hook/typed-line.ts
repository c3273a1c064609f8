// Answers questions about what was typed. The parser does not say where a value came from, and only it knows every
// way to spell a flag. So each answer comes from a parse of the line alone, with no config, variables or defaults.
import { type Args, type PositionFinder, wordsOf } from '../argv/words.js';
import { isArray } from '../core/raw-value.js';
import { valuesIn, valueUnder } from '../yargs/places.js';
import type { MarkingParser } from './marking-parser.js';
import type { Argv, YargsOptions } from './yargs-internals.js';

const NO_OTHER_SOURCE = { config: {}, configObjects: [], envPrefix: undefined, default: {} };
const BARE_FLAG = /^(--[^=]+|-[^\d=]+)$/;
const NEGATIVE = /^-\.?\d/;

/** Stands for a value in a parse that only asks where that value goes. No shell can pass it. */
const PROBE = '\0';

/** The line `go --gain -- -14 more` has the flag `--gain` and the number `-14`. */
interface NumberBehindDashes {
  readonly flag: string;
  readonly number: string;
}

export class TypedLine {
  readonly #words: readonly string[];
  /** Those before the first `--`. */
  readonly #beforeDashes: readonly string[];
  #alone: Argv | undefined;

  constructor(
    readonly args: Args,
    private readonly options: YargsOptions,
    private readonly parse: MarkingParser,
    private readonly positionIn: PositionFinder,
  ) {
    this.#words = typeof args === 'string' ? wordsOf(args).filter(Boolean) : args.map(String);
    this.#beforeDashes = this.#words.slice(0, [...this.#words, '--'].indexOf('--'));
  }

  /** What these words give by themselves. `changes` to the options may bring another source back. */
  parseAlone(args: Args, changes?: Partial<YargsOptions>): Argv {
    return this.parse(args, { ...this.options, ...NO_OTHER_SOURCE, ...changes }, this.positionIn).argv;
  }

  /** What was typed after the option's flag. */
  valueFor(names: readonly string[]): unknown {
    this.#alone ??= this.parseAlone(this.args);
    return valueUnder(this.#alone, names);
  }

  /** For an `array` option, the words after each use of its flag. */
  usesOf(key: string, names: readonly string[]): unknown[][] {
    // With no flag to stop them, the uses below would swallow the word or `--` that starts a child's arguments.
    if (this.valueFor(names) === undefined) return [];
    // Unflattened, `-p80 -p443` still looks like `-p 80 443`, unless two other uses have nested the array first.
    const first = [`--${key}=`, `--${key}=`];
    const args = typeof this.args === 'string' ? [...first, this.args].join(' ') : [...first, ...this.args];
    const configuration = { ...this.options.configuration, 'flatten-duplicate-arrays': false };
    const [value] = valuesIn(this.parseAlone(args, { configuration }), names);
    // With `duplicate-arguments-array` off, only the last use counts.
    return isArray(value) && isArray(value[0]) ? value.slice(first.length).map((use) => [use].flat()) : [];
  }

  /** A negative number just after `--`, if the flag just before that is this option's own. */
  numberBehindDashes(names: readonly string[]): NumberBehindDashes | undefined {
    const before = this.#beforeDashes;
    const [flag = '', number = ''] = [before.at(-1), this.#words[before.length + 1]];
    if (!BARE_FLAG.test(flag) || !NEGATIVE.test(number)) return undefined;
    const takes = (words: readonly string[], value: string): boolean =>
      valuesIn(this.parseAlone([...words, value]), names)
        .flat(2)
        .includes(value);
    // Under `nargs-eats-options`, an option before it may have taken the flag for a value.
    return takes([flag], number) && takes(before, PROBE) ? { flag, number } : undefined;
  }
}
