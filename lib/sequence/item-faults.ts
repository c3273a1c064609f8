// The faults in an item, with what the user may have meant.
import { type Fault, type Objection, spanFault, type Suggestion } from '../core/fault.js';
import {
  distance,
  type Exact,
  exactText,
  isLess,
  isPositive,
  product,
  sum,
  toExact,
} from '../number/exact.js';
import { folded } from '../text/characters.js';
import { QUOTE_WIDTH, typedText } from '../text/printable.js';
import { type Bound, type FixedItem, isFromEnd, isNumber, type Item, itemText, LAST } from './item.js';

/** A fault in one value of an item. For a range it names the value: "2-7" includes 4, which is too high. */
export function includedValueFault(item: Item, value: Exact | undefined, objection: Objection): Fault {
  if (item.form === 'single') return spanFault(item, objection);
  const text = value === undefined ? '' : (item.write ?? exactText)(value);
  const named = text === '' || text.length > QUOTE_WIDTH ? 'a value that' : `${text}, which`;
  return spanFault(item, { ...objection, problem: `includes ${named} ${objection.problem}` });
}

/** The power of ten at the first digit of a positive number. */
function leadingPlace(exact: Exact): Exact {
  const { digits, exponent } = typeof exact === 'number' ? { digits: exact, exponent: 0 } : exact;
  return toExact('', '1', String(digits).length + exponent - 1);
}

/** Steps to add to `text`, a range from `start` to `end`, which are less than 1 apart. */
function withSteps(text: string, start: Exact, end: Exact): Suggestion[] {
  const spansDecades = isPositive(start) && !isLess(end, product(start, 100));
  const steps = [`/${exactText(leadingPlace(distance(start, end)))}`, ...(spansDecades ? ['*10'] : [])];
  return steps.map((step) => ({ text: text + step }));
}

export function stepFault(item: Item, problem: string, hint: string): Fault {
  return spanFault(item, { code: 'step', problem, hint });
}

export function needsStep(item: FixedItem, end: Exact): Fault {
  const fault = stepFault(item, 'needs a step, as its ends are less than 1 apart', 'add one after a slash');
  return { ...fault, suggestions: withSteps(typedText(item.text, item.from, item.to), item.start, end) };
}

export function wrongFactor(item: Item, problem: string): Fault {
  return stepFault(item, problem, 'a factor must be above 1, and needs a rising range that starts above 0');
}

/** Suggests `500-1200` for `500-1,200`, and `1500-2500` for `1,500-2,500`. */
export function withoutThousandsCommas({ text, from, to }: Item): Suggestion[] {
  const after = /^(,\d{3})+(?![\d.])/.exec(folded(text.slice(to, to + 24)))?.[0];
  const typed = folded(text.slice(from, Math.min(to, from + QUOTE_WIDTH)));
  if (!after || !/(?<![\d_]|\d\.)[1-9]\d{0,2}$/.test(typed)) return [];
  const before = /(?<![-\d.])[1-9]\d{0,2}(,\d{3})*,$/.exec(
    folded(text.slice(Math.max(0, from - 24), from)),
  )?.[0];
  const head = before && /^\d{3}(?!\d)/.test(typed) && before.length <= after.length ? before : '';
  const joined = (head + typed + after).replaceAll(',', '');
  const purpose = 'without the thousands comma';
  return [{ text: joined, purpose, start: from - head.length, end: to + after.length }];
}

/** Suggests `2019-2021` for `2019-21`. */
function withEndInFull(item: Item): Suggestion[] {
  const [, start = '', end = ''] = /^(\d+)-(\d\d+)$/.exec(itemText(item)) ?? [];
  return start.length > end.length + 1 ? [{ text: `${start}-${start.slice(0, -end.length)}${end}` }] : [];
}

/** Suggests `r2` for `end-1`, which other tools read as a subtraction. */
function countedFromEnd(item: Item): Suggestion[] {
  const { form, start, end } = item;
  if (form !== 'to-end' || start !== LAST || typeof end !== 'number') return [];
  return [{ text: itemText({ ...item, form: 'single', start: { fromEnd: sum(end, 1) } }) }];
}

/** For a range that may be meant to go round, as the hours `22-7` do. Turned about, it would be the opposite. */
export function goesRound(typed: Item): Fault {
  const hint = 'the lower end comes first, and a range cannot wrap around';
  return spanFault(typed, { code: 'descending', problem: 'runs backwards', hint });
}

/** `start` and `end` are what the ends of `typed` come to. */
export function backwards(typed: Item, start: Exact, end: Exact): Fault {
  let lower = typed.form === 'by-length' ? end : typed.end;
  if (typed.form === 'by-length' && isFromEnd(typed.start)) {
    lower = { fromEnd: sum(typed.start.fromEnd, sum(start, end, -1)) };
  }
  const rising: Item = { ...typed, form: 'to-end', start: lower, end: typed.start };
  const isShort = typed.stepping === 'implied' && !typed.excludes && isLess(sum(start, end, -1), 1);
  // For `0.5-0.1`, a sequence accepts only the forms with a step, and `range` only the one without.
  const turned = [{ text: itemText(rising) }, ...(isShort ? withSteps(itemText(rising), end, start) : [])];
  const joined = withoutThousandsCommas(typed);
  const problem = joined.length > 0 ? 'runs backwards, as a comma starts a new item' : 'runs backwards';
  const suggestions =
    joined.length > 0 ? joined : [...withEndInFull(typed), ...turned, ...countedFromEnd(typed)];
  return spanFault(typed, { code: 'descending', problem, hint: 'put the lower end first', suggestions });
}

/** Other tools read `-5` as "up to 5", or as "fifth from last". */
export function withoutNegatives(item: Item): Suggestion[] {
  const isNegative = (bound: Bound): bound is number => typeof bound === 'number' && bound < 0;
  const turned = (bound: Bound): Bound => (isNegative(bound) ? { fromEnd: -bound } : bound);
  const { form, start, end } = item;
  if (!isNegative(start) && !(form === 'to-end' && isNegative(end))) return [];
  const fromEnd = itemText({ ...item, start: turned(start), end: form === 'by-length' ? end : turned(end) });
  const counting = { text: fromEnd, purpose: 'for counting from the end' };
  if (form !== 'single' || !isNumber(start)) return [counting];
  const upTo = itemText({ ...item, form: 'to-end', start: 'lowest', end: sum(0, start, -1) });
  return [{ text: upTo, purpose: 'for all up to that number' }, counting];
}
