import { errorAt, type NumericError, type Objection } from '../core/error.js';
import { counted, shorten } from '../core/wording.js';
import type { NumberRules } from '../number/coercers.js';
import { type Exact, exactText, isPositive, isWhole, powerOfTen } from '../number/exact.js';
import { holds, type Interval, isAbove, isUnbounded } from '../number/interval.js';
import { convert, NOT_INTEGER, type Numeric } from '../number/kind.js';
import { intervalHolding, outOfRange } from '../number/limits.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import type { Item, ItemSink } from './item.js';
import {
  exactAt,
  firstIndex,
  indexesAround,
  isPlain,
  type Range,
  rangeOf,
  singleRange,
  spanText,
  unitsAt,
  valueAt,
} from './range.js';

export interface SequenceRules extends Omit<NumberRules, 'clamp'> {
  /** The interval whose upper end closes an open range such as `5-`. */
  readonly top: Interval;
  readonly descending: boolean;
  readonly maxSize: number;
}

/** With fewer decimal places than this, no value can underflow to zero. */
const UNDERFLOW_PLACES = 323;

function refuse(item: Item, objection: Objection): NumericError {
  return errorAt(objection, item.text, item.from, item.to);
}

/** Refuses an item for one of its values, and names that value if the item has several. */
function refuseValue(item: Item, value: Exact, objection: Objection): NumericError {
  if (item.form === 'single') return refuse(item, objection);
  const problem = `includes ${shorten(exactText(value))}, which ${objection.problem}`;
  return refuse(item, { ...objection, problem });
}

/** Turns items into checked ranges, and counts their values, without expanding any. */
export class RangeCollector implements ItemSink {
  declare readonly ranges: Range[];
  declare size: number;
  declare private readonly rules: SequenceRules;

  constructor(rules: SequenceRules) {
    this.ranges = [];
    this.size = 0;
    this.rules = rules;
  }

  get hasUpperLimit(): boolean {
    return !isUnbounded(this.rules.top.high);
  }

  add(item: Item): void {
    const range =
      item.form === 'single' ? singleRange(this.convertPart(item, item.start)) : this.rangeFor(item);
    // A range too long to index is too large whatever its values are.
    if (range.count <= Number.MAX_SAFE_INTEGER) this.checkLimits(item, range);
    this.size += range.count;
    if (this.size > this.rules.maxSize) {
      const problem =
        range.count > this.rules.maxSize ? 'holds too many values' : 'makes the sequence too long';
      const hint = `expected at most ${counted(this.rules.maxSize, 'value')}`;
      throw refuse(item, { code: 'too-large', problem, hint });
    }
    this.ranges.push(range);
  }

  private convertPart(item: Item, exact: Exact): Numeric {
    if (typeof exact === 'number') return exact;
    const value = convert(this.rules.kind, exact);
    if (typeof value === 'object') throw refuseValue(item, exact, value);
    return value;
  }

  private rangeFor(item: Item): Range {
    const { form, start, step } = item;
    if (!isPositive(step)) {
      throw refuse(item, {
        code: 'step',
        problem: 'has a step that is not above 0',
        hint: 'use a positive step',
      });
    }
    if (this.rules.kind.whole && !(isWhole(start) && isWhole(item.end) && isWhole(step))) {
      const part = [start, item.end].find((each) => !isWhole(each)) ?? step;
      throw refuse(item, {
        ...NOT_INTEGER,
        problem: `uses ${shorten(exactText(part))}, which is not an integer`,
      });
    }
    const end = form === 'open' ? this.upperLimit(item) : item.end;
    const range = rangeOf(start, end, step, form === 'by-length');
    if (!range) throw refuse(item, TOO_MANY_DIGITS);
    if (form === 'open') return this.checkStorable(item, this.belowUpperLimit(range));
    if (range.step < 0 && !this.rules.descending) throw this.backwards(item, range);
    return this.checkStorable(item, range);
  }

  private upperLimit(item: Item): Exact {
    if (this.hasUpperLimit) return exactOf(this.rules.top.high);
    throw refuse(item, { code: 'syntax', problem: 'has no end', hint: 'write a range with both ends' });
  }

  /** Leaves out an open limit itself. The start always stays, so that one past the limit is reported. */
  private belowUpperLimit(range: Range): Range {
    if (range.step < 0) return { ...range, count: 1 };
    if (range.count > Number.MAX_SAFE_INTEGER) return range;
    const count = firstIndex(1, range.count, (index) => isAbove(this.at(range, index), this.rules.top));
    return { ...range, count };
  }

  private backwards(item: Item, range: Range): NumericError {
    const low = item.form === 'to-end' ? item.end : exactAt(range, range.count - 1);
    const rising = spanText(low, item.start, item.step);
    return refuse(item, {
      code: 'descending',
      problem: 'runs backwards',
      hint: `did you mean ${shorten(rising)}?`,
    });
  }

  /** Only the values farthest from zero and nearest to it can be out of the result type's reach. */
  private checkStorable(item: Item, range: Range): Range {
    if (isPlain(range)) return range;
    const room = powerOfTen(range.places + this.rules.kind.roomDigits);
    const suspects = [0, range.count - 1].filter((index) => {
      const units = unitsAt(range, index);
      return units >= room || -units >= room;
    });
    if (range.places > UNDERFLOW_PLACES && range.count <= this.rules.maxSize) {
      suspects.push(...indexesAround(range, 0));
    }
    for (const index of suspects) this.convertPart(item, exactAt(range, index));
    return range;
  }

  /** The value that the user would get. */
  private at(range: Range, index: number): Numeric {
    const value = valueAt(range, index);
    return typeof value === 'number' ? value : this.rules.kind.cast(value);
  }

  /** Jumps from interval to interval along the range; a value that lands in none is refused. */
  private checkLimits(item: Item, range: Range): void {
    const { limits } = this.rules;
    for (let index = 0; ;) {
      const value = this.at(range, index);
      const interval = intervalHolding(limits, value);
      if (!interval) throw refuseValue(item, exactOf(value), outOfRange(limits, value));
      if (range.count === 1 || holds(interval, this.at(range, range.count - 1))) return;
      index = this.firstOutside(range, index, interval);
    }
  }

  private firstOutside(range: Range, from: number, interval: Interval): number {
    return firstIndex(from, range.count, (index) => !holds(interval, this.at(range, index)));
  }
}
