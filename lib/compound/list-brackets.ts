// Lists of numbers as JSON and Python print them: in square brackets, with commas whatever the list's separator is.
import type { Reader } from '../core/reader.js';
import { insideSquareBrackets, opensBracket } from '../core/wrapping.js';
import { Separator } from './separator.js';
import { isOnePiece, split, splitGroups, type Splitter } from './split.js';

/** `plain` cuts a text that has no brackets, at `separator` if there is one. */
export function withBrackets(item: Reader, separator: Separator | undefined, plain: Splitter): Splitter {
  if (!item.numeric) return plain;
  const holdsCommas = item.reserved.includes(',');
  return (span, visit) => {
    const inside = insideSquareBrackets(span);
    if (!inside) return plain(span, visit);
    // []
    if (inside.from === inside.to) return;
    // [1;2]
    if (separator && separator.text !== ',' && !isOnePiece(inside, separator)) return plain(inside, visit);
    // [1, 2]
    if (item.single && !holdsCommas) return split(inside, new Separator(undefined, [item]), visit);
    // [[1, 2], [3, 4]]
    if (opensBracket(inside.text, inside.from)) return splitGroups(inside, visit, Infinity, ({ to }) => to);
    // [1x2, 3x4], or [1, 2] where the brackets are those of one tuple
    plain(item.shape === 'tuple' && holdsCommas ? span : inside, visit);
  };
}
