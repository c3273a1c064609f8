// What is wrong with a selection whatever its size turns out to be.
import type { Budget } from '../core/budget.js';
import { type Exact, isPositive } from '../number/exact.js';
import { TWO_READINGS } from '../number/thousands.js';
import { checkForm } from '../sequence/check.js';
import { RangeCollector } from '../sequence/collect.js';
import { checkDirectionAtAnySize } from '../sequence/direction.js';
import { checkFactor } from '../sequence/factors.js';
import { withoutNegatives } from '../sequence/faults.js';
import {
  type Bound,
  isFixed,
  isNumber,
  isWordForm,
  type Item,
  itemFault,
  type ItemSink,
} from '../sequence/item.js';
import type { SequenceRules } from '../sequence/rules.js';
import { checkedValue } from '../sequence/value.js';

export interface EarlyRules {
  /** Their only limit is the number of the first item. */
  readonly rules: SequenceRules;
  /** Whether every value of `1-1024*2` is sure to be selected. */
  readonly countsPowers: boolean;
}

export class EarlyCheck implements ItemSink {
  readonly hasUpperLimit = true;
  readonly whole = true;
  readonly #early: EarlyRules;
  readonly #first: number;
  readonly #collector: RangeCollector;

  constructor(early: EarlyRules, budget: Budget) {
    this.#early = early;
    this.#first = Number(early.rules.top.low);
    this.#collector = new RangeCollector(early.rules, budget);
    this.#collector.isFirst = false;
  }

  add(item: Item): void {
    const { rules, countsPowers } = this.#early;
    if (isWordForm(item.form)) return;
    this.#checkNotNegative(item);
    if (isFixed(item) && item.form !== 'open' && (countsPowers || item.stepping !== 'factor')) {
      this.#collector.add(item);
      // The collector leaves a range of over 2^53 values unchecked.
      checkedValue(item, item.start, rules);
      return;
    }

    checkForm(item, true);
    if (item.stepping === 'factor') checkFactor(item);
    checkDirectionAtAnySize(item, rules);
    // `0-end` holds 0 at any size, so that one value can be checked and counted now.
    const known = this.#knownValue(item);
    const single = { form: 'single', start: known, end: known, stepping: 'unwritten', step: 1 } as const;
    this.#collector.add({ ...item, ...single, namesEnd: false });
  }

  /** Other tools read `-5` as "up to 5", or as "fifth from last". */
  #checkNotNegative(item: Item): void {
    const isTooLow = (bound: Bound): boolean =>
      isNumber(bound) &&
      bound !== 0 &&
      !isPositive(bound) &&
      (typeof bound !== 'number' || bound < this.#first);
    if (!isTooLow(item.start) && !(item.form === 'to-end' && isTooLow(item.end))) return;
    throw itemFault(item, { ...TWO_READINGS, suggestions: withoutNegatives(item) });
  }

  #knownValue({ form, start, end, stepping }: Item): Exact {
    if (isNumber(start)) return start;
    const reachesEnd = form === 'to-end' && (stepping === 'unwritten' || start === 'lowest');
    return reachesEnd && typeof end === 'number' ? end : this.#first;
  }
}
