import { codeAt, IDEOGRAPHIC_COMMA, letterOf, ZERO } from '../core/characters.js';
import type { Reader } from '../core/reader.js';
import { opensBracket } from '../core/wrapping.js';
import { isDigitOf } from '../number/literal.js';

/** Between numbers, these stand for the separator too. */
const LOOKALIKES: Readonly<Record<string, readonly string[]>> = {
  ',': [String.fromCharCode(IDEOGRAPHIC_COMMA)],
  x: ['X', '\u00d7'],
};

function isHexPrefix(text: string, at: number): boolean {
  const followsLoneZero = codeAt(text, at - 1) === ZERO && !/[\d._]/.test(text.charAt(at - 2));
  return letterOf(codeAt(text, at)) === 'x' && followsLoneZero && isDigitOf(16, codeAt(text, at + 1));
}

/** A separator as `Reader.reserved` lists it. */
export function markOf(separator: string): string {
  return separator.trim() || ' ';
}

/** What stands between the members of a tuple or the items of a list. */
export class Separator {
  readonly text: string;
  /** Whether the parts are numbers, so that full-width forms count. */
  readonly numeric: boolean;
  /** Whether white space separates too, as it does between numbers unless the author set a separator. */
  readonly orSpace: boolean;
  /** Whether `1,000` could be one of the parts. */
  readonly doubtsThousands: boolean;
  readonly #unitsFollow: boolean;
  readonly #firstCode: number;
  readonly #lookalikes: readonly number[];

  /** `numbers` are the readers of what stands next to the separator, if that is not the parts themselves. */
  constructor(given: string | undefined, parts: readonly Reader[], numbers: readonly Reader[] = parts) {
    const mayBeNumbers = numbers.every(({ shape }) => shape === 'number' || shape === 'choice');
    const isFree = (mark: string): boolean => !parts.some(({ reserved }) => reserved.includes(mark));
    this.text = given ?? ',';
    this.numeric = mayBeNumbers && numbers.every(({ numeric }) => numeric);
    this.orSpace = given === undefined && this.numeric && parts.every(({ single }) => single) && isFree(' ');
    this.doubtsThousands = mayBeNumbers && this.text === ',';
    this.#unitsFollow = numbers.some(({ hasUnits }) => hasUnits);
    this.#firstCode = codeAt(this.text, 0);
    const lookalikes = Object.hasOwn(LOOKALIKES, this.text) ? LOOKALIKES[this.text] : undefined;
    this.#lookalikes = (lookalikes ?? []).filter(isFree).map((mark) => mark.charCodeAt(0));
  }

  /** The marks that it takes up, for `Reader.reserved`. */
  get marks(): string[] {
    return [markOf(this.text), ...(this.orSpace ? [' '] : [])];
  }

  /** Whether it stands at `at`, and ends by `end`. */
  isAt(text: string, at: number, end: number): boolean {
    const { length } = this.text;
    if (at + length > end) return false;
    if (!this.numeric) return text.startsWith(this.text, at);
    const code = codeAt(text, at);
    if (code !== this.#firstCode) {
      return code > ZERO && this.#lookalikes.includes(code) && !isHexPrefix(text, at);
    }
    for (let index = 1; index < length; index++) {
      if (codeAt(text, at + index) !== codeAt(this.text, index)) return false;
    }
    return true;
  }

  /** After white space: whether a new part starts at `at`, rather than the unit of `250 ms`. */
  startsPart(text: string, at: number): boolean {
    return (
      !this.#unitsFollow || /[-+.\d]/.test(String.fromCharCode(codeAt(text, at))) || opensBracket(text, at)
    );
  }
}

/** Refuses a separator that could also be part of one of the values it separates. */
export function checkSeparator(owner: string, separator: string, parts: readonly Reader[]): void {
  if (separator === '') throw new TypeError(`${owner}: the separator is empty`);
  const mark = markOf(separator);
  if (parts.some(({ reserved, numeric }) => reserved.includes(mark) || (numeric && /\d/.test(mark)))) {
    throw new TypeError(
      `${owner}: "${separator}" also has a meaning inside the values; set another separator`,
    );
  }
}
