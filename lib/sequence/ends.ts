// Works out the items that refer to the limits: `end`, `r2`, `..5` and `all`.
import { type Exact, fitsDigitCap, isLess, sum } from '../number/exact.js';
import { isUnbounded } from '../number/interval.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import { type Bound, type FixedItem, isFixed, isFromEnd, isNumber, type Item, itemFault } from './item.js';
import type { SequenceRules } from './rules.js';

function limitOf(item: Item, side: 'lowest' | 'highest', rules: SequenceRules): Exact {
  const limit = rules.integers()[side];
  if (limit !== undefined) return limit;
  throw itemFault(item, { code: 'syntax', problem: `needs a ${side} allowed integer, and there is none` });
}

/** With no upper limit, `1-end/0` means nothing, so that is said first, and not that its step is wrong. */
export function requireLimits(item: Item, rules: SequenceRules): void {
  if (item.start === 'lowest') limitOf(item, 'lowest', rules);
  if (isFromEnd(item.start) || isFromEnd(item.end)) limitOf(item, 'highest', rules);
  if (item.namesEnd && isUnbounded(rules.top.high)) {
    throw itemFault(item, { code: 'syntax', problem: 'needs an upper limit, and there is none' });
  }
}

function numberFor(item: Item, bound: Bound, rules: SequenceRules): Exact {
  if (isNumber(bound)) return bound;
  if (bound === 'lowest') return limitOf(item, 'lowest', rules);
  return sum(limitOf(item, 'highest', rules), sum(bound.fromEnd, 1, -1), -1);
}

/** `all`, `odd` or `even` as one range for each stretch of allowed integers. */
export function everyAllowed(item: Item, form: 'all' | 'odd' | 'even', rules: SequenceRules): FixedItem[] {
  for (const side of ['lowest', 'highest'] as const) limitOf(item, side, rules);
  return rules.integers().intervals.flatMap(({ low, high }): FixedItem[] => {
    const skipsFirst = form !== 'all' && (BigInt(low) % 2n === 0n) !== (form === 'even');
    const [start, end] = [sum(exactOf(low), Number(skipsFirst)), exactOf(high)];
    if (isLess(end, start)) return [];
    return [
      {
        ...item,
        form: 'to-end',
        start,
        end,
        stepping: 'step',
        step: form === 'all' ? 1 : 2,
        excludes: false,
      },
    ];
  });
}

/** The item with numbers for ends. */
export function withFixedEnds(item: Item, rules: SequenceRules): FixedItem {
  if (isFixed(item)) return item;
  const { form, stepping, step, excludes, namesEnd, text, from, to } = item;
  const [start, end] = [numberFor(item, item.start, rules), numberFor(item, item.end, rules)];
  if (!fitsDigitCap(start, end, step)) throw itemFault(item, TOO_MANY_DIGITS);
  // Spreading `item` would take several times as long.
  return { form, start, end, stepping, step, excludes, namesEnd, text, from, to };
}
