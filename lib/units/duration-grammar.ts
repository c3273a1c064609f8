// How a duration is written. Each number in it is an ordinary literal, and the arithmetic is exact in decimal.
//
//   duration = [sign] (number | term+ | hours:mm:ss[.fraction])
//   term     = number unit, each unit smaller than the one before
import { codeAt, COLON, DOT, END, folded, isDigit, MINUS, PLUS } from '../core/characters.js';
import { type Fault, faultAt, type Objection } from '../core/fault.js';
import { QUOTE_WIDTH } from '../core/quoting.js';
import { Span } from '../core/span.js';
import type { Traits } from '../core/traits.js';
import type { Cursor } from '../number/cursor.js';
import { type Exact, exactText, fitsDigitCap, isLess, product, sum } from '../number/exact.js';
import { readLiteral, TOO_MANY_DIGITS } from '../number/literal.js';
import { type BaseUnit, timeUnits } from './duration-units.js';
import { type Unit, UnitTable } from './table.js';

const CALENDAR_UNIT = /^(mo|mos|mon|mons|mth|mths|months?|y|yrs?|years?)$/i;
const CLOCK = /^[-+]?\d+:[0-5]\d:[0-5]\d(\.\d+)?$/;

interface Term {
  /** Without a sign. */
  readonly number: Exact;
  /** As typed; empty if there is none. */
  readonly name: string;
  readonly unit: Unit | undefined;
}

function opensNumber(code: number): boolean {
  return isDigit(code) || code === DOT;
}

function negated(exact: Exact): Exact {
  return product(exact, -1);
}

/** A refusal that `oneOf` passes on, with what the user may have meant. */
function nearMiss(
  problem: string,
  span: Span,
  suggested: readonly string[],
  more?: Partial<Objection>,
): Fault {
  const suggestions = suggested.map((text) => ({ text }));
  return faultAt({ code: 'syntax', problem, suggestions, isNearMiss: true, ...more }, span);
}

export class DurationGrammar {
  readonly traits: Partial<Traits>;
  readonly #table: UnitTable;
  /** Under their short names, largest first. */
  readonly #units: readonly Unit[];

  constructor(base: BaseUnit) {
    const groups = timeUnits(base);
    this.#table = new UnitTable(groups.flat());
    this.#units = groups.map(([unit]) => unit as Unit);
    const { units, marks = [] } = this.#table.traits;
    this.traits = { units, marks: [...marks, ':'], hasSums: true };
  }

  /** `span` opens with `first`, and the cursor stands just after that. */
  read(first: Exact, span: Span, cursor: Cursor): Exact {
    // The table refuses `0x1d`, which could be a day.
    if (cursor.code === END && !this.#table.find(first, span, cursor.at)) return first;
    // The sign is taken from the text, as the 0 of `-0:00:10` has lost it.
    const sign = codeAt(span.text, span.from) === MINUS ? '-' : '';
    const size = sign ? negated(first) : first;
    const terms =
      cursor.code === COLON ? this.#readClock(size, span, cursor) : this.#readTerms(size, span, cursor);
    this.#checkUnits(terms, span, sign);

    const parts = terms.map(({ number, unit }) => product(number, (unit as Unit).factor));
    if (parts.length > 1 && !fitsDigitCap(...parts)) throw faultAt(TOO_MANY_DIGITS, span);
    const total = parts.reduce((done, part) => sum(done, part));
    return sign ? negated(total) : total;
  }

  /** Suggests `1h30m` for `PT1H30M`, and `1h 30m` for `1h and 30m` or `1h, 30m`. */
  notADuration(span: Span): Objection {
    const typed = folded(String(span).slice(0, 2 * QUOTE_WIDTH)).toLowerCase();
    // In `P1M`, before the T, M is a month.
    const text = /^p[^t]*m/.test(typed)
      ? typed
      : typed.replace(/^pt?|(?<=^p.*d)t/g, '').replace(/,? and |, /g, ' ');
    return { code: 'syntax', problem: 'is not a duration', suggestions: text === typed ? [] : [{ text }] };
  }

  #readTerms(first: Exact, span: Span, cursor: Cursor): Term[] {
    const terms: Term[] = [];
    for (let [number, from]: [Exact | undefined, number] = [first, span.from]; number !== undefined;) {
      const unitAt = cursor.at;
      cursor.skipBlanks();
      const nameAt = cursor.at;
      while (/\p{L}/u.test(String.fromCharCode(cursor.code))) cursor.advance();
      const name = folded(span.text.slice(nameAt, cursor.at));
      terms.push({
        number,
        name,
        unit: this.#table.find(number, new Span(span.text, from, cursor.at), unitAt),
      });
      cursor.skipBlanks();
      if (cursor.code === END) return terms;
      if (cursor.code === MINUS || cursor.code === PLUS) {
        throw nearMiss('has a sign that does not come first', span, []);
      }
      from = cursor.at;
      // More terms than units cannot all be falling.
      number =
        name && opensNumber(cursor.code) && terms.length <= this.#units.length
          ? readLiteral(cursor)
          : undefined;
    }
    throw faultAt(this.notADuration(span), span);
  }

  #readClock(hours: Exact, span: Span, cursor: Cursor): Term[] {
    const typed = folded(String(span));
    // With the names `ms`, `01:05` is `1m5s`.
    const spelled = (names: string): string =>
      typed
        .split(':')
        .map((part, index) => part.replace(/^0(?=\d)/, '') + names.charAt(index))
        .join('');
    if (/^[-+]?\d+:\d\d?(\.\d+)?$/.test(typed)) {
      const problem = 'could be minutes and seconds, or hours and minutes';
      throw nearMiss(problem, span, [spelled('ms'), spelled('hm')], { code: 'ambiguous' });
    }
    if (!CLOCK.test(typed)) {
      const looksLikeOne = /^[-+]?\d+:\d+:\d+(\.\d+)?$/.test(typed);
      if (!looksLikeOne) throw faultAt(this.notADuration(span), span);
      throw nearMiss('needs minutes and seconds from 00 to 59', span, [spelled('hms')]);
    }
    const next = (): Exact => (cursor.advance(), readLiteral(cursor) as Exact);
    const term = (number: Exact, name: string): Term => ({
      number,
      name,
      unit: this.#units.find((unit) => unit.name === name),
    });
    return [term(hours, 'h'), term(next(), 'm'), term(next(), 's')];
  }

  #checkUnits(terms: readonly Term[], span: Span, sign: string): void {
    const written = (all: readonly Term[]): string =>
      sign + all.map(({ number, name }) => exactText(number) + name).join('');
    const isBelow = (term: Term, before: Term): boolean =>
      !!term.unit && !!before.unit && isLess(term.unit.factor, before.unit.factor);
    if (terms.some(({ name }) => CALENDAR_UNIT.test(name))) {
      throw nearMiss('is in months or years, which have no fixed length', span, [], {
        hint: 'give it in days',
      });
    }
    if (terms.some(({ name, unit }) => name && !unit)) {
      throw faultAt({ ...this.notADuration(span), problem: 'has an unknown unit' }, span);
    }

    // After hours or before seconds, as in `1H30M` and `1M30S`, M can only be minutes.
    const [first, second] = terms as [Term, Term?];
    if (first.name === 'M' && !(second && isBelow(second, first))) {
      const minutes = written([{ ...first, name: 'm' }, ...terms.slice(1)]);
      const suggestions = [{ text: minutes, purpose: 'for minutes' }];
      throw nearMiss('could be minutes or months', span, [], { code: 'ambiguous', suggestions });
    }

    const [before, last] = terms.slice(-2) as [Term, Term?];
    if (last && !last.unit) {
      const smaller = this.#units.find(({ factor }) => isLess(factor, (before.unit as Unit).factor));
      throw nearMiss('ends in a number with no unit', span, smaller ? [written(terms) + smaller.name] : []);
    }
    if (!terms.slice(1).every((term, index) => isBelow(term, terms[index] as Term))) {
      const sorted = [...terms].sort((a, b) => Number(isBelow(a, b)) - Number(isBelow(b, a)));
      throw nearMiss('needs each unit once, the largest first', span, [written(sorted)]);
    }
  }
}
