// What it means for an option to have one of this package's coercers, however it was declared.
import { readerOf } from '../core/coercer.js';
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

/** Catches a coercer that stands where an option object should. */
export function checkIsOptionObject(option: unknown, key: string, rightCall: (key: string) => string): void {
  if (!optionReader(key, option)) return;
  throw new TypeError(
    `A coercer belongs in a named option: ${rightCall(key === 'coerce' ? 'name' : shownName(key))}`,
  );
}

/** `is` tells whether the option has a type. A count reads its text even beside `type: 'boolean'`. */
export function checkIsNoBoolean(key: string, is: (type: 'boolean' | 'count') => boolean): void {
  if (!is('boolean') || is('count')) return;
  throw new TypeError(
    `option ${shownName(key)}: a boolean cannot have a coercer, as yargs makes false of any value but true; ` +
      'leave out the type, and give the coercer the keywords true and false',
  );
}

export function checkFlagHasNoDefault(key: string, reader: Reader, defaultValue: unknown): void {
  if (!reader.traits.takesFlag || defaultValue === undefined) return;
  throw new TypeError(
    `option ${shownName(key)}: the keyword true cannot go with a default, ` +
      'as yargs would give a bare flag the default; apply the default after parsing, with ??',
  );
}
