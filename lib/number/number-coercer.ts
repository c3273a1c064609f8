// Reads one number, with its unit, and checks it. `int`, `float`, `bigint`, `duration` and `bytes` are all made here.
import { type Coercer, faultIn, readOrFault, toCoercer } from '../core/coercer.js';
import { type Fault, type Objection, spanFault, type Suggestion } from '../core/fault.js';
import { isText, onlyValue } from '../core/raw-value.js';
import { type Reader, type Reading, sealed, takingLast } from '../core/reader.js';
import { checkIsText, type TextSettings } from '../core/require-text.js';
import { checkFactorySettings, type Naming, type SettingTypes } from '../core/settings.js';
import { leafTraits, type Traits } from '../core/traits.js';
import type { Occasion, Wording } from '../core/wording.js';
import { COMMA, END, folded, isDigit, ZERO } from '../text/characters.js';
import { Cursor, type Span, type TextPart, trimmed } from '../text/span.js';
import { type Exact, toDouble } from './exact.js';
import { writerFor } from './format.js';
import { convert, type Kind, numberSpan, type Numeric } from './kind.js';
import {
  briefly,
  describeLimits,
  intervalHolding,
  isAbove,
  type Limits,
  type LimitSettings,
  limitsFrom,
  nearestAllowed,
  NO_LIMITS,
  outOfRange,
  topInterval,
} from './limits.js';
import { isInfinity, NOT_FINITE, readLiteral } from './literal.js';
import { checkNoDottedThousands, checkNoInnerComma } from './thousands.js';

/** A number as it was typed: `1m30s` is the number 1, and the suffix `m30s`. */
export interface TypedNumber {
  readonly span: Span;
  readonly number: Exact;
  readonly suffix: string;
  /** `false` for the 4 of `[4, '10g']`. */
  readonly wasText?: boolean;
}

/** Reads what follows a number: an author's units, or those of durations or bytes. */
export interface Units {
  /** What compounds must know about the units. */
  readonly traits: Partial<Traits>;
  describe(limits: Limits, occasion: Occasion): Wording;
  /** The value of `span` in the unit of the result. It opens with `number`, and the cursor stands just after that. */
  read(number: Exact, span: Span, cursor: Cursor, reading: Reading): Exact;
  /** A value in the unit of the result, as people would type it. Without it, a range shows no example. */
  readonly writeResult?: (value: Numeric, limits: Limits) => string;
  /** Texts that may give exactly this value, the most readable first. By default, that is the plain number. */
  readonly candidates?: (value: Numeric) => readonly string[];
  /** For examples in help, the best first. */
  readonly typicalResults?: (limits: Limits) => readonly number[];
  /** The problem with a text that opens with no number. */
  readonly notANumber?: (span: Span) => Objection;
  /** The problem with a value that is not whole, where "is not an integer" would mislead. */
  readonly notWhole?: string;
  /** What may have been meant by a text that is outside the limits. */
  readonly adviceOnLimits?: (typed: TextPart) => Suggestion[];
  /** Set if digits that are typed would be refused, or give another value than the same number from config. */
  readonly readsDigitsApart?: boolean;
  /** Is told of each number that has been read, with or without a unit. */
  readonly note?: (typed: TypedNumber, rules: NumberRules, reading: Reading) => void;
  /** Why a value may have come out too large. */
  readonly whyTooLarge?: (span: Span) => string | undefined;
}

export interface NumberRules<T extends Numeric = Numeric> {
  readonly kind: Kind<T>;
  readonly limits: Limits;
  readonly clamp: boolean;
  readonly units: Units | undefined;
}

export const NOT_A_NUMBER: Objection = { code: 'syntax', problem: 'is not a number' };

/** For a number from config that would mean something else as text, or be refused. */
function numberInConfig({ span, number }: TypedNumber, { units, limits }: NumberRules): Fault {
  const suggestions = [
    { text: `"${units?.writeResult?.(toDouble(number), limits)}"`, purpose: 'to keep its value' },
    { text: `"${String(span)}"`, purpose: 'to read it as if it were typed' },
  ];
  return spanFault(span, { code: 'ambiguous', problem: 'has no unit', keepsHint: true, suggestions });
}

/** The number in `span`, with nothing rounded. One that was not text, such as `timeout: 60`, has no unit to read. */
export function readExact(rules: NumberRules, span: Span, reading: Reading, wasText: boolean = true): Exact {
  const { kind, units } = rules;
  const cursor = new Cursor(span.text, span.from, span.to);
  const number = readLiteral(cursor);
  checkNoInnerComma(cursor, span.from);
  if (number === undefined) {
    throw spanFault(
      span,
      isInfinity(String(span)) ? NOT_FINITE : (units?.notANumber?.(span) ?? NOT_A_NUMBER),
    );
  }

  if (!units && cursor.code !== END) throw spanFault(span, NOT_A_NUMBER);
  const typed = units && {
    span,
    number,
    wasText,
    suffix: folded(span.text.slice(cursor.at, span.to)).trim(),
  };
  const exact = units && wasText ? units.read(number, span, cursor, reading) : number;
  if (cursor.sawPoint && kind.whole) checkNoDottedThousands(span);
  if (!typed) return exact;
  const mayMislead = !wasText && units.readsDigitsApart && number !== 0;
  if (mayMislead && reading.source.isConfig?.()) reading.doubt ??= numberInConfig(typed, rules);
  units.note?.(typed, rules, reading);
  return exact;
}

/** `exact`, which has been read from `span`, as the result type holds it. */
export function storable<T extends Numeric>({ kind, units }: NumberRules<T>, exact: Exact, span: Span): T {
  const value = convert(kind, exact);
  if (typeof value !== 'object') return value;
  const problem = (value.code === 'not-integer' && units?.notWhole) || value.problem;
  const likelyCause = value.code === 'unrepresentable' ? units?.whyTooLarge?.(span) : undefined;
  throw spanFault(span, { ...value, problem, likelyCause });
}

function readNumber<T extends Numeric>(rules: NumberRules<T>, raw: unknown, reading: Reading): T {
  const { kind, limits, clamp, units } = rules;
  const span = trimmed(numberSpan(kind, raw));
  const exact = readExact(rules, span, reading, isText(raw));
  const value = storable(rules, exact, span);
  if (intervalHolding(limits, value)) return value;
  if (clamp) return nearestAllowed(kind, limits, value, exact);
  const likelyCause = isAbove(value, topInterval(limits)) ? units?.whyTooLarge?.(span) : undefined;
  throw spanFault(span, {
    ...outOfRange(limits, value),
    likelyCause,
    suggestions: units?.adviceOnLimits?.(span),
  });
}

/**
 * Reads a list such as `1,2,3` of up to `most` allowed numbers in one pass, several times as fast as cutting it
 * first. It refuses nothing: for any other text it gives `undefined`, and the list takes its usual way.
 */
export function readPlainList(
  { kind, limits }: NumberRules,
  text: string,
  most: number,
): Numeric[] | undefined {
  const values: Numeric[] = [];
  const cursor = new Cursor(text);
  while (values.length < most) {
    const exact = readLiteral(cursor);
    if (exact === undefined || (cursor.sawPoint && kind.whole)) return undefined;
    const value = convert(kind, exact);
    if (typeof value === 'object' || !intervalHolding(limits, value)) return undefined;
    values.push(value);
    if (cursor.code === END) return values;
    if (!cursor.take(COMMA)) return undefined;
    // The `000` of `1,000` is left to the thousands guard.
    if (cursor.code === ZERO && isDigit(cursor.peek(1))) return undefined;
    cursor.skipBlanks();
  }
  return undefined;
}

export interface SingleNumberSettings<T extends Numeric> extends LimitSettings<T>, Naming, TextSettings {
  /** Of repeated values, takes the last instead of refusing them. All are checked. */
  readonly lastWins?: boolean;
}

/** What `range` and `sequence` take as their item. */
export interface NumberItem<T extends Numeric> extends Coercer<T> {
  /** Whether `value` is a number of the right kind within the limits. Never throws. */
  readonly contains: (value: unknown) => boolean;
}

/**
 * A coercer for one number, as made by `int`, `float`, `bigint`, `duration` and `bytes`.
 *
 * @example
 * const share: NumberCoercer<number> = float({ min: 0, max: 1 });
 * share.contains(0.5); // => true
 * duration().format(90_000); // => '1m30s'
 */
export interface NumberCoercer<T extends Numeric> extends NumberItem<T> {
  /** Writes a number as people would type it, such as `1m30s`. It never rounds, and checks no limits. */
  format(this: void, value: T): string;
}

export type NumberReader<T extends Numeric = Numeric> = Reader<T> & {
  shape: 'number';
  rules: NumberRules<T>;
};

export function isNumberReader(reader: Reader | undefined): reader is NumberReader {
  return reader?.shape === 'number' && !reader.traits.callsAuthor;
}

/** `more` lists the settings of this one factory. */
export function checkNumberSettings(kind: Kind, settings: unknown, more: SettingTypes): void {
  const bound = kind.name === 'bigint' ? (['bigint', 'number'] as const) : (['number'] as const);
  const limits = { min: bound, max: bound, within: ['string', 'array'], clamp: ['boolean'] } as const;
  checkFactorySettings(kind.name, settings, {
    ...limits,
    ...more,
    lastWins: ['boolean'],
    requireText: ['boolean'],
  });
}

function numberReader<T extends Numeric>(
  kind: Kind<T>,
  settings: SingleNumberSettings<T>,
  units?: Units,
): NumberReader<T> {
  const { clamp = false, lastWins = false, requireText, name, description } = settings;
  const limits = limitsFrom(kind, settings);
  const rules = { kind, limits, clamp, units };

  function readOne(value: unknown, reading: Reading): T {
    const only = onlyValue(value);
    if (requireText) checkIsText(only, traits, reading);
    return readNumber(rules, only, reading);
  }

  function wording(occasion: Occasion): Wording {
    if (units) return units.describe(limits, occasion);
    const phrase = describeLimits(limits);
    const [one, many] = kind.whole ? ['an integer', 'integers'] : ['a number', 'numbers'];
    return { one: (occasion.style === 'help' && briefly(phrase)) || one + phrase, many: many + phrase };
  }

  function contains(value: unknown): boolean {
    const read: Reader['read'] = (raw, reading) => readNumber({ ...rules, clamp: false }, raw, reading);
    return (typeof value === 'number' || typeof value === 'bigint') && !faultIn({ ...reader, read }, value);
  }

  function readWithoutLimits(text: string): T {
    const read = (raw: unknown, reading: Reading): T =>
      readNumber({ ...rules, limits: NO_LIMITS }, raw, reading);
    return readOrFault({ ...reader, read }, text, {});
  }

  const { write, format } = writerFor(kind, readWithoutLimits, units?.candidates);
  const marks = [...(kind.whole && !units ? [] : ['.', 'e', 'E']), ...(units?.traits.marks ?? [])];
  const traits = leafTraits({ takesPlainNumber: true, ...units?.traits, marks, needsText: requireText });
  const read = lastWins ? takingLast(readOne) : readOne;
  const reader: NumberReader<T> = sealed({
    shape: 'number',
    read,
    write,
    traits,
    name,
    description,
    wording,
    contains,
    format,
    rules,
    lastWins,
  });
  return reader;
}

export function numberCoercer<T extends Numeric>(
  kind: Kind<T>,
  settings: SingleNumberSettings<T>,
  units?: Units,
): NumberCoercer<T> {
  return toCoercer(numberReader(kind, settings, units)) as NumberCoercer<T>;
}
