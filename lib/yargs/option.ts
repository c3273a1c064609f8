// What it means for an option to have one of this package's coercers, however it was declared.
import { readerOf } from '../core/coercer.js';
import { isArray } from '../core/raw-value.js';
import type { Reader } from '../core/reader.js';
import { checkIsNoFactory } from '../core/settings.js';
import { shownName } from '../text/printable.js';

export type Coerce = (value: unknown) => unknown;

/** A yargs option object. */
export interface Option {
  readonly coerce?: Coerce;
  readonly nargs?: number;
  readonly [setting: string]: unknown;
}

/** The reader behind an option's `coerce`; `undefined` if that does not come from this package. */
export function optionReader(key: string, coerce: unknown): Reader | undefined {
  checkIsNoFactory(`option ${shownName(key)}`, coerce);
  return readerOf(coerce);
}

/** yargs takes both `array: true` and `type: 'array'`. */
export function hasType(option: Option, type: string): boolean {
  return !!option[type] || option.type === type;
}

/** What messages call an option: `port` rather than `p`. `names` are its key, then its aliases. */
export function spokenName(names: readonly string[]): string {
  return names.find((name) => name.length > 1) ?? names[0] ?? '';
}

/** For an array option or a variadic, yargs wraps even a default of `undefined` or a `null` from config. */
export function unwrapAbsence(raw: unknown, isArrayOption: boolean): unknown {
  const isAbsent =
    isArray(raw) && raw.length === 1 && (raw[0] === undefined || (isArrayOption && raw[0] === null));
  return isAbsent ? raw[0] : raw;
}

/** Catches a coercer that stands where an option object should. */
export function checkIsOptionObject(option: unknown, key: string, rightCall: (key: string) => string): void {
  if (!optionReader(key, option)) return;
  throw new TypeError(
    `A coercer belongs in a named option: ${rightCall(key === 'coerce' ? 'name' : shownName(key))}`,
  );
}

export function checkFlagHasNoDefault(key: string, reader: Reader, defaultValue: unknown): void {
  if (!reader.traits.takesFlag || defaultValue === undefined) return;
  throw new TypeError(
    `option ${shownName(key)}: the keyword true cannot go with a default, ` +
      'as yargs would give a bare flag the default; apply the default after parsing, with ??',
  );
}
