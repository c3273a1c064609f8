// What yargs or a config file hands to a coercer: text, a number, a boolean, or arrays of those.
import { skipSpace } from '../text/characters.js';
import { isSpan, Span, trimmed } from '../text/span.js';
import { type Fault, type Objection, spanFault } from './fault.js';
import { onceFor } from './once-for.js';
import type { ByArray } from './shared-arrays.js';
import { counted } from './wording.js';

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isText(value: unknown): value is string | Span {
  return typeof value === 'string' || isSpan(value);
}

/** Anything with a `then`, as in yargs, so that the promises of other libraries count. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | null | undefined)?.then === 'function';
}

export function isDate(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Date]';
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** An array or a plain object: what a parser or JSON can build, as against an instance of a class. */
export function isContainer(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with Object.prototype, of which a test runner's sandbox has its own.
  return isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isContainer(value) && !isArray(value);
}

/** Any raw value as text for an error, without running its code or walking all of it. */
export function shown(value: unknown): string {
  const one = (entry: unknown): string => {
    if (isText(entry)) return String(entry);
    return Object(entry) === entry ? Object.prototype.toString.call(entry) : String(entry);
  };
  return isArray(value) ? value.slice(0, 8).map(one).join(' ') + (value.length > 8 ? ' …' : '') : one(value);
}

/** A raw value with each entry that is no array changed. Its depth must have been checked. */
export function mapEntries(
  value: unknown,
  change: (entry: unknown) => unknown,
  copies?: ByArray<unknown>,
): unknown {
  if (!isArray(value)) return change(value);
  copies ??= new Map();
  return onceFor(copies, value, () => value.map((entry) => mapEntries(entry, change, copies)));
}

export function mapTexts(value: unknown, change: (text: string) => unknown): unknown {
  return mapEntries(value, (entry) => (typeof entry === 'string' ? change(entry) : entry));
}

/** A fault that quotes all of a raw value, or of a part cut from a text. */
export function valueFault(value: unknown, objection: Objection): Fault {
  const only: unknown = isArray(value) && value.length === 1 ? value[0] : value;
  if (isSpan(only)) return spanFault(trimmed(only), objection);
  const text = shown(only);
  return spanFault(trimmed({ text, from: 0, to: text.length }), objection);
}

/** A fault in a value as a whole, of which no part is quoted. `problem` is a whole clause. */
export function unquotedFault(value: unknown, objection: Objection): Fault {
  return { ...objection, input: shown(value) };
}

export function missingValue(value: unknown): Fault {
  // yargs makes `false` of `--no-x`.
  const problem = value === false ? 'it cannot be switched off' : 'no value was given';
  return unquotedFault(value, { code: 'missing', problem });
}

export function givenRepeatedly(values: readonly unknown[], times: number = values.length): Fault {
  const problem = `it was given ${counted(times, 'time')} instead of once`;
  return unquotedFault(values, { code: 'count', problem });
}

/** "3 values were given instead of 1". */
export function wrongCount(values: readonly unknown[], wanted?: string): Fault {
  const given = `${counted(values.length, 'value')} ${values.length === 1 ? 'was' : 'were'} given`;
  return unquotedFault(values, { code: 'count', problem: wanted ? `${given} instead of ${wanted}` : given });
}

export function isBlankText(value: string | Span): boolean {
  return typeof value === 'string'
    ? skipSpace(value, 0) === value.length
    : skipSpace(value.text, value.from) >= value.to;
}

/** The one value in a raw value, which yargs may have wrapped in an array. */
export function onlyValue(value: unknown): unknown {
  if (!isArray(value)) return value;
  if (value.length === 0) throw missingValue(value);
  if (value.length === 1) return onlyValue(value[0]);
  throw wrongCount(value, '1');
}

/** One raw value as text. Numbers become text too, so that one grammar checks every source. */
export function spanOf(value: unknown): Span {
  if (typeof value === 'number' || typeof value === 'bigint') value = String(value);
  if (isText(value)) {
    if (isBlankText(value)) throw missingValue(value);
    return typeof value === 'string' ? new Span(value, 0, value.length) : value;
  }
  if (typeof value === 'boolean' || value === undefined || value === null) throw missingValue(value);
  if (isDate(value)) {
    // A loader of YAML or TOML makes one of `10:00:00` or `2024-01-31`.
    const problem = 'a date or time was given without quotes';
    throw unquotedFault(value, { code: 'syntax', problem, isNearMiss: true });
  }
  const problem = `${isArray(value) ? 'a list' : 'an object'} was given`;
  throw unquotedFault(value, { code: 'syntax', problem });
}
