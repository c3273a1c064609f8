// A cut between two pieces may have gone through one value: `1 000` may be a thousand, and `1m 30s` a minute and a
// half. If the text would also fit with that cut undone, it has two readings, and is refused.
import { type Fault, spanFault, type Suggestion, TWO_READINGS, twoReadings } from '../core/fault.js';
import { isArray, spanOf } from '../core/raw-value.js';
import { dryRun, FIT, type Reader, type Reading } from '../core/reader.js';
import { cutThousands } from '../number/thousands.js';
import { folded, skipSpace } from '../text/characters.js';
import { typedText } from '../text/printable.js';
import { insideSquareBrackets } from '../text/quotes-and-brackets.js';
import { isSpan, Span, trimmed } from '../text/span.js';

/** Two pieces that follow each other in one text. */
type Neighbours = readonly [Span, Span];

function neighbours(first: unknown, second: unknown, reading: Reading): Neighbours | undefined {
  const areNext = isSpan(first) && isSpan(second) && first.text === second.text && first.to <= second.from;
  return areNext && !reading.isDryRun ? [first, second] : undefined;
}

function typedTexts(pieces: Neighbours): string[] {
  return pieces.map(({ text, from, to }) => typedText(text, from, to));
}

/** For two pieces with only blanks between them. `sum` is how to write them as one, if joining them will not do. */
function cutSum(pieces: Neighbours, sum?: Suggestion): Fault | undefined {
  const [{ text, from, to: gapStart }, { from: gapEnd, to }] = pieces;
  if (!/^[ \t]+$/.test(folded(text.slice(gapStart, gapEnd)))) return undefined;
  const typed = typedTexts(pieces);
  const suggestions = [
    {
      text: sum?.text ?? typed.join('').replaceAll(' ', ''),
      purpose: 'for one value',
      isFarFetched: sum?.isFarFetched,
    },
    { text: typed.join(','), purpose: 'for two' },
  ];
  return spanFault({ text, from, to }, { ...TWO_READINGS, suggestions });
}

/** The two ways to read the pieces. `read` and `traits` are for both as one value. */
export interface Readings extends Pick<Reader, 'read' | 'traits'> {
  readonly readApart: (reading: Reading, pieces: Neighbours) => unknown;
}

function needsLastResort(pieces: Neighbours, { readApart }: Readings, reading: Reading): boolean {
  let needs = false;
  dryRun({ ...reading, fit: FIT.exact }, (dry) => {
    readApart(dry, pieces);
    needs = dry.fit === FIT.lastResort;
  });
  return needs;
}

/** The fault of the cut between two pieces, if it has two readings. */
export function doubtfulCut(a: unknown, b: unknown, readings: Readings, reading: Reading): Fault | undefined {
  const pieces = neighbours(a, b, reading);
  if (!pieces) return undefined;
  const [first, second] = pieces;
  const thousands = second.from === first.to + 1 && cutThousands(first.text, first.from, second.from);
  const doubt = thousands || (readings.traits.hasSums && cutSum(pieces));
  if (!doubt) return undefined;

  // The terms of a sum keep their blank: `1 2s` is not 12s.
  const text = pieces.join(thousands ? '' : ' ');
  const allowsEmptyMember = (): boolean => needsLastResort(pieces, readings, reading);
  const joint = { text, at: first.to - first.from, allowsEmptyMember };
  const fault = dryRun({ ...reading, joint }, (dry) => readings.read(spanOf(text), dry));
  // Whoever typed `1m 30s` may have meant one value even if that is over the limit.
  return !fault || (!thousands && fault.code === 'out-of-range') ? doubt : undefined;
}

/** `1m 30` may be a minute and a half. The item's own advice for that text tells which unit is missing. */
function cutBeforeLastUnit(pieces: Neighbours, item: Reader, reading: Reading): Fault | undefined {
  const [isFirstPlain, isSecondPlain] = pieces.map((piece) =>
    /^[\d._]+(e[-+]?\d+)?$/i.test(folded(String(piece))),
  );
  if (isFirstPlain || !isSecondPlain || !cutSum(pieces)) return undefined;
  const joined = pieces.join(' ');
  const refusal = dryRun(reading, (dry) => item.read(spanOf(joined), dry));
  const withUnit = refusal?.suggestions?.find((each) => each.addsLastUnit);
  // For the range `1s-1m 30`, that advice is for its end alone.
  return (
    withUnit && cutSum(pieces, { ...withUnit, text: joined.slice(0, refusal?.start ?? 0) + withUnit.text })
  );
}

/** `[3,12]` is how JSON writes one range, and also how it writes a list of two numbers. */
function cutRange(pieces: Neighbours, item: Reader, reading: Reading): Fault | undefined {
  const [first, { text, to }] = pieces;
  const whole = new Span(text, trimmed({ text, from: 0, to: first.from }).to - 1, skipSpace(text, to) + 1);
  if (!insideSquareBrackets(whole) || dryRun(reading, (dry) => item.read(whole, dry))) return undefined;
  // After an `int` in a `oneOf`, the 3 is a number and not a range.
  if (!isArray(item.read(first, { ...reading, isDryRun: true }))) return undefined;
  const ends = typedTexts(pieces);
  return twoReadings(whole, [ends.join('-'), 'for one range'], [ends.join(','), 'for two numbers']);
}

/** Refuses two items of a list that have each been read, but may have been meant as one. */
export function checkNeighbours(items: readonly unknown[], item: Reader, reading: Reading): void {
  const { hasSums, hasRanges } = item.traits;
  for (let index = 1; (hasSums || hasRanges) && index < items.length; index++) {
    const pieces = neighbours(items[index - 1], items[index], reading);
    if (!pieces) continue;
    const doubt =
      (hasSums && cutBeforeLastUnit(pieces, item, reading)) || (hasRanges && cutRange(pieces, item, reading));
    if (doubt) throw doubt;
  }
}
