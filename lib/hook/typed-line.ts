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

/** For a line such as `go --gain -- -14 more`, the words `go --gain -14`. */
function wordsUpToNumber(typed: Args): string[] | undefined {
  const words = typeof typed === 'string' ? wordsOf(typed).filter(Boolean) : typed.map(String);
  const at = words.indexOf('--');
  const [flag = '', number = ''] = [words[at - 1], words[at + 1]];
  return BARE_FLAG.test(flag) && NEGATIVE.test(number) ? [...words.slice(0, at), number] : undefined;
}

export class TypedLine {
  readonly #upToNumber: string[] | undefined;
  #alone: Argv | undefined;

  constructor(
    readonly args: Args,
    private readonly options: YargsOptions,
    private readonly parse: MarkingParser,
    private readonly positionIn: PositionFinder,
  ) {
    this.#upToNumber = wordsUpToNumber(args);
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

  /** For `--gain -- -14`, gives `--gain -14` if that flag is the option's. */
  withoutDashes(names: readonly string[]): string | undefined {
    if (!this.#upToNumber) return undefined;
    const [flag, number] = this.#upToNumber.slice(-2);
    const isTaken = valuesIn(this.parseAlone(this.#upToNumber), names).flat(2).at(-1) === number;
    return isTaken ? `${flag} ${number}` : undefined;
  }
}
