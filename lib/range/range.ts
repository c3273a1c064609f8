// Reads the two ends of one range: from one item of the sequence grammar, or from two values.
import { type Coercer, toCoercer } from '../core/coercer.js';
import { amended, caught, spanFault } from '../core/fault.js';
import { givenRepeatedly, isArray, isText, shown, valueFault, wrongCount } from '../core/raw-value.js';
import { type Reader, type Reading, sourceOf } from '../core/reader.js';
import { checkFactorySettings, factory, type Naming } from '../core/settings.js';
import { combineTraits } from '../core/traits.js';
import { counted } from '../core/wording.js';
import type { Exact } from '../number/exact.js';
import { int } from '../number/int-float-bigint.js';
import { numberSpan, type Numeric } from '../number/kind.js';
import { type Interval, isUnbounded } from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import type { NumberCoercer, NumberReader } from '../number/number-coercer.js';
import { checkNoSubtitleTime } from '../quantity/subtitle-time.js';
import { checkForm } from '../sequence/check.js';
import { checkDirection, checkedValue, endOf, requireLimits, withFixedEnds } from '../sequence/ends.js';
import { scanItems } from '../sequence/grammar.js';
import { withoutThousandsCommas } from '../sequence/item-faults.js';
import { type Item, itemText, LAST } from '../sequence/item.js';
import { itemReader, rulesFor, type SequenceRules } from '../sequence/rules.js';
import { insideSquareBrackets } from '../text/quotes-and-brackets.js';
import { Span } from '../text/span.js';
import { skipSuffix } from './suffix.js';
import { UnitEnds } from './unit-ends.js';
import { describeRange } from './wording.js';

/** All that one reading of one range needs. An "item" in this file is what the grammar reads, such as `3-12`. */
interface Context {
  /** The coercer for each end. */
  readonly endReader: NumberReader;
  readonly rules: SequenceRules;
  readonly reading: Reading;
  /** Set if that coercer has units. */
  readonly unitEnds: UnitEnds | undefined;
}

/** The first two items of a text, and how many there are. */
function itemsIn(span: Span, { endReader, rules, unitEnds }: Context): { items: Item[]; count: number } {
  const items: Item[] = [];
  let count = 0;
  function add(item: Item): void {
    if (item.excludes || item.stepping !== 'unwritten' || item.form === 'odd' || item.form === 'even') {
      throw spanFault(item, { code: 'syntax', problem: 'is not a plain range from one end to the other' });
    }
    if (count++ < 2) items.push(unitEnds ? unitEnds.read(item) : item);
  }
  scanItems(span, {
    hasUpperLimit: !isUnbounded(rules.top.high),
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

function itemFromText(value: unknown, context: Context): Item {
  const span = numberSpan(context.rules.kind, value);
  // A number from config has no unit to read.
  const { items, count } = itemsIn(span, isText(value) ? context : { ...context, unitEnds: undefined });
  const [low, high] = items;
  if (count === 1 && low) return low;
  const isPair = count === 2 && low?.form === 'single' && high?.form === 'single';
  const pair = isPair && joined(low, high, new Span(span.text, low.from, high.to));
  // `[3, 12]` is how JSON writes the result, but `3,12` may be meant as two numbers and nothing between.
  if (pair && insideSquareBrackets(span)) {
    context.unitEnds?.checkPair(low, high);
    return pair;
  }
  const suggestions = low ? withoutThousandsCommas(low) : [];
  if (pair) suggestions.unshift({ text: itemText(pair) });
  const problem = `has ${counted(count, 'item')} instead of one range`;
  throw valueFault(span, { code: 'count', problem, suggestions });
}

function itemFromValues(values: readonly unknown[], context: Context): Item {
  if (values.length !== 2) throw wrongCount(values, '2 ends');
  const [low, high] = values.map((value) => itemFromText(value, context)) as [Item, Item];
  const whole = [low, high].find(({ form }) => form !== 'single');
  if (whole) {
    throw spanFault(whole, { code: 'count', problem: 'is a whole range, not one end' });
  }
  context.unitEnds?.checkPair(low, high);
  // Each end by itself first, so that a fault quotes the word that holds it.
  for (const end of [low, high]) if (end.start !== LAST) endsOf(end, context.rules);
  const text = shown(values);
  return joined(low, high, new Span(text, 0, text.length));
}

/** An end that is left open is the limit itself, so that must be a value that is allowed. */
function closedLimit(item: Item, limit: Numeric, isOpen: boolean, problem: string): Exact {
  if (isUnbounded(limit) || isOpen) throw spanFault(item, { code: 'syntax', problem });
  return exactOf(limit);
}

function endsOf(written: Item, rules: SequenceRules): [Numeric, Numeric] {
  const { limits, top } = rules;
  const closed = { ...written };
  if (written.form === 'all' || written.start === 'lowest') {
    const { low } = limits[0] as Interval;
    const isOpen = limits.every((interval) => interval.low != low || interval.lowOpen);
    closed.start = closedLimit(written, low, isOpen, 'needs a start, as there is no lowest allowed value');
  }
  if (written.form === 'all' || written.form === 'open') {
    closed.form = 'to-end';
    closed.end = closedLimit(
      written,
      top.high,
      top.highOpen,
      'needs an end, as there is no highest allowed value',
    );
  }
  requireLimits(closed, rules);
  checkForm(closed, rules.kind.whole);

  const item = withFixedEnds(closed, rules);
  const end = endOf(item, rules);
  const ends = [item.start, end].map((exact) => rules.kind.cast(checkedValue(written, exact, rules)));
  checkDirection(written, item.start, end, rules);
  return ends as [Numeric, Numeric];
}

function readText(value: unknown, context: Context): [Numeric, Numeric] {
  const { endReader, rules, reading } = context;
  const item = itemFromText(value, context);
  const ends = endsOf(item, rules);
  checkNoSubtitleTime(item.typedEnds?.[0]?.span, endReader, endReader, reading);
  return ends;
}

function readTwoEnds(value: unknown, context: Context): [Numeric, Numeric] {
  const { rules, reading } = context;
  if (!isArray(value)) return readText(value, context);
  if (value.length === 1) return readTwoEnds(value[0], context);
  // `--zoom 3 --zoom 12` is not 3-12.
  if (sourceOf(value, reading).isRepeated?.()) throw givenRepeatedly(value);
  const item = itemFromValues(value, context);
  try {
    return endsOf(item, rules);
  } catch (thrown) {
    // `2-5` is no advice for `5 2`, where the option takes two words.
    throw amended(caught(thrown), { suggestions: [] });
  }
}

export interface RangeSettings extends Naming {
  /** Lets `14-5` give `[14, 5]`, instead of refusing it. */
  readonly descending?: boolean;
}

/** The second signature adds `number` to the type, because an `item` that is left out is `int()`. */
export interface RangeFactory {
  <T extends Numeric>(item: NumberCoercer<T>, settings?: RangeSettings): Coercer<[T, T]>;
  <T extends Numeric = number>(
    item?: NumberCoercer<T>,
    settings?: RangeSettings,
  ): Coercer<[T | number, T | number]>;
}

/**
 * Makes a coercer for the two ends of a range, such as `3-12`, `10-` or `all`. Nothing is expanded. `item` gives
 * the kind of number, its units and the limits.
 *
 * @example
 * range(int({ min: 0, max: 22 }))('10-'); // => [10, 22]
 * range(float())('-2e-3..1e4'); // => [-0.002, 10000]
 * range(duration())('100ms-2s'); // => [100, 2000]
 */
export const range = /* @__PURE__ */ factory(
  'range()',
  function range(item: NumberCoercer<Numeric> = int(), settings: RangeSettings = {}): Coercer<unknown> {
    const endReader = itemReader('range', item);
    checkFactorySettings('range', settings, { descending: ['boolean'] });
    const { descending = false, name, description } = settings;
    const rules = rulesFor(endReader.rules.kind, endReader.rules.limits, { descending, maxSize: Infinity });
    const marks = ['-', '+', '.', '..'];
    const words = ['all', 'end', 'last', 'z'];
    const traits = combineTraits('choice', [endReader], { takesArray: true, hasRanges: true, marks, words });
    const read: Reader['read'] = (value, reading) => {
      const unitEnds = endReader.rules.units && new UnitEnds(endReader, reading);
      return readTwoEnds(value, { endReader, rules, reading, unitEnds });
    };
    const wording: Reader['wording'] = (occasion) => describeRange(endReader, rules, occasion);
    return toCoercer({ shape: 'range', read, traits, name, description, wording });
  },
) as RangeFactory;
