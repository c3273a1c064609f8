// Reads the ends of a range that may have units, as in `100ms-2s`, once the grammar has found them.
import { amended, attempt, spanFault, type Suggestion, twoReadings } from '../core/fault.js';
import { spanOf } from '../core/raw-value.js';
import type { Reading } from '../core/reader.js';
import type { Traits } from '../core/traits.js';
import { type Exact, exactText } from '../number/exact.js';
import { convert } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import { type NumberReader, readExact, storable } from '../number/number-coercer.js';
import { isNumber, type Item, type TypedEnd } from '../sequence/item.js';
import { typedText } from '../text/printable.js';
import type { Span } from '../text/span.js';

/** True for `10g`, but not for `1h30m` or `2:30`. */
function hasOneUnit({ suffix }: TypedEnd, traits: Traits): boolean {
  return traits.units.includes(suffix.toLowerCase());
}

/** What a plain number may have left out: `g` beside `10g`, and `h` or `m` beside `1h30m`. */
function borrowedFrom(end: TypedEnd, traits: Traits): string[] {
  return hasOneUnit(end, traits) ? [end.suffix] : (end.suffix.match(/\p{L}+/gu) ?? []);
}

/** Serves one reading of one range. */
export class UnitEnds {
  /** How each value was typed, by its exact text. */
  readonly #typed = new Map<string, string>();

  constructor(
    private readonly endReader: NumberReader,
    private readonly reading: Reading,
  ) {}

  /** What the grammar has just read, with the values of its typed ends. Limits come later. */
  read(item: Item): Item {
    const ends = item.typedEnds ?? [];
    this.#checkNoUnitAsExponent(item, ends);
    this.#checkNoPlainBesideUnit(ends);
    // Beside `10s`, a 0 with no unit fits as well as any other number.
    const reading = ends.some(({ suffix }) => suffix) ? { ...this.reading } : this.reading;
    const values = ends.map(({ span }) => {
      const exact = this.#exactIn(span, reading);
      const result = storable(this.endReader.rules, exact, span);
      // In minutes, `20s+40s` must add up to 1. Otherwise an end is its result, and compares with a limit as such.
      const value = item.form === 'by-length' ? exact : exactOf(result);
      this.#typed.set(exactText(value), typedText(span.text, span.from, span.to));
      return value;
    });
    const start = (isNumber(item.start) ? values[0] : undefined) ?? item.start;
    const end = (isNumber(item.end) ? values.at(-1) : undefined) ?? item.end;
    return { ...item, start, end, write: this.#write };
  }

  /** For two ends that came apart, as in `--size 4 10g`. A number from config has no typed end. */
  checkPair(low: Item, high: Item): void {
    this.#checkNoPlainBesideUnit([low, high].flatMap((item) => item.typedEnds ?? []));
  }

  readonly #write = (exact: Exact): string => {
    const { kind, limits, units } = this.endReader.rules;
    const value = convert(kind, exact);
    const text = typeof value === 'object' ? undefined : units?.writeResult?.(value, limits);
    return this.#typed.get(exactText(exact)) ?? text ?? exactText(exact);
  };

  #exactIn(span: Span, reading: Reading = { ...this.reading }): Exact {
    const { kind, units } = this.endReader.rules;
    return readExact(kind, units, span, reading);
  }

  /** With the unit `E`, `1E-2E` is a range, or a hundredth of that unit. */
  #checkNoUnitAsExponent({ form }: Item, [end]: readonly TypedEnd[]): void {
    if (form !== 'single' || !end?.suffix || !this.endReader.traits.units.includes('e')) return;
    const typed = typedText(end.span.text, end.span.from, end.span.to);
    const apart = typed.replace(/(?<=^[-+]?[\d._]+)(?=e[-+]\d)/i, ' ');
    if (apart === typed) return;
    throw twoReadings(
      end.span,
      [apart, 'for a range'],
      [exactText(end.number) + end.suffix, 'for one number'],
    );
  }

  /** The 4 of `4-10g` is 4 bytes to `bytes`, but probably 4g to the user. */
  #checkNoPlainBesideUnit(ends: readonly TypedEnd[]): void {
    const plain = ends.find(({ suffix }) => !suffix);
    const other = ends.find(({ suffix }) => suffix);
    if (!plain || !other || plain.number === 0) return;
    // An unknown unit is the greater fault.
    this.#exactIn(other.span);
    const { traits } = this.endReader;
    const oneOf = (unit: string): string => exactText(this.#exactIn(spanOf(`1${unit}`)));
    if (traits.takesPlainNumber && hasOneUnit(other, traits) && oneOf('') === oneOf(other.suffix)) return;

    const { text, from, to } = plain.span;
    const [start, end] =
      other.span.text === text ? [Math.min(from, other.span.from), Math.max(to, other.span.to)] : [from, to];
    const inPlace = (number: string): Suggestion => ({
      text: typedText(text, start, from) + number + typedText(text, to, end),
      start,
      end,
    });
    const suggestions = borrowedFrom(other, traits).map((unit) => inPlace(typedText(text, from, to) + unit));
    const { fault: refusal } = attempt(() => this.#exactIn(plain.span));
    if (refusal) throw amended(refusal, { suggestions });
    const spelledOut = this.#write(this.#exactIn(plain.span));
    // The 45 of `1:30-45` may be meant as 1:45 or 45:00. Neither is offered, and the one text that is says what it means.
    const isBesideClock = other.suffix.startsWith(':');
    const purpose = isBesideClock ? `if it means ${spelledOut}` : undefined;
    throw spanFault(plain.span, {
      code: 'ambiguous',
      problem: 'has no unit, but the other end has',
      hint: `give each end a unit${isBesideClock ? ', or write both as clocks' : ''}`,
      keepsHint: isBesideClock,
      suggestions: [...suggestions, { ...inPlace(spelledOut), purpose }],
    });
  }
}
