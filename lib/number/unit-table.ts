// A table of suffixes, and the one way to look up what follows a number.
import { amended, twoReadings } from '../core/fault.js';
import { marksIn, type Traits } from '../core/traits.js';
import { folded } from '../text/characters.js';
import { typedText } from '../text/printable.js';
import type { Span } from '../text/span.js';
import { type Exact, exactText } from './exact.js';
import { exactOf } from './literal.js';

export interface Unit {
  /** `''` for a number with no suffix. */
  readonly name: string;
  readonly factor: Exact;
}

/** Whether the rest of `term` could be meant as a unit. The `* 1024` of `1024 * 1024` could not, nor the `GB:` of `5GB:`. */
export function mayBeUnit(term: Span, unitAt: number): boolean {
  return !/[^\p{L}\d]\d|[-+:;,.~]$/u.test(term.text.slice(unitAt, term.to));
}

export class UnitTable {
  readonly traits: Partial<Traits>;
  /** By their names as they compare with folded input in lower case. `Mb` and `MB` share an entry. */
  readonly #units = new Map<string, Unit[]>();
  readonly #longest: number;
  readonly #isCaseSensitive: boolean;

  /** A factor may be any positive number, and counts as the decimal that it prints as. */
  constructor(units: readonly Unit[], { caseSensitive = false } = {}) {
    this.#isCaseSensitive = caseSensitive;
    for (const { name, factor } of units) {
      const unit = { name, factor: typeof factor === 'number' ? exactOf(factor) : factor };
      const spelling = folded(name).toLowerCase();
      this.#units.set(spelling, [...(this.#units.get(spelling) ?? []), unit]);
    }
    const spellings = [...this.#units.keys()];
    this.traits = {
      units: spellings,
      marks: spellings.flatMap(marksIn),
      takesPlainNumber: this.#units.has(''),
    };
    this.#longest = Math.max(...units.map(({ name }) => name.length));
  }

  /** The unit of `number`, which opens `term`; the rest, from `unitAt` on, is its name. Throws if several fit. */
  find(number: Exact, term: Span, unitAt: number): Unit | undefined {
    const rest = term.text.slice(unitAt, term.to);
    const digits = typedText(term.text, term.from, unitAt);
    const units = this.#fitting(rest.trim());
    const hexReadings = this.#hexReadings(digits, rest);
    if (hexReadings.length === 0 && units.length < 2) return units[0];

    const texts =
      hexReadings.length > 0
        ? [...hexReadings, exactText(number) + rest.trim()]
        : units.map(({ name }) => digits + name);
    throw amended(twoReadings(term, ...texts), { problem: 'fits more than one unit' });
  }

  /** The unit with exactly this name, or else those that differ from it in case only, if case does not count. */
  #fitting(typed: string): Unit[] {
    if (typed.length > this.#longest) return [];
    const wanted = folded(typed);
    const units = this.#units.get(wanted.toLowerCase()) ?? [];
    const exact = units.find(({ name }) => folded(name) === wanted);
    if (exact) return [exact];
    return this.#isCaseSensitive ? [] : units;
  }

  /** The last digits of `0x10B` may be a unit instead. Gives each such reading, with a blank that settles it. */
  #hexReadings(digits: string, rest: string): string[] {
    const letters = /^[-+]?0x.+?([a-f]+)$/i.exec(digits)?.[1] ?? '';
    return [...letters].flatMap((_, index) => {
      const tail = letters.slice(index);
      return this.#fitting(tail + rest).map(({ name }) => `${digits.slice(0, -tail.length)} ${name}`);
    });
  }
}
