// The grammar of a sequence. What the numbers in it may be is decided in collect.ts.
//
//   item  = all | odd | even | [x or !] (bound | range)
//   range = (bound (- or ..) [bound] | ..bound | bound + number) [(/ or : or *) number]
//   bound = number | end | last | z | r number
import { type Fault, spanFault, straySeparator, twoReadings } from '../core/fault.js';
import type { Exact } from '../number/exact.js';
import { NOT_FINITE, readLiteral } from '../number/literal.js';
import { checkNoDottedThousands, cutThousands } from '../number/thousands.js';
import {
  BANG,
  codeAt,
  COLON,
  DOT,
  END,
  folded,
  isBlank,
  isComma,
  isDigit,
  isSpace,
  letterOf,
  MINUS,
  PLUS,
  SLASH,
  STAR,
  ZERO,
} from '../text/characters.js';
import { typedText } from '../text/printable.js';
import { insideSquareBrackets } from '../text/quotes-and-brackets.js';
import { Cursor, Span } from '../text/span.js';
import { type Bound, type FromEnd, isWordForm, type Item, type ItemSink, LAST } from './item.js';

function endsItem(code: number): boolean {
  return isComma(code) || code === END || isSpace(code);
}

function opensStep(code: number): boolean {
  return code === SLASH || code === COLON || code === STAR;
}

function opensExclusion(code: number): boolean {
  return code === BANG || letterOf(code) === 'x';
}

function atTwoDots(cursor: Cursor): boolean {
  return cursor.code === DOT && cursor.peek(1) === DOT;
}

function malformed(cursor: Cursor, from: number): Fault {
  const { text } = cursor;
  while (!endsItem(cursor.code)) cursor.advance();
  if (cursor.at > from) {
    const item = new Span(text, from, cursor.at);
    if (/infinity$/i.test(String(item))) return spanFault(item, NOT_FINITE);
    return spanFault(item, { code: 'syntax', problem: 'is not a number or a range' });
  }
  // The item is empty, so a comma comes next, or came last.
  const isLast = !isComma(cursor.code);
  let comma = from;
  while (isLast && comma > 0 && !isComma(codeAt(text, comma))) comma--;
  return straySeparator('comma', new Span(text, comma, comma + 1), isLast);
}

/** Up to five letters at the cursor, in lower case: enough to tell `last` from `lasts`. */
function wordAt(cursor: Cursor): string {
  let word = '';
  for (let letter; word.length < 5 && (letter = letterOf(cursor.peek(word.length)));) word += letter;
  return word;
}

/** Reads `end`, `last`, `z` or `r2`. If there is none, the cursor stays. */
function readFromEnd(cursor: Cursor): FromEnd | undefined {
  const word = wordAt(cursor);
  const isCounted = word === 'r' && isDigit(cursor.peek(1));
  if (!isCounted && word !== 'end' && word !== 'last' && word !== 'z') return undefined;
  cursor.moveTo(cursor.at + word.length);
  return isCounted ? { fromEnd: readLiteral(cursor) as Exact } : LAST;
}

function readNumber(cursor: Cursor, item: Item, { skipSuffix }: ItemSink): Exact | undefined {
  const { text, at: from } = cursor;
  const number = readLiteral(cursor);
  if (number === undefined || !skipSuffix) return number;
  const suffixAt = cursor.at;
  skipSuffix(cursor);
  const suffix = folded(text.slice(suffixAt, cursor.at)).trim();
  item.typedEnds = [...(item.typedEnds ?? []), { span: new Span(text, from, cursor.at), number, suffix }];
  return number;
}

function readBound(cursor: Cursor, item: Item, sink: ItemSink): Bound | undefined {
  return readNumber(cursor, item, sink) ?? readFromEnd(cursor);
}

function readStep(cursor: Cursor, item: Item): void {
  item.stepping = cursor.code === STAR ? 'factor' : 'step';
  cursor.advance();
  cursor.skipBlanks();
  const step = readLiteral(cursor);
  if (step === undefined) throw malformed(cursor, item.from);
  item.step = step;
  item.to = cursor.at;
}

/** After `5-` and no number: true for `5-,7`, `5-/2` and `5- x7`, which are open ranges, but not for `5-foo`. */
function leavesOpen(cursor: Cursor, operatorEnd: number): boolean {
  if (endsItem(cursor.code) || opensStep(cursor.code)) return true;
  return cursor.at > operatorEnd && (opensExclusion(cursor.code) || isWordForm(wordAt(cursor)));
}

/** Refuses `1...5`, `1 -5`, `5- 7` and `-3–2`. The range's end starts at `endAt` and has just been read. */
function checkOneReading(
  cursor: Cursor,
  item: Item,
  operatorAt: number,
  endAt: number,
  sink: ItemSink,
): void {
  const { text } = cursor;
  const operator = codeAt(text, operatorAt);
  const firstOfEnd = codeAt(text, endAt);
  const [blankBefore, blankAfter] = [operatorAt > item.to, isBlank(codeAt(text, operatorAt + 1))];
  const isEndSigned = firstOfEnd === MINUS || firstOfEnd === PLUS;
  const isStartNegative = codeAt(text, item.from + Number(item.excludes)) === MINUS;
  // Most ranges pass, so these texts are cut out only for a fault.
  const start = (): string => typedText(text, item.from, item.to);
  const end = (): string => typedText(text, endAt, cursor.at);
  const part = { text, from: item.from, to: cursor.at };
  if (operator === DOT) {
    if (firstOfEnd === DOT && endAt === operatorAt + 2) {
      throw twoReadings(part, `${start()}.${end()}`, `${start()}..0${end()}`);
    }
  } else if (blankBefore && !blankAfter && !isEndSigned) {
    const rest = String.fromCharCode(operator) + end();
    throw twoReadings(part, [start() + rest, 'for a range'], [`${start()},${rest}`, 'for two numbers']);
  } else if (operator === MINUS && !blankBefore && blankAfter && sink.hasUpperLimit) {
    const [closed, open] = [`${start()}-${end()}`, `${start()}-,${end()}`];
    throw twoReadings(part, [closed, 'for one range'], [open, 'for running up to the limit']);
  } else if (text[operatorAt] === '\u2013' && !isEndSigned && isStartNegative) {
    // Editors turn the two dashes of -3--2 into one en dash.
    throw twoReadings(part, `${start()}..${end()}`, `${start()}..-${end()}`);
  }
}

/** Reads what follows the start of a range, with the cursor on the operator. */
function readRange(cursor: Cursor, item: Item, sink: ItemSink): void {
  const operatorAt = cursor.at;
  const operator = cursor.code;
  const operatorEnd = operatorAt + (operator === DOT ? 2 : 1);
  cursor.moveTo(operatorEnd);
  cursor.skipBlanks();

  const endAt = cursor.at;
  const end = operator === PLUS ? readNumber(cursor, item, sink) : readBound(cursor, item, sink);
  if (end === undefined) {
    if (operator === PLUS || item.start === 'lowest' || !leavesOpen(cursor, operatorEnd)) {
      throw malformed(cursor, item.from);
    }
    item.form = 'open';
    item.to = operatorEnd;
  } else {
    const isPlainDash = endAt === item.to + 1 && cursor.text.charCodeAt(operatorAt) === MINUS;
    if (!isPlainDash) checkOneReading(cursor, item, operatorAt, endAt, sink);
    // `0-end/0.25` runs up to the limit itself, where `0-r1/0.25` stops at the highest integer.
    item.namesEnd = end === LAST;
    item.form = item.namesEnd ? 'open' : operator === PLUS ? 'by-length' : 'to-end';
    if (!item.namesEnd) item.end = end;
    item.to = cursor.at;
  }
  cursor.skipBlanks();
  if (opensStep(cursor.code)) readStep(cursor, item);
}

/** For an item that does not open with a number. Gives `undefined` for `all`, `odd` and `even`, which have no start. */
function readOtherStart(cursor: Cursor, item: Item, sink: ItemSink): Bound | undefined {
  const word = wordAt(cursor);
  if (isWordForm(word)) {
    item.form = word;
    cursor.moveTo(cursor.at + word.length);
    return undefined;
  }
  item.excludes = opensExclusion(cursor.code);
  if (item.excludes) cursor.advance();
  if (atTwoDots(cursor) && cursor.peek(2) !== DOT && !isSpace(cursor.peek(2))) return 'lowest';
  const start = readBound(cursor, item, sink);
  if (start === undefined) throw malformed(cursor, item.from);
  return start;
}

function readItem(cursor: Cursor, sink: ItemSink): Item {
  const item: Item = {
    form: 'single',
    start: 0,
    end: 0,
    stepping: 'implied',
    step: 1,
    excludes: false,
    namesEnd: false,
    text: cursor.text,
    from: cursor.at,
    to: cursor.at,
  };
  const start = readNumber(cursor, item, sink) ?? readOtherStart(cursor, item, sink);
  item.start = item.end = start ?? 0;
  item.to = cursor.at;
  cursor.skipBlanks();
  if (start !== undefined && (cursor.code === MINUS || cursor.code === PLUS || atTwoDots(cursor))) {
    readRange(cursor, item, sink);
  }
  if (cursor.at === item.to && !endsItem(cursor.code)) throw malformed(cursor, item.from);
  return item;
}

/** Hands each item of `span` to `sink`, in one pass. */
export function scanItems(span: Span, sink: ItemSink): void {
  const { text, from, to } = insideSquareBrackets(span) ?? span;
  if (from === to) return;
  const cursor = new Cursor(text, from, to);
  cursor.skipSpace();
  for (let more = true; more;) {
    cursor.sawPoint = false;
    const item = readItem(cursor, sink);
    cursor.skipSpace();
    more = cursor.code !== END;
    if (isComma(cursor.code)) cursor.advance();
    cursor.skipSpace();
    // This comes before `sink.add`, which would say that the 500-1 of `500-1,000` runs backwards.
    const thousands = cursor.code === ZERO && cutThousands(text, item.from, cursor.at);
    if (thousands) throw thousands;
    if (cursor.sawPoint && sink.whole) checkNoDottedThousands(new Span(text, item.from, item.to));
    sink.add(item);
  }
}
