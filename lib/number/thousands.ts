// Commas, spaces and dots have one meaning here, but group thousands and mark decimals elsewhere.
// These checks refuse the texts where that gives two readings.
import { amended, type Fault, twoReadings } from '../core/fault.js';
import { codeAt, COMMA, DOT, folded, isComma, isDigit, SPACE, ZERO } from '../text/characters.js';
import { typedText } from '../text/printable.js';
import { type Cursor, type Span, trimmed } from '../text/span.js';

const DOTTED_THOUSAND = /(?<![\d_])([1-9]\d{0,2})\.000(?!_?\d|e[-+]?\d)/gi;

/** For one number that starts at `start` and was read as far as the cursor: refuses `0,5` and `1,000`. */
export function checkNoInnerComma(cursor: Cursor, start: number): void {
  if (cursor.code !== COMMA || !isDigit(cursor.peek(-1)) || !isDigit(cursor.peek(1))) return;
  const span = trimmed({ text: cursor.text, from: start, to: cursor.end });
  const typed = typedText(span.text, span.from, span.to);
  const readings = [];
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?[^\d,]*$/.test(typed)) readings.push(typed.replaceAll(',', ''));
  if (/^[-+]?\d+(\.\d{3})*,\d+(e[-+]?\d+)?[^\d,]*$/i.test(typed)) {
    readings.push(typed.replaceAll('.', '').replace(',', '.'));
  }
  const guess =
    readings.length > 1 ? 'have a thousands separator or a decimal comma' : 'be one number or a list';
  const hint = 'give one number, without commas';
  throw amended(twoReadings(span, ...readings), { problem: `could ${guess}`, hint });
}

/** For integers that have been read from `span`: refuses `10.000`, which is ten thousand in many countries. */
export function checkNoDottedThousands(span: Span): void {
  const typed = folded(String(span));
  if (typed.search(DOTTED_THOUSAND) < 0) return;
  const readings = ['', '000'].map((zeros) =>
    typed.replace(DOTTED_THOUSAND, (_, head: string) => head + zeros),
  );
  throw amended(twoReadings(span, ...readings), {
    problem: 'could have a decimal point or a thousands separator',
  });
}

/** How many digits, up to four, stand in a row from `at` in the given direction. */
function digitRun(text: string, at: number, direction: 1 | -1): number {
  let length = 0;
  while (length < 4 && isDigit(codeAt(text, at + length * direction))) length++;
  return length;
}

/**
 * The thousands guard: a fault if the item at `at` may be the rest of a number, as the `000` of `1-10,000` may.
 * The item before it starts at `previous`. Only a leading zero gives it away: `1,200` is two items.
 */
export function cutThousands(text: string, previous: number, at: number): Fault | undefined {
  const separator = codeAt(text, at - 1);
  if (codeAt(text, at) !== ZERO || !(isComma(separator) || separator === SPACE)) return undefined;
  const length = digitRun(text, at - 2, -1);
  if (digitRun(text, at, 1) !== 3 || length === 0 || length > 3) return undefined;

  const head = at - 1 - length;
  const startsWithZero = codeAt(text, head) === ZERO;
  const isFraction = head > previous && codeAt(text, head - 1) === DOT && codeAt(text, head - 2) !== DOT;
  if (isFraction || (startsWithZero && length > 1)) return undefined;

  let end = at + 3;
  while (end < at + 24 && codeAt(text, end) === separator && digitRun(text, end + 1, 1) === 3) end += 4;
  const before = typedText(text, previous, at - 1);
  const groups = folded(text.slice(at, end)).split(String.fromCharCode(separator));
  const joined = `${before}${startsWithZero ? '.' : ''}${groups.join('')}`;
  const apart = `${before},${groups.map(Number).join(',')}`;
  const fault = twoReadings(
    { text, from: previous, to: end },
    [joined, 'for one number'],
    [apart, 'for separate ones'],
  );
  return { ...fault, hint: 'give numbers without thousands separators or leading zeros' };
}
