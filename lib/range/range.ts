import { type Coercer, toCoercer } from '../core/coercer.js';
import { amended, caught } from '../core/fault.js';
import { givenRepeatedly, isArray } from '../core/raw-value.js';
import { type Reader, sourceOf, spanningFault } from '../core/reader.js';
import { checkIsText } from '../core/require-text.js';
import { checkFactorySettings, factory, type Naming } from '../core/settings.js';
import { combineTraits } from '../core/traits.js';
import { int } from '../number/int-float-bigint.js';
import type { Numeric } from '../number/kind.js';
import type { NumberItem } from '../number/number-coercer.js';
import { checkNoSubtitleTime } from '../quantity/subtitle-time.js';
import { itemReader, rulesFor } from '../sequence/rules.js';
import { endsOf } from './ends.js';
import { type Context, itemFromText, itemFromValues, valuesWithNull } from './find-item.js';
import { UnitEnds } from './unit-ends.js';
import { describeRange } from './wording.js';
import { rangeWriter } from './writing.js';

function readValues(values: readonly unknown[], context: Context): [Numeric, Numeric] {
  const item = itemFromValues(values, context);
  try {
    return endsOf(item, context.rules);
  } catch (thrown) {
    // `2-5` is no advice for `5 2`, where the option takes two words.
    throw amended(caught(thrown), { suggestions: [] });
  }
}

function readText(value: unknown, context: Context): [Numeric, Numeric] {
  const { endReader, rules } = context;
  const values = rules.unbounded && valuesWithNull(value);
  if (values) return readValues(values, context);
  const item = itemFromText(value, context);
  try {
    const ends = endsOf(item, rules);
    const [start, end] = item.typedEnds ?? [];
    checkNoSubtitleTime([start?.span, endReader], [end?.span, endReader], context.reading);
    return ends;
  } catch (thrown) {
    const fault = caught(thrown);
    const suggestions = fault.code === 'out-of-range' && endReader.rules.units?.adviceOnLimits?.(item);
    throw suggestions ? amended(fault, { suggestions }) : fault;
  }
}

function readTwoEnds(value: unknown, context: Context): [Numeric, Numeric] {
  if (!isArray(value)) return readText(value, context);
  if (value.length === 1) return readTwoEnds(value[0], context);
  // `--zoom 3 --zoom 12` is not 3-12.
  if (sourceOf(value, context.reading).isRepeated?.()) throw givenRepeatedly(value);
  context.reading.doubt ??= spanningFault(value, context.reading);
  return readValues(value, context);
}

export interface RangeSettings extends Naming {
  /** Lets `14-5` give `[14, 5]`, instead of refusing it. */
  readonly descending?: boolean;
  /** Lets `5-` give `[5, Infinity]` if the item has no upper limit, and likewise `..5`. Not for a `bigint`. */
  readonly unbounded?: boolean;
}

export interface RangeFactory {
  /** Makes a coercer for the two ends of a range, such as `3-12` or `100ms-2s`. `item` reads each end. */
  <T extends Numeric>(item: NumberItem<T>, settings?: RangeSettings): Coercer<[T, T]>;
  /** Makes a coercer for the two ends of a range, such as `3-12`. An `item` that is left out is `int()`. */
  <T extends Numeric = number>(
    item?: NumberItem<T>,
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
  function range(item: NumberItem<Numeric> = int(), settings: RangeSettings = {}): Coercer<unknown> {
    const endReader = itemReader('range', item);
    checkFactorySettings('range', settings, { descending: ['boolean'], unbounded: ['boolean'] });
    const { descending = false, unbounded = false, name, description } = settings;
    const { kind, limits, units } = endReader.rules;
    if (unbounded && kind.name === 'bigint') {
      throw new TypeError('range: unbounded cannot go with a bigint, which is never Infinity');
    }
    // Only a duration has sums.
    const isDuration = endReader.traits.hasSums;
    const rules = { ...rulesFor(kind, limits, { descending, maxSize: Infinity }), unbounded, isDuration };
    const marks = ['-', '+', '.', '..'];
    const words = ['all', 'end', 'last', 'z'];
    const traits = combineTraits('choice', [endReader], { takesArray: true, hasRanges: true, marks, words });
    const read: Reader['read'] = (value, reading) => {
      if (traits.needsText) checkIsText(value, traits, reading);
      const unitEnds = units && new UnitEnds(endReader, reading);
      return readTwoEnds(value, { endReader, rules, reading, unitEnds });
    };
    const wording: Reader['wording'] = (occasion) => describeRange(reader, endReader, rules, occasion);
    const reader: Reader = {
      shape: 'range',
      read,
      ...rangeWriter(endReader),
      traits,
      name,
      description,
      wording,
    };
    return toCoercer(reader);
  },
) as RangeFactory;
