// What a sequence, a selection or a range may hold.
import { readerOf } from '../core/coercer.js';
import type { Budget } from '../core/size-caps.js';
import { either } from '../core/wording.js';
import type { Exact } from '../number/exact.js';
import { compare, type Kind, type Numeric } from '../number/kind.js';
import {
  type Interval,
  isEmpty,
  isUnbounded,
  type Limits,
  topInterval,
  toWholeEnds,
} from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import { isNumberReader, type NumberReader } from '../number/number-coercer.js';
import type { FixedItem, Item } from './item.js';

/** May shorten an item before it is checked, or drop it. `item` is `typed` with numbers for ends. */
export type Adjust = (
  typed: Item,
  item: FixedItem,
  rules: SequenceRules,
  budget: Budget,
) => FixedItem | undefined;

interface Settings {
  readonly descending: boolean;
  readonly maxSize: number;
  readonly lazy?: boolean;
  readonly adjust?: Adjust;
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
  /** Set for a range of durations. */
  readonly isDuration?: boolean;
  /** Worked out when a text first refers to the limits. */
  readonly integers: () => Integers;
}

function allowedIntegers(kind: Kind, limits: Limits): Integers {
  // Integer limits stay as they are, even if empty: a selection from 0 items has the limits 1 to 0, and `end` is 0.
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

export function rulesFor(
  kind: Kind,
  limits: Limits,
  { descending, maxSize, lazy, adjust }: Settings,
): SequenceRules {
  let known: Integers | undefined;
  const integers = (): Integers => (known ??= allowedIntegers(kind, limits));
  return { kind, limits, top: topInterval(limits), descending, maxSize, lazy, adjust, integers };
}

/** The reader behind the `item` of `sequence` or `range`, which gives the kind of number and the limits. */
export function itemReader(owner: 'sequence' | 'range', item: unknown): NumberReader {
  const reader = readerOf(item);
  const isRange = owner === 'range';
  if (reader?.shape === 'number' && reader.traits.callsAuthor) {
    throw new TypeError(`${owner}: the item cannot use map`);
  }
  const factories = ['int', 'float', 'bigint'];
  if (!isNumberReader(reader) || !(isRange || factories.includes(reader.rules.kind.name))) {
    const makers = either(isRange ? [...factories, 'duration', 'bytes'] : factories);
    throw new TypeError(`${owner}: the item must be a coercer made by ${makers}`);
  }
  const { clamp, units } = reader.rules;
  const onlyForRanges = (units && 'units') || (reader.traits.needsText && 'requireText');
  const setting = (clamp && 'clamp') || (!isRange && onlyForRanges) || (reader.lastWins && 'lastWins');
  if (setting) throw new TypeError(`${owner}: the item cannot use ${setting}`);
  return reader;
}
