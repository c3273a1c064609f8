// Reads the two ends of one range, as `range` gives them: from one item of the sequence grammar, or two values.
import { caught, type Fault, faultAt } from '../core/fault.js';
import { faultAbout, faultIn, givenRepeatedly, isArray, shown } from '../core/input.js';
import { isRepeats, type Reading } from '../core/reader.js';
import { Span } from '../core/span.js';
import { counted } from '../core/wording.js';
import { insideSquareBrackets } from '../core/wrapping.js';
import type { Exact } from '../number/exact.js';
import { type Interval, isUnbounded } from '../number/interval.js';
import { numberSpan, type Numeric } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import { checkForm } from './check.js';
import { checkDirection } from './direction.js';
import { requireLimits, withFixedEnds } from './ends.js';
import { withoutThousandsCommas } from './faults.js';
import { type Item, itemFault, itemText, LAST } from './item.js';
import type { SequenceRules } from './rules.js';
import { scanItems } from './scan.js';
import { checkedValue, endOf } from './value.js';

/** The first two items of a text, and how many there are. */
function itemsIn(span: Span, { kind, top }: SequenceRules): { items: Item[]; count: number } {
  const items: Item[] = [];
  let count = 0;
  function add(item: Item): void {
    if (item.excludes || item.stepping !== 'unwritten' || item.form === 'odd' || item.form === 'even') {
      throw itemFault(item, { code: 'syntax', problem: 'is not a plain range from one end to the other' });
    }
    if (count++ < 2) items.push({ ...item });
  }
  scanItems(span, { hasUpperLimit: !isUnbounded(top.high), whole: kind.whole, add });
  return { items, count };
}

/** `3` and `12` as the item `3-12`, which stands at `place`. */
function joined(low: Item, high: Item, { text, from, to }: Span): Item {
  const namesEnd = high.start === LAST;
  return {
    ...low,
    form: namesEnd ? 'open' : 'to-end',
    end: namesEnd ? low.start : high.start,
    namesEnd,
    text,
    from,
    to,
  };
}

function itemFromText(value: unknown, rules: SequenceRules): Item {
  const span = numberSpan(rules.kind, value);
  const { items, count } = itemsIn(span, rules);
  const [low, high] = items;
  if (count === 1 && low) return low;
  const isPair = count === 2 && low?.form === 'single' && high?.form === 'single';
  const pair = isPair && joined(low, high, new Span(span.text, low.from, high.to));
  // `[3, 12]` is how JSON writes the result, but `3,12` may be meant as two numbers and nothing between.
  if (pair && insideSquareBrackets(span)) return pair;
  const suggestions = [
    ...(pair ? [{ text: itemText(pair) }] : []),
    ...(low ? withoutThousandsCommas(low) : []),
  ];
  throw faultAbout(
    { code: 'count', problem: `has ${counted(count, 'item')} instead of one range`, suggestions },
    span,
  );
}

function itemFromValues(values: readonly unknown[], rules: SequenceRules): Item {
  if (values.length !== 2) {
    throw faultIn(values, {
      code: 'count',
      problem: `${counted(values.length, 'value')} were given instead of 2 ends`,
    });
  }
  const [low, high] = values.map((value) => itemFromText(value, rules)) as [Item, Item];
  const whole = [low, high].find(({ form }) => form !== 'single');
  if (whole)
    throw itemFault(whole, { code: 'count', problem: 'is a whole range, and not one of its 2 ends' });
  // Each end by itself first, so that a fault quotes the word that holds it.
  for (const end of [low, high]) if (end.start !== LAST) endsOf(end, rules);
  const text = shown(values);
  return joined(low, high, new Span(text, 0, text.length));
}

/** An end that is left open is the limit itself, so that must be a value that is allowed. */
function limitAt(item: Item, side: 'lower' | 'upper', { limits, top }: SequenceRules): Exact {
  const bottoms = limits.filter(({ low }) => low == (limits[0] as Interval).low);
  const [limit, isOpen] =
    side === 'upper'
      ? [top.high, top.highOpen]
      : [bottoms[0]?.low ?? 0, bottoms.every(({ lowOpen }) => lowOpen)];
  if (!isUnbounded(limit) && !isOpen) return exactOf(limit);
  const problem = `needs ${side === 'upper' ? 'an end' : 'a start'}, as there is no ${side === 'upper' ? 'highest' : 'lowest'} allowed value`;
  throw faultAt({ code: 'syntax', problem }, item);
}

function endsOf(written: Item, rules: SequenceRules): [Numeric, Numeric] {
  const { form, start } = written;
  const low = form === 'all' || start === 'lowest' ? limitAt(written, 'lower', rules) : start;
  const high = form === 'all' || form === 'open' ? limitAt(written, 'upper', rules) : written.end;
  const closed: Item = {
    ...written,
    form: form === 'all' || form === 'open' ? 'to-end' : form,
    start: low,
    end: high,
  };
  requireLimits(closed, rules);
  checkForm(closed, rules.kind.whole);

  const item = withFixedEnds(closed, rules);
  const end = endOf(item, rules);
  const ends = [item.start, end].map((exact) => rules.kind.cast(checkedValue(written, exact, rules)));
  checkDirection(written, item.start, end, rules);
  return ends as [Numeric, Numeric];
}

export function readTwoEnds(value: unknown, rules: SequenceRules, reading: Reading): [Numeric, Numeric] {
  if (!isArray(value)) return endsOf(itemFromText(value, rules), rules);
  if (value.length === 1) return readTwoEnds(value[0], rules, reading);
  // `--zoom 3 --zoom 12` is not 3-12.
  if (isRepeats(value, reading)) throw givenRepeatedly(value);
  const item = itemFromValues(value, rules);
  try {
    return endsOf(item, rules);
  } catch (thrown) {
    // `2-5` is no advice for `5 2`, where the option takes two words.
    const fault: Fault = { ...caught(thrown), suggestions: [] };
    throw fault;
  }
}
