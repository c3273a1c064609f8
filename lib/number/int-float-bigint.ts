import { factory } from '../core/settings.js';
import { authorsUnits } from './authors-units.js';
import { BIGINT, FLOAT, INT, type Kind, type Numeric } from './kind.js';
import {
  checkNumberSettings,
  numberCoercer,
  type NumberCoercer,
  type SingleNumberSettings,
} from './number-coercer.js';

export interface NumberSettings<T extends Numeric> extends SingleNumberSettings<T> {
  /** Suffixes and what they multiply by, such as `{ '': 1, k: 1000 }`. Limits apply to the product. */
  readonly units?: Readonly<Record<string, number | bigint>>;
  /** With `true`, `units` match only as they are written. With `false`, even `MBps` is read as `Mbps`. */
  readonly caseSensitive?: boolean;
}

function coercerFor<T extends Numeric>(kind: Kind<T>, settings: NumberSettings<T>): NumberCoercer<T> {
  checkNumberSettings(kind, settings, { units: ['object'], caseSensitive: ['boolean'] });
  const { units, caseSensitive } = settings;
  if (units !== undefined) return numberCoercer(kind, settings, authorsUnits(kind, units, caseSensitive));
  if (caseSensitive !== undefined) throw new TypeError(`${kind.name}: caseSensitive needs units`);
  return numberCoercer(kind, settings);
}

/**
 * Makes a coercer for a safe integer. It also takes `5.0` and `1e3`, whose exact values are whole.
 *
 * @example
 * int({ min: 1, max: 5000 })('1e3'); // => 1000
 */
export const int = /* @__PURE__ */ factory(
  'int()',
  function int(settings: NumberSettings<number> = {}): NumberCoercer<number> {
    return coercerFor(INT, settings);
  },
);

/**
 * Makes a coercer for a finite number.
 *
 * @example
 * float({ within: '[-1, 1)' })('-2.e-3'); // => -0.002
 */
export const float = /* @__PURE__ */ factory(
  'float()',
  function float(settings: NumberSettings<number> = {}): NumberCoercer<number> {
    return coercerFor(FLOAT, settings);
  },
);

/**
 * Makes a coercer for an integer of up to 1,000 digits.
 *
 * @example
 * bigint({ min: 0n })('9007199254740993'); // => 9007199254740993n
 */
export const bigint = /* @__PURE__ */ factory(
  'bigint()',
  function bigint(settings: NumberSettings<bigint> = {}): NumberCoercer<bigint> {
    return coercerFor(BIGINT, settings);
  },
);
