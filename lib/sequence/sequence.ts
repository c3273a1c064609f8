import { type Coercer, readerOf, toCoercer } from '../core/coercer.js';
import { markFactory } from '../core/factory.js';
import type { Reader, Wording } from '../core/reader.js';
import { checkSettings } from '../core/settings.js';
import { int, isNumberReader, type NumberCoercer, type NumberReader } from '../number/coercers.js';
import type { Numeric } from '../number/kind.js';
import { ARRAY_SETTING_TYPES, arrayReader, arraySettings, type ArraySettings, readRanges } from './array.js';
import { exampleFor } from './example.js';
import { NumberSequence } from './lazy.js';
import { rulesFor, type SequenceRules } from './rules.js';

export interface EagerSettings extends ArraySettings {
  readonly lazy?: false;
}

export interface LazySettings extends ArraySettings {
  readonly unique?: false;
  readonly sort?: false;
  /** Gives a `NumberSequence`, which stores ranges, instead of an array. `maxSize` is then 2^53 - 1 by default. */
  readonly lazy: true;
}

function itemReader(item: unknown): NumberReader {
  const reader = readerOf(item);
  if (!isNumberReader(reader)) throw new TypeError('sequence: the item must be int(), float() or bigint()');
  if (reader.rules.clamp || reader.rules.units || reader.lastWins) {
    throw new TypeError('sequence: the item cannot use clamp, units or lastWins');
  }
  return reader;
}

function describeSequence(item: Reader, rules: SequenceRules): Wording {
  const { plural } = item.wording();
  const withExample = (example: string | undefined): string =>
    example ? `${plural}, such as ${example}` : plural;
  const description = withExample(exampleFor(rules, 0));
  // Fractions need a step, so help shows one.
  const stepped = rules.kind.whole ? undefined : exampleFor(rules, 1);
  return {
    description,
    plural: `sequences of ${description}`,
    summary: stepped ? withExample(stepped) : description,
  };
}

/**
 * Makes a coercer for numbers and ranges such as `1,5-10,40-50/5`. `item` gives their kind and limits.
 *
 * @example
 * sequence(int({ min: 1, max: 9 }))('1,3-5,8-'); // => [1, 3, 4, 5, 8, 9]
 * sequence(float())('0-0.3/0.1'); // => [0, 0.1, 0.2, 0.3]
 */
export function sequence<T extends Numeric = number>(
  item?: NumberCoercer<T>,
  settings?: EagerSettings,
): Coercer<T[]>;
export function sequence<T extends Numeric = number>(
  item: NumberCoercer<T> | undefined,
  settings: LazySettings,
): Coercer<NumberSequence<T>>;
export function sequence(
  item: NumberCoercer<Numeric> = int(),
  settings: EagerSettings | LazySettings = {},
): Coercer<Numeric[] | NumberSequence<Numeric>> {
  const numbers = itemReader(item);
  checkSettings('sequence', settings, { ...ARRAY_SETTING_TYPES, lazy: ['boolean'] });
  const { lazy = false, maxSize = Infinity } = settings;
  const forArray = arraySettings('sequence', settings);
  if (lazy && (forArray.unique || forArray.sort)) {
    throw new TypeError('sequence: lazy cannot be combined with unique or sort');
  }

  const { kind, limits } = numbers.rules;
  const rules = rulesFor(
    kind,
    limits,
    lazy ? { ...forArray, lazy, maxSize: Math.min(maxSize, Number.MAX_SAFE_INTEGER) } : forArray,
  );
  const reader = arrayReader(rules, forArray, () => describeSequence(numbers, rules));
  if (!lazy) return toCoercer(reader);
  const read = (value: unknown): NumberSequence<Numeric> =>
    new NumberSequence(kind, readRanges(value, rules), forArray.maxSize);
  return toCoercer({ ...reader, read, expands: false });
}

markFactory(sequence, 'sequence()');
