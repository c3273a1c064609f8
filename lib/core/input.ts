import { MAX_CHARACTERS, MAX_DEPTH } from './caps.js';
import { skipSpace } from './characters.js';
import { type Fault, faultAt, type Objection } from './fault.js';
import { isSpan, Span, spanWithoutSpace } from './span.js';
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

/** An array or a plain object: what a parser or JSON can build, as against an instance of a class. */
export function isContainer(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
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

/** A raw value with each text in it changed. Its depth must have been checked. */
export function mapTexts(value: unknown, change: (text: string) => unknown): unknown {
  if (typeof value === 'string') return change(value);
  return isArray(value) ? value.map((entry) => mapTexts(entry, change)) : value;
}

/** A fault that quotes all of a raw value, or of a part cut from a text. */
export function faultAbout(objection: Objection, value: unknown): Fault {
  const only: unknown = isArray(value) && value.length === 1 ? value[0] : value;
  if (isSpan(only)) return faultAt(objection, spanWithoutSpace(only.text, only.from, only.to));
  const text = shown(only);
  return faultAt(objection, spanWithoutSpace(text, 0, text.length));
}

/** A fault in a value as a whole, of which no part is quoted. `problem` is a whole clause. */
export function faultIn(value: unknown, objection: Objection): Fault {
  return { ...objection, input: shown(value) };
}

export function missingValue(value: unknown): Fault {
  // yargs makes `false` of `--no-x`.
  const problem = value === false ? 'it cannot be switched off' : 'no value was given';
  return faultIn(value, { code: 'missing', problem });
}

export function givenRepeatedly(values: readonly unknown[]): Fault {
  return faultIn(values, {
    code: 'count',
    problem: `it was given ${counted(values.length, 'time')} instead of once`,
  });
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
  const problem = `${counted(value.length, 'value')} were given instead of 1`;
  throw faultIn(value, { code: 'count', problem });
}

/** For `lastWins`: reads each of the repeated values, and gives the last. */
export function readLast<T>(value: unknown, read: (one: unknown) => T): T {
  if (!isArray(value) || value.length === 0) return read(value);
  return Array.from(value, (entry) => readLast(entry, read)).at(-1) as T;
}

/** One raw value as text. Numbers become text too, so that one grammar checks every source. */
export function spanOf(value: unknown): Span {
  if (typeof value === 'number' || typeof value === 'bigint') value = String(value);
  if (isText(value)) {
    if (isBlankText(value)) throw missingValue(value);
    return typeof value === 'string' ? new Span(value, 0, value.length) : value;
  }
  if (typeof value === 'boolean' || value === undefined || value === null) throw missingValue(value);
  const problem = `${isArray(value) ? 'a list' : 'an object'} was given`;
  throw faultIn(value, { code: 'syntax', problem });
}

export function countCharacters(value: unknown, depth: number = 0): number {
  if (typeof value === 'string') return value.length;
  if (!isArray(value)) return 0;
  if (depth === MAX_DEPTH) {
    const hint = `at most ${counted(MAX_DEPTH, 'level')} are allowed`;
    throw faultIn(value, {
      code: 'too-large',
      problem: 'lists are nested too deeply',
      hint,
    });
  }
  return value.reduce((sum: number, entry) => sum + countCharacters(entry, depth + 1), 0);
}

/** Refuses too much text before any of it is read. */
export function checkInputSize(value: unknown): void {
  const characters = countCharacters(value);
  if (characters <= MAX_CHARACTERS) return;
  throw faultIn(value, {
    code: 'too-large',
    problem: `${counted(characters, 'character')} were given`,
    hint: `expected at most ${counted(MAX_CHARACTERS, 'character')}`,
  });
}

/** All that a value holds, however deep, as one flat list: `{ a: [5] }` gives `['a', '0', 5, 'end', 'end']`. */
export function contentsOf(value: unknown, seen: Set<unknown> = new Set()): unknown[] {
  if (!isContainer(value) || seen.has(value)) return [value];
  seen.add(value);
  return [...Object.entries(value).flatMap(([key, entry]) => [key, ...contentsOf(entry, seen)]), 'end'];
}

export function isSameContents(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((entry, index) => Object.is(entry, b[index]));
}
