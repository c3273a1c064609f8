// What is wrong with a selection whatever its size turns out to be.
import { spanFault, TWO_READINGS } from '../core/fault.js';
import type { Budget } from '../core/size-caps.js';
import { type Exact, isPositive } from '../number/exact.js';
import { checkForm } from '../sequence/check.js';
import { RangeCollector } from '../sequence/collect.js';
import { checkDirectionAtAnySize, checkedValue } from '../sequence/ends.js';
import { checkFactor } from '../sequence/factors.js';
import { withoutNegatives } from '../sequence/item-faults.js';
import { type Bound, isFixed, isNumber, isWordForm, type Item, type ItemSink } from '../sequence/item.js';
import type { SequenceRules } from '../sequence/rules.js';

/** Other tools read `-5` as "up to 5", or as "fifth from last". */
function checkNotNegative(item: Item, first: number): void {
  const isTooLow = (bound: Bound): boolean =>
    typeof bound === 'number' ? bound < Math.min(first, 0) : isNumber(bound) && !isPositive(bound);
  if (!isTooLow(item.start) && !(item.form === 'to-end' && isTooLow(item.end))) return;
  throw spanFault(item, { ...TWO_READINGS, suggestions: withoutNegatives(item) });
}

/** A value that the item holds at any size, such as the 0 of `0-end`. */
function knownValue({ form, start, end, stepping }: Item, first: number): Exact {
  if (isNumber(start)) return start;
  const reachesEnd = form === 'to-end' && (stepping === 'implied' || start === 'lowest');
  return reachesEnd && typeof end === 'number' ? end : first;
}

/** `rules` has no upper limit yet. With `trim`, the values of `1-1024*2` are not counted, as most may be left out. */
export function earlyCheck(rules: SequenceRules, trim: boolean, budget: Budget): ItemSink {
  const first = Number(rules.top.low);
  const collector = new RangeCollector(rules, budget);
  collector.isFirst = false;

  function add(item: Item): void {
    if (isWordForm(item.form)) return;
    checkNotNegative(item, first);
    if (isFixed(item) && item.form !== 'open' && !(trim && item.stepping === 'factor')) {
      collector.add(item);
      // The collector leaves a range of over 2^53 values unchecked.
      return void checkedValue(item, item.start, rules);
    }
    checkForm(item, true);
    if (item.stepping === 'factor') checkFactor(item);
    checkDirectionAtAnySize(item, rules);
    const known = knownValue(item, first);
    const single = { form: 'single', start: known, end: known, stepping: 'implied', step: 1 } as const;
    collector.add({ ...item, ...single, namesEnd: false });
  }
  return { hasUpperLimit: true, whole: true, add };
}
