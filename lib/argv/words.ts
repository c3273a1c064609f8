// Which words yargs would take for flags although they are values.
import { MAX_DIGITS } from '../core/caps.js';
import { codeAt, DOT, isDigit } from '../core/characters.js';
import { Cursor } from '../number/cursor.js';
import { readLiteral } from '../number/literal.js';

// yargs-parser's own tests for a negative number, and for a number joined to a short flag.
const KNOWN_NEGATIVE = /^-(\d+(\.\d+)?|\.\d+)$/;
const KNOWN_JOINED = /^\d+(\.\d*)?(e-?\d+)?$/;

export type Args = readonly unknown[] | string;

/** Where in a word the marker belongs, if it needs one. */
export type PositionFinder = (word: string) => number | undefined;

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
export function joinedValuePosition(word: string, digitFlags: readonly string[]): number | undefined {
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
