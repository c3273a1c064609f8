// Finds where an end of a range stops, if it may have a unit. The coercer for the ends reads it afterwards.
import type { Traits } from '../core/traits.js';
import { readLiteral } from '../number/literal.js';
import { DOT, END, folded, isComma, isDigit, isSpace, MINUS, PLUS } from '../text/characters.js';
import type { Cursor } from '../text/span.js';

function opensNumber(cursor: Cursor): boolean {
  return isDigit(cursor.code === DOT ? cursor.peek(1) : cursor.code);
}

function endsUnit(cursor: Cursor): boolean {
  const { code } = cursor;
  const isOperator = code === MINUS || code === PLUS || (code === DOT && cursor.peek(1) === DOT);
  return isOperator || code === END || isSpace(code) || isComma(code) || opensNumber(cursor);
}

/** Steps over a unit, the colon of a clock, or anything else that the coercer will have to refuse. */
function skipUnit(cursor: Cursor, unitNames: readonly string[]): void {
  const { text, at, end } = cursor;
  // An author's unit may hold a blank or a dash, as `fl oz` does.
  const longest = Math.max(...unitNames.map(({ length }) => length));
  const next = folded(text.slice(at, Math.min(end, at + longest))).toLowerCase();
  cursor.moveTo(
    at + Math.max(0, ...unitNames.filter((unit) => next.startsWith(unit)).map(({ length }) => length)),
  );
  while (!endsUnit(cursor)) cursor.advance();
}

/** Steps over all that belongs to the number just read: the ` kB` of `4 kB - 8 kB`, or the `m 30s` of `1m 30s-2m`. */
export function skipSuffix(cursor: Cursor, traits: Traits): void {
  for (;;) {
    const numberEnd = cursor.at;
    cursor.skipBlanks();
    const unitAt = cursor.at;
    skipUnit(cursor, traits.units);
    const end = cursor.at > unitAt ? cursor.at : numberEnd;
    if (traits.hasSums) cursor.skipBlanks();
    if (end === numberEnd || !opensNumber(cursor)) return cursor.moveTo(end);
    readLiteral(cursor);
  }
}
