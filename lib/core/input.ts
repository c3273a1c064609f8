import { MAX_CHARACTERS, MAX_DEPTH } from './caps.js';
import { NumericError } from './error.js';
import { counted } from './wording.js';

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** An array or a plain object: what a parser or JSON can build, as against an instance of a class. */
export function isContainer(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return isArray(value) || prototype === Object.prototype || prototype === null;
}

/** Any raw value as text for an error, without running its code or walking all of it. */
export function shown(value: unknown): string {
  const one = (entry: unknown): string => {
    if (typeof entry === 'string') return entry;
    return Object(entry) === entry ? Object.prototype.toString.call(entry) : String(entry);
  };
  return isArray(value) ? value.slice(0, 8).map(one).join(' ') + (value.length > 8 ? ' …' : '') : one(value);
}

/** A raw value with each text in it changed. Its depth must have been checked. */
export function mapTexts(value: unknown, change: (text: string) => unknown): unknown {
  if (typeof value === 'string') return change(value);
  return isArray(value) ? value.map((entry) => mapTexts(entry, change)) : value;
}

export function missingValue(value: unknown): NumericError {
  return new NumericError({ code: 'missing', input: shown(value), problem: 'no value was given' });
}

/** One raw value as text. Numbers become text too, so that one grammar checks every source. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') {
    if (value.trim() === '') throw missingValue(value);
    return value;
  }
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value === 'boolean' || value === undefined || value === null) throw missingValue(value);
  const problem = `${isArray(value) ? 'a list' : 'an object'} was given`;
  throw new NumericError({ code: 'syntax', input: shown(value), problem });
}

function countCharacters(value: unknown, depth: number): number {
  if (typeof value === 'string') return value.length;
  if (!isArray(value)) return 0;
  if (depth === MAX_DEPTH) {
    const hint = `at most ${counted(MAX_DEPTH, 'level')} are allowed`;
    throw new NumericError({
      code: 'too-large',
      input: shown(value),
      problem: 'lists are nested too deeply',
      hint,
    });
  }
  return value.reduce((sum: number, entry) => sum + countCharacters(entry, depth + 1), 0);
}

/** Refuses too much text before any of it is read. */
export function checkInputSize(value: unknown): void {
  const characters = countCharacters(value, 0);
  if (characters <= MAX_CHARACTERS) return;
  throw new NumericError({
    code: 'too-large',
    input: shown(value),
    problem: `${counted(characters, 'character')} were given`,
    hint: `expected at most ${counted(MAX_CHARACTERS, 'character')}`,
  });
}
