// A range as it is stored: a first value, a step and a count. Its values are worked out only when they are asked for.
import {
  decimalPlaces,
  type Exact,
  EXACT_POWERS,
  exactText,
  fitsDigitCap,
  fromScaled,
  powerOfTen,
  toScaled,
} from '../number/exact.js';
import type { Kind, Numeric } from '../number/kind.js';
import { exactOf } from '../number/literal.js';

/** The values (start + k × step) / 10^places for k below `count`. A falling range has a negative step. */
interface ProgressionOf<Scaled extends Numeric> {
  readonly start: Scaled;
  readonly step: Scaled;
  readonly places: number;
  readonly count: number;
}

/**
 * A range is held in doubles when every sum in it is a safe integer and the divisor is exact too.
 * The one division then rounds correctly, so the result is the same as with BigInt.
 */
type PlainProgression = ProgressionOf<number>;
export type Progression = PlainProgression | ProgressionOf<bigint>;

export function isPlain(range: Progression): range is PlainProgression {
  return typeof range.start === 'number';
}

export function divisorOf(range: PlainProgression): number {
  return EXACT_POWERS[range.places] as number;
}

/** A range of one value, which need not be whole. */
export function singleRange(value: Numeric): Progression {
  return { start: value, step: typeof value === 'number' ? 0 : 0n, places: 0, count: 1 } as Progression;
}

function plainRange(
  start: number,
  length: number,
  step: number,
  places: number,
): PlainProgression | undefined {
  const { isSafeInteger } = Number;
  if (!isSafeInteger(length) || !isSafeInteger(start + length)) return undefined;
  return { start, step: length < 0 ? -step : step, places, count: Math.floor(Math.abs(length) / step) + 1 };
}

function decimalRange(start: Exact, end: Exact, step: Exact, endIsLength: boolean): Progression | undefined {
  if (!fitsDigitCap(start, end, step)) return undefined;
  const places = Math.max(decimalPlaces(start), decimalPlaces(end), decimalPlaces(step));
  const first = toScaled(start, places);
  const stride = toScaled(step, places);
  const length = toScaled(end, places) - (endIsLength ? 0n : first);
  if (
    places < EXACT_POWERS.length &&
    Number.isSafeInteger(Number(first)) &&
    Number.isSafeInteger(Number(stride))
  ) {
    const range = plainRange(Number(first), Number(length), Number(stride), places);
    if (range) return range;
  }
  const signedStride = length < 0n ? -stride : stride;
  const count = Math.min(Number(length / signedStride) + 1, Number.MAX_VALUE);
  return { start: first, step: signedStride, places, count };
}

/** The range from `start` to `end` by a positive `step`, or `undefined` if it needs too many digits. */
export function rangeOf(
  start: Exact,
  end: Exact,
  step: Exact,
  endIsLength: boolean,
): Progression | undefined {
  const allSafe = typeof start === 'number' && typeof end === 'number' && typeof step === 'number';
  const range = allSafe ? plainRange(start, endIsLength ? end : end - start, step, 0) : undefined;
  return range ?? decimalRange(start, end, step, endIsLength);
}

/** The values of `range` from index `from` up to, but not including, `to`. */
export function sliceOf(range: Progression, from: number, to: number): Progression {
  const start = isPlain(range) ? range.start + from * range.step : scaledAt(range, from);
  return { start, step: range.step, places: range.places, count: to - from } as Progression;
}

/** start + `index` × step, exactly. Not for a `singleRange`, whose start need not be whole. */
export function scaledAt(range: Progression, index: number): bigint {
  return BigInt(range.start) + BigInt(index) * BigInt(range.step);
}

/** The value at `index`, still to be cast to the result type: the nearest double, or an exact integer. */
export function numberAt(range: Progression, index: number): Numeric {
  if (isPlain(range)) {
    const scaled = range.start + index * range.step;
    return range.places === 0 ? scaled : scaled / divisorOf(range);
  }
  const scaled = scaledAt(range, index);
  return range.places === 0 ? scaled : Number(`${scaled}e-${range.places}`);
}

/** The value at `index`, for comparing with limits: `float` gets the nearest double of a wide integer too. */
export function resultAt(range: Progression, index: number, kind: Kind): Numeric {
  const value = numberAt(range, index);
  return typeof value === 'number' ? value : kind.cast(value);
}

export function exactAt(range: Progression, index: number): Exact {
  if (range.step === 0) return exactOf(range.start);
  return fromScaled(scaledAt(range, index), range.places);
}

/** The indexes of the values on either side of `target`: in `0-100/10`, 2 and 3 for 25. */
export function indexesAround(range: Progression, target: Exact): number[] {
  if (range.count === 1) return [0];
  const places = Math.max(range.places, decimalPlaces(target));
  const scale = powerOfTen(places - range.places);
  const index = Number(
    (toScaled(target, places) - BigInt(range.start) * scale) / (BigInt(range.step) * scale),
  );
  return [index, index + 1].map((near) => Math.max(0, Math.min(near, range.count - 1)));
}

/** The first index from `from` up to `count` that passes `test`, which must go on passing once it has. */
export function firstIndex(from: number, count: number, test: (index: number) => boolean): number {
  let [low, high] = [from, count];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function spanText(first: Exact, last: Exact, step: Exact): string {
  return `${exactText(first)}-${exactText(last)}${step === 1 ? '' : `/${exactText(step)}`}`;
}

function stepOf(range: Progression): Exact {
  return fromScaled(BigInt(range.step < 0 ? -range.step : range.step), range.places);
}

export function rangeText(range: Progression): string {
  const first = exactAt(range, 0);
  if (range.count === 1) return exactText(first);
  return spanText(first, exactAt(range, range.count - 1), stepOf(range));
}

/** `numberAt` for a whole plain range, with what does not change taken out of the loop. */
function fillPlain(values: number[], offset: number, range: PlainProgression): void {
  const { start, step, count } = range;
  if (range.places === 0) {
    for (let index = 0; index < count; index++) values[offset + index] = start + index * step;
  } else {
    const divisor = divisorOf(range);
    for (let index = 0; index < count; index++) values[offset + index] = (start + index * step) / divisor;
  }
}

export function sizeOf(ranges: readonly Progression[]): number {
  let size = 0;
  for (let position = 0; position < ranges.length; position++) {
    size += (ranges[position] as Progression).count;
  }
  return size;
}

/** Writes out all values of the ranges. */
export function expand<T extends Numeric>(kind: Kind<T>, ranges: readonly Progression[]): T[] {
  const values = new Array<T>(sizeOf(ranges));
  const wantsNumbers = kind.name !== 'bigint';
  let offset = 0;
  for (let position = 0; position < ranges.length; position++) {
    const range = ranges[position] as Progression;
    if (wantsNumbers && isPlain(range)) fillPlain(values as number[], offset, range);
    else {
      for (let index = 0; index < range.count; index++) {
        values[offset + index] = kind.cast(numberAt(range, index));
      }
    }
    offset += range.count;
  }
  return values;
}
