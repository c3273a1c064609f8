// What help says about an option that has one of this package's coercers.
import { isArray } from '../core/input.js';
import type { Reader } from '../core/reader.js';
import { helpPhrase, wordingOf } from '../core/wording.js';

/** What the rest of an option's line in the help bears on. */
export interface HelpLine {
  /** The author's description. */
  readonly given: string | undefined;
  readonly nargs: number | undefined;
  /** Whether yargs writes `[number]` on it. */
  readonly saysNumber: boolean;
  /** The option's `--no-x`, if the parser reads that. */
  readonly negation: string | undefined;
}

/** The author's description with the constraint added, unless that is there already or would tell nothing. */
export function helpText(
  reader: Reader,
  { given, nargs, saysNumber, negation }: HelpLine,
): string | undefined {
  const wording = wordingOf(reader);
  const { valueNotes = [], optionNotes = [], canBeSwitchedOff } = wording;
  const phrase = ((nargs ?? 1) > 1 && wording.helpForWords) || helpPhrase(wording);
  const clauses = [
    saysNumber && phrase === 'a number' && reader.description === undefined ? '' : phrase,
    ...valueNotes,
    // Where `--x` alone is allowed, people take `--no-x` for granted.
    canBeSwitchedOff && negation && !reader.traits.takesFlag ? `${negation} is allowed` : '',
    ...optionNotes,
  ];
  const constraint = [...new Set(clauses)].filter(Boolean).join('; ');
  if (!constraint || given?.includes(`(${constraint})`) || given === constraint) return given;
  return given ? `${given} (${constraint})` : constraint;
}

/** Whether each word is one plain number, so that the label `[number]` is true. */
export function takesPlainNumbers(reader: Reader, nargs: number | undefined): boolean {
  const words = ((nargs ?? 1) > 1 && reader.members) || [reader];
  return words.every(({ shape, traits }) => shape === 'number' && traits.units.length === 0);
}

export function hasBigint(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.flat(Infinity).some((entry) => typeof entry === 'bigint');
}

/** yargs writes an array default with `JSON.stringify`, which throws on a bigint. */
export function describeDefault(value: unknown): string | undefined {
  return hasBigint(value) ? value.join(',') : undefined;
}
