// The ends of an item: what `end`, `r2` and `..5` come to, whether they are allowed, and which way the range runs.
// Sequences, exclusions, selections and `range` all ask here.
import { type Fault, spanFault } from '../core/fault.js';
import { type Exact, fitsDigitCap, isLess, sum } from '../number/exact.js';
import { convert, type Numeric } from '../number/kind.js';
import { intervalHolding, isUnbounded, outOfRange } from '../number/limits.js';
import { exactOf, TOO_MANY_DIGITS } from '../number/literal.js';
import { type Bound, type FixedItem, isFixed, isFromEnd, isNumber, type Item } from './item.js';
import { backwards, goesRound, includedValueFault, withoutNegatives, wrongFactor } from './item-faults.js';
import type { SequenceRules } from './rules.js';

function limitOf(item: Item, side: 'lowest' | 'highest', rules: SequenceRules): Exact {
  const limit = rules.integers()[side];
  if (limit !== undefined) return limit;
  throw spanFault(item, { code: 'syntax', problem: `needs a ${side} allowed integer, and there is none` });
}

/** With no upper limit, `1-end/0` means nothing, so that is said first, and not that its step is wrong. */
export function requireLimits(item: Item, rules: SequenceRules): void {
  if (item.start === 'lowest') limitOf(item, 'lowest', rules);
  if (isFromEnd(item.start) || isFromEnd(item.end)) limitOf(item, 'highest', rules);
  if (item.namesEnd && isUnbounded(rules.top.high)) {
    throw spanFault(item, { code: 'syntax', problem: 'needs an upper limit, and there is none' });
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
    const step = form === 'all' ? 1 : 2;
    if (isLess(end, start)) return [];
    return [{ ...item, form: 'to-end', start, end, stepping: 'step', step, excludes: false }];
  });
}

/** The item with numbers for ends. */
export function withFixedEnds(item: Item, rules: SequenceRules): FixedItem {
  if (isFixed(item)) return item;
  const { form, stepping, step, excludes, namesEnd, text, from, to } = item;
  const [start, end] = [numberFor(item, item.start, rules), numberFor(item, item.end, rules)];
  if (!fitsDigitCap(start, end, step)) throw spanFault(item, TOO_MANY_DIGITS);
  // Spreading `item` would take several times as long.
  return { form, start, end, stepping, step, excludes, namesEnd, text, from, to };
}

/** `exact` as the result type holds it. */
export function checkStorable(item: Item, exact: Exact, { kind }: SequenceRules): Numeric {
  if (typeof exact === 'number') return exact;
  const value = convert(kind, exact);
  if (typeof value === 'object') throw includedValueFault(item, exact, value);
  return value;
}

export function outsideLimits(item: Item, exact: Exact, value: Numeric, { limits }: SequenceRules): Fault {
  const allowsNegatives = limits.some(({ low }) => low < 0);
  const suggestions = allowsNegatives ? [] : withoutNegatives(item);
  return includedValueFault(item, exact, { ...outOfRange(limits, value), suggestions });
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
    throw spanFault(item, { code: 'syntax', problem: 'has no end', hint: 'give a range with both ends' });
  }
  if (item.form !== 'by-length') return item.end;
  if (!fitsDigitCap(item.start, item.end)) throw spanFault(item, TOO_MANY_DIGITS);
  return sum(item.start, item.end);
}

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

/** The limits of hours and of degrees. */
const CIRCLES = ['0 23', '0 24', '0 359', '0 360', '-180 180'];

/** Such a range is not offered turned about: `17h-9h` may be a night, of which `9h-17h` is the opposite. */
function mayGoRound({ form }: Item, { top, isDuration }: SequenceRules): boolean {
  return isDuration || (form === 'to-end' && CIRCLES.includes(`${top.low} ${top.high}`));
}

function checkMayFall(typed: Item, start: Exact, end: Exact, rules: SequenceRules): void {
  if (mayFall(typed, rules)) return;
  if (typed.stepping === 'factor') throw wrongFactor(typed, 'does not rise');
  throw mayGoRound(typed, rules) ? goesRound(typed) : backwards(typed, start, end);
}

/** `start` and `end` are what the ends of `typed` come to. Both must be within the digit cap, or storable. */
export function checkDirection(typed: Item, start: Exact, end: Exact, rules: SequenceRules): void {
  if (!falls(start, end)) return;
  // `5-end` of 3 pages has a start that is too high, and `..0` an end that is too low. Neither runs backwards.
  if (typed.form === 'open') return void checkedValue(typed, start, rules);
  if (typed.form === 'to-end' && !isFixed(typed)) {
    checkedValue(typed, start, rules);
    if (typed.start === 'lowest' || isFromEnd(typed.end)) checkedValue(typed, end, rules);
  }
  checkMayFall(typed, start, end, rules);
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
  if (!fitsDigitCap(length)) throw spanFault(item, TOO_MANY_DIGITS);
  if (falls(0, length)) checkMayFall(item, 0, length, rules);
}
