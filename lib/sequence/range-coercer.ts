import { type Coercer, toCoercer } from '../core/coercer.js';
import { factory } from '../core/factory.js';
import type { Reader } from '../core/reader.js';
import { checkFactorySettings, type Naming } from '../core/settings.js';
import { leafTraits } from '../core/traits.js';
import { forParts, type Occasion, type Wording, wordingOf } from '../core/wording.js';
import type { Numeric } from '../number/kind.js';
import type { NumberCoercer } from '../number/reader.js';
import { int } from '../units/numbers.js';
import { rangeExampleFor } from './example.js';
import { itemReader } from './item-coercer.js';
import { rulesFor, type SequenceRules } from './rules.js';
import { readTwoEnds } from './two-ends.js';

export interface RangeSettings extends Naming {
  /** Lets `14-5` give `[14, 5]`, instead of refusing it. */
  readonly descending?: boolean;
}

/** Where `item` may be left out, the result may hold plain numbers, whatever type the caller hopes for. */
export interface RangeFactory {
  <T extends Numeric>(item: NumberCoercer<T>, settings?: RangeSettings): Coercer<[T, T]>;
  <T extends Numeric = number>(
    item?: NumberCoercer<T>,
    settings?: RangeSettings,
  ): Coercer<[T | number, T | number]>;
}

function describeRange(item: Reader, rules: SequenceRules, occasion: Occasion): Wording {
  const { many } = wordingOf(item, forParts(occasion));
  const example = rangeExampleFor(rules);
  const rest = `of ${many}${example ? `, such as ${example}` : ''}`;
  const asWords = `2 ${many}${rules.descending ? '' : ', the lower first'}`;
  return { one: occasion.nargs === 2 ? asWords : `a range ${rest}`, many: `ranges ${rest}` };
}

/**
 * Makes a coercer for the two ends of a range, such as `3-12`, `10-` or `all`. Nothing is expanded. `item` gives
 * the kind of number and the limits.
 *
 * @example
 * range(int({ min: 0, max: 22 }))('10-'); // => [10, 22]
 * range(float())('-2e-3..1e4'); // => [-0.002, 10000]
 */
export const range = /* @__PURE__ */ factory(
  'range()',
  function range(
    item: NumberCoercer<Numeric> = int(),
    settings: RangeSettings = {},
  ): Coercer<[Numeric, Numeric]> {
    const numbers = itemReader('range', item);
    checkFactorySettings('range', settings, { descending: ['boolean'] });
    const { descending = false, name, description } = settings;
    const rules = rulesFor(numbers.rules.kind, numbers.rules.limits, { descending, maxSize: Infinity });
    const marks = ['-', '+', '.', '..', ...numbers.traits.marks];
    return toCoercer({
      shape: 'range',
      read: (value, reading) => readTwoEnds(value, rules, reading),
      traits: leafTraits({
        takesArray: true,
        takesPlainNumber: true,
        hasRanges: true,
        marks,
        words: ['all', 'end', 'last', 'z'],
      }),
      name,
      description,
      wording: (occasion) => describeRange(numbers, rules, occasion),
    });
  },
) as RangeFactory;
