// Finds the items of a list in its entries, without reading any.
import { isArray, isBlankText, isText, spanOf } from '../core/input.js';
import type { Reader } from '../core/reader.js';
import { withBrackets } from './list-brackets.js';
import { checkSeparator, Separator } from './separator.js';
import { split, type Splitter } from './split.js';

type VisitItem = (item: unknown) => void;
export type ItemFinder = (entries: readonly unknown[], visit: VisitItem) => void;

/** Anything but text is one item, and so is blank text, for the item to refuse. */
export function splitEntry(entry: unknown, splitter: Splitter, visit: VisitItem): void {
  if (isText(entry) && !isBlankText(entry)) splitter(spanOf(entry), visit);
  else visit(entry);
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
