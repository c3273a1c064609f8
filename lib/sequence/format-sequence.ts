import { NumericError } from '../core/numeric-error.js';
import { isArray, valueFault } from '../core/raw-value.js';
import { MAX_VALUES } from '../core/size-caps.js';
import { type Exact, exactText, fitsDigitCap, isPositive, sum } from '../number/exact.js';
import type { Numeric } from '../number/kind.js';
import { exactOf, NOT_FINITE, TOO_MANY_DIGITS } from '../number/literal.js';
import { NumberSequence } from './number-sequence.js';
import { spanText } from './progression.js';

function checked(value: unknown): Exact {
  if (typeof value === 'bigint' || Number.isFinite(value)) {
    const exact = exactOf(value as Numeric);
    if (fitsDigitCap(exact)) return exact;
    throw new NumericError(valueFault(value, TOO_MANY_DIGITS));
  }
  const code = typeof value === 'number' && !Number.isNaN(value) ? 'unrepresentable' : 'syntax';
  throw new NumericError(valueFault(value, { ...NOT_FINITE, code, hint: 'expected numbers or bigints' }));
}

/** The exact step from one value up to the next, if a range can take it. */
function rise(from: Exact, to: Exact): Exact | undefined {
  const step = sum(to, from, -1);
  return isPositive(step) && fitsDigitCap(from, to, step) ? step : undefined;
}

function isSame(a: Exact, b: Exact): boolean {
  if (typeof a === 'number' || typeof b === 'number') return a === b;
  return a.sign === b.sign && a.digits === b.digits && a.exponent === b.exponent;
}

function itemsFor(values: readonly unknown[]): string[] {
  const items: string[] = [];
  // The run being gathered: `length` values from `first` to `last`, `step` apart.
  let [first, last, step]: [Exact, Exact, Exact] = [0, 0, 0];
  let length = 0;
  function finishRun(): void {
    if (length > 2) return void items.push(spanText(first, last, step));
    if (length > 0) items.push(exactText(first));
    if (length > 1) items.push(exactText(last));
  }

  for (let index = 0; index < values.length; index++) {
    const next = checked(values[index]);
    const gap = length > 0 ? rise(last, next) : undefined;
    if (gap !== undefined && (length === 1 || isSame(gap, step))) {
      length++;
    } else if (gap !== undefined && length === 2) {
      // In 1, 5, 6, 7, the first two make no range, but the 5 opens one.
      items.push(exactText(first));
      first = last;
    } else {
      finishRun();
      first = next;
      length = 1;
    }
    last = next;
    step = gap ?? 0;
  }
  finishRun();
  return items;
}

/**
 * Writes numbers as compact text that `sequence` reads back as exactly those values, in order.
 * Three or more rising, evenly spaced values make a range.
 *
 * @example
 * formatSequence([1, 2, 3, 7, 13, 19, 25]); // => '1-3,7-25/6'
 */
export function formatSequence(values: Iterable<number | bigint>): string {
  if (values instanceof NumberSequence && values.size > MAX_VALUES) {
    // Too many values to visit, so use its own text. But text such as `9-3` would not read back, so that is refused.
    return values.hasFallingRange ? formatSequence(values.toArray()) : values.toString();
  }
  return itemsFor(isArray(values) ? values : [...values]).join(',');
}
