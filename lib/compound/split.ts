// Cuts a text into the pieces of a tuple or a list, without reading any. There is one grammar and one loop:
//
//   text  = piece (gap piece)*
//   piece = a group in brackets, where `brackets` allows one | all up to the next gap
//   gap   = the separator | white space, where `blanks` allows it | nothing, after a closing bracket
//
// White space around a piece never belongs to it, and an empty piece is an error.
import { codeAt, isSpace, skipSpace } from '../core/characters.js';
import { straySeparator } from '../core/fault.js';
import { Span, spanWithoutSpace } from '../core/span.js';
import type { Traits } from '../core/traits.js';
import { closingBracket } from '../core/wrapping.js';
import { cutThousands } from '../number/thousands.js';
import { goesOnAfterSpace } from './blanks.js';
import type { Separator } from './separator.js';

export interface Splitting {
  readonly separator: Separator;
  /** Set if the pieces hold that separator themselves. In `1,3 4,6` and `(1,3),(4,6)` only a gap can have it. */
  readonly isHeldByPieces?: boolean;
  /** Set if white space separates too. These are the traits of the pieces, which may go on after it: `250 ms`. */
  readonly blanks?: Traits;
  /** For pieces that are tuples: their own separator. White space next to it is no gap: `1, 3` and `5 x 6`. */
  readonly inner?: Separator;
  /** Set if white space is no gap until the piece has shown `inner`, because `1 3` is one tuple. */
  readonly awaitsInner?: boolean;
  /** How deeply a piece in brackets may nest them. Unset, brackets are characters like any other. */
  readonly brackets?: number;
  /** Set between plain numbers and commas, where `1,000` is refused outright. For other cuts, see uncut.ts. */
  readonly refusesThousands?: boolean;
}

export type Splitter = (span: Span, visit: (piece: Span) => void) => void;

/** Where the piece that starts at `at` ends. */
function pieceEnd({ text, to }: Span, at: number, splitting: Splitting): number {
  const { separator, isHeldByPieces, blanks, inner, brackets } = splitting;
  const closer = brackets ? closingBracket(text, at, to, brackets) : -1;
  if (closer >= 0) return closer + 1;

  let awaitsInner = splitting.awaitsInner;
  while (at < to && (isHeldByPieces || !separator.isAt(text, at, to))) {
    if (inner?.isAt(text, at, to)) {
      awaitsInner = false;
      at = skipSpace(text, at + inner.text.length);
    } else if (blanks && isSpace(codeAt(text, at))) {
      const next = skipSpace(text, at);
      if (!awaitsInner && !inner?.isAt(text, next, to) && !goesOnAfterSpace(blanks, text, at, next)) break;
      at = next;
    } else {
      at++;
    }
  }
  return Math.min(at, to);
}

export function isOnePiece(span: Span, splitting: Splitting): boolean {
  const { from, to } = spanWithoutSpace(span.text, span.from, span.to);
  return pieceEnd(span, from, splitting) >= to;
}

export function split(span: Span, splitting: Splitting, visit: (piece: Span) => void): void {
  const { separator, refusesThousands } = splitting;
  const { text, from, to: end } = spanWithoutSpace(span.text, span.from, span.to);
  const width = separator.text.length;
  for (let start = from, markAt = from; ;) {
    const stop = Math.min(pieceEnd(span, start, splitting), end);
    const piece = spanWithoutSpace(text, start, stop);
    if (piece.from >= piece.to) {
      const at = start < end ? start : markAt;
      throw straySeparator('separator', new Span(text, at, at + width), start >= end);
    }
    visit(piece);
    if (stop === end) return;

    // The separator may be white space itself.
    markAt = separator.isAt(text, stop, span.to) ? stop : skipSpace(text, stop);
    const next = skipSpace(text, separator.isAt(text, markAt, span.to) ? markAt + width : markAt);
    const thousands = refusesThousands && cutThousands(text, start, next);
    if (thousands) throw thousands;
    start = next;
  }
}
