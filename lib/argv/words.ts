// Which words yargs would take for flags although they are values.
import { MAX_DIGITS } from '../core/size-caps.js';
import { readLiteral } from '../number/literal.js';
import { codeAt, DOT, isDigit } from '../text/characters.js';
import { printable, shorten } from '../text/printable.js';
import { Cursor } from '../text/span.js';
import type { Names, ParserOptions } from './names.js';

// yargs-parser's own tests for a negative number, and for a number joined to a short flag.
const KNOWN_NEGATIVE = /^-(\d+(\.\d+)?|\.\d+)$/;
const KNOWN_JOINED = /^\d+(\.\d*)?(e-?\d+)?$/;

export type Args = readonly unknown[] | string;

/** Where in a word the marker belongs, if it needs one. */
export type PositionFinder = (word: string, previous?: string) => number | undefined;

/** Cuts a line where yargs-parser would, keeping quotes. Joining with spaces gives the line back. */
export function wordsOf(line: string): string[] {
  const words: string[] = [];
  let start = 0;
  let quote: string | undefined;
  for (let at = 0; at < line.length; at++) {
    const char = line[at];
    if (quote) {
      if (char === quote) quote = undefined;
    } else if (char === '"' || char === "'") {
      quote = char;
    } else if (char === ' ') {
      words.push(line.slice(start, at));
      start = at + 1;
    }
  }
  return [...words, line.slice(start)];
}

export function isDigitName(name: unknown): boolean {
  return typeof name === 'string' && /^\d$/.test(name);
}

/** Whether `text` is a number, or a number and then punctuation, as in `1-5` or `1e3,2`. */
function opensWithNumber(text: string): boolean {
  const cursor = new Cursor(text.slice(0, MAX_DIGITS));
  readLiteral(cursor);
  return !/[A-Za-z_=]/.test(text.charAt(cursor.at));
}

/** Whether `text` reads as the `1a` of `ls -1a`. */
function opensWithDigitFlags(text: string, digitFlags: readonly string[]): boolean {
  let at = 0;
  while (digitFlags.includes(text.charAt(at))) at++;
  return at > 0 && /[A-Za-z=]/.test(text.charAt(at)) && !opensWithNumber(text);
}

/** Where digits follow short flags in a way that yargs would cut up: `-p1-5`, `-p1E3`, `-t5s`. */
function joinedValuePosition(word: string, digitFlags: readonly string[]): number | undefined {
  const at = /^-[A-Za-z]+/.exec(word)?.[0].length;
  if (at === undefined || !isDigit(codeAt(word, at))) return undefined;
  const tail = word.slice(at);
  return KNOWN_JOINED.test(tail) || opensWithDigitFlags(tail, digitFlags) ? undefined : at;
}

/** The rule for a word when nothing is known about the options. */
export function markerPosition(word: string, digitFlags: readonly string[]): number | undefined {
  if (word[0] !== '-') return undefined;
  if (isDigit(codeAt(word, codeAt(word, 1) === DOT ? 2 : 1))) {
    return KNOWN_NEGATIVE.test(word) || opensWithDigitFlags(word.slice(1), digitFlags) ? undefined : 0;
  }
  if (/^-Infinity\b/.test(word)) return 0;

  const at = joinedValuePosition(word, digitFlags);
  const tail = at === undefined ? '' : word.slice(at);
  return tail && (opensWithNumber(tail) || /^\d+x\d/i.test(tail)) ? at : undefined;
}

/** `markerPosition` where `-p1-5` is not a flag with a value, and so only a whole word can be marked. */
export function leadingMarkerPosition(word: string, digitFlags: readonly string[]): 0 | undefined {
  return markerPosition(word, digitFlags) === 0 ? 0 : undefined;
}

export interface DeclaredOptions extends ParserOptions {
  readonly key: object;
  readonly boolean: readonly string[];
  readonly count: readonly string[];
  readonly number: readonly string[];
  readonly string: readonly string[];
  readonly array: readonly string[];
}

interface KnownOptions {
  readonly options: DeclaredOptions;
  readonly names: Names;
  /** The digit flags that were known before the command was chosen. */
  readonly digitFlags: readonly string[];
  /** Whether a coercer reads the value of the option with this name. */
  readonly isChecked: (name: string) => boolean;
}

/** Early releases of yargs 17 do not count the `x` of `.boolean('x')` among the keys. */
export function optionNames({
  key,
  alias = {},
  boolean,
  count,
  number,
  string,
  array,
}: DeclaredOptions): string[] {
  return [Object.keys(key), Object.entries(alias), boolean, count, number, string, array].flat(3).map(String);
}

export function declaredDigits(options: DeclaredOptions): string[] {
  return optionNames(options).filter(isDigitName);
}

/** Whether an option with these names is a boolean or a count. */
export function takesNoValue(options: DeclaredOptions, names: readonly string[]): boolean {
  return names.some((name) => options.boolean.includes(name) || options.count.includes(name));
}

function unnamedDigitFlag(word: string): Error {
  const digits = [...new Set(/\d+/.exec(word)?.[0])].map((digit) => `'${digit}'`).join(', ');
  return new Error(
    `"${printable(shorten(word))}" could be a value or a group of flags; give the flags one by one ` +
      `(to allow the group, the program must pass digitFlags: [${digits}] to withNegativeNumbers)`,
  );
}

/** `markerPosition`, corrected by what is declared at one level of command. */
export function positionFinder(known: KnownOptions, report: (error: Error) => void): PositionFinder {
  const { options, names, digitFlags, isChecked } = known;
  if (options.configuration?.['short-option-groups'] === false) {
    // One dash now starts a whole name, so `-p1-5` is an option and `-2fa` can be.
    const declared = new Set(optionNames(options));
    return (word) =>
      declared.has(word.slice(1).split('=', 1).join()) ? undefined : leadingMarkerPosition(word, []);
  }

  let allDigits: string[] | undefined;
  return (word) => {
    if (word[0] !== '-' || word[1] === '-') return undefined;
    allDigits ??= [...digitFlags, ...declaredDigits(options)];
    // yargs would take `-t.5s` for the key `5s` below `t`.
    if (/^-[A-Za-z]\.\d/.test(word) && isChecked(word.charAt(1))) return 2;
    const joinedAt = joinedValuePosition(word, allDigits);
    const flag = joinedAt === undefined ? '' : word.charAt(joinedAt - 1);
    // `-t5s` could be a group, but not when a coercer reads the value of `-t`.
    if (flag && isChecked(flag)) return joinedAt;
    if (flag && takesNoValue(options, names.of(flag))) return undefined;

    const position = markerPosition(word, digitFlags);
    if (position === undefined || markerPosition(word, allDigits) !== undefined) return position;
    // In `ls -1a`, the top level took `-1a` for a value before `ls` declared `-1`, so it may have misread the line.
    report(unnamedDigitFlag(word));
    return undefined;
  };
}
