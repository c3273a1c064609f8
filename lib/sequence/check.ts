// Turns an item whose ends are numbers into a checked range, without expanding it.
import { spanFault } from '../core/fault.js';
import {
  distance,
  exactText,
  fitsDigitCap,
  isLess,
  isPositive,
  isWhole,
  powerOfTen,
} from '../number/exact.js';
import { convert } from '../number/kind.js';
import { holds, intervalHolding, isAbove } from '../number/limits.js';
import { TOO_MANY_DIGITS } from '../number/literal.js';
import { shorten } from '../text/printable.js';
import { checkDirection, checkStorable, endOf, outsideLimits } from './ends.js';
import { includedValueFault, needsStep, stepFault } from './item-faults.js';
import { type Bound, type FixedItem, isFromEnd, isNumber, type Item } from './item.js';
import {
  exactAt,
  firstIndex,
  indexesAround,
  isPlain,
  type Progression,
  rangeOf,
  resultAt,
  scaledAt,
} from './progression.js';
import type { SequenceRules } from './rules.js';

/** With fewer decimal places than this, no value can underflow to zero. */
const UNDERFLOW_PLACES = 323;

function checkStep(item: Item): void {
  const { excludes, step, stepping } = item;
  if (excludes) throw stepFault(item, 'is an exclusion, which takes no step', 'give only its ends');
  if (!isPositive(step)) {
    throw stepFault(item, `has a ${stepping} that is not above 0`, `use a positive ${stepping}`);
  }
}

function checkPart(item: Item, part: Bound, whole: boolean): void {
  if (part === 'lowest') return;
  const number = isFromEnd(part) ? part.fromEnd : part;
  if (!isWhole(number) && (whole || isFromEnd(part))) {
    const problem = `uses ${shorten(exactText(number))}, which is not an integer`;
    throw spanFault(item, { code: 'not-integer', problem });
  }
  if (isFromEnd(part) && !isPositive(number)) {
    throw spanFault(item, { code: 'out-of-range', problem: 'is past the end', hint: 'r1 is the last' });
  }
  if (isFromEnd(part) && !fitsDigitCap(number)) throw spanFault(item, TOO_MANY_DIGITS);
}

/** What can be wrong with an item whatever the limits are. */
export function checkForm(item: Item, whole: boolean): void {
  const { start, end, step, stepping } = item;
  if (stepping !== 'implied') checkStep(item);
  if (item.form === 'single' && isNumber(start)) return;
  if (typeof start !== 'number') checkPart(item, start, whole);
  if (typeof end !== 'number') checkPart(item, end, whole);
  if (typeof step !== 'number' && stepping === 'step') checkPart(item, step, whole);
}

/** Within `[0, 1)`, `0-/0.5` stops short of 1. `1-` keeps its start, which the limit check then refuses. */
function belowUpperLimit(range: Progression, rules: SequenceRules): Progression {
  if (range.step < 0) return { ...range, count: 1 };
  if (range.count > Number.MAX_SAFE_INTEGER) return range;
  const count = firstIndex(1, range.count, (index) => isAbove(resultAt(range, index, rules.kind), rules.top));
  return { ...range, count };
}

/** Only the values farthest from zero and nearest to it can be out of the result type's reach. */
function checkExtremes(item: FixedItem, range: Progression, rules: SequenceRules): void {
  const room = powerOfTen(range.places + rules.kind.roomDigits);
  const isFar = (index: number): boolean => scaledAt(range, index) >= room || -scaledAt(range, index) >= room;
  if (isFar(0)) checkStorable(item, item.start, rules);
  const last = range.count - 1;
  if (isFar(last)) {
    const value = exactAt(range, last);
    const objection = convert(rules.kind, value);
    // A count past 2^53 is rounded, so this value is only near the last one, and must not be quoted.
    if (typeof objection === 'object') {
      throw includedValueFault(item, Number.isSafeInteger(range.count) ? value : undefined, objection);
    }
  }
  if (range.places > UNDERFLOW_PLACES && range.count <= rules.maxSize) {
    for (const index of indexesAround(range, 0)) checkStorable(item, exactAt(range, index), rules);
  }
}

/** Jumps from interval to interval along the range; a value that lands in none is refused. */
function checkLimits(item: Item, range: Progression, rules: SequenceRules): void {
  for (let index = 0; ;) {
    const value = resultAt(range, index, rules.kind);
    const interval = intervalHolding(rules.limits, value);
    if (!interval) throw outsideLimits(item, exactAt(range, index), value, rules);
    if (range.count === 1 || holds(interval, resultAt(range, range.count - 1, rules.kind))) return;
    index = firstIndex(index, range.count, (next) => !holds(interval, resultAt(range, next, rules.kind)));
  }
}

/** With the default step of 1, `0.1-0.5` would give its start alone. */
function checkUnwrittenStep(item: FixedItem, rules: SequenceRules): void {
  const end = endOf(item, rules);
  const gap = distance(item.start, end);
  if (isPositive(gap) && isLess(gap, 1)) throw needsStep(item, end);
}

/** For `r3-r1`, `item` has the numbers that those come to, and `typed` is kept for messages. */
export function checkedRange(item: FixedItem, typed: Item, rules: SequenceRules): Progression {
  const isOpen = item.form === 'open';
  const end = isOpen ? endOf(item, rules) : item.end;
  let range = rangeOf(item.start, end, item.step, item.form === 'by-length');
  if (!range) throw spanFault(item, TOO_MANY_DIGITS);
  if (range.step < 0) checkDirection(typed, item.start, endOf(item, rules), rules);
  if (isOpen) range = belowUpperLimit(range, rules);
  if (!isPlain(range)) checkExtremes(item, range, rules);
  // A range of over 2^53 values is refused as too large later, whatever those values are.
  if (range.count <= Number.MAX_SAFE_INTEGER) checkLimits(typed, range, rules);
  if (range.count === 1 && item.stepping === 'implied' && !rules.kind.whole) {
    checkUnwrittenStep(item, rules);
  }
  return range;
}
