import type { Reader } from '../core/reader.js';
import { isDigitOf } from '../number/literal.js';
import { codeAt, isDigit, letterOf, ZERO } from '../text/characters.js';

/** Between numbers, these stand for the separator too. */
const LOOKALIKES: Readonly<Record<string, readonly string[]>> = { ',': ['\u3001'], x: ['X', '\u00d7'] };

/** True for the first `X` in `0X10x20`. */
function isHexPrefix(text: string, at: number): boolean {
  const followsLoneZero = codeAt(text, at - 1) === ZERO && !/[\d._]/.test(text.charAt(at - 2));
  return letterOf(codeAt(text, at)) === 'x' && followsLoneZero && isDigitOf(16, codeAt(text, at + 1));
}

/** A separator as the trait `marks` lists it. */
export function markOf(separator: string): string {
  return separator.trim() || ' ';
}

export function usesMark(parts: readonly Reader[], mark: string): boolean {
  return parts.some(({ traits }) => traits.marks.includes(mark));
}

/** Whether each part is a number, a range or a choice: no compound, and not just text. */
export function mayBeNumbers(parts: readonly Reader[]): boolean {
  return parts.every(({ shape }) => shape === 'number' || shape === 'range' || shape === 'choice');
}

/** What stands between the members of a tuple or the items of a list. */
export class Separator {
  readonly text: string;
  /** Between numbers, full-width forms and lookalikes count as the separator too. */
  readonly isBetweenNumbers: boolean;
  readonly #lookalikes: readonly number[];

  /** `neighbours` read what stands right next to it: for a list of tuples, the tuples' members. */
  constructor(text: string, parts: readonly Reader[], neighbours: readonly Reader[] = parts) {
    const lookalikes = (Object.hasOwn(LOOKALIKES, text) && LOOKALIKES[text]) || [];
    this.text = text;
    this.isBetweenNumbers = mayBeNumbers(neighbours) && !neighbours.some(({ traits }) => traits.keepsText);
    this.#lookalikes = lookalikes.filter((mark) => !usesMark(parts, mark)).map((mark) => mark.charCodeAt(0));
  }

  /** Whether it stands at `at`, and ends by `end`. */
  isAt(text: string, at: number, end: number): boolean {
    const { length } = this.text;
    if (at + length > end) return false;
    if (!this.isBetweenNumbers) return text.startsWith(this.text, at);
    const code = codeAt(text, at);
    if (isDigit(code)) return false;
    if (this.#lookalikes.includes(code)) return !isHexPrefix(text, at);
    for (let index = 0; index < length; index++) {
      if (codeAt(text, at + index) !== codeAt(this.text, index)) return false;
    }
    return true;
  }
}

/** Refuses a separator that could also be part of one of the values it separates. */
export function checkSeparator(owner: string, separator: string, parts: readonly Reader[]): void {
  if (separator === '') throw new TypeError(`${owner}: the separator is empty`);
  const mark = markOf(separator);
  if (usesMark(parts, mark) || (/\d/.test(mark) && parts.some(({ traits }) => !traits.keepsText))) {
    throw new TypeError(
      `${owner}: "${separator}" has a meaning inside the values, so it cannot be the separator; set one that has none`,
    );
  }
}
