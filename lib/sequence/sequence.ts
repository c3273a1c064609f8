import { MAX_VALUES } from '../core/caps.js';
import { type Coercer, readerOf, toCoercer } from '../core/coercer.js';
import { markFactory } from '../core/factory.js';
import { isArray } from '../core/input.js';
import { checkSettings, checkSizeSetting } from '../core/settings.js';
import { int, isNumberReader, type NumberCoercer } from '../number/coercers.js';
import { compare, type Kind, type Numeric, numberText } from '../number/kind.js';
import { topInterval } from '../number/limits.js';
import { RangeCollector, type SequenceRules } from './collect.js';
import { exampleFor } from './example.js';
import { expand } from './expand.js';
import { NumberSequence } from './lazy.js';
import { scanItems } from './scan.js';

interface CommonSettings {
  /** The most values allowed: by default 1,000,000, or 2^53 - 1 with `lazy`. */
  readonly maxSize?: number;
  /** Lets a range such as `9-3` count down. */
  readonly descending?: boolean;
  /** What error messages call the value. */
  readonly name?: string;
}

export interface EagerSettings extends CommonSettings {
  /** Keeps only the first of equal values. */
  readonly unique?: boolean;
  /** Puts the values in rising order. */
  readonly sort?: boolean;
  readonly lazy?: false;
}

export interface LazySettings extends CommonSettings {
  readonly unique?: false;
  readonly sort?: false;
  /** Gives a `NumberSequence`, which stores ranges, instead of an array. */
  readonly lazy: true;
}

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

function collect(collector: RangeCollector, kind: Kind, value: unknown): void {
  if (isArray(value)) {
    for (const entry of value) collect(collector, kind, entry);
  } else if (value instanceof NumberSequence) {
    if (value.size > 0) scanItems(value.toString(), collector);
  } else {
    scanItems(numberText(kind, value), collector);
  }
}

function arrange(values: Numeric[], unique: boolean, sort: boolean): Numeric[] {
  const kept = unique ? [...new Set(values)] : values;
  return sort ? kept.sort(compare) : kept;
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
  const itemReader = readerOf(item);
  if (!isNumberReader(itemReader)) {
    throw new TypeError('sequence: the item must be int(), float() or bigint()');
  }
  if (itemReader.clamp) throw new TypeError('sequence: the item cannot use clamp');
  checkSettings('sequence', settings, {
    maxSize: ['number'],
    descending: ['boolean'],
    unique: ['boolean'],
    sort: ['boolean'],
    lazy: ['boolean'],
    name: ['string'],
  });
  const { maxSize, descending = false, unique = false, sort = false, lazy = false, name } = settings;
  checkSizeSetting('sequence', 'maxSize', maxSize, 1);
  if (lazy && (unique || sort)) throw new TypeError('sequence: lazy cannot be combined with unique or sort');

  const { kind, limits } = itemReader;
  const maxArraySize = Math.min(maxSize ?? MAX_VALUES, MAX_ARRAY_LENGTH);
  const rules: SequenceRules = {
    kind,
    limits,
    top: topInterval(limits),
    descending,
    maxSize: lazy ? Math.min(maxSize ?? Infinity, Number.MAX_SAFE_INTEGER) : maxArraySize,
  };
  const example = exampleFor(rules);
  const such = example === undefined ? '' : `, such as ${example}`;
  return toCoercer({
    shape: 'sequence',
    read(value) {
      const collector = new RangeCollector(rules);
      collect(collector, kind, value);
      if (lazy) return new NumberSequence(kind, collector.ranges, maxArraySize);
      return arrange(expand(kind, collector.ranges, collector.size), unique, sort);
    },
    name,
    description: itemReader.plural + such,
    plural: `sequences of ${itemReader.plural}${such}`,
    numeric: true,
    expands: !lazy,
    reserved: [...itemReader.reserved, ',', ' ', '-', '+', '/', '.', '..'],
  });
}

markFactory(sequence, 'sequence()');
