// Gathers the items of a sequence as checked ranges, and counts their values, without expanding any.
import { overCap, spanFault } from '../core/fault.js';
import { type Budget, MAX_EXCLUSIONS, MAX_FACTOR_VALUES } from '../core/size-caps.js';
import { fitsDigitCap, isLess, isPositive } from '../number/exact.js';
import { isUnbounded } from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import { checkedRange, checkForm } from './check.js';
import { checkDirection, checkedValue, endOf, everyAllowed, requireLimits, withFixedEnds } from './ends.js';
import { type Exclusion, withoutExcluded } from './exclude.js';
import { powers, tooManyPowers } from './factors.js';
import { type FixedItem, isWordForm, type Item, type ItemSink, type WordForm } from './item.js';
import { type Progression, singleRange } from './progression.js';
import type { SequenceRules } from './rules.js';

/** Most items are `5` or `5-8`, which have no ends to work out and no step to check. */
function isPlainItem(item: Item): item is FixedItem {
  const { form, start, end, stepping, excludes } = item;
  const hasIntegers = typeof start === 'number' && typeof end === 'number';
  return hasIntegers && (form === 'single' || form === 'to-end') && stepping === 'unwritten' && !excludes;
}

export class RangeCollector implements ItemSink {
  readonly hasUpperLimit: boolean;
  readonly whole: boolean;
  /** While set, an exclusion starts from `all`. */
  isFirst = true;
  private readonly ranges: Progression[] = [];
  private readonly exclusions: Exclusion[] = [];
  private allowed: Partial<Record<WordForm, Progression[]>> | undefined = undefined;
  private size = 0;
  private exclusionCount = 0;
  private factorValues = 0;

  constructor(
    private readonly rules: SequenceRules,
    private readonly budget: Budget,
  ) {
    this.hasUpperLimit = !isUnbounded(rules.top.high);
    this.whole = rules.kind.whole;
  }

  add(written: Item): void {
    const { rules } = this;
    if (written.excludes) this.countExclusion(written);
    this.isFirst = false;
    if (isPlainItem(written) && !rules.adjust) return this.addValues(written, written);
    if (isWordForm(written.form)) return this.addAllowed(written, written.form);
    requireLimits(written, rules);
    checkForm(written, this.whole);

    const fixed = withFixedEnds(written, rules);
    const item = rules.adjust ? rules.adjust(written, fixed, rules, this.budget) : fixed;
    if (!item) return;
    if (item.excludes) this.addExclusion(item, written);
    else if (item.stepping === 'factor') this.addPowers(item, written);
    else this.addValues(item, written);
  }

  finish(): readonly Progression[] {
    const { ranges, exclusions } = this;
    return exclusions.length === 0 ? ranges : withoutExcluded(ranges, exclusions, this.rules, this.budget);
  }

  private addValues(item: FixedItem, written: Item): void {
    const { rules } = this;
    if (item.form === 'single') this.keep(item, singleRange(checkedValue(written, item.start, rules)));
    else this.keep(item, checkedRange(item, written, rules));
  }

  private keep(item: Item, range: Progression): void {
    const { maxSize } = this.rules;
    if ((this.size += range.count) > maxSize) {
      const problem = range.count > maxSize ? 'holds too many values' : 'makes the sequence too long';
      throw spanFault(item, overCap(problem, maxSize, 'value'));
    }
    this.ranges.push(range);
  }

  private addAllowed(written: Item, form: WordForm): void {
    const { rules } = this;
    const ranges = ((this.allowed ??= {})[form] ??= everyAllowed(written, form, rules).map((item) =>
      checkedRange(item, item, rules),
    ));
    for (const range of ranges) this.keep(written, range);
    if (rules.lazy) this.budget.checkRoom(this.ranges.length);
  }

  private addPowers(item: FixedItem, written: Item): void {
    const { rules } = this;
    const end = endOf(item, rules);
    // Within `(0, 1)`, `1-*2` must be refused, and not come out empty.
    if (item.form === 'open' && isPositive(item.start)) checkedValue(written, item.start, rules);
    // If the ends do not fit the cap, `powers` says so.
    if (fitsDigitCap(item.start, end)) checkDirection(written, item.start, end, rules);
    for (const value of powers(item, end, this.whole, this.budget)) {
      if (++this.factorValues > MAX_FACTOR_VALUES) throw tooManyPowers(item);
      const isOpenLimit = item.form === 'open' && rules.top.highOpen && !isLess(value, end);
      if (!isOpenLimit) this.keep(item, singleRange(checkedValue(written, value, rules)));
    }
  }

  private countExclusion(item: Item): void {
    if (++this.exclusionCount > MAX_EXCLUSIONS) {
      throw spanFault(item, overCap('is one exclusion too many', MAX_EXCLUSIONS, 'exclusion'));
    }
    if (this.isFirst) this.addAllowed(item, 'all');
  }

  private addExclusion(item: FixedItem, written: Item): void {
    const { rules } = this;
    const end = endOf(item, rules);
    const first = checkedValue(written, item.start, rules);
    // Within `[0, 1)`, `x0.5-` ends at 1, which is not allowed itself.
    const last = item.form === 'open' ? rules.top.high : checkedValue(written, end, rules);
    checkDirection(written, exactOf(first), exactOf(last), rules);
    const [low, high] = last < first ? [last, first] : [first, last];
    this.exclusions.push({ low, high, after: this.ranges.length });
  }
}
