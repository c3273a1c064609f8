import { codeAt, END, isBlank, isSpace } from '../core/characters.js';

/** A position in a part of a text, with the character there already folded to ASCII. */
export class Cursor {
  // `declare` keeps the fields from starting out undefined, which would make them slower to read.
  declare readonly text: string;
  declare readonly end: number;
  declare at: number;
  declare code: number;
  /** Set by each number with a decimal point, so that the check for `10.000` can skip all others. */
  declare sawPoint: boolean;

  constructor(text: string, from: number = 0, end: number = text.length) {
    this.text = text;
    this.end = end;
    this.at = from;
    this.code = this.codeAt(from);
    this.sawPoint = false;
  }

  codeAt(at: number): number {
    if (at >= this.end) return END;
    const code = this.text.charCodeAt(at);
    return code < 128 ? code : codeAt(this.text, at);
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
