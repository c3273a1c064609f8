import { codeAt, isSpace, skipSpace } from '../core/characters.js';
import type { Reader } from '../core/coercer.js';
import { errorAt } from '../core/error.js';
import { refuseThousands } from '../number/separators.js';
import type { Piece } from './member.js';

/** How a text is cut into pieces. White space around a piece never belongs to it. */
export interface Cuts {
  readonly separator: string | undefined;
  readonly atSpaces: boolean;
  /** Whether the pieces are numbers, so that full-width separators count and `1,000` is in doubt. */
  readonly numeric: boolean;
  /** When tuples are cut at spaces: the separator inside them. */
  readonly inner?: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '<': '>', '(': ')', '[': ']' };

function markOf(separator: string): string {
  return separator.trim() || ' ';
}

/** The marks that cutting in this way takes up, for `Reader.reserved`. */
export function marksOf(separator: string | undefined, atSpaces: boolean): string[] {
  return [markOf(separator ?? ','), ...(atSpaces ? [' '] : [])];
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

/** Where the bracket that opens at `at` closes, or -1. Brackets do not nest. */
export function closingBracket(text: string, at: number): number {
  const opener = codeAt(text, at);
  const closer = CLOSERS[String.fromCharCode(opener)]?.charCodeAt(0);
  if (closer === undefined) return -1;
  while (++at < text.length && codeAt(text, at) !== opener) if (codeAt(text, at) === closer) return at;
  return -1;
}

function hasAt(text: string, at: number, mark: string | undefined, fold: boolean): mark is string {
  if (mark === undefined) return false;
  if (!fold) return text.startsWith(mark, at);
  for (let index = 0; index < mark.length; index++) {
    if (codeAt(text, at + index) !== codeAt(mark, index)) return false;
  }
  return true;
}

/** Where the piece that starts at `start` stops: at a separator, at white space that cuts, or at `end`. */
function findStop(text: string, start: number, end: number, cuts: Cuts): number {
  const { separator, atSpaces, numeric, inner } = cuts;
  // A tuple goes on across spaces until it has shown its separator, and next to one: `1 3`, `1, 3`, `1 ,3`.
  let mayStop = inner === undefined;
  let at = start;
  while (at < end && !hasAt(text, at, separator, numeric)) {
    if (hasAt(text, at, inner, numeric)) {
      mayStop = true;
      at = skipSpace(text, at + inner.length);
    } else if (atSpaces && isSpace(codeAt(text, at))) {
      const next = skipSpace(text, at);
      if (mayStop && !hasAt(text, next, inner, numeric)) break;
      at = next;
    } else {
      at++;
    }
  }
  return Math.min(at, end);
}

/** Whether `text` has no place where it would be cut, and no brackets around numbers. */
export function isOnePiece(text: string, cuts: Cuts): boolean {
  const [start, end] = [skipSpace(text, 0), text.trimEnd().length];
  return findStop(text, start, end, cuts) === end && !(cuts.numeric && closingBracket(text, start) >= 0);
}

/** Visits each piece of `text` between `from` and `to`. An empty piece is an error, never skipped. */
export function split(
  text: string,
  from: number,
  to: number,
  cuts: Cuts,
  visit: (piece: Piece) => void,
): void {
  const { numeric, atSpaces, inner } = cuts;
  const end = text.slice(0, to).trimEnd().length;
  let start = skipSpace(text, from);
  let cutAt = start;
  for (;;) {
    const closer = inner === undefined ? -1 : closingBracket(text, start);
    const stop = closer < 0 ? findStop(text, start, end, cuts) : closer + 1;
    const piece = { value: text.slice(start, stop).trimEnd(), whole: text, offset: start };
    if (piece.value === '') {
      const at = start < end ? start : cutAt;
      throw errorAt(
        { code: 'syntax', problem: 'is a stray separator' },
        text,
        at,
        at + (cuts.separator ?? ',').length,
      );
    }
    visit(piece);
    if (stop === end) return;

    cutAt = atSpaces ? skipSpace(text, stop) : stop;
    const separator = closer < 0 ? cuts.separator : ',';
    const next = skipSpace(text, cutAt + (hasAt(text, cutAt, separator, numeric) ? separator.length : 0));
    if (numeric && inner === undefined && separator === ',') refuseThousands(text, start, next);
    start = next;
  }
}
