// The limits of a coercer: how they are set, checked and put into words.
import type { Objection } from '../core/fault.js';
import { END } from '../text/characters.js';
import { Cursor } from '../text/span.js';
import { type Exact, isLess, isWhole, sum } from './exact.js';
import { BIGINT, compare, convert, FLOAT, type Kind, type Numeric } from './kind.js';
import { exactOf, isInfinity, readLiteral } from './literal.js';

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

function isBelow(value: Numeric, interval: Interval): boolean {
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

function between({ low, high, lowOpen, highOpen }: Interval, min: Numeric, max: Numeric): Interval {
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
function parseInterval(kind: Kind, text: unknown): Interval {
  const parts = typeof text === 'string' ? /^([[(\]])([^,]*),([^,]*)([\])[])$/.exec(text.trim()) : null;
  const [low, high] = [parts?.[2], parts?.[3]].map((end) => parseEnd(kind, end?.trim() ?? ''));
  if (!parts || low === undefined || high === undefined) {
    throw new TypeError(`${kind.name}: "${String(text)}" is not an interval such as "[0, 1]" or "(0, inf)"`);
  }
  const [lowOpen, highOpen] = [parts[1] !== '[' && !isUnbounded(low), parts[4] !== ']' && !isUnbounded(high)];
  const interval = { low, high, lowOpen, highOpen };
  if (isEmpty(interval)) throw new RangeError(`${kind.name}: the interval "${String(text)}" is empty`);
  return interval;
}

/** The allowed values: at least one interval, ordered by their lower ends. They may overlap. */
export type Limits = readonly Interval[];

export interface LimitSettings<T extends Numeric> {
  /** The lowest value allowed. */
  readonly min?: T;
  /** The highest value allowed. */
  readonly max?: T;
  /** An interval such as `'(0, 1]'`, or several of which any one will do. */
  readonly within?: string | readonly string[];
  /** Moves a value outside the limits to the nearest one inside, instead of refusing it. */
  readonly clamp?: boolean;
}

export const NO_LIMITS: Limits = [{ low: -Infinity, high: Infinity, lowOpen: false, highOpen: false }];

export function limitsFrom(kind: Kind, settings: LimitSettings<Numeric>): Limits {
  const { min = -Infinity, max = Infinity, within, clamp } = settings;
  if (Number.isNaN(min) || Number.isNaN(max)) throw new RangeError(`${kind.name}: a limit is NaN`);
  const mayBeRounded = (end: Numeric): boolean =>
    typeof end === 'number' && Number.isFinite(end) && Math.abs(end) > Number.MAX_SAFE_INTEGER;
  if (kind.name === 'bigint' && [min, max].some(mayBeRounded)) {
    throw new RangeError('bigint: write a limit this large as a bigint, or it loses digits');
  }
  if (min > max) throw new RangeError(`${kind.name}: min (${min}) is above max (${max})`);

  const given = within === undefined ? NO_LIMITS : [within].flat().map((text) => parseInterval(kind, text));
  const cut = given.map((interval) => between(interval, min, max));
  if (clamp && cut.some(({ lowOpen, highOpen }) => lowOpen || highOpen)) {
    throw new TypeError(`${kind.name}: clamp needs closed ends, as an open end has no nearest value`);
  }

  const { reach } = kind;
  const limits = (kind.whole ? cut.map(toWholeEnds) : cut).filter(
    (interval) => !isEmpty(between(interval, -reach, reach)),
  );
  if (limits.length === 0) throw new RangeError(`${kind.name}: the limits allow no value`);
  return limits.sort((a, b) => compare(a.low, b.low));
}

/** The one limit check: an interval that holds `value`, if any does. */
export function intervalHolding(limits: Limits, value: Numeric): Interval | undefined {
  for (let index = 0; index < limits.length; index++) {
    const interval = limits[index] as Interval;
    if (holds(interval, value)) return interval;
  }
  return undefined;
}

export function outOfRange(limits: Limits, value: Numeric): Objection {
  let problem = 'is between the allowed ranges';
  if (limits.every((interval) => isBelow(value, interval))) problem = 'is too low';
  if (limits.every((interval) => isAbove(value, interval))) problem = 'is too high';
  return { code: 'out-of-range', problem, keepsHint: true };
}

/** The allowed value nearest to `value`, which is not allowed; the lower one in a tie. `exact` is unrounded. */
export function nearestAllowed<T extends Numeric>(kind: Kind<T>, limits: Limits, value: T, exact: Exact): T {
  const passed = limits.filter((interval) => isAbove(value, interval));
  const below = passed.length > 0 ? topInterval(passed).high : undefined;
  const above = limits.find((interval) => isBelow(value, interval))?.low;
  if (below === undefined || above === undefined) return kind.cast((below ?? above) as Numeric);
  // In decimal, 0.2 is halfway between 0.1 and 0.3. In doubles it is not.
  const isPastMiddle = isLess(sum(exactOf(below), exactOf(above)), sum(exact, exact));
  return kind.cast(isPastMiddle ? above : below);
}

/** The interval that reaches highest. */
export function topInterval(limits: Limits): Interval {
  return limits.reduce((top, next) =>
    next.high > top.high || (next.high == top.high && top.highOpen) ? next : top,
  );
}

type WriteLimit = (end: Numeric) => string;

/** "from 1 to 5", "above 0 and at most 1"; empty when the interval has no ends. */
function describeInterval({ low, high, lowOpen, highOpen }: Interval, write: WriteLimit): string {
  const ends = [];
  if (!isUnbounded(low)) ends.push(`${lowOpen ? 'above' : 'at least'} ${write(low)}`);
  if (!isUnbounded(high)) ends.push(`${highOpen ? 'below' : 'at most'} ${write(high)}`);
  if (ends.length < 2 || lowOpen || highOpen) return ends.join(' and ').replace(/^at/, 'of at');
  return low < high ? `from ${write(low)} to ${write(high)}` : `equal to ${write(low)}`;
}

/** What follows the noun in a description: " from 1 to 5 or from 8 to 9", or nothing. */
export function describeLimits(limits: Limits, write: WriteLimit = String): string {
  const phrases = limits.map((interval) => describeInterval(interval, write));
  return phrases.includes('') ? '' : ` ${phrases.join(' or ')}`;
}

/** That phrase for help, where no noun comes before it: "1 to 5 or 8 to 9", "above 0 and up to 1". */
export function briefly(phrase: string): string {
  return phrase
    .replace(/ (of|from|equal to) /g, ' ')
    .replaceAll('at most', 'up to')
    .trim();
}
