// Cuts a text into pieces, without reading any. White space around a piece never belongs to it.
import { codeAt, isComma, isDigit, isSpace, skipSpace, ZERO } from '../core/characters.js';
import { straySeparator } from '../core/error.js';
import { type Span, trimmed } from '../core/span.js';
import { closingBracket } from '../core/wrapping.js';
import { refuseThousands } from '../number/separators.js';
import type { Separator } from './separator.js';

type Visit = (piece: Span) => void;
export type Splitter = (span: Span, visit: Visit) => void;

/** The first place from `at` on where `separator` cuts `span`, or the end of `span`. */
function nextCut({ text, to }: Span, at: number, separator: Separator): number {
  for (; at < to; at++) {
    // No separator between numbers holds a digit.
    if (separator.numeric && isDigit(text.charCodeAt(at))) continue;
    if (separator.isAt(text, at, to)) break;
    if (!separator.orSpace || !isSpace(codeAt(text, at))) continue;
    const next = skipSpace(text, at);
    if (separator.startsPart(text, next)) break;
    at = next - 1;
  }
  return Math.min(at, to);
}

export function isOnePiece(span: Span, separator: Separator): boolean {
  const { from, to } = trimmed(span.text, span.from, span.to);
  return nextCut(span, from, separator) >= to;
}

/** An empty piece is an error, never skipped. `markAt` is where the separator before it stands. */
function pieceAt(
  text: string,
  start: number,
  stop: number,
  end: number,
  markAt: number,
  width: number,
): Span {
  const piece = trimmed(text, start, stop);
  if (piece.from < piece.to) return piece;
  const at = start < end ? start : markAt;
  throw straySeparator('separator', text, at, at + width);
}

/** `1,2,3`, or with `orSpace` also `1 2 3`. */
export function split(span: Span, separator: Separator, visit: Visit): void {
  const { text, from, to: end } = trimmed(span.text, span.from, span.to);
  const width = separator.text.length;
  for (let start = from, markAt = from; ;) {
    const stop = Math.min(nextCut(span, start, separator), end);
    visit(pieceAt(text, start, stop, end, markAt, width));
    if (stop === end) return;

    markAt = separator.orSpace ? skipSpace(text, stop) : stop;
    const next = skipSpace(text, separator.isAt(text, markAt, span.to) ? markAt + width : markAt);
    if (separator.doubtsThousands && codeAt(text, next) === ZERO) refuseThousands(text, start, next);
    start = next;
  }
}

/** Where a group that is not in brackets ends. */
type GroupEnd = (span: Span, start: number) => number;

/** `(1, 2), (3, 4)`: groups in brackets, or as `bareEnd` finds them, with or without a comma between two. */
export function splitGroups(span: Span, visit: Visit, deepest: number, bareEnd: GroupEnd): void {
  const { text, from, to: end } = trimmed(span.text, span.from, span.to);
  for (let start = from, markAt = from; ;) {
    const closer = closingBracket(text, start, end, deepest);
    const stop = closer < 0 ? Math.min(bareEnd(span, start), end) : closer + 1;
    visit(pieceAt(text, start, stop, end, markAt, 1));
    if (stop === end) return;

    markAt = skipSpace(text, stop);
    start = skipSpace(text, isComma(codeAt(text, markAt)) ? markAt + 1 : markAt);
  }
}

/**
 * In `1,3 4,6`, a tuple goes on across spaces until it has shown its separator, and next to one: `1 3`, `1, 3`,
 * `1 ,3`. It also ends at `between`, if there is one.
 */
export function tupleEnd(inner: Separator, between: Separator | undefined): GroupEnd {
  return ({ text, to }, at) => {
    let hasShownSeparator = false;
    while (at < to && !between?.isAt(text, at, to)) {
      if (inner.isAt(text, at, to)) {
        hasShownSeparator = true;
        at = skipSpace(text, at + inner.text.length);
      } else if (isSpace(codeAt(text, at))) {
        const next = skipSpace(text, at);
        if (hasShownSeparator && !inner.isAt(text, next, to) && inner.startsPart(text, next)) break;
        at = next;
      } else {
        at++;
      }
    }
    return at;
  };
}
