// Finds the tuples of a list in its entries. They come whole, as in `1,3 4,6`, or as one word a member.
import { isArray, isBlankText, isText, spanOf } from '../core/input.js';
import { trimmed } from '../core/span.js';
import { closingBracket, insideSquareBrackets } from '../core/wrapping.js';
import { withBrackets } from './list-brackets.js';
import { type ItemFinder, splitEntry } from './list-items.js';
import { checkSeparator, Separator } from './separator.js';
import { isOnePiece, split, splitGroups, type Splitter, tupleEnd } from './split.js';
import type { TupleReader } from './tuple.js';

/** Whether a word is one member of a tuple, as `nargs` delivers them, rather than whole tuples. */
function isMemberWord({ separator, fallbacks }: TupleReader, word: unknown): boolean {
  if (isArray(word) || fallbacks.length > 0) return false;
  if (!isText(word) || !separator || isBlankText(word)) return true;
  const span = spanOf(word);
  const { text, from, to } = trimmed(span.text, span.from, span.to);
  const isBracketed = closingBracket(text, from, to) >= 0 || insideSquareBrackets(span) !== undefined;
  return isOnePiece(span, separator) && !(separator.numeric && isBracketed);
}

/** The separator that the author gave the list, or else a comma if the tuples leave it free. */
function betweenTuples(tuple: TupleReader, given: string | undefined): Separator | undefined {
  if (given === undefined && (!tuple.separator || tuple.reserved.includes(','))) return undefined;
  return new Separator(given, [tuple], tuple.separator?.numeric ? tuple.members : [tuple]);
}

/** Cuts one text into whole tuples. */
function tupleSplitter(tuple: TupleReader, given: string | undefined): Splitter {
  const between = betweenTuples(tuple, given);
  const ownMark = tuple.separator?.numeric ? tuple.separator.text.trim() : '';
  // By default, tuples of numbers with a visible separator may also stand apart by spaces or brackets.
  if (given === undefined && ownMark !== '') {
    const bareEnd = tupleEnd(new Separator(ownMark, tuple.members), between);
    return withBrackets(tuple, between, (span, visit) => splitGroups(span, visit, 1, bareEnd));
  }
  return withBrackets(tuple, between, (span, visit) => (between ? split(span, between, visit) : visit(span)));
}

export function tupleItems(tuple: TupleReader, given: string | undefined): ItemFinder {
  if (given !== undefined) checkSeparator('list', given, [tuple]);
  const hasOwnSeparator = tuple.separator && (given !== undefined || !tuple.separator.orSpace);
  if (tuple.fallbacks.length > 0 && !hasOwnSeparator) {
    throw new TypeError(
      'list: with an optional member, words do not show where a tuple ends; give the tuple a separator',
    );
  }
  const splitter = tupleSplitter(tuple, given);
  // The members of a tuple that is never split can stand in one text, with the list's separator between them.
  const between = tuple.separator ? undefined : betweenTuples(tuple, given);
  const wordSplitter: Splitter | undefined = between && ((span, visit) => split(span, between, visit));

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
      } else if (wordSplitter) {
        splitEntry(entry, wordSplitter, addWord);
      } else {
        addWord(entry);
      }
    }
    endRow();
  };
}
