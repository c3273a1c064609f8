import { type Interval, isEmpty, toWholeEnds } from '../number/interval.js';
import { compare, type Kind } from '../number/kind.js';
import { type Limits, topInterval } from '../number/limits.js';

interface Settings {
  readonly descending: boolean;
  readonly maxSize: number;
  readonly lazy?: boolean;
  /** Leaves out what lies past the upper limit, instead of refusing it. */
  readonly trim?: boolean;
}

export interface SequenceRules extends Settings {
  readonly kind: Kind;
  readonly limits: Limits;
  /** The interval whose upper end closes an open range such as `5-`. */
  readonly top: Interval;
  /** The allowed integers, as rising intervals that do not overlap. */
  readonly integers: () => readonly Interval[];
}

function allowedIntegers(kind: Kind, limits: Limits): Interval[] {
  // The limits of a whole kind are whole already. A selection of nothing has an empty one, which must stay.
  const whole = kind.whole ? limits : limits.map(toWholeEnds).filter((interval) => !isEmpty(interval));
  const merged: Interval[] = [];
  for (const interval of [...whole].sort((a, b) => compare(a.low, b.low))) {
    const last = merged.at(-1);
    if (!last || interval.low > last.high) merged.push(interval);
    else if (interval.high > last.high) merged[merged.length - 1] = { ...last, high: interval.high };
  }
  return merged;
}

export function rulesFor(kind: Kind, limits: Limits, settings: Settings): SequenceRules {
  const { descending, maxSize, lazy = false, trim = false } = settings;
  let integers: Interval[] | undefined;
  const top = topInterval(limits);
  return {
    kind,
    limits,
    top,
    descending,
    maxSize,
    lazy,
    trim,
    integers: () => (integers ??= allowedIntegers(kind, limits)),
  };
}
