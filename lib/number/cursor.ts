import { codeAt, isBlank, isSpace } from '../core/characters.js';

/** A position in a text, with the character there already folded to ASCII. */
export class Cursor {
  // `declare` keeps the fields from starting out undefined, which would make them slower to read.
  declare readonly text: string;
  declare at: number;
  declare code: number;

  constructor(text: string) {
    this.text = text;
    this.at = 0;
    this.code = codeAt(text, 0);
  }

  moveTo(at: number): void {
    this.at = at;
    this.code = codeAt(this.text, at);
  }

  advance(): void {
    this.moveTo(this.at + 1);
  }

  peek(distance: number): number {
    return codeAt(this.text, this.at + distance);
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
