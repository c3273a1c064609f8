// Works out the items that refer to the limits: `end`, `r2`, `..5`, `all`, and whatever `trim` cuts short.
import { type Exact, fitsDigitCap, fromUnits, isLess, sum, toUnits } from '../number/exact.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import { checkedValue, endOf } from './check.js';
import { type Bound, type FixedItem, isFromEnd, isNumber, type Item, refuse } from './item.js';
import type { SequenceRules } from './rules.js';

function limitOf(item: Item, side: 'lowest' | 'highest', rules: SequenceRules): Exact {
  const limit = rules.integers()[side];
  if (limit !== undefined) return limit;
  throw refuse(item, { code: 'syntax', problem: `needs a ${side} allowed integer, and there is none` });
}

/** A form that needs a limit which is not there means nothing, whatever else is wrong with it. */
export function requireLimits(item: Item, rules: SequenceRules): void {
  if (item.start === 'lowest') limitOf(item, 'lowest', rules);
  if (isFromEnd(item.start) || isFromEnd(item.end)) limitOf(item, 'highest', rules);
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

/** The first of `start`, `start` ± `step`, … that has reached `limit`. All are integers. */
function reaching(start: Exact, step: Exact, limit: Exact): Exact {
  const [from, stride, to] = [start, step, limit].map((exact) => toUnits(exact, 0)) as [
    bigint,
    bigint,
    bigint,
  ];
  const jump = (((to > from ? to - from : from - to) + stride - 1n) / stride) * stride;
  return fromUnits(to > from ? from + jump : from - jump, 0);
}

/** Cuts off what lies past the upper limit, and what `rN` reaches below the lower one. */
function trimmedItem(item: Item, fixed: FixedItem, rules: SequenceRules): FixedItem | undefined {
  const [lowest, highest] = [limitOf(item, 'lowest', rules), limitOf(item, 'highest', rules)];
  const { step, stepping } = fixed;
  let [start, end] = [fixed.start, endOf(fixed, rules)];
  if (!isLess(end, start)) {
    if (isFromEnd(item.start) && isLess(start, lowest) && stepping !== 'factor') {
      start = reaching(start, step, lowest);
    }
    if (isLess(highest, end)) end = highest;
    if (isLess(end, start)) return undefined;
  } else {
    const isCutShort =
      item.form === 'open' || item.start === 'lowest' || (isNumber(item.start) && isFromEnd(item.end));
    if (isCutShort) return undefined;
    if (!rules.descending || stepping === 'factor') return fixed;
    if (isFromEnd(item.start) && isLess(start, lowest)) return undefined;
    if (isLess(highest, start)) start = reaching(start, step, highest);
    if (
      isLess(end, lowest) &&
      (isFromEnd(item.end) || (item.form === 'by-length' && isFromEnd(item.start)))
    ) {
      end = lowest;
    }
    if (isLess(start, end)) return undefined;
  }
  return { ...fixed, form: fixed.form === 'single' ? 'single' : 'to-end', start, end };
}

/** The item with numbers for ends; `undefined` if `trim` leaves nothing of it. */
export function withFixedEnds(item: Item, rules: SequenceRules): FixedItem | undefined {
  const { form, stepping, step, excludes, text, from, to } = item;
  const [start, end] = [numberFor(item, item.start, rules), numberFor(item, item.end, rules)];
  // Spreading `item` would take several times as long.
  const fixed = { form, start, end, stepping, step, excludes, text, from, to };
  if (!fitsDigitCap(fixed.start, fixed.end, fixed.step)) throw refuse(item, TOO_MANY_DIGITS);
  if (rules.trim) return trimmedItem(item, fixed, rules);

  // `5-end` of 3 pages has a start that is too high, and `..0` an end that is too low. Neither runs backwards.
  if (item.form === 'to-end' && isLess(fixed.end, fixed.start)) {
    checkedValue(item, fixed.start, rules);
    if (item.start === 'lowest' || isFromEnd(item.end)) checkedValue(item, fixed.end, rules);
  }
  return fixed;
}
