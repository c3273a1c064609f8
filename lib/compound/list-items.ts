// Finds the items of a list in its entries, without reading any. An entry is one word, or one element of an array.
import type { Fault } from '../core/fault.js';
import { isArray, isBlankText, isText, spanOf, valueFault } from '../core/raw-value.js';
import { type Reader, type Reading, type Source, startsOfUses } from '../core/reader.js';
import { combineTraits } from '../core/traits.js';
import { closingBracket, insideSquareBrackets, opensBracket } from '../text/quotes-and-brackets.js';
import { trimmed } from '../text/span.js';
import { isTupleReader, type TupleReader } from './member.js';
import { checkSeparator, Separator, usesMark } from './separator.js';
import { isOnePiece, plainSplitting, split, type Splitter, type Splitting } from './split.js';

type Visit = (item: unknown) => void;

interface ItemFinder {
  /** How one text is cut into items. Unset if it never is. */
  readonly splitting: Splitting | undefined;
  readonly find: (entries: readonly unknown[], source: Source, visit: Visit, reading: Reading) => void;
}

/** `1,3 4,6`, `(1, 3), (4, 6)` and `1x2,3x4`: tuples of numbers, whose own separator is `inner`. */
function tupleSplitting(tuple: TupleReader, inner: Separator): Splitting {
  const { members } = tuple;
  const common = {
    separator: new Separator(',', [tuple], members),
    blanks: combineTraits('choice', members),
    brackets: 1,
  };
  // A tuple of one never shows its separator, so `1,2` can only be two of them.
  if (members.length === 1 && !usesMark(members, ',')) {
    return { ...common, blanks: usesMark(members, ' ') ? undefined : common.blanks, refusesThousands: true };
  }
  return {
    ...common,
    isHeldByPieces: usesMark([tuple], ','),
    inner: new Separator(inner.text.trim(), members),
    awaitsInner: tuple.required > 1 || usesMark([tuple], ' '),
  };
}

/** What stands inside `[[1, 2], [3, 4]]`. A row without brackets runs to the end. */
function rowSplitting(): Splitting {
  return { separator: new Separator(',', []), isHeldByPieces: true, brackets: Infinity };
}

/** Anything but text is one item, and so is blank text, for the item to refuse. */
function splitEntry(entry: unknown, splitter: Splitter, visit: Visit): void {
  if (isText(entry) && !isBlankText(entry)) splitter(spanOf(entry), visit);
  else visit(entry);
}

/** Cuts one text into whole items, also as JSON and Python print them: in square brackets, with commas. */
function textSplitter(item: Reader, splitting: Splitting | undefined): Splitter {
  const plain: Splitter = (span, visit) => (splitting ? split(span, splitting, visit) : visit(span));
  if (item.traits.keepsText) return plain;
  const holdsCommas = usesMark([item], ',');
  return (span, visit) => {
    const inside = insideSquareBrackets(span);
    if (!inside) return plain(span, visit);
    // []
    if (inside.from === inside.to) return;
    // [1;2]
    if (splitting && splitting.separator.text !== ',' && !isOnePiece(inside, splitting)) {
      return plain(inside, visit);
    }
    // [1, 2]
    if (item.traits.isSingle && !holdsCommas) return split(inside, plainSplitting(undefined, [item]), visit);
    // [[1, 2], [3, 4]]
    if (opensBracket(inside.text, inside.from)) return split(inside, rowSplitting(), visit);
    // [1x2, 3x4], or [1, 2] where the brackets are those of one tuple
    plain(isTupleReader(item) && item.members.length > 1 && holdsCommas ? span : inside, visit);
  };
}

/** Gathers words into groups of `width`. A short group is passed on too, for the item to refuse. */
function inGroupsOf(width: number, visit: Visit): { add: Visit; end: () => void; words: () => unknown[] } {
  let group: unknown[] = [];
  const end = (): void => {
    if (group.length > 0) visit(group);
    group = [];
  };
  return { add: (word) => void (group.push(word) === width && end()), end, words: () => group };
}

/** For the words of a tuple that the next use of the flag would have to fill up. */
function cutShort(words: readonly unknown[]): Fault | undefined {
  const problem = 'is only part of an item, which cannot go on after the next flag';
  return words.length > 0 ? valueFault(words, { code: 'count', problem }) : undefined;
}

/** Whether a word is one member of a tuple, as `nargs` delivers them, and not one or more whole tuples. */
function isMemberWord({ splitting, members, fallbacks }: TupleReader, word: unknown): boolean {
  if (isArray(word) || fallbacks.length > 0) return false;
  if (!isText(word) || !splitting || isBlankText(word)) return true;
  if (members.length === 1) return false;
  const span = spanOf(word);
  const { text, from, to } = trimmed(span);
  const isBracketed = closingBracket(text, from, to) >= 0 || insideSquareBrackets(span) !== undefined;
  return isOnePiece(span, splitting) && !(splitting.separator.isBetweenNumbers && isBracketed);
}

function betweenTuples(tuple: TupleReader, given: string | undefined): Splitting | undefined {
  const inner = tuple.splitting?.separator;
  if (given === undefined && inner?.isBetweenNumbers && inner.text.trim() !== '') {
    return tupleSplitting(tuple, inner);
  }
  if (given === undefined && (!inner || usesMark([tuple], ','))) return undefined;
  return plainSplitting(given, [tuple], inner?.isBetweenNumbers ? tuple.members : [tuple]);
}

/** Tuples come whole, as in `1,3 4,6`, or as one word a member. */
function tupleFinder(tuple: TupleReader, given: string | undefined): ItemFinder {
  if (given !== undefined) checkSeparator('list', given, [tuple]);
  const showsItsEnd = tuple.splitting && (given !== undefined || !tuple.splitting.blanks);
  if (tuple.fallbacks.length > 0 && !showsItsEnd) {
    throw new TypeError(
      'list: with an optional member, words do not show where a tuple ends; give the tuple a separator',
    );
  }
  const between = betweenTuples(tuple, given);
  const splitter = textSplitter(tuple, between);
  // The members of a tuple that is never split can stand in one text, with the list's separator between them.
  const betweenMembers = tuple.splitting ? undefined : between;

  const find: ItemFinder['find'] = (entries, source, visit, reading) => {
    const starts = entries.length > 1 ? startsOfUses(entries, source) : undefined;
    const groups = inGroupsOf(tuple.members.length, visit);
    for (const [index, entry] of entries.entries()) {
      // `-p 80 -p 443` is two port maps that each lack a part, and not 80:443.
      if (starts?.has(index) && tuple.hasOwnSeparator) groups.end();
      else if (starts?.has(index)) reading.doubt ??= cutShort(groups.words());
      if (!isMemberWord(tuple, entry)) {
        groups.end();
        splitEntry(entry, splitter, visit);
      } else if (betweenMembers) {
        splitEntry(entry, (span, add) => split(span, betweenMembers, add), groups.add);
      } else {
        groups.add(entry);
      }
    }
    groups.end();
  };
  return { splitting: between, find };
}

export function itemFinder(item: Reader, given: string | undefined): ItemFinder {
  if (isTupleReader(item)) return tupleFinder(item, given);
  checkSeparator('list', given ?? ',', [item]);
  const splitting = plainSplitting(given, [item]);
  const splitter = textSplitter(item, splitting);
  const find: ItemFinder['find'] = (entries, source, visit, reading) => {
    // With `nargs: 2`, `-r 1 3 -r 7 9` is two ranges, and not four of one number each.
    const pairs =
      item.traits.hasRanges && source.nargs === 2 && entries.length > 1 ? inGroupsOf(2, visit) : undefined;
    for (const entry of entries) {
      if (pairs && !isArray(entry)) pairs.add(entry);
      else if (isArray(entry) && !item.traits.takesArray) find(entry, source, visit, reading);
      else {
        pairs?.end();
        splitEntry(entry, splitter, visit);
      }
    }
    pairs?.end();
  };
  return { splitting, find };
}
