// The grammar of a sequence. What the numbers in it may be is decided in collect.ts.
import { COMMA, DOT, END, isSpace, MINUS, PLUS, SLASH, ZERO } from '../core/characters.js';
import { errorAt, type NumericError } from '../core/error.js';
import { Cursor } from '../number/cursor.js';
import { readLiteral } from '../number/literal.js';
import { refuseThousands } from '../number/separators.js';
import { refuseAmbiguous } from './ambiguity.js';
import type { Item, ItemSink } from './item.js';

function endsItem(code: number): boolean {
  return code === COMMA || code === END || isSpace(code);
}

function malformed(cursor: Cursor, from: number): NumericError {
  while (!endsItem(cursor.code)) cursor.advance();
  if (cursor.at > from) {
    return errorAt({ code: 'syntax', problem: 'is not a number or a range' }, cursor.text, from, cursor.at);
  }
  const comma = cursor.code === COMMA ? from : cursor.text.trimEnd().length - 1;
  return errorAt({ code: 'syntax', problem: 'is a stray comma' }, cursor.text, comma, comma + 1);
}

/** Reads what follows the start of a range, with the cursor on the operator. */
function readRange(cursor: Cursor, item: Item, sink: ItemSink): void {
  const operatorAt = cursor.at;
  const operator = cursor.code;
  const operatorEnd = operatorAt + (operator === DOT ? 2 : 1);
  cursor.moveTo(operatorEnd);
  cursor.skipBlanks();

  const endAt = cursor.at;
  const end = readLiteral(cursor);
  if (end === undefined) {
    if (operator === PLUS || !(endsItem(cursor.code) || cursor.code === SLASH)) {
      throw malformed(cursor, item.from);
    }
    item.form = 'open';
    item.to = operatorEnd;
  } else {
    const isPlainDash = endAt === item.to + 1 && cursor.text.charCodeAt(operatorAt) === MINUS;
    if (!isPlainDash) refuseAmbiguous(cursor, item, operatorAt, endAt, sink);
    item.form = operator === PLUS ? 'by-length' : 'to-end';
    item.end = end;
    item.to = cursor.at;
  }

  cursor.skipBlanks();
  if (!cursor.take(SLASH)) return;
  cursor.skipBlanks();
  const step = readLiteral(cursor);
  if (step === undefined) throw malformed(cursor, item.from);
  item.step = step;
  item.to = cursor.at;
}

function readItem(cursor: Cursor, item: Item, sink: ItemSink): void {
  item.from = cursor.at;
  const start = readLiteral(cursor);
  if (start === undefined) throw malformed(cursor, item.from);
  item.form = 'single';
  item.start = item.end = start;
  item.step = 1;
  item.to = cursor.at;
  cursor.skipBlanks();
  const { code } = cursor;
  if (code === MINUS || code === PLUS || (code === DOT && cursor.peek(1) === DOT)) {
    readRange(cursor, item, sink);
  }
  if (cursor.at === item.to && !endsItem(cursor.code)) throw malformed(cursor, item.from);
}

/** Hands each item of `text` to `sink`, in one pass. For speed, one `Item` is filled in again and again. */
export function scanItems(text: string, sink: ItemSink): void {
  const cursor = new Cursor(text);
  const item: Item = { form: 'single', start: 0, end: 0, step: 1, text, from: 0, to: 0 };
  cursor.skipSpace();
  for (;;) {
    readItem(cursor, item, sink);
    cursor.skipSpace();
    const more = cursor.take(COMMA) || cursor.code !== END;
    cursor.skipSpace();
    // Before the item is judged: in 500-1,000 the comma is at fault, not the order.
    if (cursor.code === ZERO) refuseThousands(text, item.from, cursor.at);
    sink.add(item);
    if (!more) return;
  }
}
