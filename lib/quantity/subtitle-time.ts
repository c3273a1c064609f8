// Subtitles write a time with a decimal comma, as in `00:19:24,500`. Where a comma separates, that would be two values.
import { readDry } from '../core/coercer.js';
import { amended, attempt, twoReadings } from '../core/fault.js';
import { isArray } from '../core/raw-value.js';
import { dryRun, type Reader, type Reading } from '../core/reader.js';
import type { Budget } from '../core/size-caps.js';
import { folded, opensWith, skipSpace } from '../text/characters.js';
import { typedText } from '../text/printable.js';
import { isSpan, Span } from '../text/span.js';

const CLOCK = /\d:\d\d:\d\d$/;
/** A comma and three digits that are a whole number. */
const MILLISECONDS = /^,\d{3}(?![\d_:]|\.\d|e[-+]?\d)/i;
const DIGITS = 3;

/** Each try reads the whole value again, so a long list gets only this many. */
const MOST_TRIES = 16;
const triesMade = /* @__PURE__ */ new WeakMap<Budget, number>();

/** A piece of a text, and the reader that has taken it. */
type Taken = readonly [piece: unknown, reader: Reader];

/**
 * Whether the three digits after a clock's comma would be read as a duration. In `00:01:30,640`, they would be in a list
 * of durations, but not in `tuple([duration(), int()])`. Only a duration takes `640ms`, so that text is tried.
 */
function goesToDuration({ text, from, to }: Span, reader: Reader, reading: Reading): boolean {
  const { hasSums, takesPlainDuration } = reader.traits;
  const digits = text.slice(from, from + DIGITS);
  // A zero never needs a unit.
  if (!(folded(digits) === '000' ? hasSums : takesPlainDuration)) return false;
  const withUnit = `${digits}ms${text.slice(from + DIGITS, to)}`;
  const joint = { text: withUnit, at: DIGITS };
  const fault = dryRun({ ...reading, joint }, (dry) =>
    reader.read(new Span(withUnit, 0, withUnit.length), dry),
  );
  return fault?.code !== 'syntax';
}

/** `value` with `other` in the place of `text`; `undefined` if it does not hold that. */
function withTextReplaced(value: unknown, text: string, other: string): unknown {
  if (isSpan(value)) return value.text === text ? new Span(other, value.from, value.to) : undefined;
  if (!isArray(value)) return value === text ? other : undefined;
  const words = value.map((word) => withTextReplaced(word, text, other));
  return words.some(Boolean) ? words.map((word, index) => word ?? value[index]) : undefined;
}

/** Whether the whole value would also be accepted with a dot after the clock. */
function fitsWithDot({ text, to }: Span, { reader, value, budget }: Reading): boolean {
  const tries = triesMade.get(budget) ?? 0;
  if (tries === MOST_TRIES) return false;
  triesMade.set(budget, tries + 1);
  const joint = { text: `${text.slice(0, to)}.${text.slice(to + 1)}`, at: to };
  // For the fallback of an `optional`, which is no part of the value, this reads `undefined` and fails.
  return !attempt(() => readDry(reader, withTextReplaced(value, text, joint.text), joint)).fault;
}

/** Refuses two neighbours if the second may be the milliseconds of the first. */
export function checkNoSubtitleTime([clock, reader]: Taken, [rest, next]: Taken, reading: Reading): void {
  // Only a duration has sums. With a joint, this is one of the tries above.
  if (!reader.traits.hasSums || !isSpan(clock) || !isSpan(rest) || reading.joint) return;
  const { text, from, to } = clock;
  const end = to + 1 + DIGITS;
  const isTime = MILLISECONDS.test(folded(text.slice(to, end + 3))) && CLOCK.test(folded(String(clock)));
  if (!isTime || opensWith(text, skipSpace(text, end), next.traits.units)) return;
  if (!goesToDuration(rest, next, reading) && !fitsWithDot(clock, reading)) return;

  const [before, after] = [typedText(text, from, to), typedText(text, rest.from, rest.to)];
  const fault = twoReadings(
    { text, from, to: rest.to },
    [`${before}.${after}`, 'for one time'],
    [`${before}, ${after}`, 'for two values'],
  );
  // A later member of a `oneOf` must not make something else of it.
  throw amended(fault, { problem: 'could be one time with a decimal comma', isFinal: true });
}
