// The units of time, and how a duration is written out.
import { decimalPlaces, exactText, fromScaled, product, toScaled } from '../number/exact.js';
import type { Numeric } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import type { Unit } from './table.js';

export type BaseUnit = 'ms' | 's';

/** Each unit's length in seconds and its names, largest first. The first name is the one that we write. */
const UNITS: readonly (readonly [number, string])[] = [
  [604_800, 'w wk wks week weeks'],
  [86_400, 'd day days'],
  [3600, 'h hr hrs hour hours'],
  [60, 'm min mins minute minutes'],
  [1, 's sec secs second seconds'],
  [1e-3, 'ms msec msecs milli millis millisecond milliseconds'],
  // The micro sign and the Greek letter look alike.
  [1e-6, 'us \u00b5s \u03bcs usec usecs \u00b5sec \u03bcsec micro micros microsecond microseconds'],
  [1e-9, 'ns nsec nsecs nano nanos nanosecond nanoseconds'],
];

/** For each unit, largest first, its names with its length in `base`. */
export function timeUnits(base: BaseUnit): Unit[][] {
  return UNITS.map(([seconds, names]) => {
    const factor = product(exactOf(seconds), base === 's' ? 1 : 1000);
    return names.split(' ').map((name) => ({ name, factor }));
  });
}

/** A value in `base` as people write it: `1h30m`, `500ms`. */
export function writeDuration(value: Numeric, base: BaseUnit): string {
  if (value < 0) return `-${writeDuration(-value, base)}`;
  if (value > Number.MAX_SAFE_INTEGER) return value + base;
  const milliseconds = product(exactOf(value), base === 's' ? 1000 : 1);
  const places = decimalPlaces(milliseconds);
  let rest = toScaled(milliseconds, places);
  let text = '';
  for (const { name, factor } of timeUnits('ms')
    .flat()
    .filter((unit) => /^[dhms]$/.test(unit.name))) {
    const size = toScaled(factor, places);
    if (rest >= size) text += rest / size + name;
    rest %= size;
  }
  return text + (rest > 0n ? `${exactText(fromScaled(rest, places))}ms` : '') || '0';
}
