import { type Coercer, toCoercer } from '../core/coercer.js';
import type { Reader, Reading } from '../core/reader.js';
import { factory } from '../core/settings.js';
import { capRaisedBy, MAX_VALUES } from '../core/size-caps.js';
import { forParts, type Occasion, type Wording, wordingOf } from '../core/wording.js';
import { int } from '../number/int-float-bigint.js';
import type { Numeric } from '../number/kind.js';
import type { NumberItem } from '../number/number-coercer.js';
import { type ArraySettings, checkedSettings, readArray, readRanges, sequenceTraits } from './array.js';
import { exampleFor } from './example.js';
import { NumberSequence } from './number-sequence.js';
import { itemReader, rulesFor, type SequenceRules } from './rules.js';
import { sequenceWriter } from './writing.js';

export interface SequenceSettings extends ArraySettings {
  readonly lazy?: false;
}

export interface LazySequenceSettings extends ArraySettings {
  readonly unique?: false;
  readonly sort?: false;
  /** Gives a `NumberSequence`, which stores ranges, instead of an array. `maxSize` is then 2^53 - 1 by default. */
  readonly lazy: true;
}

export interface SequenceFactory {
  /** Makes a coercer for numbers and ranges such as `1,5-10,40-50/5`. `item` gives their kind and limits. */
  <T extends Numeric>(item: NumberItem<T>, settings?: SequenceSettings): Coercer<T[]>;
  /** Makes a coercer for numbers and ranges, which stores only the ranges. `item` gives their kind and limits. */
  <T extends Numeric>(item: NumberItem<T>, settings: LazySequenceSettings): Coercer<NumberSequence<T>>;
  /** Makes a coercer for numbers and ranges such as `1,5-10,40-50/5`. An `item` that is left out is `int()`. */
  <T extends Numeric = number>(item?: NumberItem<T>, settings?: SequenceSettings): Coercer<(T | number)[]>;
  /** Makes a coercer for numbers and ranges, which stores only the ranges. An `undefined` item is `int()`. */
  <T extends Numeric = number>(
    item: NumberItem<T> | undefined,
    settings: LazySequenceSettings,
  ): Coercer<NumberSequence<T | number>>;
}

function describeSequence(item: Reader, rules: SequenceRules, occasion: Occasion): Wording {
  // Fractions need a step, so help and errors show one.
  const stepped = rules.kind.whole ? undefined : exampleFor(rules, 1);
  const example = stepped ?? exampleFor(rules, 0);
  const one = wordingOf(item, forParts(occasion)).many + (example ? `, such as ${example}` : '');
  const notes = stepped?.includes('/') ? ['the step follows the slash'] : [];
  return { one, many: `sequences of ${one}`, notes };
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
    item: NumberItem<Numeric> = int(),
    settings: SequenceSettings | LazySequenceSettings = {},
  ): Coercer<unknown> {
    const numbers = itemReader('sequence', item);
    const full = checkedSettings('sequence', settings, { lazy: ['boolean'] });
    const { lazy = false, unique, sort, name, description } = settings;
    if (lazy && (unique || sort)) {
      throw new TypeError(`sequence: lazy cannot be combined with ${unique ? 'unique' : 'sort'}`);
    }
    const { kind, limits } = numbers.rules;
    const maxSize = lazy ? Math.min(settings.maxSize ?? Infinity, Number.MAX_SAFE_INTEGER) : full.maxSize;
    const rules = rulesFor(kind, limits, { ...full, lazy, maxSize });

    function read(value: unknown, { budget }: Reading): unknown {
      if (!lazy) return readArray(value, rules, full, budget);
      const ranges = readRanges(value, rules, budget);
      // The longest text allowed can list two million ranges. They count as one million, so that it is still read.
      budget.keep(Math.min(ranges.length, MAX_VALUES));
      return NumberSequence.of(kind, ranges, full.maxSize);
    }
    const traits = sequenceTraits(kind, lazy ? 0 : capRaisedBy(maxSize));
    const wording = (occasion: Occasion): Wording => describeSequence(numbers, rules, occasion);
    return toCoercer({
      shape: 'sequence',
      read,
      ...sequenceWriter(kind),
      traits,
      name,
      description,
      wording,
    });
  },
) as SequenceFactory;
