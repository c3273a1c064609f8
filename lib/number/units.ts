import { folded } from '../core/characters.js';
import type { Objection } from '../core/error.js';
import { errorAbout, isPlainObject } from '../core/input.js';
import type { Span } from '../core/span.js';
import { marksIn } from '../core/wording.js';
import { type Exact, exactText, fitsDigitCap, product, toDouble, toUnits } from './exact.js';
import type { Kind, Numeric } from './kind.js';
import { exactOf } from './literal.js';
import { typedText } from './separators.js';

interface Unit {
  readonly name: string;
  /** As it compares with folded input. */
  readonly spelling: string;
  readonly factor: Exact;
}

/** A unit that began like this would be read as part of the number, or cut as a list is. */
const UNREADABLE = /^[-+.\d_\s]|^e[-+]?\d|,|\s$/i;

function unitFrom(kind: Kind, name: string, factor: unknown): Unit {
  const owner = `${kind.name}: the unit "${name}"`;
  if (UNREADABLE.test(folded(name))) throw new TypeError(`${owner} cannot be told from a number`);
  if (typeof factor !== 'number' && typeof factor !== 'bigint') {
    throw new TypeError(`${owner} needs a number as its factor`);
  }
  if (!(factor > 0 && factor < Infinity)) throw new RangeError(`${owner} needs a finite factor above 0`);
  const exact = exactOf(factor);
  if (!fitsDigitCap(exact)) throw new RangeError(`${owner} has a factor of too many digits`);
  // 2 ** 60 prints, and so is read, as 1152921504606847000.
  if (kind.whole && Number.isInteger(factor) && toUnits(exact, 0) !== BigInt(factor)) {
    throw new RangeError(`${owner} needs its factor as a bigint, or it loses digits`);
  }
  return { name, spelling: folded(name), factor: exact };
}

export class Units {
  readonly #units: readonly Unit[];
  readonly #named: readonly Unit[];
  readonly #longest: number;

  constructor(kind: Kind, table: unknown) {
    if (!isPlainObject(table)) {
      throw new TypeError(`${kind.name}: units must be a plain object`);
    }
    this.#units = Object.entries(table).map(([name, factor]) => unitFrom(kind, name, factor));
    this.#named = this.#units.filter(({ name }) => name !== '');
    this.#longest = Math.max(...this.#units.map(({ name }) => name.length));
    if (this.#units.length === 0) throw new RangeError(`${kind.name}: units is empty`);
  }

  /** "with unit ms|s|m". */
  get phrase(): string {
    if (this.#named.length === 0) return 'with no unit';
    const isOptional = this.#named.length < this.#units.length;
    return `with ${isOptional ? 'optional ' : ''}unit ${this.#named.map(({ name }) => name).join('|')}`;
  }

  get marks(): string[] {
    return this.#named.flatMap(({ spelling }) => marksIn(spelling));
  }

  /** A limit as it can be typed: in the base unit if that has a name, else in one that fits exactly. */
  write(limit: Numeric): string {
    const wanted = exactText(exactOf(limit));
    const base = this.#base();
    if (base) return wanted + base.name;
    for (const { name, factor } of this.#units) {
      const count = Number((Number(limit) / toDouble(factor)).toPrecision(15));
      if (Number.isFinite(count) && exactText(product(exactOf(count), factor)) === wanted) {
        return count + name;
      }
    }
    return wanted;
  }

  /** "1.5s" is no integer, and yet is allowed: what must be whole is the product. */
  explain(objection: Objection): Objection {
    if (objection.code !== 'not-integer') return objection;
    const name = this.#base()?.name;
    return {
      ...objection,
      problem: name ? `is not a whole number of ${name}` : 'does not come to an integer',
    };
  }

  /** `number` times its unit, which stands in `span` from `unitAt` on. */
  apply(number: Exact, span: Span, unitAt: number): Exact {
    const { text, from, to } = span;
    const typed = text.slice(unitAt, to).trim();
    const digits = typedText(text, from, unitAt);
    const units = this.#fitting(typed);
    const hexReadings = this.#hexReadings(digits, text.slice(unitAt, to));
    const [only] = units;
    if (hexReadings.length === 0 && units.length < 2) {
      if (only) return product(number, only.factor);
      throw errorAbout({ code: 'syntax', problem: typed ? 'has an unknown unit' : 'has no unit' }, span);
    }

    const texts =
      hexReadings.length > 0
        ? [...hexReadings, exactText(number) + typed]
        : units.map(({ name }) => digits + name);
    const suggestions = texts.map((reading) => ({ text: reading }));
    throw errorAbout({ code: 'ambiguous', problem: 'fits more than one unit', suggestions }, span);
  }

  #base(): Unit | undefined {
    return this.#units.find(({ factor }) => factor === 1);
  }

  /** The unit with exactly this name, or else those that differ from it in case only. */
  #fitting(typed: string): Unit[] {
    if (typed.length > this.#longest) return [];
    const wanted = folded(typed);
    const exact = this.#units.find(({ spelling }) => spelling === wanted);
    return exact
      ? [exact]
      : this.#units.filter(({ spelling }) => spelling.toLowerCase() === wanted.toLowerCase());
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
