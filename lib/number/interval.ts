import { END } from '../core/characters.js';
import { Cursor } from './cursor.js';
import { isWhole } from './exact.js';
import { BIGINT, convert, FLOAT, type Kind, type Numeric } from './kind.js';
import { isInfinity, readLiteral } from './literal.js';

/** An unbounded end is ±Infinity, and counts as closed. */
export interface Interval {
  readonly low: Numeric;
  readonly high: Numeric;
  readonly lowOpen: boolean;
  readonly highOpen: boolean;
}

export function isUnbounded(end: Numeric): boolean {
  return end === Infinity || end === -Infinity;
}

export function isBelow(value: Numeric, interval: Interval): boolean {
  return interval.lowOpen ? value <= interval.low : value < interval.low;
}

export function isAbove(value: Numeric, interval: Interval): boolean {
  return interval.highOpen ? value >= interval.high : value > interval.high;
}

export function holds(interval: Interval, value: Numeric): boolean {
  return !isBelow(value, interval) && !isAbove(value, interval);
}

export function isEmpty(interval: Interval): boolean {
  const { low, high } = interval;
  return isAbove(low, interval) || isBelow(high, interval) || low === Infinity || high === -Infinity;
}

export function between({ low, high, lowOpen, highOpen }: Interval, min: Numeric, max: Numeric): Interval {
  return {
    low: min > low ? min : low,
    high: max < high ? max : high,
    lowOpen: lowOpen && !(min > low),
    highOpen: highOpen && !(max < high),
  };
}

/** The same integers between closed and whole ends: `(0, 9.5)` becomes `[1, 9]`. */
export function toWholeEnds({ low, high, lowOpen, highOpen }: Interval): Interval {
  const inward = (end: Numeric, open: boolean, direction: 1 | -1): Numeric => {
    if (isUnbounded(end) || (!open && Number.isSafeInteger(end))) return end === 0 ? 0 : end;
    const whole = BigInt(typeof end === 'bigint' ? end : direction * Math.ceil(direction * end));
    const inside = open && whole == end ? whole + BigInt(direction) : whole;
    return Number.isSafeInteger(Number(inside)) ? Number(inside) : inside;
  };
  return { low: inward(low, lowOpen, 1), high: inward(high, highOpen, -1), lowOpen: false, highOpen: false };
}

function parseEnd(kind: Kind, text: string): Numeric | undefined {
  if (isInfinity(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const cursor = new Cursor(text);
  let exact;
  try {
    exact = readLiteral(cursor);
  } catch {
    return undefined;
  }
  if (exact === undefined || cursor.code !== END) return undefined;
  const end = convert<Numeric>(kind.whole && isWhole(exact) ? BIGINT : FLOAT, exact);
  return typeof end === 'object' ? undefined : end;
}

/** Reads `[0, 1]`, `(0, 1]`, `]0, 1[` or `[0, inf)`. */
export function parseInterval(kind: Kind, text: unknown): Interval {
  const parts = typeof text === 'string' ? /^([[(\]])([^,]*),([^,]*)([\])[])$/.exec(text.trim()) : null;
  const [low, high] = [parts?.[2], parts?.[3]].map((end) => parseEnd(kind, end?.trim() ?? ''));
  if (!parts || low === undefined || high === undefined) {
    throw new TypeError(`${kind.name}: "${String(text)}" is not an interval such as "[0, 1]" or "(0, inf)"`);
  }
  const interval = {
    low,
    high,
    lowOpen: parts[1] !== '[' && !isUnbounded(low),
    highOpen: parts[4] !== ']' && !isUnbounded(high),
  };
  if (isEmpty(interval)) throw new RangeError(`${kind.name}: the interval "${String(text)}" is empty`);
  return interval;
}

/** "from 1 to 5", "above 0 and at most 1"; empty when the interval has no ends. */
export function describeInterval(
  { low, high, lowOpen, highOpen }: Interval,
  write: (end: Numeric) => string,
): string {
  const ends = [];
  if (!isUnbounded(low)) ends.push(`${lowOpen ? 'above' : 'at least'} ${write(low)}`);
  if (!isUnbounded(high)) ends.push(`${highOpen ? 'below' : 'at most'} ${write(high)}`);
  if (ends.length === 2 && !lowOpen && !highOpen) {
    return low < high ? `from ${write(low)} to ${write(high)}` : `equal to ${write(low)}`;
  }
  return ends.join(' and ').replace(/^at/, 'of at');
}

/** The same for help: "1 to 5", "at least 1", "above 0 and up to 1". */
export function intervalForHelp(interval: Interval, write: (end: Numeric) => string): string {
  return describeInterval(interval, write)
    .replace(/^(of|from|equal to) /, '')
    .replace('at most', 'up to');
}
