// The caps that keep a hostile or mistaken value from taking all memory or time.
import { attempt, type Fault, type Objection, overCap } from './fault.js';
import { onceFor } from './once-for.js';
import { isArray, unquotedFault } from './raw-value.js';
import type { ByArray } from './shared-arrays.js';
import type { Traits } from './traits.js';
import { counted } from './wording.js';

/** Values in one array, and in all arrays of one value together, unless `maxSize` says otherwise. */
export const MAX_VALUES = 1_000_000;
/** Characters of text in one value, repeated options added up. */
export const MAX_CHARACTERS = 4_000_000;
/** Digits in one exact number, written out or implied by an exponent. */
export const MAX_DIGITS = 1000;
/** Levels of arrays inside arrays; also what stops an array that holds itself. */
export const MAX_DEPTH = 16;
/** The same at the `db` of `db.port`, where no reader has to go through them. */
export const MAX_GROUP_DEPTH = 1000;
/** Entries that are met again because arrays are shared, for each number allowed. That leaves room for ranges. */
const REPEATS_PER_NUMBER = 4;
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

  /** `raisedCap` is the trait of that name, and `value` the whole raw value, for errors. It goes on from `earlier`. */
  constructor(
    raisedCap: number,
    private readonly value: unknown,
    earlier?: Budget,
  ) {
    if (earlier) [this.kept, this.#steps] = [earlier.kept, earlier.#steps];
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

interface Size {
  readonly characters: number;
  /** An array counts as what it holds, and an empty one as one entry. */
  readonly entries: number;
  readonly levels: number;
}

/** `repeats` are the entries that take no memory, as they stand in an array that has been met before. */
function measure(value: readonly unknown[], mostLevels: number): Size & { readonly repeats: number } {
  const sizes: ByArray<Size> = new Map();
  let repeats = 0;

  function sizeOf(array: readonly unknown[], depth: number): Size {
    const known = sizes.get(array);
    if (depth + (known?.levels ?? 1) > mostLevels) {
      throw unquotedFault(array, overCap('lists are nested too deeply', mostLevels, 'level'));
    }
    repeats += known?.entries ?? 0;
    return onceFor(sizes, array, () => {
      const size = { characters: 0, entries: array.length === 0 ? 1 : 0, levels: 1 };
      array.forEach((entry) => {
        const inner = isArray(entry) ? sizeOf(entry, depth + 1) : undefined;
        size.characters += inner?.characters ?? countCharacters(entry);
        size.entries += inner?.entries ?? 1;
        size.levels = Math.max(size.levels, 1 + (inner?.levels ?? 0));
      });
      return size;
    });
  }
  return { ...sizeOf(value, 0), repeats };
}

export function countCharacters(value: unknown): number {
  if (isArray(value)) return measure(value, MAX_DEPTH).characters;
  return typeof value === 'string' ? value.length : 0;
}

function checkRepeats(value: unknown, repeats: number, numbers: number): void {
  const most = REPEATS_PER_NUMBER * numbers;
  if (repeats > most) {
    throw unquotedFault(value, overCap('lists are repeated too often', most, 'repeated value'));
  }
}

/** Refuses too much input before any of it is read. */
export function checkInputSize(value: unknown, { raisedCap, width }: Traits): void {
  const { characters, repeats } = isArray(value)
    ? measure(value, MAX_DEPTH)
    : { characters: countCharacters(value), repeats: 0 };
  if (characters > MAX_CHARACTERS) {
    const problem = `${counted(characters, 'character')} were given`;
    throw unquotedFault(value, overCap(problem, MAX_CHARACTERS, 'character'));
  }
  checkRepeats(value, repeats, Math.max(MAX_VALUES, raisedCap) * width);
}

/** For what stands at the `db` of `db.port`, before it is searched. It may be an array: `[{ port: 80 }, { port: 81 }]`. */
export function oversizedGroups(groups: unknown): Fault | undefined {
  if (!isArray(groups)) return undefined;
  return attempt(() => checkRepeats(groups, measure(groups, MAX_GROUP_DEPTH).repeats, MAX_VALUES)).fault;
}
