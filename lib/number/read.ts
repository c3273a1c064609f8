// Reads one number, with its unit, and checks it.
import { COMMA, END, isDigit, ZERO } from '../core/characters.js';
import type { Objection } from '../core/error.js';
import { errorAbout, isText } from '../core/input.js';
import { trimmed } from '../core/span.js';
import { Cursor } from './cursor.js';
import { convert, type Kind, type Numeric, numberSpan } from './kind.js';
import { intervalHolding, type Limits, nearestAllowed, outOfRange } from './limits.js';
import { readLiteral } from './literal.js';
import { refuseDottedThousands, refuseInnerComma } from './separators.js';
import type { Units } from './units.js';

export interface NumberRules<T extends Numeric = Numeric> {
  readonly kind: Kind<T>;
  readonly limits: Limits;
  readonly clamp: boolean;
  readonly units: Units | undefined;
}

const NOT_A_NUMBER: Objection = { code: 'syntax', problem: 'is not a number' };

export function readNumber<T extends Numeric>(
  { kind, limits, clamp, units }: NumberRules<T>,
  raw: unknown,
): T {
  const span = numberSpan(kind, raw);
  const cursor = new Cursor(span.text, span.from, span.to);
  cursor.skipSpace();
  const start = cursor.at;
  let exact = readLiteral(cursor);
  if (cursor.code !== END) refuseInnerComma(cursor, start);
  if (exact === undefined) throw errorAbout(NOT_A_NUMBER, span);

  // A number that was never text is in the base unit.
  if (units && isText(raw)) exact = units.apply(exact, trimmed(span.text, start, span.to), cursor.at);
  else {
    cursor.skipSpace();
    if (cursor.code !== END) throw errorAbout(NOT_A_NUMBER, span);
  }
  if (cursor.sawPoint && kind.whole) refuseDottedThousands(trimmed(span.text, start, span.to));

  const value = convert(kind, exact);
  if (typeof value === 'object') throw errorAbout(units ? units.explain(value) : value, span);
  if (intervalHolding(limits, value)) return value;
  if (clamp) return nearestAllowed(kind, limits, value);
  throw errorAbout(outOfRange(limits, value), span);
}

/**
 * A fast lane for the commonest list: up to `most` allowed numbers with a comma between two. It decides nothing:
 * at anything else, and at any doubt, it gives `undefined` and leaves the text to the list.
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
    // As in the 000 of 1,000.
    if (cursor.code === ZERO && isDigit(cursor.peek(1))) return undefined;
    cursor.skipBlanks();
  }
  return undefined;
}
