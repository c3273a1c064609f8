import { MAX_VALUES } from '../core/caps.js';
import { type Coercer, toCoercer } from '../core/coercer.js';
import { factory } from '../core/factory.js';
import type { Reader, Reading } from '../core/reader.js';
import { checkFactorySettings } from '../core/settings.js';
import { forParts, type Occasion, type Wording, wordingOf } from '../core/wording.js';
import type { Numeric } from '../number/kind.js';
import type { NumberCoercer } from '../number/reader.js';
import { int } from '../units/numbers.js';
import {
  ARRAY_SETTING_TYPES,
  arrayReader,
  arraySettings,
  type ArraySettings,
  readRanges,
  sequenceTraits,
} from './array.js';
import { exampleFor } from './example.js';
import { itemReader } from './item-coercer.js';
import { NumberSequence } from './lazy.js';
import { rulesFor, type SequenceRules } from './rules.js';

export interface SequenceSettings extends ArraySettings {
  readonly lazy?: false;
}

export interface LazySequenceSettings extends ArraySettings {
  readonly unique?: false;
  readonly sort?: false;
  /** Gives a `NumberSequence`, which stores ranges, instead of an array. `maxSize` is then 2^53 - 1 by default. */
  readonly lazy: true;
}

/** Where `item` may be left out, the result may hold plain numbers, whatever type the caller hopes for. */
export interface SequenceFactory {
  <T extends Numeric>(item: NumberCoercer<T>, settings?: SequenceSettings): Coercer<T[]>;
  <T extends Numeric>(item: NumberCoercer<T>, settings: LazySequenceSettings): Coercer<NumberSequence<T>>;
  <T extends Numeric = number>(item?: NumberCoercer<T>, settings?: SequenceSettings): Coercer<(T | number)[]>;
  <T extends Numeric = number>(
    item: NumberCoercer<T> | undefined,
    settings: LazySequenceSettings,
  ): Coercer<NumberSequence<T | number>>;
}

function describeSequence(item: Reader, rules: SequenceRules, occasion: Occasion): Wording {
  // Fractions need a step, so help and errors show one.
  const stepped = rules.kind.whole || occasion.style === 'description' ? undefined : exampleFor(rules, 1);
  const example = stepped ?? exampleFor(rules, 0);
  const one = wordingOf(item, forParts(occasion)).many + (example ? `, such as ${example}` : '');
  return {
    one,
    many: `sequences of ${one}`,
    notes: stepped?.includes('/') ? ['the step follows the slash'] : [],
  };
}

/**
 * Makes a coercer for numbers and ranges such as `1,5-10,40-50/5`. `item` gives their kind and limits.
 *
 * @example
 * sequence(int({ min: 1, max: 9 }))('1,3-5,8-'); // => [1, 3, 4, 5, 8, 9]
 * sequence(float())('0-0.3/0.1'); // => [0, 0.1, 0.2, 0.3]
 */
export const sequence = /* @__PURE__ */ factory(
  'sequence()',
  function sequence(
    item: NumberCoercer<Numeric> = int(),
    settings: SequenceSettings | LazySequenceSettings = {},
  ): Coercer<unknown> {
    const numbers = itemReader('sequence', item);
    checkFactorySettings('sequence', settings, { ...ARRAY_SETTING_TYPES, lazy: ['boolean'] });
    const { lazy = false, maxSize = Infinity } = settings;
    const forArray = arraySettings('sequence', settings);
    if (lazy && (forArray.unique || forArray.sort)) {
      throw new TypeError(`sequence: lazy cannot be combined with ${forArray.unique ? 'unique' : 'sort'}`);
    }

    const { kind, limits } = numbers.rules;
    const rules = rulesFor(
      kind,
      limits,
      lazy ? { ...forArray, lazy, maxSize: Math.min(maxSize, Number.MAX_SAFE_INTEGER) } : forArray,
    );
    const reader = arrayReader(rules, forArray, (occasion) => describeSequence(numbers, rules, occasion));
    if (!lazy) return toCoercer(reader);

    function read(value: unknown, { budget }: Reading): NumberSequence<Numeric> {
      const ranges = readRanges(value, rules, budget);
      // A text at the cap on characters can list two million ranges. Alone, it is still read.
      budget.keep(Math.min(ranges.length, MAX_VALUES));
      return NumberSequence.of(kind, ranges, forArray.maxSize);
    }
    return toCoercer({ ...reader, read, traits: sequenceTraits(kind, 0) });
  },
) as SequenceFactory;
