import type { Budget } from '../core/budget.js';
import type { Exact } from '../number/exact.js';
import { type Interval, isEmpty, isUnbounded, toWholeEnds } from '../number/interval.js';
import { compare, type Kind, type Numeric } from '../number/kind.js';
import { type Limits, topInterval } from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import type { FixedItem, Item } from './item.js';

interface Settings {
  readonly descending: boolean;
  readonly maxSize: number;
  readonly lazy?: boolean;
  /** May shorten an item before it is checked, or drop it. `written` is as typed; `item` has numbers for ends. */
  readonly adjust?: (
    written: Item,
    item: FixedItem,
    rules: SequenceRules,
    budget: Budget,
  ) => FixedItem | undefined;
}

/** The allowed integers. An end is unset where there is no limit. */
interface Integers {
  /** Rising, and without overlap. */
  readonly intervals: readonly Interval[];
  readonly lowest: Exact | undefined;
  readonly highest: Exact | undefined;
}

export interface SequenceRules extends Settings {
  readonly kind: Kind;
  readonly limits: Limits;
  /** The interval whose upper end closes an open range such as `5-`. */
  readonly top: Interval;
  /** Worked out when a text first refers to the limits. */
  readonly integers: () => Integers;
}

function allowedIntegers(kind: Kind, limits: Limits): Integers {
  // A selection from 0 items has the empty interval from 1 to 0, and needs its ends, so whole limits stay as they are.
  const whole = kind.whole ? limits : limits.map(toWholeEnds).filter((interval) => !isEmpty(interval));
  const merged: Interval[] = [];
  for (const interval of [...whole].sort((a, b) => compare(a.low, b.low))) {
    const last = merged.at(-1);
    if (!last || interval.low > last.high) merged.push(interval);
    else if (interval.high > last.high) merged[merged.length - 1] = { ...last, high: interval.high };
  }
  const exactEnd = (end: Numeric = Infinity): Exact | undefined =>
    isUnbounded(end) ? undefined : exactOf(end);
  return { intervals: merged, lowest: exactEnd(merged[0]?.low), highest: exactEnd(merged.at(-1)?.high) };
}

export function rulesFor(kind: Kind, limits: Limits, settings: Settings): SequenceRules {
  const { descending, maxSize, lazy = false, adjust } = settings;
  let integers: Integers | undefined;
  const top = topInterval(limits);
  return {
    kind,
    limits,
    top,
    descending,
    maxSize,
    lazy,
    adjust,
    integers: () => (integers ??= allowedIntegers(kind, limits)),
  };
}
