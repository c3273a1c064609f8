// The parser makes 1 of anything that is given to a `count`, be it `--verbose=3` or `APP_VERBOSE=0`. This puts the
// value that was meant into the result, for the coercer to check like any other.
import { dryResult, faultIn, readerOf } from '../core/coercer.js';
import { isLike } from '../core/contents.js';
import { attempt, type Fault } from '../core/fault.js';
import { valueFault } from '../core/raw-value.js';
import type { Reader } from '../core/reader.js';
import { int } from '../number/int-float-bigint.js';
import { countForWord } from '../yargs/count-words.js';
import { store, storeUnder, valuesIn, valueUnder } from '../yargs/places.js';
import { type Declaration, nargsOf } from './declarations.js';
import type { Named } from './parser-options.js';
import { NO_VALUE, type TypedLine } from './typed-line.js';
import type { Argv, YargsOptions } from './yargs-internals.js';

/** A count that the parser refuses for its `nargs` stays as in yargs. */
export function isCount(options: YargsOptions, names: readonly string[]): boolean {
  return names.some((name) => options.count.includes(name)) && !nargsOf(options, names);
}

/** The count for one value. Middleware that runs before the coercer expects a number, so `'2'` becomes 2. */
export function countFor(reader: Reader, value: unknown): unknown {
  if (typeof value !== 'string' || !/^\d{1,9}$/.test(value)) return countForWord(reader, value) ?? value;
  const number = Number(value);
  // With `requireText`, say, the coercer tells the two apart.
  const isSame = !faultIn(reader, number) && isLike(dryResult(reader, number), dryResult(reader, value));
  return isSame ? number : value;
}

/** What a flag adds to: the 2 of `--verbose=2`, or the 9 that `--verbose=loud` gives. */
function numberIn(reader: Reader, value: unknown): number {
  const number = dryResult(readerOf(int()) as Reader, value) ?? dryResult(reader, value);
  if (typeof number === 'number' && Math.floor(number) === number) return number;
  throw valueFault(value, {
    code: 'count',
    problem: 'cannot be counted up',
    hint: 'leave out the flag after it',
  });
}

/** The count after these uses, from left to right. */
function countAfter(reader: Reader, uses: readonly unknown[]): unknown {
  let count: unknown = 0;
  for (const use of uses) {
    const forWord = use === NO_VALUE ? 1 : countForWord(reader, use);
    // A later use must not hide a bad value.
    if (forWord === undefined && faultIn(reader, use)) return use;
    if (forWord !== 1) count = countFor(reader, use);
    else count = (typeof count === 'number' ? count : numberIn(reader, count)) + 1;
  }
  return count;
}

/**
 * A count that was not typed has gone to the parser as a string. So it holds what a variable, config or the default
 * gave, and `'yes'` becomes 1 here. With no value at all, it lacks the 0 that the parser gives to a count. `absent` is
 * a parse in which it was still a count, and shows where that belongs: `{ verbose: 0 }`, with no `v` under `strip-aliased`.
 */
function storeUntyped(argv: Argv, { reader, names }: Named, absent: Argv): void {
  if (valuesIn(argv, names).length > 0) return store(argv, names, (value) => countFor(reader, value));
  for (const name of names.filter((each) => valueUnder(absent, [each]) === 0)) {
    if (Object.hasOwn(absent, name)) argv[name] = 0;
    else storeUnder(argv, [name], 0);
  }
}

/** The counts that have a coercer, in one run of the parser. */
export class Counts {
  /** The names of those that were not typed. They go to the parser as strings, so a variable or config keeps its text. */
  readonly untyped: readonly string[];

  /** In `typed`, they must still be counts: the parser then tells how often each was typed. */
  constructor(
    private readonly counts: readonly Named[],
    private readonly typed: TypedLine,
  ) {
    this.untyped = counts.flatMap(({ names }) => (typed.valueFor(names) ? [] : names));
  }

  /** Gives the fault of each count for which the line has no value, as in `--verbose=all -v`. */
  storeIn(argv: Argv): ReadonlyMap<Declaration, Fault | undefined> {
    return new Map(
      this.counts.map((count) => [count.declaration, attempt(() => this.#store(argv, count)).fault]),
    );
  }

  #store(argv: Argv, count: Named): void {
    const { reader, names } = count;
    const times = this.typed.valueFor(names);
    if (!times) return storeUntyped(argv, count, this.typed.alone());
    // `--verbose.x` has made an object, which the coercer refuses.
    if (typeof times !== 'number') return;
    // Any further uses come after `--`, or belong to a child.
    const uses = this.typed.usesOfCount(names).slice(0, times);
    if (uses.some((use) => use !== NO_VALUE)) store(argv, names, () => countAfter(reader, uses));
  }
}
