// What durations and byte sizes have in common.
import type { Style, Wording } from '../core/wording.js';
import { isUnbounded } from '../number/interval.js';
import type { Numeric } from '../number/kind.js';
import { describeLimits, intervalHolding, type Limits, type LimitSettings } from '../number/limits.js';

/** The settings with a minimum of 0, unless `min` or `within` is set. */
export function fromZero<Settings extends LimitSettings<number>>(settings: Settings): Settings {
  return settings.min === undefined && settings.within === undefined ? { ...settings, min: 0 } : settings;
}

/** "a size of at most 1GiB, such as 512kB". `examples` are values to show, if the limits allow them. */
export function describeQuantity(
  noun: string,
  limits: Limits,
  style: Style,
  examples: readonly number[],
  write: (value: Numeric) => string,
): Wording {
  // That it cannot be negative goes without saying, until someone tries.
  const worthSaying = limits.map((interval) =>
    style === 'usual' && limits.length === 1 && interval.low === 0 && !interval.lowOpen
      ? { ...interval, low: -Infinity }
      : interval,
  );
  const stated = describeLimits(worthSaying, write);
  const allowed = examples.filter((value) => intervalHolding(limits, value));
  // Limits are written with units, so they are examples themselves.
  const hasLimitToShow = limits.some(({ low, high }) =>
    [low, high].some((end) => end !== 0 && !isUnbounded(end)),
  );
  const shown = allowed
    .slice(0, hasLimitToShow ? 1 : 2)
    .map(write)
    .join(' or ');
  const rest = stated + (shown && `${stated && ','} such as ${shown}`);
  return { description: `a ${noun}${rest}`, plural: `${noun}s${rest}` };
}
