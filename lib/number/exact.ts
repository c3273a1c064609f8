import { MAX_DIGITS } from '../core/caps.js';

/** `digits` × 10^`exponent`. The digits have no zero at either end. */
export interface Decimal {
  readonly sign: '' | '-';
  readonly digits: string;
  readonly exponent: number;
}

/** A number with nothing rounded: a plain `number` if it is a safe integer, and only then. */
export type Exact = number | Decimal;

export function toExact(sign: '' | '-', digits: string, exponent: number): Exact {
  let first = 0;
  let end = digits.length;
  while (digits[first] === '0') first++;
  if (first === end) return 0;
  while (digits[end - 1] === '0') end--;
  const decimal = { sign, digits: digits.slice(first, end), exponent: exponent + digits.length - end };
  if (!isWhole(decimal) || wholeDigits(decimal) > 16) return decimal;
  const value = toDouble(decimal);
  return Number.isSafeInteger(value) ? value : decimal;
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
  return Math.max(1, exact.digits.length + exact.exponent);
}

/** How many digits stand after the point. */
export function decimalPlaces(exact: Exact): number {
  return typeof exact === 'number' ? 0 : Math.max(0, -exact.exponent);
}

/** Whether the numbers can be written in one column, point under point, within the digit cap. */
export function fitsDigitCap(...numbers: Exact[]): boolean {
  return Math.max(...numbers.map(wholeDigits)) + Math.max(...numbers.map(decimalPlaces)) <= MAX_DIGITS;
}

/** The nearest double: the language's own conversion from decimal text rounds correctly. */
export function toDouble(exact: Exact): number {
  return typeof exact === 'number' ? exact : Number(`${exact.sign}${exact.digits}e${exact.exponent}`);
}

const powersOfTen: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

/** The number as a count of 10^-`places`. It must have no more decimal places than that. */
export function toUnits(exact: Exact, places: number): bigint {
  const units = BigInt(typeof exact === 'number' ? exact : exact.sign + exact.digits);
  const shift = places + (typeof exact === 'number' ? 0 : exact.exponent);
  return shift === 0 ? units : units * powerOfTen(shift);
}

export function fromUnits(units: bigint, places: number): Exact {
  return units < 0n ? toExact('-', String(-units), -places) : toExact('', String(units), -places);
}

/** Writes every digit, with an exponent only in place of a long run of zeros. */
export function exactText(exact: Exact): string {
  if (typeof exact === 'number') return String(exact);
  const { sign, digits, exponent } = exact;
  const point = digits.length + exponent;
  if (exponent >= 0 && (point <= 21 || exponent <= 6)) return sign + digits.padEnd(point, '0');
  if (exponent < 0 && point > 0) return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
  if (point <= 0 && point > -6) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, 1)}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${point - 1}`;
}
