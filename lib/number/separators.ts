// Commas and spaces separate items here, but group thousands and mark decimals elsewhere.
// These checks refuse the texts where that gives two readings.
import { codeAt, COMMA, DOT, folded, isDigit, SPACE, ZERO } from '../core/characters.js';
import { errorAt, type Objection } from '../core/error.js';
import { shorten } from '../core/wording.js';

export const TWO_READINGS: Objection = { code: 'ambiguous', problem: 'can be read in two ways' };

/** For one number, which was read as far as `at`: refuses `0,5` and `1,000`. */
export function refuseInnerComma(text: string, at: number): void {
  if (codeAt(text, at) !== COMMA || !isDigit(codeAt(text, at - 1)) || !isDigit(codeAt(text, at + 1))) return;
  const typed = folded(shorten(text.trim()));
  const readings = [];
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(typed)) readings.push(typed.replaceAll(',', ''));
  if (/^[-+]?\d+(\.\d{3})*,\d+(e[-+]?\d+)?$/i.test(typed)) {
    readings.push(typed.replaceAll('.', '').replace(',', '.'));
  }

  const [first, second] = readings;
  let hint = 'give one number, without commas';
  if (first) hint = second ? `write ${first} or ${second}` : `write ${first}, or give just one of the values`;
  const problem = second
    ? 'could have a thousands separator or a decimal comma'
    : 'could be one number or a list';
  throw errorAt({ code: 'ambiguous', problem, hint }, text);
}

/** How many digits, up to four, stand in a row from `at` in the given direction. */
function digitRun(text: string, at: number, direction: 1 | -1): number {
  let length = 0;
  while (length < 4 && isDigit(codeAt(text, at + length * direction))) length++;
  return length;
}

/** For the item at `at`, after one that starts at `previous`: refuses the `000` of `1-10,000`. */
export function refuseThousands(text: string, previous: number, at: number): void {
  const separator = codeAt(text, at - 1);
  if (codeAt(text, at) !== ZERO || (separator !== COMMA && separator !== SPACE)) return;
  const length = digitRun(text, at - 2, -1);
  if (digitRun(text, at, 1) !== 3 || length === 0 || length > 3) return;

  const head = at - 1 - length;
  const startsWithZero = codeAt(text, head) === ZERO;
  const isFraction = codeAt(text, head - 1) === DOT && codeAt(text, head - 2) !== DOT;
  if (isFraction || (startsWithZero && length > 1)) return;

  let end = at + 3;
  while (end < at + 24 && codeAt(text, end) === separator && digitRun(text, end + 1, 1) === 3) end += 4;
  const before = folded(shorten(text.slice(previous, at - 1)));
  const groups = folded(text.slice(at, end)).split(String.fromCharCode(separator));
  const joined = `${before}${startsWithZero ? '.' : ''}${groups.join('')}`;
  const hint = `write ${joined} for one number, or ${before},${groups.map(Number).join(',')} for separate ones`;
  throw errorAt({ ...TWO_READINGS, hint }, text, previous, end);
}
