// Finds the items of a list in its entries, without reading any.
import { isArray, isBlankText, isText, spanOf } from '../core/input.js';
import type { Reader } from '../core/reader.js';
import { type Span, trimmed } from '../core/span.js';
import { closingBracket, insideSquareBrackets, opensBracket } from '../core/wrapping.js';
import { checkSeparator, Separator } from './separator.js';
import { isOnePiece, split, splitGroups, tupleEnd, type Visit } from './split.js';
import type { TupleReader } from './tuple.js';

type VisitItem = (item: unknown) => void;
export type ItemFinder = (entries: readonly unknown[], visit: VisitItem) => void;
type Splitter = (span: Span, visit: Visit) => void;

/** Anything but text is one item, and so is blank text, for the item to refuse. */
function splitEntry(entry: unknown, splitter: Splitter, visit: VisitItem): void {
  if (isText(entry) && !isBlankText(entry)) splitter(spanOf(entry), visit);
  else visit(entry);
}

/** Adds lists as JSON and Python print them, with commas whatever the list's own separator is. */
function withBrackets(item: Reader, separator: Separator | undefined, plain: Splitter): Splitter {
  if (!item.numeric) return plain;
  return (span, visit) => {
    const inside = insideSquareBrackets(span);
    if (!inside) return plain(span, visit);
    if (inside.from === inside.to) return;
    const lacksSeparator = !separator || separator.text === ',' || isOnePiece(inside, separator);
    if (lacksSeparator && item.single && !item.reserved.includes(',')) {
      return split(inside, new Separator(undefined, [item]), visit);
    }
    if (lacksSeparator && opensBracket(inside.text, inside.from)) {
      return splitGroups(inside, visit, Infinity, ({ to }) => to);
    }
    // In `[1,2]` the brackets can be those of one tuple.
    plain(lacksSeparator && item.shape === 'tuple' && item.reserved.includes(',') ? span : inside, visit);
  };
}

/** For any item but a tuple. */
export function plainItems(item: Reader, given: string | undefined): ItemFinder {
  checkSeparator('list', given ?? ',', [item]);
  const separator = new Separator(given, [item]);
  const splitter = withBrackets(item, separator, (span, visit) => split(span, separator, visit));
  return function find(entries, visit) {
    for (const entry of entries) {
      if (isArray(entry) && item.single) find(entry, visit);
      else splitEntry(entry, splitter, visit);
    }
  };
}

/** Whether a word is one member of a tuple, as `nargs` delivers them, rather than whole tuples. */
function isMemberWord({ separator, fallbacks }: TupleReader, word: unknown): boolean {
  if (isArray(word) || fallbacks.length > 0) return false;
  if (!isText(word) || !separator || isBlankText(word)) return true;
  const span = spanOf(word);
  const { text, from, to } = trimmed(span.text, span.from, span.to);
  const isBracketed = closingBracket(text, from, to) >= 0 || insideSquareBrackets(span) !== undefined;
  return isOnePiece(span, separator) && !(separator.numeric && isBracketed);
}

/** Cuts one text into whole tuples. */
function tupleSplitter(tuple: TupleReader, given: string | undefined): Splitter {
  const { separator: own, members, reserved } = tuple;
  const isCut = given !== undefined || (own && !reserved.includes(','));
  const between = isCut ? new Separator(given, [tuple], own?.numeric ? members : [tuple]) : undefined;
  const inner = given === undefined && own?.numeric ? own.text.trim() : '';
  if (inner !== '') {
    const bareEnd = tupleEnd(new Separator(inner, members), between);
    return withBrackets(tuple, between, (span, visit) => splitGroups(span, visit, 1, bareEnd));
  }
  return withBrackets(tuple, between, (span, visit) => (between ? split(span, between, visit) : visit(span)));
}

/** For tuples, which come whole or as one word a member. */
export function tupleItems(tuple: TupleReader, given: string | undefined): ItemFinder {
  if (given !== undefined) checkSeparator('list', given, [tuple]);
  const hasOwnSeparator = tuple.separator && (given !== undefined || !tuple.separator.orSpace);
  if (tuple.fallbacks.length > 0 && !hasOwnSeparator) {
    throw new TypeError(
      'list: with an optional member, words do not show where a tuple ends; give the tuple a separator',
    );
  }
  const splitter = tupleSplitter(tuple, given);
  // A tuple that is never split leaves the list's separator to stand between words.
  const betweenWords = !tuple.separator && given !== undefined ? new Separator(given, [tuple]) : undefined;

  return (entries, visit) => {
    let row: unknown[] = [];
    // A short row is passed on too, for the tuple to refuse.
    const endRow = (): void => {
      if (row.length > 0) visit(row);
      row = [];
    };
    const addWord = (word: unknown): void => {
      if (row.push(word) === tuple.members.length) endRow();
    };
    for (const entry of entries) {
      if (!isMemberWord(tuple, entry)) {
        endRow();
        splitEntry(entry, splitter, visit);
      } else if (betweenWords) {
        splitEntry(entry, (span, each) => split(span, betweenWords, each), addWord);
      } else {
        addWord(entry);
      }
    }
    endRow();
  };
}
