// What it means for an option to have one of this package's coercers, however it was declared.
import { readerOf } from '../core/coercer.js';
import { refuseFactory } from '../core/factory.js';
import { isArray } from '../core/input.js';
import { type Reader, runReader } from '../core/reader.js';
import { Tag } from '../core/shared.js';

export type Coerce = (value: unknown) => unknown;

/** A yargs option object. */
export interface Option {
  readonly coerce?: Coerce;
  readonly nargs?: number;
  readonly describe?: string;
  readonly description?: string;
  readonly desc?: string;
  readonly [setting: string]: unknown;
}

export interface Declaration {
  readonly key: string;
  /** The author's coerce function, by which one declared under two names is known. */
  readonly source: unknown;
  /** Names the key in errors. Unset for an author's own function that the hook runs. */
  readonly reader?: Reader;
  readonly check: (raw: unknown, isArrayOption: boolean) => unknown;
}

/** On the reader of an option whose type `numericOptions` chose, only to keep yargs from converting the text. */
export const TYPE_ADDED = new Tag<true>('type added');

/** For an array option or a variadic, yargs wraps even a default of `undefined` or a `null` from config. */
export function unwrapAbsence(raw: unknown, isArrayOption: boolean): unknown {
  const isAbsent =
    isArray(raw) && raw.length === 1 && (raw[0] === undefined || (isArrayOption && raw[0] === null));
  return isAbsent ? undefined : raw;
}

/** `undefined` if `coerce` does not come from this package. */
export function declarationOf(key: string, coerce: unknown): Required<Declaration> | undefined {
  refuseFactory(`option ${key}`, coerce);
  const unnamed = readerOf(coerce);
  if (!unnamed) return undefined;
  const reader = { ...unnamed, name: unnamed.name ?? key };
  const check: Declaration['check'] = (raw, isArrayOption) =>
    runReader(reader, unwrapAbsence(raw, isArrayOption));
  return { key, source: coerce, reader, check };
}

/** Catches a coercer that stands where an option object should. */
export function checkIsOptionObject(option: unknown, key: string, rightCall: (key: string) => string): void {
  refuseFactory(`option ${key}`, option);
  if (!readerOf(option)) return;
  throw new TypeError(`A coercer belongs in a named option: ${rightCall(key === 'coerce' ? 'name' : key)}`);
}

export function checkFlagHasNoDefault({ key, reader }: Declaration, defaultValue: unknown): void {
  if (!reader?.takesFlag || defaultValue === undefined) return;
  throw new TypeError(
    `option ${key}: the word true cannot go with a default, as yargs would give a bare flag the default; ` +
      'apply the default after parsing, with ??',
  );
}
