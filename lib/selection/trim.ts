// The `trim` setting of a selection. Of 3 pages, `2-9` is cut down to `2-3`, and `r5-end` to `1-3`.
import { spanFault } from '../core/fault.js';
import type { Budget } from '../core/size-caps.js';
import { type Exact, fitsDigitCap, fromScaled, isLess, toScaled } from '../number/exact.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import { endOf, falls, mayFall, risesGivenRoom } from '../sequence/ends.js';
import { powers } from '../sequence/factors.js';
import { type FixedItem, isFromEnd } from '../sequence/item.js';
import type { Adjust } from '../sequence/rules.js';

/** The first of `start`, `start` ± `step`, … that has reached `limit`. All are integers. */
function stepTo(start: Exact, step: Exact, limit: Exact): Exact {
  const [from, stride, to] = [toScaled(start, 0), toScaled(step, 0), toScaled(limit, 0)];
  const jump = (((to > from ? to - from : from - to) + stride - 1n) / stride) * stride;
  return fromScaled(to > from ? from + jump : from - jump, 0);
}

/** The first value of a rising item that has reached `lowest`, if one does by `end`. */
function firstFrom(item: FixedItem, lowest: Exact, end: Exact, budget: Budget): Exact | undefined {
  if (item.stepping !== 'factor') return stepTo(item.start, item.step, lowest);
  for (const power of powers(item, end, true, budget)) if (!isLess(power, lowest)) return power;
  return undefined;
}

/** The part of an item that the count reaches, or `undefined` if there is none. */
export const trimItem: Adjust = (typed, item, rules, budget) => {
  if (!fitsDigitCap(item.start, item.end, item.step)) throw spanFault(item, TOO_MANY_DIGITS);
  const [lowest, highest] = [exactOf(rules.top.low), exactOf(rules.top.high)];
  const isInside = (value: Exact): boolean => !isLess(value, lowest) && !isLess(highest, value);
  // Of 3 pages, `r9` is before the first only because the file is short, so it is trimmed. A typed `0` is a mistake.
  const isBeforeFirst = (value: Exact, isCounted: boolean): boolean => isCounted && isLess(value, lowest);
  const form = item.form === 'single' ? 'single' : 'to-end';
  const between = (start: Exact, end: Exact): FixedItem => ({ ...item, form, start, end });
  const [start, end] = [item.start, endOf(item, rules)];
  const isStartCounted = isFromEnd(typed.start);

  if (!falls(start, end)) {
    const last = isLess(highest, end) ? highest : end;
    if (falls(start, last)) return undefined;
    const first = isBeforeFirst(start, isStartCounted) ? firstFrom(item, lowest, last, budget) : start;
    return first === undefined || falls(first, last) ? undefined : between(first, last);
  }

  // With `descending`, `8-r5` of 10 is 8, 7, 6, just as it is without `trim`.
  if (mayFall(typed, rules) && isInside(start) && isInside(end)) return item;
  // `5-r2` of 3 would rise if there were more items, so nothing of it is left.
  if (risesGivenRoom(typed)) return undefined;
  // It runs backwards, and the usual check will say so.
  if (!mayFall(typed, rules)) return item;
  if (isBeforeFirst(start, isStartCounted)) return undefined;
  const isEndCounted = item.form === 'by-length' ? isStartCounted : isFromEnd(typed.end);
  const first = isLess(highest, start) ? stepTo(start, item.step, highest) : start;
  const last = isBeforeFirst(end, isEndCounted) ? lowest : end;
  return isLess(first, last) ? undefined : between(first, last);
};
