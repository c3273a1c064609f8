import { codeAt, DOT, folded, isBlank, MINUS, PLUS } from '../core/characters.js';
import { errorAt } from '../core/error.js';
import { shorten } from '../core/wording.js';
import type { Cursor } from '../number/cursor.js';
import { TWO_READINGS } from '../number/separators.js';
import type { Item, ItemSink } from './item.js';

/** Refuses a range that may mean something else. Its end starts at `endAt` and has just been read. */
export function refuseAmbiguous(
  cursor: Cursor,
  item: Item,
  operatorAt: number,
  endAt: number,
  sink: ItemSink,
): void {
  const { text } = cursor;
  const operator = codeAt(text, operatorAt);
  const next = codeAt(text, operatorAt + 1);
  const firstOfEnd = codeAt(text, endAt);
  const unsignedEnd = firstOfEnd !== MINUS && firstOfEnd !== PLUS;
  const blankBefore = operatorAt > item.to;

  let advice: ((start: string, end: string) => string) | undefined;
  if (operator === DOT) {
    if (firstOfEnd === DOT && endAt === operatorAt + 2) {
      advice = (start, end) => `write ${start}..${end.slice(1)} or ${start}..0${end}`;
    }
  } else if (blankBefore && unsignedEnd && !isBlank(next)) {
    const sign = String.fromCharCode(operator);
    advice = (start, end) =>
      `write ${start}${sign}${end} for a range, or ${start},${sign}${end} for two numbers`;
  } else if (operator === MINUS && !blankBefore && isBlank(next) && sink.hasUpperLimit) {
    advice = (start, end) =>
      `write ${start}-${end} for one range, or ${start}-,${end} to run up to the limit`;
  } else if (text[operatorAt] === '\u2013' && unsignedEnd && codeAt(text, item.from) === MINUS) {
    // Editors turn the two dashes of -3--2 into one en dash.
    advice = (start, end) => `write ${start}..${end} or ${start}..-${end}`;
  }
  if (!advice) return;
  const typed = (from: number, to: number): string => folded(shorten(text.slice(from, to)));
  const hint = advice(typed(item.from, item.to), typed(endAt, cursor.at));
  throw errorAt({ ...TWO_READINGS, hint }, text, item.from, cursor.at);
}
