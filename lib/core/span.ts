import { codeAt, isSpace } from './characters.js';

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

  /** What `isSpan` looks for. `instanceof` would miss a span that the package's other build has made. */
  get isSpan(): true {
    return true;
  }

  toString(): string {
    return this.text.slice(this.from, this.to);
  }
}

export function isSpan(value: unknown): value is Span {
  // JSON can hold `"isSpan": true`, but only as a property of its own.
  return (
    typeof value === 'object' &&
    (value as Span | null)?.isSpan === true &&
    !Object.hasOwn(value as Span, 'isSpan')
  );
}

/** The part of `text` between `from` and `to`, less the white space at its ends. */
export function spanWithoutSpace(text: string, from: number, to: number): Span {
  while (from < to && isSpace(codeAt(text, from))) from++;
  while (to > from && isSpace(codeAt(text, to - 1))) to--;
  return new Span(text, from, to);
}
