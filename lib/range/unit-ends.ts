// The ends of a range whose item has units, as in `100ms-2s`. This finds where each end stops, and the item reads it.
import { amended, catchFault, spanFault, type Suggestion, twoReadings } from '../core/fault.js';
import { spanOf } from '../core/raw-value.js';
import type { Reading } from '../core/reader.js';
import type { Traits } from '../core/traits.js';
import { type Exact, exactText } from '../number/exact.js';
import { convert } from '../number/kind.js';
import { exactOf, readLiteral } from '../number/literal.js';
import { type NumberReader, readExact, storable } from '../number/number-coercer.js';
import { typedText } from '../number/thousands.js';
import { isNumber, type Item } from '../sequence/item.js';
import { DOT, END, folded, isComma, isDigit, isSpace, MINUS, PLUS } from '../text/characters.js';
import { Cursor, Span } from '../text/span.js';

/** One end as it was typed: `1m30s` is the number 1, and the suffix `m30s`. */
interface End {
  readonly span: Span;
  readonly number: Exact;
  readonly suffix: string;
}

function opensNumber(cursor: Cursor): boolean {
  return isDigit(cursor.code === DOT ? cursor.peek(1) : cursor.code);
}

function endsUnit(cursor: Cursor): boolean {
  const { code } = cursor;
  const isOperator = code === MINUS || code === PLUS || (code === DOT && cursor.peek(1) === DOT);
  return isOperator || code === END || isSpace(code) || isComma(code) || opensNumber(cursor);
}

/** Steps over a unit, the colon of a clock, or anything else that the item will have to refuse. */
function skipUnit(cursor: Cursor, units: readonly string[]): void {
  const { text, at, end } = cursor;
  // An author's unit may hold a blank or a dash, as `fl oz` does.
  const longest = Math.max(...units.map(({ length }) => length));
  const next = folded(text.slice(at, Math.min(end, at + longest))).toLowerCase();
  cursor.moveTo(
    at + Math.max(0, ...units.filter((unit) => next.startsWith(unit)).map(({ length }) => length)),
  );
  while (!endsUnit(cursor)) cursor.advance();
}

/** Steps over all that belongs to the number just read: the ` kB` of `4 kB - 8 kB`, or the `m 30s` of `1m 30s-2m`. */
function skipSuffix(cursor: Cursor, { units, hasSums }: Traits): void {
  for (;;) {
    const numberEnd = cursor.at;
    cursor.skipBlanks();
    const unitAt = cursor.at;
    skipUnit(cursor, units);
    const end = cursor.at > unitAt ? cursor.at : numberEnd;
    if (hasSums) cursor.skipBlanks();
    if (end === numberEnd || !opensNumber(cursor)) return cursor.moveTo(end);
    readLiteral(cursor);
  }
}

/** True for `10g`, but not for `1h30m` or `2:30`. */
function hasOneUnit({ suffix }: End, { units }: Traits): boolean {
  return units.includes(suffix.toLowerCase());
}

/** What a plain number may have left out: `g` beside `10g`, `h` or `m` beside `1h30m`, and `:00` beside `2:30`. */
function borrowedFrom(end: End, traits: Traits): string[] {
  const { suffix } = end;
  if (hasOneUnit(end, traits)) return [suffix];
  return suffix.startsWith(':') ? [suffix.replace(/:[\d.]+/g, ':00')] : (suffix.match(/\p{L}+/gu) ?? []);
}

/** Serves one reading of one range. */
export class UnitEnds {
  /** Those of the item that the grammar is reading. */
  readonly #found: End[] = [];
  readonly #ends = new Map<Item, readonly End[]>();
  /** How each value was typed, by its exact text. */
  readonly #typed = new Map<string, string>();

  constructor(
    private readonly item: NumberReader,
    private readonly reading: Reading,
  ) {}

  /** For the grammar, in place of `readLiteral`. The number is not the end's value until `read` has made it so. */
  readonly readNumber = (cursor: Cursor): Exact | undefined => {
    const { text, at: from } = cursor;
    const number = readLiteral(cursor);
    if (number === undefined) return undefined;
    const suffixAt = cursor.at;
    skipSuffix(cursor, this.item.traits);
    const suffix = folded(text.slice(suffixAt, cursor.at)).trim();
    // An item has at most two. Any more are from surplus items, which are only counted.
    if (this.#found.length < 2) this.#found.push({ span: new Span(text, from, cursor.at), number, suffix });
    return number;
  };

  /** What the grammar has just read, with the values that the item makes of its numbers. Limits come later. */
  read(written: Item): Item {
    const ends = this.#found.splice(0);
    this.#checkNoUnitAsExponent(written, ends);
    this.#checkNoPlainBesideUnit(ends);
    // Beside `10s`, a 0 with no unit fits as well as any other number.
    const reading = ends.some(({ suffix }) => suffix) ? { ...this.reading } : this.reading;
    const values = ends.map(({ span }) => {
      const exact = this.#exactIn(span, reading);
      const result = storable(this.item.rules, exact, span);
      // In minutes, `20s+40s` must add up to 1. Otherwise an end is its result, and compares with a limit as such.
      const value = written.form === 'by-length' ? exact : exactOf(result);
      this.#typed.set(exactText(value), typedText(span.text, span.from, span.to));
      return value;
    });
    const start = (isNumber(written.start) ? values[0] : undefined) ?? written.start;
    const end = (isNumber(written.end) ? values.at(-1) : undefined) ?? written.end;
    const item = { ...written, start, end, write: this.#write };
    this.#ends.set(item, ends);
    return item;
  }

  /** For two ends that came apart, as in `--size 4 10g`. A number from config is not among those that were read. */
  checkPair(low: Item, high: Item): void {
    this.#checkNoPlainBesideUnit([low, high].flatMap((item) => this.#ends.get(item) ?? []));
  }

  readonly #write = (exact: Exact): string => {
    const { kind, limits, units } = this.item.rules;
    const value = convert(kind, exact);
    const written = typeof value === 'object' ? undefined : units?.writeResult?.(value, limits);
    return this.#typed.get(exactText(exact)) ?? written ?? exactText(exact);
  };

  #exactIn(span: Span, reading: Reading = { ...this.reading }): Exact {
    const { kind, units } = this.item.rules;
    return readExact(kind, units, span, reading);
  }

  /** With the unit `E`, `1E-2E` is a range, or a hundredth of that unit. */
  #checkNoUnitAsExponent({ form }: Item, [end]: readonly End[]): void {
    if (form !== 'single' || !end?.suffix || !this.item.traits.units.includes('e')) return;
    const typed = typedText(end.span.text, end.span.from, end.span.to);
    const apart = typed.replace(/(?<=^[-+]?[\d._]+)(?=e[-+]\d)/i, ' ');
    if (apart === typed) return;
    throw twoReadings(
      end.span,
      [apart, 'for a range'],
      [exactText(end.number) + end.suffix, 'for one number'],
    );
  }

  /** The 4 of `4-10g` is 4 bytes to the item, but probably 4g to the user. */
  #checkNoPlainBesideUnit(ends: readonly End[]): void {
    const plain = ends.find(({ suffix }) => !suffix);
    const other = ends.find(({ suffix }) => suffix);
    if (!plain || !other || plain.number === 0) return;
    // An unknown unit is the greater fault.
    this.#exactIn(other.span);
    const { traits } = this.item;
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
    const refusal = catchFault(() => this.#exactIn(plain.span));
    if (refusal) throw amended(refusal, { suggestions });
    // `1-00:00:00` may be a day, which the item knows how to write.
    const whole = new Span(text, start, end);
    const asOneValue = catchFault(() => this.#exactIn(whole))?.suggestions ?? [];
    throw spanFault(plain.span, {
      code: 'ambiguous',
      problem: 'has no unit, but the other end has',
      hint: 'give each end a unit',
      suggestions: [
        ...suggestions,
        inPlace(this.#write(this.#exactIn(plain.span))),
        ...asOneValue.map((each) => ({ start, end, ...each })),
      ],
    });
  }
}
