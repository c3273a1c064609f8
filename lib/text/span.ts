// Parts of a text, and positions in it. Text is read in place, so that errors quote what was typed and know its offset.
import { codeAt, END, isBlank, isSpace, LAST_ASCII } from './characters.js';

export interface TextPart {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** A part of a text that stands for a value. */
export class Span implements TextPart {
  constructor(
    readonly text: string,
    readonly from: number,
    readonly to: number,
  ) {}

  /** What `isSpan` looks for. `instanceof` would miss a span that the package's other build has made. */
  get isSpan(): true {
    return true;
  }

  toString(): string {
    return this.text.slice(this.from, this.to);
  }
}

export function isSpan(value: unknown): value is Span {
  const claimsTo = typeof value === 'object' && (value as Span | null)?.isSpan === true;
  // JSON can hold `"isSpan": true`, but only as a property of its own.
  return claimsTo && !Object.hasOwn(value as Span, 'isSpan');
}

/** The part less the white space at its ends. */
export function trimmed({ text, from, to }: TextPart): Span {
  while (from < to && isSpace(codeAt(text, from))) from++;
  while (to > from && isSpace(codeAt(text, to - 1))) to--;
  return new Span(text, from, to);
}

/** A position in a part of a text, with the character there already folded to ASCII. */
export class Cursor {
  code: number;
  /** Set by each number with a decimal point, so that the check for `10.000` can skip all others. */
  sawPoint = false;

  constructor(
    readonly text: string,
    public at: number = 0,
    readonly end: number = text.length,
  ) {
    this.code = this.codeAt(at);
  }

  codeAt(at: number): number {
    if (at >= this.end) return END;
    const code = this.text.charCodeAt(at);
    return code <= LAST_ASCII ? code : codeAt(this.text, at);
  }

  moveTo(at: number): void {
    this.at = at;
    this.code = this.codeAt(at);
  }

  advance(): void {
    this.moveTo(this.at + 1);
  }

  peek(distance: number): number {
    return this.codeAt(this.at + distance);
  }

  /** Steps over `code` if it comes next. */
  take(code: number): boolean {
    if (this.code !== code) return false;
    this.advance();
    return true;
  }

  /** Steps over white space, but not past the end of the line. */
  skipBlanks(): void {
    while (isBlank(this.code)) this.advance();
  }

  skipSpace(): void {
    while (isSpace(this.code)) this.advance();
  }
}
