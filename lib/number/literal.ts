import { type Objection, spanFault } from '../core/fault.js';
import { MAX_DIGITS } from '../core/size-caps.js';
import { DOT, isDigit, letterOf, MINUS, PLUS, UNDERSCORE, ZERO } from '../text/characters.js';
import { Cursor } from '../text/span.js';
import { type Exact, fromScaled, SAFE_DIGITS, shortExact, toExact } from './exact.js';

/** Exponents stop here, far past every cap, so that sums of them stay exact. */
const MAX_EXPONENT = 1e15;
const RADIXES: Readonly<Record<string, number>> = { x: 16, o: 8, b: 2 };

export const TOO_MANY_DIGITS: Objection = {
  code: 'too-large',
  problem: 'needs too many digits',
  hint: `a number can have at most ${MAX_DIGITS} digits`,
};

export const NOT_FINITE: Objection = { code: 'syntax', problem: 'is not a finite number', isNearMiss: true };

export function isInfinity(text: string): boolean {
  return /^[-+]?(inf|infinity|∞)$/i.test(text);
}

export function isDigitOf(radix: number, code: number): boolean {
  return isDigit(code) ? code - ZERO < radix : radix === 16 && /[a-f]/.test(letterOf(code));
}

/** A dot is a decimal point unless it opens the `..` of a range. */
function atPoint(cursor: Cursor): boolean {
  return cursor.code === DOT && cursor.peek(1) !== DOT;
}

/** Reads digits, with single underscores between them, as ASCII. */
function readDigits(cursor: Cursor, radix: number, room: number, literalStart: number): string {
  let digits = '';
  while (isDigitOf(radix, cursor.code)) {
    if (digits.length === room) {
      throw spanFault({ text: cursor.text, from: literalStart, to: cursor.at + 1 }, TOO_MANY_DIGITS);
    }
    digits += String.fromCharCode(cursor.code);
    cursor.advance();
    if (cursor.code === UNDERSCORE && isDigitOf(radix, cursor.peek(1))) cursor.advance();
  }
  return digits;
}

function readExponent(cursor: Cursor, literalStart: number): number {
  if (letterOf(cursor.code) !== 'e') return 0;
  const sign = cursor.peek(1);
  const distance = sign === MINUS || sign === PLUS ? 2 : 1;
  if (!isDigit(cursor.peek(distance))) return 0;
  cursor.moveTo(cursor.at + distance);
  const size = Math.min(Number(readDigits(cursor, 10, MAX_DIGITS, literalStart)), MAX_EXPONENT);
  return sign === MINUS ? -size : size;
}

function readUnsigned(cursor: Cursor, sign: '' | '-', start: number): Exact | undefined {
  const prefix = cursor.code === ZERO ? letterOf(cursor.peek(1)) : '';
  const radix = prefix === '' ? undefined : RADIXES[prefix];
  if (radix && isDigitOf(radix, cursor.peek(2))) {
    cursor.moveTo(cursor.at + 2);
    return toExact(sign, String(BigInt(`0${prefix}${readDigits(cursor, radix, MAX_DIGITS, start)}`)), 0);
  }
  const whole = readDigits(cursor, 10, MAX_DIGITS, start);
  let fraction = '';
  if (atPoint(cursor)) {
    cursor.advance();
    cursor.sawPoint = true;
    fraction = readDigits(cursor, 10, MAX_DIGITS - whole.length, start);
  }
  if (whole === '' && fraction === '') {
    cursor.moveTo(start);
    return undefined;
  }
  return toExact(sign, whole + fraction, readExponent(cursor, start) - fraction.length);
}

/** Reads the number at the cursor. If there is none, the cursor stays and the result is `undefined`. */
export function readLiteral(cursor: Cursor): Exact | undefined {
  const start = cursor.at;
  const negative = cursor.code === MINUS;
  if (negative || cursor.code === PLUS) cursor.advance();

  // Most numbers are a few plain digits with at most a point, which need no strings built.
  const first = cursor.at;
  let { at, code } = cursor;
  let digits = 0;
  let places = 0;
  for (; isDigit(code); code = cursor.codeAt(++at)) digits = digits * 10 + (code - ZERO);
  let length = at - first;
  if (code === DOT && isDigit(cursor.codeAt(at + 1))) {
    const point = at;
    while (isDigit((code = cursor.codeAt(++at)))) digits = digits * 10 + (code - ZERO);
    places = at - point - 1;
    length += places;
    cursor.sawPoint = true;
  }
  cursor.at = at;
  cursor.code = code;
  if (length > 0 && length <= SAFE_DIGITS && code < ZERO && !atPoint(cursor)) {
    return shortExact(negative, digits, places);
  }

  cursor.moveTo(first);
  return readUnsigned(cursor, negative ? '-' : '', start);
}

/** A finite value as the decimal it prints as: 0.1 is one tenth. */
export function exactOf(value: number | bigint): Exact {
  if (typeof value === 'bigint') return fromScaled(value, 0);
  // Adding zero turns -0 into 0.
  return Number.isSafeInteger(value) ? value + 0 : (readLiteral(new Cursor(String(value))) as Exact);
}
