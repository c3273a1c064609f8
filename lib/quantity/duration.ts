import { checkChoice, factory } from '../core/settings.js';
import { quotient, toDouble } from '../number/exact.js';
import type { NumberCoercer } from '../number/number-coercer.js';
import { checkQuantitySettings, type QuantitySettings } from './definition.js';
import {
  CLOCK_UNITS,
  DurationGrammar,
  millisecondsIn,
  notADuration,
  writeDuration,
} from './duration-grammar.js';
import { quantityCoercer } from './quantity.js';

/** The settings of `duration`. For limits that may be text, write `DurationSettings<number | string>`. */
export interface DurationSettings<Limit extends number | string = number> extends QuantitySettings<Limit> {
  /** The unit of the result, of the limits, and of a plain number: by default `'ms'`. */
  readonly unit?: 'ms' | 's' | 'm' | 'h' | 'd';
  /** How to read a clock of two parts, such as `2:30`. Unset, that is refused. */
  readonly clock?: 'mm:ss' | 'hh:mm';
}

/** What help calls each unit of the result. */
const RESULT_UNITS = { d: 'days', h: 'hours', m: 'minutes', s: 'seconds', ms: 'milliseconds' };

/** 30s, 1h30m, 1m30s, 500ms, 5m, 2d, 5s and 50ms. */
const EXAMPLES = [30_000, 5_400_000, 90_000, 500, 300_000, 172_800_000, 5000, 50];

/**
 * Makes a coercer for a length of time such as `90`, `1h30m`, `10 minutes` or `0:01:30`. It is at least 0, unless
 * `min` or `within` says otherwise.
 *
 * @example
 * duration({ unit: 's' })('1m30s'); // => 90
 * duration({ unit: 'm', clock: 'hh:mm', min: '-12h' })('-05:30'); // => -330
 */
export const duration = /* @__PURE__ */ factory(
  'duration()',
  function duration(settings: DurationSettings<number | string> = {}): NumberCoercer<number> {
    checkQuantitySettings('duration', settings, { unit: ['string'], clock: ['string'] });
    const { unit = 'ms', clock } = settings;
    checkChoice('duration', 'unit', unit, Object.keys(RESULT_UNITS));
    checkChoice('duration', 'clock', clock, Object.keys(CLOCK_UNITS));
    const grammar = new DurationGrammar(clock);
    const size = millisecondsIn(unit);
    return quantityCoercer(settings, {
      name: 'duration',
      noun: 'duration',
      unit: { name: RESULT_UNITS[unit], symbol: unit, size },
      examples: EXAMPLES,
      notes: clock ? [`a time with one colon is ${clock}`] : [],
      traits: grammar.traits,
      read: (...args) => grammar.read(...args),
      write(milliseconds) {
        const count = toDouble(quotient(milliseconds, size));
        return Math.abs(count) > Number.MAX_SAFE_INTEGER ? count + unit : writeDuration(milliseconds);
      },
      notANumber: notADuration,
    });
  },
);
