// Which way a range runs, and whether it may. Sequences, exclusions, selections and `range` all ask here.
import { type Exact, fitsDigitCap, isLess, sum } from '../number/exact.js';
import { TOO_MANY_DIGITS } from '../number/literal.js';
import { wrongFactor } from './factors.js';
import { backwards } from './faults.js';
import { isFixed, isFromEnd, isNumber, type Item, itemFault } from './item.js';
import type { SequenceRules } from './rules.js';
import { checkedValue } from './value.js';

export function falls(start: Exact, end: Exact): boolean {
  return isLess(end, start);
}

/** Whether the item counts down if its end turns out to lie below its start. */
export function mayFall({ form, start, stepping }: Item, { descending }: SequenceRules): boolean {
  return descending && stepping !== 'factor' && form !== 'open' && start !== 'lowest';
}

/** Whether the item would rise if only the limits were wide enough, as `5-`, `..5` and `5-r2` would. */
export function risesGivenRoom({ form, start, end }: Item): boolean {
  return form === 'open' || start === 'lowest' || (isNumber(start) && isFromEnd(end));
}

function checkMayFall(written: Item, start: Exact, end: Exact, rules: SequenceRules): void {
  if (mayFall(written, rules)) return;
  throw written.stepping === 'factor'
    ? wrongFactor(written, 'does not rise')
    : backwards(written, start, end);
}

/** `start` and `end` are what the ends of `written` come to. Both must be within the digit cap, or storable. */
export function checkDirection(written: Item, start: Exact, end: Exact, rules: SequenceRules): void {
  if (!falls(start, end)) return;
  // `5-end` of 3 pages has a start that is too high, and `..0` an end that is too low. Neither runs backwards.
  if (written.form === 'open') return void checkedValue(written, start, rules);
  if (written.form === 'to-end' && !isFixed(written)) {
    checkedValue(written, start, rules);
    if (written.start === 'lowest' || isFromEnd(written.end)) checkedValue(written, end, rules);
  }
  checkMayFall(written, start, end, rules);
}

/** For a selection whose size is not known yet: `r1-r3` and `end+-2` fall whatever it is. */
export function checkDirectionAtAnySize(item: Item, rules: SequenceRules): void {
  const { form, start, end } = item;
  let length: Exact = 0;
  if (form === 'by-length' && isNumber(end)) length = end;
  else if (isFromEnd(start) && isFromEnd(end)) length = sum(start.fromEnd, end.fromEnd, -1);
  else if (isFixed(item) && form === 'to-end' && fitsDigitCap(item.start, item.end)) {
    length = sum(item.end, item.start, -1);
  }
  if (!fitsDigitCap(length)) throw itemFault(item, TOO_MANY_DIGITS);
  if (falls(0, length)) checkMayFall(item, 0, length, rules);
}
