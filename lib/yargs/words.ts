// Which words yargs would take for flags although they are values.
import { MAX_DIGITS } from '../core/caps.js';
import { codeAt, DOT, isDigit } from '../core/characters.js';
import { Cursor } from '../number/cursor.js';
import { readLiteral } from '../number/literal.js';

// yargs-parser's own tests for a negative number, and for a number joined to a short flag.
const KNOWN_NEGATIVE = /^-(\d+(\.\d+)?|\.\d+)$/;
const KNOWN_JOINED = /^\d+(\.\d*)?(e-?\d+)?$/;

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

/** Whether what follows a short flag is a value that yargs would cut up: `1-5`, `1E3`, `1920x1080`. */
function isShreddedTail(tail: string): boolean {
  return (
    isDigit(codeAt(tail, 0)) && !KNOWN_JOINED.test(tail) && (opensWithNumber(tail) || /^\d+x\d/.test(tail))
  );
}

/** Where in `word` the marker belongs, if it needs one. */
export function markerPosition(word: string, digitFlags: readonly string[]): number | undefined {
  if (word[0] !== '-') return undefined;
  if (isDigit(codeAt(word, codeAt(word, 1) === DOT ? 2 : 1))) {
    return KNOWN_NEGATIVE.test(word) || opensWithDigitFlags(word.slice(1), digitFlags) ? undefined : 0;
  }
  if (/^-Infinity\b/.test(word)) return 0;

  const flags = /^-[A-Za-z]+/.exec(word)?.[0];
  if (!flags) return undefined;
  const tail = word.slice(flags.length);
  return isShreddedTail(tail) && !opensWithDigitFlags(tail, digitFlags) ? flags.length : undefined;
}

/** `markerPosition` where `-p1-5` is not a flag with a value, and so only a whole word can be marked. */
export function leadingMarkerPosition(word: string, digitFlags: readonly string[]): 0 | undefined {
  return markerPosition(word, digitFlags) === 0 ? 0 : undefined;
}
