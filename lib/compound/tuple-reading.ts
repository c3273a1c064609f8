// Reads one tuple from words or from one text.
import { folded } from '../core/characters.js';
import { caught, type Suggestion } from '../core/fault.js';
import { faultAbout, faultIn, givenRepeatedly, isArray, isText, spanOf } from '../core/input.js';
import { faultOnTrial, isRepeats, type Reading } from '../core/reader.js';
import { type Span, spanWithoutSpace } from '../core/span.js';
import { counted } from '../core/wording.js';
import { closingBracket, insideSquareBrackets } from '../core/wrapping.js';
import { type Layout, requiredCount } from './layout.js';
import { readPart } from './member.js';
import { usesMark } from './separator.js';
import { isOnePiece, split, type Splitting } from './split.js';
import { plainSplitting } from './splittings.js';
import { doubtfulCut } from './uncut.js';

function fits(layout: Layout, given: number): boolean {
  return given <= layout.members.length && given >= requiredCount(layout);
}

/** The `1, 3` of `(1, 3)`. Among text members, the brackets of `[host]` are kept, as they enclose only one. */
function insideBrackets(span: Span, splitting: Splitting): Span | undefined {
  const { text, from, to } = spanWithoutSpace(span.text, span.from, span.to);
  const isEnclosed =
    closingBracket(text, from, to, splitting.brackets ? 2 : 1) === to - 1 &&
    (splitting.separator.isBetweenNumbers || !isOnePiece(span, splitting));
  return isEnclosed ? spanWithoutSpace(text, from + 1, to - 1) : undefined;
}

/** The members' pieces in one text, and how many there were. Surplus pieces are only counted. */
function splitText({ members, splitting }: Layout, span: Span): { pieces: unknown[]; given: number } {
  if (!splitting) return { pieces: [span], given: 1 };
  const inside = insideBrackets(span, splitting);
  if (inside && inside.from === inside.to) return { pieces: [], given: 0 };
  // JSON has commas whatever the tuple's own separator is.
  const isJson =
    inside &&
    splitting.separator.isBetweenNumbers &&
    insideSquareBrackets(span) &&
    isOnePiece(inside, splitting);
  const pieces: unknown[] = [];
  let given = 0;
  split(inside ?? span, isJson ? plainSplitting(',', members) : splitting, (piece) => {
    if (given++ < members.length) pieces.push(piece);
  });
  return { pieces, given };
}

/** Suggests `1920x1080` for `1920,1080` or `1920*1080`. */
function rejoined({ splitting, members }: Layout, span: Span): Suggestion[] {
  if (!splitting?.separator.isBetweenNumbers || span.to - span.from > 100) return [];
  const typed = folded(String(span).trim()).replace(/^[(<[]|[)>\]]$/g, '');
  const gap = /\s*[,;:x\u00d7*/]\s*|\s+/gi;
  const marks = new Set(typed.match(gap)?.map((mark) => mark.trim()));
  // In `1,5;2` the marks have different meanings. And where fractions are allowed, `52,5` or `1/2` may be one.
  if (marks.size > 1 || (usesMark(members, '.') && /\d[,/]\d/.test(typed))) return [];
  return [{ text: typed.replace(gap, splitting.separator.text) }];
}

function piecesOf(layout: Layout, value: unknown): unknown[] {
  const span = spanOf(value);
  const { pieces, given } = isText(value) ? splitText(layout, span) : { pieces: [value], given: 1 };
  if (fits(layout, given)) return pieces;
  const problem = `has ${counted(given, 'value')}`;
  const suggestions = rejoined(layout, span);
  throw faultAbout({ code: 'count', problem, suggestions, keepsHint: true, isOtherKind: given === 1 }, span);
}

function readMembers(layout: Layout, pieces: readonly unknown[], reading: Reading): unknown[] {
  return layout.members.map((member, index) => {
    const piece = pieces[index];
    const fallback = layout.fallbacks[index - requiredCount(layout)];
    if (fallback && (piece === undefined || piece === null)) return fallback(reading);
    return readPart(member, piece, reading, 'member', index);
  });
}

function readText(layout: Layout, value: unknown, reading: Reading): unknown[] {
  const pieces = piecesOf(layout, value);
  // With one piece fewer, as in `10,000` for `10000`, the tuple may be complete too.
  for (const [index, member] of fits(layout, pieces.length - 1) ? layout.members.entries() : []) {
    const doubt = doubtfulCut(pieces[index], pieces[index + 1], member.traits, reading, (uncut, trial) =>
      readMembers(layout, [...pieces.slice(0, index), uncut, ...pieces.slice(index + 2)], trial),
    );
    if (doubt) throw doubt;
  }
  return readMembers(layout, pieces, reading);
}

/** Whether a word holds several members, as `1x2` does. */
function holdsSeveral(layout: Layout, word: unknown): boolean {
  try {
    return isText(word) && piecesOf(layout, word).length > 1;
  } catch (thrown) {
    caught(thrown);
    return false;
  }
}

function readWords(layout: Layout, words: readonly unknown[], reading: Reading): unknown[] {
  const isWholeTuple = (word: unknown): boolean =>
    !faultOnTrial(reading, {}, (trial) => readText(layout, word, trial));
  // `-p 80 -p 443` is not the port map 80:443.
  if (isRepeats(words, reading) && (layout.hasOwnSeparator || words.every(isWholeTuple)))
    throw givenRepeatedly(words);
  try {
    if (fits(layout, words.length)) return readMembers(layout, words, reading);
    const problem = `${counted(words.length, 'value')} ${words.length === 1 ? 'was' : 'were'} given`;
    throw faultIn(words, { code: 'count', problem });
  } catch (thrown) {
    // Without the hook, `--size 1x2 --size 3x4` arrives just like two members. It is no use blaming the first.
    const areWholeValues = words.length > 1 && words.slice(0, 8).every((word) => holdsSeveral(layout, word));
    if (!areWholeValues || (reading.source.nargs ?? 1) > 1) throw thrown;
    throw faultIn(words, {
      code: caught(thrown).code,
      problem: `${counted(words.length, 'value')} were given instead of 1`,
    });
  }
}

export function readTuple(layout: Layout, value: unknown, reading: Reading): unknown[] {
  if (!isArray(value)) return readText(layout, value, reading);
  // For an `array` option, yargs wraps the text `1,3` and the config value `[1, 3]` in one more array.
  const [only] = value;
  const isWrapped =
    value.length === 1 && (isText(only) || (isArray(only) && !layout.members[0]?.traits.takesArray));
  return isWrapped ? readTuple(layout, only, reading) : readWords(layout, value, reading);
}
