import type { Objection } from '../core/fault.js';
import { type Exact, isLess, sum } from './exact.js';
import {
  between,
  describeInterval,
  holds,
  type Interval,
  intervalForHelp,
  isAbove,
  isBelow,
  isEmpty,
  parseInterval,
  toWholeEnds,
} from './interval.js';
import { compare, type Kind, type Numeric } from './kind.js';
import { exactOf } from './literal.js';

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

const EVERYTHING: Interval = { low: -Infinity, high: Infinity, lowOpen: false, highOpen: false };

export function limitsFrom(kind: Kind, settings: LimitSettings<Numeric>): Limits {
  const { min = -Infinity, max = Infinity, within, clamp } = settings;
  if (Number.isNaN(min) || Number.isNaN(max)) throw new RangeError(`${kind.name}: a limit is NaN`);
  const mayBeRounded = (end: Numeric): boolean =>
    typeof end === 'number' && Number.isFinite(end) && Math.abs(end) > Number.MAX_SAFE_INTEGER;
  if (kind.name === 'bigint' && [min, max].some(mayBeRounded)) {
    throw new RangeError('bigint: write a limit this large as a bigint, or it loses digits');
  }
  if (min > max) throw new RangeError(`${kind.name}: min (${min}) is above max (${max})`);

  const given =
    within === undefined ? [EVERYTHING] : [within].flat().map((text) => parseInterval(kind, text));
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

/** What follows the noun in a description: " from 1 to 5 or from 8 to 9", or nothing. */
export function describeLimits(limits: Limits, write: (end: Numeric) => string = String): string {
  const phrases = limits.map((interval) => describeInterval(interval, write));
  return phrases.includes('') ? '' : ` ${phrases.join(' or ')}`;
}

/** The same for help, with no noun before it: "1 to 5 or 8 to 9", or nothing. */
export function limitsForHelp(limits: Limits, write: (end: Numeric) => string = String): string {
  const phrases = limits.map((interval) => intervalForHelp(interval, write));
  return phrases.includes('') ? '' : phrases.join(' or ');
}
