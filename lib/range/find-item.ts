// Finds the one range in a value, as an item of the sequence grammar: from one text, or from two values.
import { spanFault } from '../core/fault.js';
import { isText, shown, spanOf, valueFault, wrongCount } from '../core/raw-value.js';
import type { Reading } from '../core/reader.js';
import { counted } from '../core/wording.js';
import { numberSpan } from '../number/kind.js';
import { isUnbounded } from '../number/limits.js';
import { type NumberReader, readExact } from '../number/number-coercer.js';
import { scanItems } from '../sequence/grammar.js';
import { type Item, itemText, LAST } from '../sequence/item.js';
import { withoutThousandsCommas } from '../sequence/item-faults.js';
import { insideSquareBrackets } from '../text/quotes-and-brackets.js';
import { Span, trimmed } from '../text/span.js';
import { endsOf, type RangeRules } from './ends.js';
import { skipSuffix } from './suffix.js';
import type { UnitEnds } from './unit-ends.js';

/** All that one reading of one range needs. */
export interface Context {
  /** The coercer for each end. */
  readonly endReader: NumberReader;
  readonly rules: RangeRules;
  readonly reading: Reading;
  /** Set if that coercer has units. */
  readonly unitEnds: UnitEnds | undefined;
}

/** The first two items of a text, and how many there are. */
function itemsIn(span: Span, { endReader, rules, unitEnds }: Context): { items: Item[]; count: number } {
  const items: Item[] = [];
  let count = 0;
  function add(item: Item): void {
    if (item.excludes || item.stepping !== 'implied' || item.form === 'odd' || item.form === 'even') {
      throw spanFault(item, { code: 'syntax', problem: 'is not a plain range from one end to the other' });
    }
    if (count++ < 2) items.push(unitEnds ? unitEnds.read(item) : item);
  }
  scanItems(span, {
    hasUpperLimit: rules.unbounded || !isUnbounded(rules.top.high),
    // A coercer with units looks for the point of `10.000` itself.
    whole: rules.kind.whole && !unitEnds,
    skipSuffix: unitEnds && ((cursor) => skipSuffix(cursor, endReader.traits)),
    add,
  });
  return { items, count };
}

/** `3` and `12` as the item `3-12`. Faults in it quote the given span. */
function joined(low: Item, high: Item, { text, from, to }: Span): Item {
  const namesEnd = high.start === LAST;
  const [form, end] = namesEnd ? (['open', low.start] as const) : (['to-end', high.start] as const);
  return { ...low, form, end, namesEnd, text, from, to };
}

export function itemFromText(value: unknown, context: Context): Item {
  const span = numberSpan(context.rules.kind, value);
  // A number from config has no unit to read, but the rules for a plain number hold for it.
  if (!isText(value)) readExact(context.endReader.rules, span, context.reading, false);
  const { items, count } = itemsIn(span, isText(value) ? context : { ...context, unitEnds: undefined });
  const [low, high] = items;
  if (count === 1 && low) return low;
  const isPair = count === 2 && low?.form === 'single' && high?.form === 'single';
  const pair = isPair && joined(low, high, new Span(span.text, low.from, high.to));
  // `[3, 12]` is how JSON writes the result, but `3,12` may be meant as two numbers and nothing between.
  if (pair && insideSquareBrackets(span)) {
    context.unitEnds?.checkPair(low, high);
    return { ...pair, typedEnds: [low, high].flatMap(({ typedEnds = [] }) => typedEnds) };
  }
  const suggestions = low ? withoutThousandsCommas(low) : [];
  if (pair) suggestions.unshift({ text: itemText(pair) });
  const problem = `has ${counted(count, 'item')} instead of one range`;
  throw valueFault(span, { code: 'count', problem, suggestions });
}

/** One of two values. With `unbounded`, an end is open if it is `null`, or the `infinity` of its side. */
function endFrom(value: unknown, infinity: number, context: Context): Item {
  if (!context.rules.unbounded) return itemFromText(value, context);
  // As text, the infinity of the other side is just not a number.
  if (value !== null && value !== infinity) {
    return itemFromText(value === -infinity ? String(value) : value, context);
  }
  return { ...itemFromText('end', context), start: infinity > 0 ? LAST : 'lowest' };
}

export function itemFromValues(values: readonly unknown[], context: Context): Item {
  if (values.length !== 2) throw wrongCount(values, '2 ends');
  const [low, high] = [endFrom(values[0], -Infinity, context), endFrom(values[1], Infinity, context)];
  const whole = [low, high].find(({ form }) => form !== 'single');
  if (whole) {
    throw spanFault(whole, { code: 'count', problem: 'is a whole range, not one end' });
  }
  context.unitEnds?.checkPair(low, high);
  // Each end by itself first, so that a fault quotes the word that holds it.
  for (const end of [low, high]) if (end.start !== LAST && end.start !== 'lowest') endsOf(end, context.rules);
  const text = shown(values);
  return joined(low, high, new Span(text, 0, text.length));
}

/** For the text `[90, null]`, which is how JSON writes a range with no end: its two values. */
export function valuesWithNull(value: unknown): unknown[] | undefined {
  const inside = isText(value) && insideSquareBrackets(spanOf(value));
  const comma = inside ? String(inside).indexOf(',') : -1;
  if (!inside || comma < 0) return undefined;
  const { text, from, to } = inside;
  const pieces = [trimmed({ text, from, to: from + comma }), trimmed({ text, from: from + comma + 1, to })];
  const values = pieces.map((piece) => (String(piece) === 'null' ? null : piece));
  return values.includes(null) ? values : undefined;
}
