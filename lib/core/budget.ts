// A short text can stand for very many values, as `1-1e6` does. One budget covers a whole value, however its
// coercers are nested, so that a list of such texts costs no more than one of them may.
import { MAX_VALUES } from './caps.js';
import type { Fault } from './fault.js';
import { shown } from './input.js';
import { counted } from './wording.js';

/** What each kind of work costs, in steps. Writing out a value is one step. */
export const STEPS = { crossingAnExclusion: 8, takingAPower: 10 } as const;
/** Enough for every value to be a power that meets an exclusion. */
const STEPS_PER_VALUE = 20;

export class Budget {
  /** Values in the results so far. A lazy sequence counts its ranges. */
  kept = 0;
  #steps = 0;
  readonly #most: number;
  readonly #value: unknown;

  /** `raisedCap` is the trait of that name, and `value` the whole raw value, for errors. */
  constructor(raisedCap: number, value: unknown) {
    this.#most = Math.max(MAX_VALUES, raisedCap);
    this.#value = value;
  }

  /** Throws unless `count` more values would fit. */
  checkRoom(count: number): void {
    if (this.kept + count <= this.#most) return;
    throw this.#exhausted(
      'there are too many values',
      `expected at most ${counted(this.#most, 'value')} in all`,
    );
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
    throw this.#exhausted('it would take too long to work out', 'use fewer ranges, factors or exclusions');
  }

  #exhausted(problem: string, hint: string): Fault {
    return { code: 'too-large', input: shown(this.#value), problem, hint, isFinal: true };
  }
}

/** The trait `raisedCap` for a `maxSize` setting. */
export function capRaisedBy(maxSize: number): number {
  return maxSize > MAX_VALUES ? maxSize : 0;
}
