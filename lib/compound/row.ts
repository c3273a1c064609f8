// Reads one tuple from words or from one text.
import { skipSpace } from '../core/characters.js';
import type { Reader } from '../core/coercer.js';
import { errorAt, NumericError } from '../core/error.js';
import { isArray, shown, textOf } from '../core/input.js';
import { counted } from '../core/wording.js';
import { isSingleValue, type Piece, readPiece } from './member.js';
import { closingBracket, type Cuts, split } from './split.js';

export interface Layout {
  readonly members: readonly Reader[];
  /** One for each optional member; they are the last ones. */
  readonly fallbacks: readonly (() => unknown)[];
  /** Unset for a tuple whose text is never split. */
  readonly cuts: Cuts | undefined;
}

/** The members' pieces in one text, and how many there were; surplus pieces are only counted. */
function splitTuple({ members, cuts }: Layout, text: string): { pieces: Piece[]; given: number } {
  if (!cuts) return { pieces: [{ value: text }], given: 1 };
  const [start, end] = [skipSpace(text, 0), text.trimEnd().length];
  // Brackets may be part of a text member, unless they enclose several members.
  const bracketed =
    closingBracket(text, start) === end - 1 && (cuts.numeric || text.includes(cuts.separator ?? ''));
  const inset = bracketed ? 1 : 0;
  const pieces: Piece[] = [];
  let given = 0;
  if (skipSpace(text, start + inset) < end - inset) {
    split(text, start + inset, end - inset, cuts, (piece) => {
      if (given++ < members.length) pieces.push(piece);
    });
  }
  return { pieces, given };
}

function piecesOf(layout: Layout, value: unknown): Piece[] {
  const { members, fallbacks } = layout;
  const fits = (given: number): boolean =>
    given <= members.length && given >= members.length - fallbacks.length;
  if (!isArray(value)) {
    const text = textOf(value);
    const { pieces, given } =
      typeof value === 'string' ? splitTuple(layout, text) : { pieces: [{ value }], given: 1 };
    if (fits(given)) return pieces;
    throw errorAt({ code: 'count', problem: `has ${counted(given, 'value')}` }, text);
  }
  const [only] = value;
  if (
    value.length === 1 &&
    (typeof only === 'string' || (isArray(only) && isSingleValue(members[0] as Reader)))
  ) {
    return piecesOf(layout, only);
  }
  if (fits(value.length)) return Array.from(value, (word) => ({ value: word }));
  const problem = `${counted(value.length, 'value')} ${value.length === 1 ? 'was' : 'were'} given`;
  throw new NumericError({ code: 'count', input: shown(value), problem });
}

export function readTuple(layout: Layout, value: unknown): unknown[] {
  const { members, fallbacks } = layout;
  const pieces = piecesOf(layout, value);
  return members.map((member, index) => {
    const piece = pieces[index] ?? { value: undefined };
    const fallback = fallbacks[index - (members.length - fallbacks.length)];
    const absent = piece.value === undefined || piece.value === null;
    return absent && fallback ? fallback() : readPiece(member, piece, 'member', index);
  });
}
