import { codeAt, isSpace, skipSpace } from './characters.js';
import { sharedKey } from './shared.js';

const IS_SPAN: symbol = sharedKey('span');

/** A part of a text. Parts are read in place, so that errors quote what was typed and know their offset. */
export class Span {
  // `declare` keeps the fields from starting out undefined, which would make them slower to read.
  declare readonly text: string;
  declare readonly from: number;
  declare readonly to: number;

  constructor(text: string, from: number, to: number) {
    this.text = text;
    this.from = from;
    this.to = to;
  }

  toString(): string {
    return this.text.slice(this.from, this.to);
  }
}
Object.defineProperty(Span.prototype, IS_SPAN, { value: true });

export function isSpan(value: unknown): value is Span {
  return typeof value === 'object' && value !== null && (value as Record<symbol, unknown>)[IS_SPAN] === true;
}

/** The part of `text` between `from` and `to`, less the white space at its ends. */
export function trimmed(text: string, from: number, to: number): Span {
  const start = Math.min(skipSpace(text, from), to);
  while (to > start && isSpace(codeAt(text, to - 1))) to--;
  return new Span(text, start, to);
}
