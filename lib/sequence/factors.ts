// Ranges such as `1-512*2`: start × factor^k, exact in decimal.
import { MAX_DIGITS } from '../core/caps.js';
import {
  decimalPlaces,
  type Exact,
  fitsDigitCap,
  fromUnits,
  isLess,
  isPositive,
  powerOfTen,
  toDouble,
  toUnits,
} from '../number/exact.js';
import { TOO_MANY_DIGITS } from '../number/literal.js';
import { type FixedItem, isNumber, type Item, refuse } from './item.js';

/** A count of 10^-`places` that lies between `low` and `high`. They are equal while it is known exactly. */
interface Power {
  readonly low: bigint;
  readonly high: bigint;
  readonly places: number;
}

/** A power that has outgrown the digit cap keeps this many digits more than the end of its range has. */
const SPARE_DIGITS = 50;

function times(
  { low, high, places }: Power,
  factor: bigint,
  factorPlaces: number,
  keptDigits: number,
): Power {
  const wasExact = low === high;
  [low, high, places] = [low * factor, high * factor, places + factorPlaces];
  if (wasExact) {
    for (; places > 0 && low % 10n === 0n; places--) low /= 10n;
    if (low < powerOfTen(MAX_DIGITS)) return { low, high: low, places };
    high = low;
  }
  const dropped = Math.max(0, Math.min(places, String(low).length - keptDigits));
  const unit = powerOfTen(dropped);
  return { low: low / unit, high: (high + unit - 1n) / unit, places: places - dropped };
}

function wrongFactor(item: Item, problem: string): never {
  throw refuse(item, {
    code: 'step',
    problem,
    hint: 'a factor must be above 1, and needs a rising range that starts above 0',
  });
}

export function refuseFalling(item: Item): never {
  wrongFactor(item, 'does not rise');
}

/** What can be wrong with a factor before the ends of its range are known. */
export function checkFactor(item: Item): void {
  if (!fitsDigitCap(item.step)) throw refuse(item, TOO_MANY_DIGITS);
  if (!isLess(1, item.step)) wrongFactor(item, 'has a factor that is not above 1');
  if (isNumber(item.start) && !isPositive(item.start)) wrongFactor(item, 'does not start above 0');
}

/** Each value up to `end`. One of over 1,000 digits is given as a shorter one with the same nearest double. */
export function* powers(item: FixedItem, end: Exact, whole: boolean): Generator<Exact> {
  const { start, step: factor } = item;
  checkFactor(item);
  if (!fitsDigitCap(start, end)) throw refuse(item, TOO_MANY_DIGITS);
  if (isLess(end, start)) refuseFalling(item);

  const [startPlaces, endPlaces, factorPlaces] = [
    decimalPlaces(start),
    decimalPlaces(end),
    decimalPlaces(factor),
  ];
  const [first, last, multiplier] = [
    toUnits(start, startPlaces),
    toUnits(end, endPlaces),
    toUnits(factor, factorPlaces),
  ];
  const isPastEnd = (units: bigint, places: number): boolean =>
    units * powerOfTen(endPlaces) > last * powerOfTen(places);

  const keptDigits = String(last).length + SPARE_DIGITS;
  let power: Power = { low: first, high: first, places: startPlaces };
  for (; !isPastEnd(power.low, power.places); power = times(power, multiplier, factorPlaces, keptDigits)) {
    const { low, high, places } = power;
    const value = fromUnits(low, places);
    if (
      low !== high &&
      (whole || isPastEnd(high, places) || toDouble(value) !== toDouble(fromUnits(high, places)))
    ) {
      throw refuse(item, TOO_MANY_DIGITS);
    }
    yield value;
  }
}
