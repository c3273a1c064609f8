// Finds where each item of a list begins and ends, without reading any.
import type { Reader } from '../core/coercer.js';
import { isArray, textOf } from '../core/input.js';
import { isSingleValue, type Piece } from './member.js';
import { checkSeparator, type Cuts, isOnePiece, split } from './split.js';
import { isTupleReader, type TupleReader } from './tuple.js';

type Visit = (item: Piece) => void;
type ItemFinder = (entries: readonly unknown[], visit: Visit) => void;

function splitEntry(entry: unknown, cuts: Cuts, visit: Visit): void {
  if (typeof entry !== 'string' || entry.trim() === '') return visit({ value: entry });
  const text = textOf(entry);
  split(text, 0, text.length, cuts, visit);
}

function plainItems(item: Reader, separator: string | undefined): ItemFinder {
  checkSeparator('list', separator ?? ',', [item]);
  const numeric = item.shape === 'number';
  const cuts = { separator: separator ?? ',', atSpaces: numeric && separator === undefined, numeric };
  return function find(entries, visit) {
    for (const entry of entries) {
      if (isArray(entry) && isSingleValue(item)) find(entry, visit);
      else splitEntry(entry, cuts, visit);
    }
  };
}

/** Whether a word is one member of a tuple, as `nargs` delivers them, rather than whole tuples. */
function isMemberWord(tuple: TupleReader, word: unknown): boolean {
  if (isArray(word) || tuple.fallbacks.length > 0) return false;
  return typeof word !== 'string' || !tuple.cuts || isOnePiece(word, tuple.cuts);
}

function tupleCuts({ cuts, reserved }: TupleReader, separator: string | undefined): Cuts {
  const numeric = cuts?.numeric ?? false;
  if (separator !== undefined || !cuts) return { separator, atSpaces: false, numeric };
  const inner = numeric ? cuts.separator?.trim() || undefined : undefined;
  return {
    separator: reserved.includes(',') ? undefined : ',',
    atSpaces: inner !== undefined,
    numeric,
    inner,
  };
}

function tupleItems(tuple: TupleReader, separator: string | undefined): ItemFinder {
  if (separator !== undefined) checkSeparator('list', separator, [tuple]);
  const hasOwnSeparator = tuple.cuts && (separator !== undefined || !tuple.cuts.atSpaces);
  if (tuple.fallbacks.length > 0 && !hasOwnSeparator) {
    throw new TypeError(
      'list: with an optional member, words do not show where a tuple ends; give the tuple a separator',
    );
  }
  const cuts = tupleCuts(tuple, separator);

  return (entries, visit) => {
    let row: unknown[] = [];
    // A short row is passed on too, for the tuple to refuse.
    const endRow = (): void => {
      if (row.length > 0) visit({ value: row });
      row = [];
    };
    const addWord = ({ value }: Piece): void => {
      if (row.push(value) === tuple.members.length) endRow();
    };
    for (const entry of entries) {
      if (!isMemberWord(tuple, entry)) {
        endRow();
        splitEntry(entry, cuts, visit);
      } else if (!tuple.cuts && separator !== undefined) {
        splitEntry(entry, cuts, addWord);
      } else {
        addWord({ value: entry });
      }
    }
    endRow();
  };
}

/** Throws `TypeError` for a shape that cannot be read without guessing. */
export function itemFinder(item: Reader, separator: string | undefined): ItemFinder {
  return isTupleReader(item) ? tupleItems(item, separator) : plainItems(item, separator);
}
