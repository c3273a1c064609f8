// Subtitles write a time with a decimal comma, as in `00:19:24,500`. Where a comma separates, that would be two values.
import { amended, twoReadings } from '../core/fault.js';
import type { Reader } from '../core/reader.js';
import { typedText } from '../number/thousands.js';
import { opensWith } from '../number/unit-table.js';
import { folded, skipSpace } from '../text/characters.js';
import { isSpan } from '../text/span.js';

const CLOCK = /\d:\d\d:\d\d$/;
/** A comma and three digits that are a whole number. */
const MILLISECONDS = /^,\d{3}(?![\d_:]|\.\d|e[-+]?\d)/i;

/** For a piece of text that `reader` has taken. `next` has taken what follows it. */
export function checkNoSubtitleTime(piece: unknown, reader: Reader, next: Reader): void {
  // Only a duration has sums.
  if (!reader.traits.hasSums || !isSpan(piece)) return;
  const { text, from, to } = piece;
  const end = to + ',500'.length;
  const isTime = MILLISECONDS.test(folded(text.slice(to, end + 3))) && CLOCK.test(folded(String(piece)));
  if (!isTime || opensWith(text, skipSpace(text, end), next.traits.units)) return;

  const [clock, digits] = [typedText(text, from, to), typedText(text, to + 1, end)];
  const fault = twoReadings(
    { text, from, to: end },
    [`${clock}.${digits}`, 'for one time'],
    [`${clock}, ${digits}`, 'for two values'],
  );
  // A later member of a `oneOf` must not make something else of it.
  throw amended(fault, { problem: 'could be one time with a decimal comma', isFinal: true });
}
