import { factory } from '../core/factory.js';
import type { Style, Wording } from '../core/wording.js';
import { FLOAT } from '../number/kind.js';
import type { Limits } from '../number/limits.js';
import {
  checkNumberSettings,
  type NumberCoercer,
  numberCoercer,
  type SingleNumberSettings,
} from '../number/reader.js';
import { DurationGrammar } from './duration-grammar.js';
import { type BaseUnit, writeDuration } from './duration-units.js';
import { describeQuantity, fromZero } from './quantity.js';

export interface DurationSettings extends SingleNumberSettings<number> {
  /** The unit of the result, of the limits, and of a plain number: by default `'ms'`. */
  readonly unit?: 'ms' | 's';
}

/** Examples for help, in seconds. The first two that the limits allow are shown. */
const EXAMPLES = [30, 5400, 90, 0.5, 300, 172_800, 5, 0.05];

function describeDuration(unit: BaseUnit, limits: Limits, style: Style): Wording {
  const examples = EXAMPLES.map((seconds) => (unit === 's' ? seconds : seconds * 1000));
  const wording = describeQuantity('duration', limits, style, examples, (value) =>
    writeDuration(value, unit),
  );
  const note = `a plain number is ${unit === 's' ? 'seconds' : 'milliseconds'}`;
  return {
    ...wording,
    summary: `${wording.description} (${note})`,
    help: wording.description,
    valueNotes: [note],
  };
}

/**
 * Makes a coercer for a length of time such as `90`, `1h30m`, `10 minutes` or `0:01:30`. It is at least 0, unless
 * `min` or `within` says otherwise.
 *
 * @example
 * duration({ unit: 's' })('1m30s'); // => 90
 * duration({ max: 60_000 })('1.1s'); // => 1100
 */
export const duration = /* @__PURE__ */ factory(
  'duration()',
  function duration(settings: DurationSettings = {}): NumberCoercer<number> {
    const kind = { ...FLOAT, name: 'duration' };
    checkNumberSettings(kind, settings, { unit: ['string'] });
    const { unit = 'ms' } = settings;
    if (unit !== 'ms' && unit !== 's') throw new TypeError("duration: unit must be 'ms' or 's'");
    const grammar = new DurationGrammar(unit);
    return numberCoercer(kind, fromZero(settings), {
      read: (number, span, cursor) => grammar.read(number, span, cursor),
      notANumber: (span) => grammar.notADuration(span),
      traits: grammar.traits,
      describe: (limits, style) => describeDuration(unit, limits, style),
    });
  },
);
