// What help says about an option that has one of this package's coercers.
import { readerOf } from '../core/coercer.js';
import { isArray } from '../core/input.js';
import { type Reader, summarize } from '../core/reader.js';
import { Tag } from '../core/shared.js';
import type { Option } from './declaration.js';

/** On the getter of a `describe` from `numericOptions`: the option as it was before. */
const UNDESCRIBED = /* @__PURE__ */ new Tag<Option>('undescribed');

/** The author's description with the constraint added, unless it is there already. */
export function helpText(given: string | undefined, reader: Reader, nargs: number | undefined): string {
  const wording = reader.wording();
  const asText = summarize(wording);
  const constraint = ((nargs ?? 1) > 1 && wording.asWords) || asText;
  if (!given) return constraint;
  return given.includes(constraint) || given.includes(asText) ? given : `${given} (${constraint})`;
}

/** Whether each word is one plain number, so that the label `[number]` is true. */
export function takesPlainNumbers(reader: Reader, nargs: number | undefined): boolean {
  const words = ((nargs ?? 1) > 1 && reader.members) || [reader];
  return words.every(({ shape, hasUnits }) => shape === 'number' && !hasUnits);
}

export function hasBigint(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.flat(Infinity).some((entry) => typeof entry === 'bigint');
}

/** yargs writes an array default with `JSON.stringify`, which throws on a bigint. */
export function describeDefault(value: unknown): string | undefined {
  return hasBigint(value) ? value.join(',') : undefined;
}

/** The option with the constraint in its `describe`, which is worded only if someone reads it. */
export function withConstraint(option: Option): Option {
  const reader = readerOf(option.coerce);
  if (!reader) return option;
  const get = (): string =>
    helpText(option.describe || option.description || option.desc, reader, option.nargs);
  function set(this: Option, value: unknown): void {
    Object.defineProperty(this, 'describe', { value, writable: true });
  }
  const describe = { get: UNDESCRIBED.set(get, option), set, enumerable: true, configurable: true };
  return Object.defineProperty({ ...option }, 'describe', describe);
}

/** Undoes `withConstraint` without reading `describe`. */
export function withAuthorsHelp(option: Option): Option {
  const { describe, ...settings } = Object.getOwnPropertyDescriptors(option);
  const before = UNDESCRIBED.get((describe as { get?: unknown } | undefined)?.get);
  return before ? Object.defineProperties({ describe: before.describe }, settings) : option;
}
