// What makes one quantity: the author's settings, and what `duration` or `bytes` adds to them.
import type { Objection } from '../core/fault.js';
import type { Reading } from '../core/reader.js';
import type { SettingTypes } from '../core/settings.js';
import type { Exact } from '../number/exact.js';
import { FLOAT } from '../number/kind.js';
import { checkNumberSettings, type SingleNumberSettings, type Units } from '../number/number-coercer.js';
import type { Cursor, Span } from '../text/span.js';

/** With `Limit` as `number | string`, the limits may be text such as `'24d'` or `'1GiB'`. */
export interface QuantitySettings<Limit extends number | string = number> extends Omit<
  SingleNumberSettings<number>,
  'min' | 'max'
> {
  /** The lowest value allowed: a number in the `unit`, or text that the coercer reads. */
  readonly min?: Limit;
  /** The highest value allowed: a number in the `unit`, or text that the coercer reads. */
  readonly max?: Limit;
  /** Refuses a value with no unit, apart from 0. A default may still be a `number`. */
  readonly requireUnit?: boolean;
  /** Refuses a result that is not a whole number of the `unit`. */
  readonly integer?: boolean;
}

export type Settings = QuantitySettings<number | string>;

/** `more` lists the settings of this one factory. */
export function checkQuantitySettings(name: string, settings: unknown, more: SettingTypes): void {
  const limit = ['number', 'string'] as const;
  const shared = { min: limit, max: limit, ...more, requireUnit: ['boolean'], integer: ['boolean'] } as const;
  checkNumberSettings({ ...FLOAT, name }, settings, shared);
}

export interface Quantity extends Pick<Units, 'whyTooLarge' | 'traits'> {
  /** The factory, for errors in its settings. */
  readonly name: string;
  /** Set if the result is an integer even without the setting `integer`. */
  readonly isWhole?: boolean;
  /** "duration". */
  readonly noun: string;
  /** The author's unit: what help calls it, what follows a number, and how many base units it holds. */
  readonly unit: { readonly name: string; readonly symbol: string; readonly size: number };
  /** Values for help, in the base unit. The first two that the limits allow are shown. */
  readonly examples: readonly number[];
  readonly notes: readonly string[];
  /** As `Units.read`, but in the base unit; `undefined` for a plain number. */
  read(number: Exact, span: Span, cursor: Cursor, reading: Reading): Exact | undefined;
  /** A value in the base unit as people write it. */
  readonly write: (value: Exact) => string;
  readonly notANumber: (span: Span) => Objection;
}
