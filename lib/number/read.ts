// Reads one number, with its unit, and checks it.
import { COMMA, END, isDigit, ZERO } from '../core/characters.js';
import { type Fault, faultAt, type Objection } from '../core/fault.js';
import { isText } from '../core/input.js';
import type { Reading } from '../core/reader.js';
import { type Span, spanWithoutSpace } from '../core/span.js';
import { Cursor } from './cursor.js';
import type { Exact } from './exact.js';
import { isAbove } from './interval.js';
import { convert, type Kind, numberSpan, type Numeric } from './kind.js';
import { intervalHolding, type Limits, nearestAllowed, outOfRange, topInterval } from './limits.js';
import { isInfinity, NOT_FINITE, readLiteral } from './literal.js';
import { checkNoDottedThousands, checkNoInnerComma } from './thousands.js';

/** Reads what follows a number: an author's units, or those of durations or bytes. */
export interface Measure {
  /** The value of `span` in the base unit. It opens with `number`, and the cursor stands just after that. */
  read(number: Exact, span: Span, cursor: Cursor, reading: Reading): Exact;
  /** The problem with a text that opens with no number. */
  readonly notANumber?: (span: Span) => Objection;
  /** The problem with a value that is not whole in the base unit, where "is not an integer" would mislead. */
  readonly notWhole?: string;
  /** Why a value may have come out too large. */
  readonly whyTooLarge?: (span: Span) => string | undefined;
}

export interface NumberRules<T extends Numeric = Numeric> {
  readonly kind: Kind<T>;
  readonly limits: Limits;
  readonly clamp: boolean;
  readonly measure: Measure | undefined;
}

const NOT_A_NUMBER: Objection = { code: 'syntax', problem: 'is not a number' };

function notANumber(span: Span, measure: Measure | undefined): Fault {
  return faultAt(isInfinity(String(span)) ? NOT_FINITE : (measure?.notANumber?.(span) ?? NOT_A_NUMBER), span);
}

export function readNumber<T extends Numeric>(
  { kind, limits, clamp, measure }: NumberRules<T>,
  raw: unknown,
  reading: Reading,
): T {
  const given = numberSpan(kind, raw);
  const span = spanWithoutSpace(given.text, given.from, given.to);
  const cursor = new Cursor(span.text, span.from, span.to);
  let exact = readLiteral(cursor);
  checkNoInnerComma(cursor, span.from);
  if (exact === undefined) throw notANumber(span, measure);

  // A number from config or a default, such as `timeout: 60`, is in the base unit.
  if (measure && isText(raw)) exact = measure.read(exact, span, cursor, reading);
  else if (cursor.code !== END) throw faultAt(NOT_A_NUMBER, span);
  if (cursor.sawPoint && kind.whole) checkNoDottedThousands(span);

  const value = convert(kind, exact);
  if (typeof value === 'object') {
    const problem = (value.code === 'not-integer' && measure?.notWhole) || value.problem;
    const likelyCause = value.code === 'unrepresentable' ? measure?.whyTooLarge?.(span) : undefined;
    throw faultAt({ ...value, problem, likelyCause }, span);
  }
  if (intervalHolding(limits, value)) return value;
  if (clamp) return nearestAllowed(kind, limits, value, exact);
  const likelyCause = isAbove(value, topInterval(limits)) ? measure?.whyTooLarge?.(span) : undefined;
  throw faultAt({ ...outOfRange(limits, value), likelyCause }, span);
}

/**
 * Reads a list such as `1,2,3` of up to `most` allowed numbers in one pass, several times as fast as cutting it
 * first. It refuses nothing: for any other text it gives `undefined`, and the list takes its usual way.
 */
export function readPlainList<T extends Numeric>(
  { kind, limits }: NumberRules<T>,
  text: string,
  most: number,
): T[] | undefined {
  const values: T[] = [];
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
