// What is wrong with a selection whatever its size turns out to be.
import { type Exact, fitsDigitCap, isLess, isPositive, sum } from '../number/exact.js';
import { TOO_MANY_DIGITS } from '../number/literal.js';
import { TWO_READINGS } from '../number/separators.js';
import { checkedValue, checkForm } from './check.js';
import { RangeCollector } from './collect.js';
import { checkFactor, refuseFalling } from './factors.js';
import {
  type Bound,
  isFixed,
  isFromEnd,
  isNumber,
  isWordForm,
  type Item,
  type ItemSink,
  refuse,
} from './item.js';
import { backwards, withoutNegatives } from './refusals.js';
import type { SequenceRules } from './rules.js';

export class SelectionCheck implements ItemSink {
  readonly hasUpperLimit = true;
  readonly whole = true;
  readonly #first: number;
  readonly #trims: boolean;
  readonly #rules: SequenceRules;
  readonly #collector: RangeCollector;

  /** `rules` have `first` as their only limit. */
  constructor(first: number, trims: boolean, rules: SequenceRules) {
    this.#first = first;
    this.#trims = trims;
    this.#rules = rules;
    this.#collector = new RangeCollector(rules);
    this.#collector.isFirst = false;
  }

  add(item: Item): void {
    if (isWordForm(item.form)) return;
    this.#refuseNegative(item);
    // With `trim`, how many powers there are depends on the size too.
    const isKnown = isFixed(item) && item.form !== 'open' && !(this.#trims && item.stepping === 'factor');
    if (isKnown) {
      this.#collector.add(item);
      // The collector leaves a range of over 2^53 values unchecked.
      checkedValue(item, item.start, this.#rules);
      return;
    }

    checkForm(item, true);
    if (item.stepping === 'factor') checkFactor(item);
    this.#checkDirection(item);
    // Of all else, one value is known to be there.
    const known = this.#knownValue(item);
    this.#collector.add({
      ...item,
      form: 'single',
      start: known,
      end: known,
      stepping: 'unwritten',
      step: 1,
    });
  }

  #refuseNegative(item: Item): void {
    const isTooLow = (bound: Bound): boolean =>
      isNumber(bound) &&
      bound !== 0 &&
      !isPositive(bound) &&
      (typeof bound !== 'number' || bound < this.#first);
    if (!isTooLow(item.start) && !(item.form === 'to-end' && isTooLow(item.end))) return;
    throw refuse(item, { ...TWO_READINGS, suggestions: withoutNegatives(item) });
  }

  /** Between `r1` and `r3`, and along `end+-2`, the direction does not depend on the size. */
  #checkDirection(item: Item): void {
    const { form, start, end } = item;
    let length: Exact = 0;
    if (form === 'by-length' && isNumber(end)) length = end;
    else if (isFromEnd(start) && isFromEnd(end)) length = sum(start.fromEnd, end.fromEnd, -1);
    else if (isFixed(item) && form === 'to-end' && fitsDigitCap(item.start, item.end)) {
      length = sum(item.end, item.start, -1);
    }
    if (!fitsDigitCap(length)) throw refuse(item, TOO_MANY_DIGITS);
    if (!isLess(length, 0)) return;
    if (item.stepping === 'factor') refuseFalling(item);
    if (!this.#rules.descending) throw backwards(item, 0, length);
  }

  #knownValue({ form, start, end, stepping }: Item): Exact {
    if (isNumber(start)) return start;
    const reachesEnd = form === 'to-end' && (stepping === 'unwritten' || start === 'lowest');
    return reachesEnd && typeof end === 'number' ? end : this.#first;
  }
}
