// Gathers the items of a sequence as checked ranges, and counts their values, without expanding any.
import { MAX_EXCLUSIONS, MAX_FACTOR_VALUES, MAX_RANGES } from '../core/caps.js';
import { fitsDigitCap, isLess, isPositive } from '../number/exact.js';
import { isUnbounded } from '../number/interval.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import { checkedRange, checkedValue, checkForm, endOf } from './check.js';
import { everyAllowed, requireLimits, withFixedEnds } from './ends.js';
import { type Exclusion, tooManyRanges, withoutExcluded } from './exclude.js';
import { powers } from './factors.js';
import {
  type FixedItem,
  isFixed,
  isFromEnd,
  isWordForm,
  type Item,
  type ItemSink,
  refuse,
  type WordForm,
} from './item.js';
import { type Range, singleRange } from './range.js';
import { backwards, overCap } from './refusals.js';
import type { SequenceRules } from './rules.js';

function isBasic(item: Item): item is FixedItem {
  const { form, start, end, stepping, excludes } = item;
  return (
    (form === 'single' || form === 'to-end') &&
    typeof start === 'number' &&
    typeof end === 'number' &&
    stepping === 'unwritten' &&
    !excludes
  );
}

export class RangeCollector implements ItemSink {
  // `declare` keeps the fields from starting out undefined, which would make them slower to read.
  declare readonly hasUpperLimit: boolean;
  declare readonly whole: boolean;
  /** While set, an exclusion starts from `all`. */
  declare isFirst: boolean;
  declare private readonly rules: SequenceRules;
  declare private readonly ranges: Range[];
  declare private readonly exclusions: Exclusion[];
  declare private allowed: Partial<Record<WordForm, Range[]>> | undefined;
  declare private size: number;
  declare private exclusionCount: number;
  declare private factorValues: number;

  constructor(rules: SequenceRules) {
    this.hasUpperLimit = !isUnbounded(rules.top.high);
    this.whole = rules.kind.whole;
    this.isFirst = true;
    this.rules = rules;
    this.ranges = [];
    this.exclusions = [];
    this.allowed = undefined;
    this.size = this.exclusionCount = this.factorValues = 0;
  }

  add(item: Item): void {
    // Most items are an integer or two with a dash, which leave nothing to work out.
    if (!isBasic(item) || this.rules.trim) return this.addAny(item);
    this.isFirst = false;
    this.addValues(item, item);
  }

  finish(): readonly Range[] {
    return this.exclusions.length === 0
      ? this.ranges
      : withoutExcluded(this.ranges, this.exclusions, this.rules);
  }

  private addAny(written: Item): void {
    const { rules } = this;
    if (written.excludes) this.countExclusion(written);
    this.isFirst = false;
    if (isWordForm(written.form)) return this.addAllowed(written, written.form);
    if (!isFixed(written)) requireLimits(written, rules);
    checkForm(written, this.whole);

    const item = isFixed(written) && !rules.trim ? written : withFixedEnds(written, rules);
    if (!item) return;
    if (item.excludes) this.addExclusion(item, written);
    else if (item.stepping === 'factor') this.addPowers(item, written);
    else this.addValues(item, written);
  }

  private addValues(item: FixedItem, written: Item): void {
    const { rules } = this;
    const isSingle = item.form === 'single';
    this.keep(
      item,
      isSingle ? singleRange(checkedValue(written, item.start, rules)) : checkedRange(item, written, rules),
    );
  }

  private keep(item: Item, range: Range): void {
    const { maxSize } = this.rules;
    if ((this.size += range.count) > maxSize) {
      throw overCap(
        item,
        range.count > maxSize ? 'holds too many values' : 'makes the sequence too long',
        maxSize,
        'value',
      );
    }
    this.ranges.push(range);
  }

  private addAllowed(written: Item, form: WordForm): void {
    const { rules } = this;
    const ranges = ((this.allowed ??= {})[form] ??= everyAllowed(written, form, rules).map((item) =>
      checkedRange(item, item, rules),
    ));
    for (const range of ranges) this.keep(written, range);
    if (this.rules.lazy && this.ranges.length > MAX_RANGES) throw tooManyRanges(written);
  }

  private addPowers(item: FixedItem, written: Item): void {
    const { rules } = this;
    const end = endOf(item, rules);
    // An open range has no direction of its own: a start past the limit is too high.
    if (item.form === 'open' && isFixed(written) && isPositive(item.start)) {
      checkedValue(written, item.start, rules);
    }
    for (const value of powers(item, end, this.whole)) {
      if (++this.factorValues > MAX_FACTOR_VALUES) {
        throw overCap(item, 'gives too many values from factors', MAX_FACTOR_VALUES, 'such value');
      }
      const isOpenLimit = item.form === 'open' && rules.top.highOpen && !isLess(value, end);
      const isTrimmed = rules.trim && isFromEnd(written.start) && isLess(value, exactOf(rules.top.low));
      if (!isOpenLimit && !isTrimmed) this.keep(item, singleRange(checkedValue(written, value, rules)));
    }
  }

  private countExclusion(item: Item): void {
    if (++this.exclusionCount > MAX_EXCLUSIONS) {
      throw overCap(item, 'is one exclusion too many', MAX_EXCLUSIONS, 'exclusion');
    }
    if (this.isFirst) this.addAllowed(item, 'all');
  }

  private addExclusion(item: FixedItem, written: Item): void {
    const { rules } = this;
    const end = endOf(item, rules);
    const first = checkedValue(written, item.start, rules);
    // An open exclusion takes all that follows, and its end may be a limit that is not allowed itself.
    const last = item.form === 'open' ? rules.top.high : checkedValue(written, end, rules);
    if (last < first && !rules.descending) {
      throw fitsDigitCap(item.start, end)
        ? backwards(written, item.start, end)
        : refuse(item, TOO_MANY_DIGITS);
    }
    const [low, high] = last < first ? [last, first] : [first, last];
    this.exclusions.push({ low, high, after: this.ranges.length, item: { ...written } });
  }
}
