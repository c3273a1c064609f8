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
  return hasIntegers && (form === 'single' || form === 'to-end') && stepping === 'implied' && !excludes;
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

  add(typed: Item): void {
    const { rules } = this;
    if (typed.excludes) this.countExclusion(typed);
    this.isFirst = false;
    if (isPlainItem(typed) && !rules.adjust) return this.addValues(typed, typed);
    if (isWordForm(typed.form)) return this.addAllowed(typed, typed.form);
    requireLimits(typed, rules);
    checkForm(typed, this.whole);

    const fixed = withFixedEnds(typed, rules);
    const item = rules.adjust ? rules.adjust(typed, fixed, rules, this.budget) : fixed;
    if (!item) return;
    if (item.excludes) this.addExclusion(item, typed);
    else if (item.stepping === 'factor') this.addPowers(item, typed);
    else this.addValues(item, typed);
  }

  finish(): readonly Progression[] {
    const { ranges, exclusions } = this;
    return exclusions.length === 0 ? ranges : withoutExcluded(ranges, exclusions, this.rules, this.budget);
  }

  private addValues(item: FixedItem, typed: Item): void {
    const { rules } = this;
    if (item.form === 'single') this.keep(item, singleRange(checkedValue(typed, item.start, rules)));
    else this.keep(item, checkedRange(item, typed, rules));
  }

  private keep(item: Item, range: Progression): void {
    const { maxSize } = this.rules;
    if ((this.size += range.count) > maxSize) {
      const problem = range.count > maxSize ? 'holds too many values' : 'makes the sequence too long';
      throw spanFault(item, overCap(problem, maxSize, 'value'));
    }
    this.ranges.push(range);
  }

  private addAllowed(typed: Item, form: WordForm): void {
    const { rules } = this;
    const ranges = ((this.allowed ??= {})[form] ??= everyAllowed(typed, form, rules).map((item) =>
      checkedRange(item, item, rules),
    ));
    for (const range of ranges) this.keep(typed, range);
    if (rules.lazy) this.budget.checkRoom(this.ranges.length);
  }

  private addPowers(item: FixedItem, typed: Item): void {
    const { rules } = this;
    const end = endOf(item, rules);
    // Within `(0, 1)`, `1-*2` must be refused, and not come out empty.
    if (item.form === 'open' && isPositive(item.start)) checkedValue(typed, item.start, rules);
    // If the ends do not fit the cap, `powers` says so.
    if (fitsDigitCap(item.start, end)) checkDirection(typed, item.start, end, rules);
    for (const value of powers(item, end, this.whole, this.budget)) {
      if (++this.factorValues > MAX_FACTOR_VALUES) throw tooManyPowers(item);
      const isOpenLimit = item.form === 'open' && rules.top.highOpen && !isLess(value, end);
      if (!isOpenLimit) this.keep(item, singleRange(checkedValue(typed, value, rules)));
    }
  }

  private countExclusion(item: Item): void {
    if (++this.exclusionCount > MAX_EXCLUSIONS) {
      throw spanFault(item, overCap('is one exclusion too many', MAX_EXCLUSIONS, 'exclusion'));
    }
    if (this.isFirst) this.addAllowed(item, 'all');
  }

  private addExclusion(item: FixedItem, typed: Item): void {
    const { rules } = this;
    const end = endOf(item, rules);
    const first = checkedValue(typed, item.start, rules);
    // Within `[0, 1)`, `x0.5-` ends at 1, which is not allowed itself.
    const last = item.form === 'open' ? rules.top.high : checkedValue(typed, end, rules);
    checkDirection(typed, exactOf(first), exactOf(last), rules);
    const [low, high] = last < first ? [last, first] : [first, last];
    this.exclusions.push({ low, high, after: this.ranges.length });
  }
}
