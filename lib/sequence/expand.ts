import type { Kind, Numeric } from '../number/kind.js';
import { divisorOf, isPlain, type PlainRange, type Range, valueAt } from './range.js';

/** `valueAt` for a whole plain range, with what does not change taken out of the loop. */
function fillPlain(values: number[], offset: number, range: PlainRange): void {
  const { start, step, count } = range;
  if (range.places === 0) {
    for (let index = 0; index < count; index++) values[offset + index] = start + index * step;
  } else {
    const divisor = divisorOf(range);
    for (let index = 0; index < count; index++) values[offset + index] = (start + index * step) / divisor;
  }
}

export function sizeOf(ranges: readonly Range[]): number {
  let size = 0;
  for (let position = 0; position < ranges.length; position++) size += (ranges[position] as Range).count;
  return size;
}

/** Writes out all values of the ranges. */
export function expand<T extends Numeric>(kind: Kind<T>, ranges: readonly Range[]): T[] {
  const values = new Array<T>(sizeOf(ranges));
  const wantsNumbers = kind.name !== 'bigint';
  let offset = 0;
  for (let position = 0; position < ranges.length; position++) {
    const range = ranges[position] as Range;
    if (wantsNumbers && isPlain(range)) fillPlain(values as number[], offset, range);
    else {
      for (let index = 0; index < range.count; index++) {
        values[offset + index] = kind.cast(valueAt(range, index));
      }
    }
    offset += range.count;
  }
  return values;
}
