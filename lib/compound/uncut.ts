// A cut between two pieces may have gone through one value: `1 000` may be a thousand, and `1m 30s` a minute and a
// half. If the text would also fit with that cut undone, it has two readings, and is refused.
import { folded } from '../core/characters.js';
import { type Fault, faultAt } from '../core/fault.js';
import { faultOnTrial, type Reading } from '../core/reader.js';
import { isSpan, Span } from '../core/span.js';
import type { Traits } from '../core/traits.js';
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
