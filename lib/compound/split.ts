// Cuts a text into the pieces of a tuple or a list, without reading any. There is one grammar and one loop:
//
//   text  = piece (gap piece)*
//   piece = a group in brackets, where `brackets` allows one | all up to the next gap
//   gap   = the separator | white space, where `blanks` allows it | nothing, after a closing bracket
//
// White space around a piece never belongs to it, and an empty piece is an error unless `mayBeEmpty` allows it.
import { isFinalComma, straySeparator } from '../core/fault.js';
import type { Reader } from '../core/reader.js';
import { combineTraits, type Traits } from '../core/traits.js';
import { cutThousands } from '../number/thousands.js';
import { codeAt, folded, isSpace, opensWith, skipSpace } from '../text/characters.js';
import { closingBracket } from '../text/quotes-and-brackets.js';
import { Span, trimmed } from '../text/span.js';
import { markOf, mayBeNumbers, Separator, usesMark } from './separator.js';

export interface Splitting {
  readonly separator: Separator;
  /** Set if the pieces hold that separator too, as in `1,3 4,6`. It then separates only after a bracket or a blank. */
  readonly isHeldByPieces?: boolean;
  /** Set if white space separates too. These are the traits of the pieces, which may go on after it: `250 ms`. */
  readonly blanks?: Traits;
  /** For pieces that are tuples: their own separator. White space next to it is no gap: `1, 3` and `5 x 6`. */
  readonly inner?: Separator;
  /** Set if white space is no gap until the piece has shown `inner`, because `1 3` is one tuple. */
  readonly awaitsInner?: boolean;
  /** How deeply a piece in brackets may nest them. Unset, brackets are characters like any other. */
  readonly brackets?: number;
  /** Set between plain numbers and commas, where `1,000` is refused outright. For other cuts, see doubtful-cuts.ts. */
  readonly refusesThousands?: boolean;
  /** For each piece in turn, whether it may be empty, as the first of `x256` is. */
  readonly mayBeEmpty?: readonly boolean[];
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
  const { from, to } = trimmed(span);
  return pieceEnd(span, from, splitting) >= to;
}

export function split(span: Span, splitting: Splitting, visit: (piece: Span) => void): void {
  const { separator, refusesThousands, mayBeEmpty } = splitting;
  const { text, from, to: end } = trimmed(span);
  const width = separator.text.length;
  for (let index = 0, start = from, markAt = from; ; index++) {
    const stop = Math.min(pieceEnd(span, start, splitting), end);
    const piece = trimmed({ text, from: start, to: stop });
    if (piece.from >= piece.to) {
      const isLast = start === end;
      const at = isLast ? markAt : start;
      const mark = new Span(text, at, at + width);
      if (!mayBeEmpty?.[index] || isFinalComma(mark, isLast)) throw straySeparator('separator', mark, isLast);
    }
    visit(piece);
    if (stop === end) return;

    // The separator may be white space itself.
    markAt = separator.isAt(text, stop, span.to) ? stop : skipSpace(text, stop);
    const next = skipSpace(text, separator.isAt(text, markAt, span.to) ? markAt + width : markAt);
    const thousands = refusesThousands && cutThousands(text, start, next);
    if (thousands) throw thousands;
    start = Math.min(next, end);
  }
}

/** Whether a value goes on across the white space from `space` to `next`, as `250 ms` and `3 - 12` do. */
function goesOnAfterSpace(
  { units, words, hasRanges }: Traits,
  text: string,
  space: number,
  next: number,
): boolean {
  if (units.length === 0 && !hasRanges) return false;
  const before = folded(text.slice(Math.max(0, space - 2), space));
  const after = folded(text.slice(next, next + 2));
  // `1 -5` stays whole too, so that the range can say that it has two readings.
  if (hasRanges && (/([-+]|\.\.)$/.test(before) || /^([-+]|\.\.)/.test(after))) return true;
  if (units.length === 0 || /^[-+.\d(<[]/.test(after)) return false;
  // In `5s off` a new value starts. Anything unknown is taken for a unit, and refused as one.
  return !opensWith(text, next, words) || (/[\d.]$/.test(before) && opensWith(text, next, units));
}

/** The marks that a splitting takes up, which an outer compound therefore cannot use. */
export function marksOf({ separator, blanks }: Splitting): string[] {
  return [markOf(separator.text), ...(blanks ? [' '] : [])];
}

/** `1,2,3`. If the author gave no separator and the parts are single numbers, also `1 2 3`. */
export function plainSplitting(
  given: string | undefined,
  parts: readonly Reader[],
  neighbours: readonly Reader[] = parts,
): Splitting {
  const separator = new Separator(given ?? ',', parts, neighbours);
  const traits = combineTraits('choice', parts);
  const cutsAtBlanks =
    given === undefined && separator.isBetweenNumbers && traits.isSingle && !usesMark(parts, ' ');
  return {
    separator,
    blanks: cutsAtBlanks ? traits : undefined,
    // A range may be written `[3, 12]`.
    brackets: traits.hasRanges && !traits.keepsText ? 1 : undefined,
    refusesThousands: separator.text === ',' && mayBeNumbers(neighbours),
  };
}
