import { MAX_DIGITS } from '../core/size-caps.js';

/** Any run of this many digits is a safe integer. */
export const SAFE_DIGITS = 15;

/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/** `digits` × 10^`exponent`. The digits have no zero at either end, and are text only if there are over 15. */
export interface Decimal {
  readonly sign: '' | '-';
  readonly digits: number | string;
  readonly exponent: number;
}

/** A number with nothing rounded: a plain `number` if it is a safe integer, and only then. */
export type Exact = number | Decimal;

export function toExact(sign: '' | '-', allDigits: string, exponent: number): Exact {
  let first = 0;
  let end = allDigits.length;
  while (allDigits[first] === '0') first++;
  if (first === end) return 0;
  while (allDigits[end - 1] === '0') end--;
  const digits = allDigits.slice(first, end);
  const decimal = {
    sign,
    digits: digits.length > SAFE_DIGITS ? digits : Number(digits),
    exponent: exponent + allDigits.length - end,
  };
  if (!isWhole(decimal) || wholeDigits(decimal) > 16) return decimal;
  const value = toDouble(decimal);
  return Number.isSafeInteger(value) ? value : decimal;
}

/** `toExact` without building text, for up to 15 digits: 1.25 comes as the digits 125 with 2 places. */
export function shortExact(negative: boolean, digits: number, places: number): Exact {
  for (; places > 0 && digits % 10 === 0; places--) digits /= 10;
  if (places > 0) return { sign: negative ? '-' : '', digits, exponent: -places };
  return negative ? 0 - digits : digits;
}

export function isWhole(exact: Exact): boolean {
  return typeof exact === 'number' || exact.exponent >= 0;
}

export function isPositive(exact: Exact): boolean {
  return typeof exact === 'number' ? exact > 0 : exact.sign === '';
}

/** How many digits stand before the point. */
function wholeDigits(exact: Exact): number {
  if (typeof exact === 'number') return String(Math.abs(exact)).length;
  return Math.max(1, String(exact.digits).length + exact.exponent);
}

/** How many digits stand after the point. */
export function decimalPlaces(exact: Exact): number {
  return typeof exact === 'number' ? 0 : Math.max(0, -exact.exponent);
}

/** Whether adding the numbers stays within the digit cap: 1e600 and 1e-600 together need 1,201 digits. */
export function fitsDigitCap(...numbers: Exact[]): boolean {
  if (numbers.every((exact) => typeof exact === 'number')) return true;
  return Math.max(...numbers.map(wholeDigits)) + Math.max(...numbers.map(decimalPlaces)) <= MAX_DIGITS;
}

/** The nearest double. One division of exact doubles rounds correctly, and so does conversion from text. */
export function toDouble(exact: Exact): number {
  if (typeof exact === 'number') return exact;
  const { sign, digits, exponent } = exact;
  if (typeof digits === 'string' || exponent >= 0 || -exponent >= EXACT_POWERS.length) {
    return Number(`${sign}${digits}e${exponent}`);
  }
  return (sign === '' ? digits : -digits) / (EXACT_POWERS[-exponent] as number);
}

const powersOfTen: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

function exponentOf(exact: Exact): number {
  return typeof exact === 'number' ? 0 : exact.exponent;
}

/** The number times 10^`places`: 1.5 with 2 places is 150n. It must have no more decimal places than that. */
export function toScaled(exact: Exact, places: number): bigint {
  const digits = BigInt(typeof exact === 'number' ? exact : `${exact.sign}${exact.digits}`);
  const shift = places + exponentOf(exact);
  return shift === 0 ? digits : digits * powerOfTen(shift);
}

export function fromScaled(scaled: bigint, places: number): Exact {
  return scaled < 0n ? toExact('-', String(-scaled), -places) : toExact('', String(scaled), -places);
}

/** `a` + `b`, or with a `sign` of -1, `a` - `b`. Both must fit the digit cap. */
export function sum(a: Exact, b: Exact, sign: 1 | -1 = 1): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + sign * b)) {
    return a + sign * b;
  }
  const places = Math.max(decimalPlaces(a), decimalPlaces(b));
  return fromScaled(toScaled(a, places) + BigInt(sign) * toScaled(b, places), places);
}

/** Both must fit the digit cap. */
export function isLess(a: Exact, b: Exact): boolean {
  return isPositive(sum(b, a, -1));
}

/** Both must fit the digit cap. */
export function distance(a: Exact, b: Exact): Exact {
  return isLess(a, b) ? sum(b, a, -1) : sum(a, b, -1);
}

/** Drops the fraction, towards zero. Any number will do, however far its exponent goes. */
export function withoutFraction(exact: Exact): Exact {
  if (typeof exact === 'number' || isWhole(exact)) return exact;
  return toExact(exact.sign, String(exact.digits).slice(0, exact.exponent), 0);
}

/** Multiplies the digits and adds the exponents, so that even 1e999999999 is quick. */
export function product(a: Exact, b: Exact): Exact {
  const [first, second] = [exponentOf(a), exponentOf(b)];
  return fromScaled(toScaled(a, -first) * toScaled(b, -second), -(first + second));
}

/** Writes every digit, with an exponent only in place of a long run of zeros. */
export function exactText(exact: Exact): string {
  if (typeof exact === 'number') return String(exact);
  const { sign, exponent } = exact;
  const digits = String(exact.digits);
  const point = digits.length + exponent;
  if (exponent >= 0 && (point <= 21 || exponent <= 6)) return sign + digits.padEnd(point, '0');
  if (exponent < 0 && point > 0) return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
  if (point <= 0 && point > -6) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, 1)}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${point - 1}`;
}

/**
 * `exact` / `divisor`. A quotient that never ends, such as 20 / 60, is cut off so late that the nearest double is
 * still the right one. `divisor` is a positive safe integer.
 */
export function quotient(exact: Exact, divisor: number): Exact {
  const magnitude = typeof exact === 'number' ? 0 : String(exact.digits).length + exact.exponent;
  // That far out, the number and its quotient are both beyond the reach of doubles.
  if (divisor === 1 || Math.abs(magnitude) > 400) return exact;
  const places = 2 * decimalPlaces(exact) + 60;
  return fromScaled(toScaled(exact, places) / BigInt(divisor), places);
}

/** `a` / `b` to over 20 digits, cut off and rounded outwards. If the fraction ends, the first is exact. `b` is positive. */
export function longQuotients(a: Exact, b: Exact): Exact[] {
  const [dividend, divisor] = [toScaled(a, -exponentOf(a)), toScaled(b, -exponentOf(b))];
  // Each factor 2 in the divisor adds one digit.
  const places = divisor.toString(2).length + 20;
  const cut = (dividend * powerOfTen(places)) / divisor;
  const outwards = cut + (cut < 0n ? -1n : 1n);
  return [cut, outwards].map((scaled) => fromScaled(scaled, places + exponentOf(b) - exponentOf(a)));
}
