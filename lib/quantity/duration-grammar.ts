// Reads and writes a duration. Each number in it is an ordinary literal, and the arithmetic is exact in decimal.
//
//   duration = [sign] (number | term+ | clock)
//   term     = number unit, each unit smaller than the one before
//   clock    = (hours:mm:ss | the two parts that the `clock` setting names) [.fraction]
import { amended, type Fault, type Objection, spanFault, twoReadings } from '../core/fault.js';
import type { Reading } from '../core/reader.js';
import type { Traits } from '../core/traits.js';
import {
  decimalPlaces,
  type Exact,
  exactText,
  fitsDigitCap,
  fromScaled,
  isLess,
  product,
  sum,
  toScaled,
} from '../number/exact.js';
import { exactOf, readLiteral, TOO_MANY_DIGITS } from '../number/literal.js';
import { type Unit, UnitTable } from '../number/unit-table.js';
import { codeAt, COLON, END, folded, MINUS, PLUS } from '../text/characters.js';
import { QUOTE_WIDTH, typedText } from '../text/printable.js';
import { type Cursor, Span } from '../text/span.js';

/** Each unit's length in milliseconds and its names, largest first. The first name is the one that we write. */
const UNITS: readonly (readonly [number, string])[] = [
  [604_800_000, 'w wk wks week weeks'],
  [86_400_000, 'd day days'],
  [3_600_000, 'h hr hrs hour hours'],
  [60_000, 'm min mins minute minutes'],
  [1000, 's sec secs second seconds'],
  [1, 'ms msec msecs milli millis millisecond milliseconds'],
  // The micro sign and the Greek letter look alike.
  [1e-3, 'us \u00b5s \u03bcs usec usecs \u00b5sec \u03bcsec micro micros microsecond microseconds'],
  [1e-6, 'ns nsec nsecs nano nanos nanosecond nanoseconds'],
];

export function millisecondsIn(unit: string): number {
  return UNITS.find(([, names]) => names.startsWith(`${unit} `))?.[0] as number;
}

export const CLOCK_UNITS = { 'mm:ss': ['m', 's'], 'hh:mm': ['h', 'm'] };
const CALENDAR_UNIT = /^(mo|mos|mon|mons|mth|mths|months?|y|yrs?|years?)$/i;
const DOT_AFTER_UNIT = /\.(?<=\p{L}\s*\.)/gu;

interface Term {
  /** Without a sign. */
  readonly number: Exact;
  /** As typed; empty if there is none. */
  readonly name: string;
  readonly unit: Unit | undefined;
}

/** A refusal that `oneOf` passes on, with what the user may have meant. */
function nearMiss(span: Span, problem: string, ...suggested: string[]): Fault {
  const suggestions = suggested.map((text) => ({ text }));
  return spanFault(span, { code: 'syntax', problem, suggestions, isNearMiss: true });
}

/** Suggests `1h30m` for `PT1H30M`, and `1h 30m` for `1h and 30m` or `1h, 30m`. */
export function notADuration(span: Span): Objection {
  const typed = folded(String(span).slice(0, 2 * QUOTE_WIDTH)).toLowerCase();
  // In `P1M`, before the T, M is a month.
  const text = /^p[^t]*m/.test(typed)
    ? typed
    : typed.replace(/^pt?|(?<=^p.*d)t/g, '').replace(/,? and |, /g, ' ');
  const suggestions = text === typed ? [] : [{ text }];
  return { code: 'syntax', problem: 'is not a duration', suggestions };
}

/** In `1hr.30min`, the dot may end the `hr`, or start the number .30. */
function checkNoDotAfterUnit(span: Span): void {
  const typed = folded(String(span));
  if (typed.search(DOT_AFTER_UNIT) < 0) return;
  throw twoReadings(span, typed.replace(DOT_AFTER_UNIT, ''), typed.replace(DOT_AFTER_UNIT, '0.'));
}

/** A dot or dash needs two digits after it, as `1.5:00:00` may be an hour and a half. */
const DAYS_AND_CLOCK =
  /^(-?)(\d+)([-.](?=\d\d)|:| ?d(?:ays?)?,? ?| )([01]?\d|2[0-3]):([0-5]?\d):([0-5]?\d(?:\.\d+)?)$/i;
/** As above, but with any clock: that of `3-12:30` could be hours and minutes, or minutes and seconds. */
const DAYS_AND_ANY_CLOCK = /^-?\d+(-| ?d(ays?)?,? ?)\d+(:\d+){1,2}(\.\d+)?$/i;
/** Hours, minutes, seconds and frames. */
const TIMECODE = /^-?\d\d:[0-5]\d:[0-5]\d[:;]\d\d$/;

/** Suggests `6d1h` for `6.01:00:00`, `6:01:00:00`, `6-01:00:00` or `6 days, 1:00:00`. */
function withDaysAsUnit(typed: string): string[] {
  const [, sign, days = '', gap = '', ...clock] = DAYS_AND_CLOCK.exec(typed) ?? [];
  // In Python's `-1 day, 23:00:00`, the sign is for the day alone.
  if (sign === undefined || (sign && !/[-.:]/.test(gap))) return [];
  const terms = [days, ...clock].map((part, index) =>
    /[1-9]/.test(part) ? part.replace(/^0+(?=\d)/, '') + 'dhms'[index] : '',
  );
  return [sign + (terms.join('') || '0')];
}

/** Other tools write days before a clock, or frames after it. */
function checkNoDaysOrFrames(span: Span): void {
  const typed = typedText(span.text, span.from, span.to);
  const withDays = withDaysAsUnit(typed);
  if (TIMECODE.test(typed)) {
    const fault = nearMiss(span, withDays.length > 0 ? 'could have days or frames' : 'has frames');
    const suggestions = withDays.map((text) => ({ text, purpose: 'if it starts with days' }));
    throw amended(fault, { suggestions, hint: 'give frames as a fraction of a second', keepsHint: true });
  }
  if (withDays.length > 0) throw nearMiss(span, 'has days in its clock', ...withDays);
  if (DAYS_AND_ANY_CLOCK.test(typed)) throw nearMiss(span, 'is not a duration, as a clock has no days');
}

/** `1h30m`, `500ms`. */
export function writeDuration(milliseconds: Exact): string {
  const places = decimalPlaces(milliseconds);
  let rest = toScaled(milliseconds, places);
  if (rest < 0n) return `-${writeDuration(product(milliseconds, -1))}`;
  let text = '';
  // From days to seconds.
  for (const [length, names] of UNITS.slice(1, 5)) {
    const size = toScaled(length, places);
    if (rest >= size) text += rest / size + names.charAt(0);
    rest %= size;
  }
  return text + (rest > 0n ? `${exactText(fromScaled(rest, places))}ms` : '') || '0';
}

export class DurationGrammar {
  readonly traits: Partial<Traits>;
  readonly #table: UnitTable;
  /** Under their short names, largest first. */
  readonly #units: readonly Unit[];

  constructor(private readonly clock: keyof typeof CLOCK_UNITS | undefined) {
    const groups = UNITS.map(([size, names]) =>
      names.split(' ').map((name) => ({ name, factor: exactOf(size) })),
    );
    this.#table = new UnitTable(groups.flat());
    this.#units = groups.map(([unit]) => unit as Unit);
    const { units, marks = [] } = this.#table.traits;
    this.traits = { units, marks: [...marks, ':'], hasSums: true };
  }

  /** In milliseconds; `undefined` for a plain number. The cursor stands just after `first`, which opens `span`. */
  read(first: Exact, span: Span, cursor: Cursor, { isDryRun }: Reading): Exact | undefined {
    // The table refuses `0x1d`, which could be a day.
    if (cursor.code === END && !this.#table.find(first, span, cursor.at)) return undefined;
    checkNoDaysOrFrames(span);
    // The sign is taken from the text, as the 0 of `-0:00:10` has lost it.
    const sign = codeAt(span.text, span.from) === MINUS ? '-' : '';
    const size = sign ? product(first, -1) : first;
    const terms =
      cursor.code === COLON ? this.#readClock(size, span, cursor) : this.#readTerms(size, span, cursor);
    this.#checkUnits(terms, span, sign);

    const parts = terms.map(({ number, unit }) => product(number, (unit as Unit).factor));
    if (parts.length > 1 && !fitsDigitCap(...parts)) throw spanFault(span, TOO_MANY_DIGITS);
    // A list that asks whether `1h .5m` could be one value must be told that it could.
    if (parts.length > 1 && !isDryRun) checkNoDotAfterUnit(span);
    const total = parts.reduce((done, part) => sum(done, part));
    return sign ? product(total, -1) : total;
  }

  #readTerms(first: Exact, span: Span, cursor: Cursor): Term[] {
    const terms: Term[] = [];
    for (let [number, from]: [Exact | undefined, number] = [first, span.from]; number !== undefined;) {
      const unitAt = cursor.at;
      cursor.skipBlanks();
      const nameAt = cursor.at;
      while (/\p{L}/u.test(String.fromCharCode(cursor.code))) cursor.advance();
      const name = folded(span.text.slice(nameAt, cursor.at));
      const unit = this.#table.find(number, new Span(span.text, from, cursor.at), unitAt);
      terms.push({ number, name, unit });
      cursor.skipBlanks();
      if (cursor.code === END) return terms;
      if (cursor.code === MINUS || cursor.code === PLUS) {
        throw nearMiss(span, 'has a sign that does not come first');
      }
      from = cursor.at;
      // With more terms than there are units, one unit would have to come twice.
      const mayGoOn = name && terms.length <= this.#units.length;
      number = mayGoOn ? readLiteral(cursor) : undefined;
    }
    throw spanFault(span, notADuration(span));
  }

  #readClock(first: Exact, span: Span, cursor: Cursor): Term[] {
    const typed = folded(String(span));
    if (!/^[-+]?\d+(:\d+){1,2}(\.\d+)?$/.test(typed)) throw spanFault(span, notADuration(span));
    const parts = typed.split(':');
    // With the units m and s, `01:05` is `1m5s`.
    const spelled = (names: readonly string[]): string =>
      parts.map((part, index) => part.replace(/^0(?=\d)/, '') + names[index]).join('');
    const names = parts.length === 3 ? ['h', 'm', 's'] : this.clock && CLOCK_UNITS[this.clock];
    if (!names) {
      if (/:\d{3}/.test(typed)) throw spanFault(span, notADuration(span));
      const problem = 'could be minutes and seconds, or hours and minutes';
      throw amended(twoReadings(span, ...Object.values(CLOCK_UNITS).map(spelled)), { problem });
    }
    if (/:(?![0-5]\d(?!\d))/.test(typed)) {
      throw nearMiss(span, 'needs two digits from 00 to 59 after a colon', spelled(names));
    }
    const terms = names.map((name) => ({
      number: name !== names[0] && cursor.take(COLON) ? (readLiteral(cursor) as Exact) : first,
      name,
      unit: this.#units.find((unit) => unit.name === name),
    }));
    // The point of `0:00:10.000` cannot be meant for thousands.
    cursor.sawPoint = false;
    return terms;
  }

  #checkUnits(terms: readonly Term[], span: Span, sign: string): void {
    const written = (all: readonly Term[]): string =>
      sign + all.map(({ number, name }) => exactText(number) + name).join('');
    const isBelow = (term: Term, before: Term): boolean =>
      !!term.unit && !!before.unit && isLess(term.unit.factor, before.unit.factor);
    if (terms.some(({ name }) => CALENDAR_UNIT.test(name))) {
      throw amended(nearMiss(span, 'is in months or years, which have no fixed length'), {
        hint: 'give it in days',
        knowsUnit: true,
      });
    }
    if (terms.some(({ name, unit }) => name && !unit)) {
      throw spanFault(span, { ...notADuration(span), problem: 'has an unknown unit' });
    }

    // After hours or before seconds, as in `1H30M` and `1M30S`, M can only be minutes.
    const [first, second] = terms as [Term, Term?];
    if (first.name === 'M' && !(second && isBelow(second, first))) {
      const minutes = written([{ ...first, name: 'm' }, ...terms.slice(1)]);
      throw amended(twoReadings(span, [minutes, 'for minutes']), { problem: 'could be minutes or months' });
    }

    const [before, last] = terms.slice(-2) as [Term, Term?];
    if (last && !last.unit) {
      const smaller = this.#units.find(({ factor }) => isLess(factor, (before.unit as Unit).factor));
      // Hardly anyone who types `500ms2` means microseconds.
      const suggestions = smaller && [
        { text: written(terms) + smaller.name, addsLastUnit: true, isFarFetched: isLess(smaller.factor, 1) },
      ];
      throw amended(nearMiss(span, 'ends in a number with no unit'), { suggestions });
    }
    if (!terms.slice(1).every((term, index) => isBelow(term, terms[index] as Term))) {
      const sorted = [...terms].sort((a, b) => Number(isBelow(a, b)) - Number(isBelow(b, a)));
      throw nearMiss(span, 'needs each unit once, the largest first', written(sorted));
    }
  }
}
