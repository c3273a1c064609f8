import { type Exact, exactText } from '../number/exact.js';
import type { TypedNumber } from '../number/number-coercer.js';
import type { Cursor } from '../text/span.js';

/** `r3` is `{ fromEnd: 3 }`, and `end` is `r1`. */
export interface FromEnd {
  readonly fromEnd: Exact;
}

/** `end`, `last` or `z`. */
export const LAST: FromEnd = { fromEnd: 1 };

/** An end of a range. `..5` starts at the lowest allowed integer. */
export type Bound = Exact | FromEnd | 'lowest';

export type WordForm = 'all' | 'odd' | 'even';

/** One item as written, and where it stands. */
export interface Item<End extends Bound = Bound> {
  /** `5`, `5-8`, `5+3`, `5-` or `5-end`, or a word. */
  form: 'single' | 'to-end' | 'by-length' | 'open' | WordForm;
  start: End;
  /** The end, or for `by-length` the distance to it. */
  end: End;
  /** `/2` or `:2` is a step, and `*2` a factor. With neither, `step` is 1. */
  stepping: 'implied' | 'step' | 'factor';
  step: Exact;
  excludes: boolean;
  /** Whether an open range was written `5-end` and not `5-`. */
  namesEnd: boolean;
  readonly text: string;
  from: number;
  to: number;
  /** Set if the ends may have units. Then `start` and `end` are no values until `UnitEnds` has read these. */
  typedEnds?: readonly TypedNumber[];
  /** Writes a number for a message, where it needs a unit. */
  readonly write?: (number: Exact) => string;
}

/** An item whose ends are numbers. */
export type FixedItem = Item<Exact>;

export interface ItemSink {
  /** Whether `5-` has a meaning. */
  readonly hasUpperLimit: boolean;
  /** Whether only integers are wanted. */
  readonly whole: boolean;
  /** Set if the ends of an item may have units. Steps over the one that follows a number. */
  readonly skipSuffix?: (cursor: Cursor) => void;
  add(item: Item): void;
}

export function isFromEnd(bound: Bound): bound is FromEnd {
  return typeof bound === 'object' && 'fromEnd' in bound;
}

export function isNumber(bound: Bound): bound is Exact {
  return typeof bound === 'number' || (bound !== 'lowest' && !isFromEnd(bound));
}

export function isFixed(item: Item): item is FixedItem {
  return isNumber(item.start) && isNumber(item.end);
}

export function isWordForm(form: string): form is WordForm {
  return form === 'all' || form === 'odd' || form === 'even';
}

function boundText(bound: Bound, write: (number: Exact) => string): string {
  if (isNumber(bound)) return write(bound);
  if (bound === 'lowest') return '';
  return bound.fromEnd === 1 ? 'end' : `r${write(bound.fromEnd)}`;
}

/** What stands between these ends for people to read: `-9..-5` is easier than `-9--5`. */
export function rangeMark(...ends: readonly string[]): string {
  return ends.some((end) => end.startsWith('-')) ? '..' : '-';
}

/** The item in its plainest spelling. */
export function itemText(item: Item): string {
  const { form, start, end, stepping, step, excludes, namesEnd, write = exactText } = item;
  if (isWordForm(form)) return form;
  const mark = rangeMark(boundText(start, exactText), boundText(end, exactText));
  const operator = start === 'lowest' ? '..' : form === 'by-length' ? '+' : mark;
  const rest =
    form === 'single' ? '' : operator + (form !== 'open' ? boundText(end, write) : namesEnd ? 'end' : '');
  const by = stepping === 'implied' ? '' : (stepping === 'step' ? '/' : '*') + exactText(step);
  return (excludes ? 'x' : '') + boundText(start, write) + rest + by;
}
