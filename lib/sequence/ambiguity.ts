import { codeAt, DOT, isBlank, MINUS, PLUS } from '../core/characters.js';
import { faultAt, type Suggestion } from '../core/fault.js';
import type { Cursor } from '../number/cursor.js';
import { TWO_READINGS, typedText } from '../number/thousands.js';
import type { Item, ItemSink } from './item.js';

/** Refuses `1...5`, `1 -5`, `5- 7` and `-3–2`. The range's end starts at `endAt` and has just been read. */
export function checkOneReading(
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

  let readings: ((start: string, end: string) => Suggestion[]) | undefined;
  if (operator === DOT) {
    if (firstOfEnd === DOT && endAt === operatorAt + 2) {
      readings = (start, end) => [{ text: `${start}..${end.slice(1)}` }, { text: `${start}..0${end}` }];
    }
  } else if (blankBefore && unsignedEnd && !isBlank(next)) {
    const sign = String.fromCharCode(operator);
    readings = (start, end) => [
      { text: `${start}${sign}${end}`, purpose: 'for a range' },
      { text: `${start},${sign}${end}`, purpose: 'for two numbers' },
    ];
  } else if (operator === MINUS && !blankBefore && isBlank(next) && sink.hasUpperLimit) {
    readings = (start, end) => [
      { text: `${start}-${end}`, purpose: 'for one range' },
      { text: `${start}-,${end}`, purpose: 'for running up to the limit' },
    ];
  } else if (
    text[operatorAt] === '\u2013' &&
    unsignedEnd &&
    codeAt(text, item.from + Number(item.excludes)) === MINUS
  ) {
    // Editors turn the two dashes of -3--2 into one en dash.
    readings = (start, end) => [{ text: `${start}..${end}` }, { text: `${start}..-${end}` }];
  }
  if (!readings) return;
  const suggestions = readings(typedText(text, item.from, item.to), typedText(text, endAt, cursor.at));
  throw faultAt({ ...TWO_READINGS, suggestions }, { text, from: item.from, to: cursor.at });
}
