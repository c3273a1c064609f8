// Ranges such as `1-512*2`: start × factor^k, exact in decimal.
import { type Fault, overCap, spanFault } from '../core/fault.js';
import { type Budget, MAX_DIGITS, MAX_FACTOR_VALUES, STEPS } from '../core/size-caps.js';
import {
  decimalPlaces,
  type Exact,
  fitsDigitCap,
  fromScaled,
  isLess,
  isPositive,
  powerOfTen,
  toDouble,
  toScaled,
} from '../number/exact.js';
import { TOO_MANY_DIGITS } from '../number/literal.js';
import { wrongFactor } from './item-faults.js';
import { type FixedItem, isNumber, type Item } from './item.js';

/** A power, times 10^`places`. Once it is too long to keep exactly, it lies somewhere from `low` to `high`. */
interface Power {
  readonly low: bigint;
  readonly high: bigint;
  readonly places: number;
}

/** A power that has outgrown the digit cap keeps this many digits more than the end of its range has. */
const SPARE_DIGITS = 50;

function times(
  { low, high, places }: Power,
  multiplier: bigint,
  factorPlaces: number,
  keptDigits: number,
): Power {
  const wasExact = low === high;
  [low, high, places] = [low * multiplier, high * multiplier, places + factorPlaces];
  if (wasExact) {
    for (; places > 0 && low % 10n === 0n; places--) low /= 10n;
    if (low < powerOfTen(MAX_DIGITS)) return { low, high: low, places };
    high = low;
  }
  const dropped = Math.max(0, Math.min(places, String(low).length - keptDigits));
  const divisor = powerOfTen(dropped);
  return { low: low / divisor, high: (high + divisor - 1n) / divisor, places: places - dropped };
}

/** What can be wrong with a factor before the ends of its range are known. */
export function checkFactor(item: Item): void {
  if (!fitsDigitCap(item.step)) throw spanFault(item, TOO_MANY_DIGITS);
  if (!isLess(1, item.step)) throw wrongFactor(item, 'has a factor that is not above 1');
  if (isNumber(item.start) && !isPositive(item.start)) throw wrongFactor(item, 'does not start above 0');
}

export function tooManyPowers(item: Item): Fault {
  return spanFault(item, overCap('gives too many values from factors', MAX_FACTOR_VALUES, 'such value'));
}

/** Each value up to `end`. One of over 1,000 digits is given as a shorter one with the same nearest double. */
export function* powers(item: FixedItem, end: Exact, whole: boolean, budget: Budget): Generator<Exact> {
  const { start, step: factor } = item;
  checkFactor(item);
  if (!fitsDigitCap(start, end)) throw spanFault(item, TOO_MANY_DIGITS);

  const [startPlaces, endPlaces] = [decimalPlaces(start), decimalPlaces(end)];
  const [first, last] = [toScaled(start, startPlaces), toScaled(end, endPlaces)];
  const factorPlaces = decimalPlaces(factor);
  const multiplier = toScaled(factor, factorPlaces);
  const isPastEnd = (scaled: bigint, places: number): boolean =>
    scaled * powerOfTen(endPlaces) > last * powerOfTen(places);

  const keptDigits = String(last).length + SPARE_DIGITS;
  let count = 0;
  let power: Power = { low: first, high: first, places: startPlaces };
  for (; !isPastEnd(power.low, power.places); power = times(power, multiplier, factorPlaces, keptDigits)) {
    const { low, high, places } = power;
    const value = fromScaled(low, places);
    const isUnsure =
      low !== high &&
      (whole || isPastEnd(high, places) || toDouble(value) !== toDouble(fromScaled(high, places)));
    if (isUnsure) throw spanFault(item, TOO_MANY_DIGITS);
    if (++count > MAX_FACTOR_VALUES) throw tooManyPowers(item);
    budget.work(STEPS.takingAPower);
    yield value;
  }
}
