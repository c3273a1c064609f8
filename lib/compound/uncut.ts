// A cut between two pieces may have gone through one value: `1 000` may be a thousand, and `1m 30s` a minute and a
// half. If the text would also fit with that cut undone, it has two readings, and is refused.
import { folded, skipSpace } from '../core/characters.js';
import { type Fault, faultAt } from '../core/fault.js';
import { isArray } from '../core/input.js';
import { faultOnTrial, type Reader, type Reading } from '../core/reader.js';
import { isSpan, Span, spanWithoutSpace } from '../core/span.js';
import type { Traits } from '../core/traits.js';
import { insideSquareBrackets } from '../core/wrapping.js';
import { cutThousands, TWO_READINGS, typedText } from '../number/thousands.js';

/** Reads the two pieces as the one that `uncut` holds. */
type ReadUncut = (uncut: Span, reading: Reading) => unknown;

function cutSum(first: Span, second: Span): Fault | undefined {
  const { text } = first;
  if (!/^[ \t]+$/.test(folded(text.slice(first.to, second.from)))) return undefined;
  const pieces = [first, second].map(({ from, to }) => typedText(text, from, to));
  const suggestions = [
    { text: pieces.join('').replaceAll(' ', ''), purpose: 'for one value' },
    { text: pieces.join(','), purpose: 'for two' },
  ];
  return faultAt({ ...TWO_READINGS, suggestions }, { text, from: first.from, to: second.to });
}

/** The fault of the cut between `first` and `second`, which follow each other, if it has two readings. */
export function doubtfulCut(
  first: unknown,
  second: unknown,
  { hasSums }: Traits,
  reading: Reading,
  read: ReadUncut,
): Fault | undefined {
  if (reading.trial || !isSpan(first) || !isSpan(second) || first.text !== second.text) return undefined;
  const thousands =
    second.from === first.to + 1 ? cutThousands(first.text, first.from, second.from) : undefined;
  const doubt = thousands ?? (hasSums ? cutSum(first, second) : undefined);
  if (!doubt) return undefined;

  // The terms of a sum keep their blank: `1 2s` is not 12s.
  const text = [first, second].join(thousands ? '' : ' ');
  const joint = { text, at: first.to - first.from };
  const fault = faultOnTrial(reading, { joint }, (trial) => read(new Span(text, 0, text.length), trial));
  // Whoever typed `1m 30s` may have meant one value even if that is over the limit.
  return !fault || (!thousands && fault.code === 'out-of-range') ? doubt : undefined;
}

/** `1m 30` may be a minute and a half. The item's own advice for that text tells which unit is missing. */
function cutBeforeLastUnit(first: Span, second: Span, item: Reader, reading: Reading): Fault | undefined {
  const isPlain = (piece: Span): boolean => /^[\d._]+(e[-+]?\d+)?$/i.test(folded(String(piece)));
  const doubt = !isPlain(first) && isPlain(second) && cutSum(first, second);
  if (!doubt) return undefined;
  const text = [first, second].join(' ');
  const refusal = faultOnTrial(reading, {}, (trial) => item.read(new Span(text, 0, text.length), trial));
  const withUnit = refusal?.suggestions?.find(({ text: suggested }) => /\d[a-z]+$/.test(suggested));
  const [, ...others] = doubt.suggestions ?? [];
  return (
    withUnit && { ...doubt, suggestions: [{ text: withUnit.text, purpose: 'for one value' }, ...others] }
  );
}

/** `[3,12]` is how JSON writes one range, and also how it writes a list of two numbers. */
function cutRange(first: Span, second: Span, item: Reader, reading: Reading): Fault | undefined {
  const { text } = first;
  const [from, to] = [spanWithoutSpace(text, 0, first.from).to - 1, skipSpace(text, second.to) + 1];
  if (from < 0 || !insideSquareBrackets(new Span(text, from, to))) return undefined;
  // Beside an `int` in a `oneOf`, the 3 is a number and not a range.
  let alone: unknown;
  const whole = new Span(text, from, to);
  if (
    faultOnTrial(reading, {}, (trial) => [(alone = item.read(first, trial)), item.read(whole, trial)]) ||
    !isArray(alone)
  )
    return undefined;
  const ends = [first, second].map((end) => typedText(text, end.from, end.to));
  const suggestions = [
    { text: ends.join('-'), purpose: 'for one range' },
    { text: ends.join(','), purpose: 'for two numbers' },
  ];
  return faultAt({ ...TWO_READINGS, suggestions }, whole);
}

/** The fault of two neighbours in a list that are each valid, but may have been meant as one item. */
export function doubtfulItems(items: readonly unknown[], item: Reader, reading: Reading): Fault | undefined {
  const { hasSums, hasRanges } = item.traits;
  for (let index = 1; (hasSums || hasRanges) && !reading.trial && index < items.length; index++) {
    const [first, second] = [items[index - 1], items[index]];
    if (!isSpan(first) || !isSpan(second) || first.text !== second.text || first.to > second.from) continue;
    const doubt =
      (hasSums && cutBeforeLastUnit(first, second, item, reading)) ||
      (hasRanges && cutRange(first, second, item, reading));
    if (doubt) return doubt;
  }
  return undefined;
}
