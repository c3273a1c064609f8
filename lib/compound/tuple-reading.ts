// Reads one tuple from words or from one text.
import { folded } from '../core/characters.js';
import { amend, NumericError, type Suggestion } from '../core/error.js';
import { errorAbout, isArray, isText, shown, spanOf } from '../core/input.js';
import type { Reader } from '../core/reader.js';
import { type Span, trimmed } from '../core/span.js';
import { counted } from '../core/wording.js';
import { closingBracket } from '../core/wrapping.js';
import { withPlace } from './member.js';
import { Separator } from './separator.js';
import { isOnePiece, split } from './split.js';

export interface Layout {
  readonly members: readonly Reader[];
  /** One for each optional member; they are the last ones. */
  readonly fallbacks: readonly ((name?: string) => unknown)[];
  /** Unset for a tuple whose text is never split. */
  readonly separator: Separator | undefined;
}

/** The members' pieces in one text, and how many there were; surplus pieces are only counted. */
interface Pieces {
  readonly pieces: unknown[];
  readonly given: number;
}

function fits({ members, fallbacks }: Layout, given: number): boolean {
  return given <= members.length && given >= members.length - fallbacks.length;
}

/** Brackets may be part of a text member, unless they enclose several members. */
function insideBrackets(span: Span, separator: Separator): Span | undefined {
  const { text, from, to } = trimmed(span.text, span.from, span.to);
  const isEnclosed =
    closingBracket(text, from, to) === to - 1 && (separator.numeric || !isOnePiece(span, separator));
  return isEnclosed ? trimmed(text, from + 1, to - 1) : undefined;
}

function splitText({ members, separator }: Layout, span: Span): Pieces {
  const inside = separator && insideBrackets(span, separator);
  // JSON has commas whatever the tuple's own separator is.
  const isJson =
    inside && separator.numeric && String(span).trim().startsWith('[') && isOnePiece(inside, separator);
  const pieces: unknown[] = [];
  let given = 0;
  const keep = (piece: Span): void => void (given++ < members.length && pieces.push(piece));
  if (!separator) keep(span);
  else if (!inside || inside.from < inside.to) {
    split(inside ?? span, isJson ? new Separator(',', members) : separator, keep);
  }
  return { pieces, given };
}

/** `1920,1080` or `1920*1080` where `1920x1080` is wanted. */
function rejoined({ separator }: Layout, span: Span): Suggestion[] {
  if (!separator?.numeric || span.to - span.from > 100) return [];
  const typed = folded(String(span).trim()).replace(/^[(<[]|[)>\]]$/g, '');
  return [{ text: typed.split(/\s*[,;:x\u00d7*/]\s*|\s+/i).join(separator.text) }];
}

function piecesOfOne(layout: Layout, value: unknown): unknown[] {
  const span = spanOf(value);
  const { pieces, given } = isText(value) ? splitText(layout, span) : { pieces: [value], given: 1 };
  if (fits(layout, given)) return pieces;
  const problem = `has ${counted(given, 'value')}`;
  const suggestions = rejoined(layout, span);
  throw errorAbout({ code: 'count', problem, suggestions, keepsHint: true, isLonePiece: given === 1 }, span);
}

function readMembers({ members, fallbacks }: Layout, pieces: readonly unknown[], name?: string): unknown[] {
  return members.map((member, index) => {
    const piece = pieces[index];
    const fallback = fallbacks[index - (members.length - fallbacks.length)];
    if (fallback && (piece === undefined || piece === null)) return fallback(name);
    try {
      return member.read(piece, name);
    } catch (error) {
      throw withPlace(error, member, 'member', index);
    }
  });
}

function isWholeTuple(layout: Layout, word: unknown): boolean {
  try {
    return isText(word) && piecesOfOne(layout, word).length > 1;
  } catch {
    return false;
  }
}

function readWords(layout: Layout, words: readonly unknown[], name?: string): unknown[] {
  try {
    if (fits(layout, words.length)) return readMembers(layout, words, name);
    const problem = `${counted(words.length, 'value')} ${words.length === 1 ? 'was' : 'were'} given`;
    throw new NumericError({ code: 'count', input: shown(words), problem });
  } catch (error) {
    // `--size 1x2 --size 3x4` arrives just like two members. No member is at fault.
    if (words.length < 2 || !words.slice(0, 8).every((word) => isWholeTuple(layout, word))) throw error;
    const problem = `it was given ${counted(words.length, 'time')} instead of once`;
    const nowhere = { start: undefined, end: undefined, place: undefined, hint: undefined, suggestions: [] };
    throw amend(error, () => ({ ...nowhere, input: shown(words), problem }));
  }
}

export function readTuple(layout: Layout, value: unknown, name?: string): unknown[] {
  if (!isArray(value)) return readMembers(layout, piecesOfOne(layout, value), name);
  const [only] = value;
  const isWrapped = value.length === 1 && (isText(only) || (isArray(only) && layout.members[0]?.single));
  return isWrapped ? readTuple(layout, only, name) : readWords(layout, value, name);
}
