// One number of an item, held to the result type and the limits.
import type { Fault } from '../core/fault.js';
import { type Exact, fitsDigitCap, sum } from '../number/exact.js';
import { isUnbounded } from '../number/interval.js';
import { convert, type Numeric } from '../number/kind.js';
import { intervalHolding, outOfRange } from '../number/limits.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import { valueFault, withoutNegatives } from './faults.js';
import { type FixedItem, type Item, itemFault } from './item.js';
import type { SequenceRules } from './rules.js';

/** `exact` as the result type holds it. */
export function checkStorable(item: Item, exact: Exact, { kind }: SequenceRules): Numeric {
  if (typeof exact === 'number') return exact;
  const value = convert(kind, exact);
  if (typeof value === 'object') throw valueFault(item, exact, value);
  return value;
}

export function outsideLimits(item: Item, exact: Exact, value: Numeric, { limits }: SequenceRules): Fault {
  const allowsNegatives = limits.some(({ low }) => low < 0);
  const suggestions = allowsNegatives ? [] : withoutNegatives(item);
  return valueFault(item, exact, { ...outOfRange(limits, value), suggestions });
}

/** One number, checked against the result type and the limits. */
export function checkedValue(item: Item, exact: Exact, rules: SequenceRules): Numeric {
  const value = checkStorable(item, exact, rules);
  if (!intervalHolding(rules.limits, value)) throw outsideLimits(item, exact, value, rules);
  return value;
}

/** Where the range leads: its end, its start plus its length, or the upper limit. */
export function endOf(item: FixedItem, { top }: SequenceRules): Exact {
  if (item.form === 'open') {
    if (!isUnbounded(top.high)) return exactOf(top.high);
    throw itemFault(item, { code: 'syntax', problem: 'has no end', hint: 'give a range with both ends' });
  }
  if (item.form !== 'by-length') return item.end;
  if (!fitsDigitCap(item.start, item.end)) throw itemFault(item, TOO_MANY_DIGITS);
  return sum(item.start, item.end);
}
