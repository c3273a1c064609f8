// The caps that keep a hostile or mistaken value from taking all memory or time.
import { type Fault, type Objection, overCap } from './fault.js';
import { isArray, unquotedFault } from './raw-value.js';
import { counted } from './wording.js';

/** Values in one array, and in all arrays of one value together, unless `maxSize` says otherwise. */
export const MAX_VALUES = 1_000_000;
/** Characters of text in one value, repeated options added up. */
const MAX_CHARACTERS = 4_000_000;
/** Digits in one exact number, written out or implied by an exponent. */
export const MAX_DIGITS = 1000;
/** Levels of arrays inside arrays; also what stops an array that holds itself. */
const MAX_DEPTH = 16;
/** Values that come from factors in one sequence. */
export const MAX_FACTOR_VALUES = 10_000;
/** Exclusions in one sequence. */
export const MAX_EXCLUSIONS = 10_000;

/** What each kind of work costs, in steps. A value is one step, kept or not. exclude.ts adds more for wide numbers. */
export const STEPS = { crossingAnExclusion: 8, takingAPower: 10 } as const;
/** Enough for every value to be a power that meets an exclusion. */
const STEPS_PER_VALUE = 20;

/**
 * A short text can stand for very many values, as `1-1e6` does. One budget covers a whole value, however its
 * coercers are nested, so that a list of such texts costs no more than one of them may.
 */
export class Budget {
  /** Values in the results so far. A lazy sequence counts its ranges. */
  kept = 0;
  #steps = 0;
  readonly #most: number;

  /** `raisedCap` is the trait of that name, and `value` the whole raw value, for errors. */
  constructor(
    raisedCap: number,
    private readonly value: unknown,
  ) {
    this.#most = Math.max(MAX_VALUES, raisedCap);
  }

  /** Throws unless `count` more values would fit. */
  checkRoom(count: number): void {
    if (this.kept + count <= this.#most) return;
    throw this.#exhausted(overCap('there are too many values in all', this.#most, 'value'));
  }

  keep(count: number): void {
    this.checkRoom(count);
    this.kept += count;
    this.work(count);
  }

  /** Work counts even if its values are dropped, as by `unique` or by a member of `oneOf` that then fails. */
  work(steps: number): void {
    this.#steps += steps;
    if (this.#steps <= this.#most * STEPS_PER_VALUE) return;
    const hint = 'use fewer ranges, factors or exclusions';
    throw this.#exhausted({ code: 'too-large', problem: 'it would take too long to work out', hint });
  }

  #exhausted(objection: Objection): Fault {
    return unquotedFault(this.value, { ...objection, isFinal: true });
  }
}

/** The trait `raisedCap` for a `maxSize` setting. */
export function capRaisedBy(maxSize: number): number {
  return maxSize > MAX_VALUES ? maxSize : 0;
}

export function countCharacters(value: unknown, depth: number = 0): number {
  if (typeof value === 'string') return value.length;
  if (!isArray(value)) return 0;
  if (depth === MAX_DEPTH) {
    throw unquotedFault(value, overCap('lists are nested too deeply', MAX_DEPTH, 'level'));
  }
  return value.reduce((sum: number, entry) => sum + countCharacters(entry, depth + 1), 0);
}

/** Refuses too much text before any of it is read. */
export function checkInputSize(value: unknown): void {
  const characters = countCharacters(value);
  if (characters <= MAX_CHARACTERS) return;
  const problem = `${counted(characters, 'character')} were given`;
  throw unquotedFault(value, overCap(problem, MAX_CHARACTERS, 'character'));
}
