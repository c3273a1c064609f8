import { MAX_VALUES } from '../core/caps.js';
import { type Coercer, toCoercer } from '../core/coercer.js';
import { NumericError, type NumericErrorCode } from '../core/error.js';
import { markFactory } from '../core/factory.js';
import { isArray, isBlankText, isText, missingValue, shown } from '../core/input.js';
import { checkSettings, checkSizeSetting } from '../core/settings.js';
import { counted } from '../core/wording.js';
import { isNumberReader } from '../number/coercers.js';
import { readPlainList } from '../number/read.js';
import { plainItems } from './list-items.js';
import { tupleItems } from './list-tuples.js';
import { type Member, memberReader, withPlace } from './member.js';
import { markOf } from './separator.js';
import { isTupleReader } from './tuple.js';
import { describeList } from './wording.js';

export interface ListSettings {
  /** What stands between items, instead of commas and white space. */
  readonly separator?: string;
  /** The fewest items allowed. */
  readonly minSize?: number;
  /** The most items allowed: by default 1,000,000. */
  readonly maxSize?: number;
  /** What error messages call the value. */
  readonly name?: string;
}

function countValues(result: unknown): number {
  return isArray(result) ? result.reduce((sum: number, entry) => sum + countValues(entry), 0) : 1;
}

function sizeError(code: NumericErrorCode, value: unknown, given: string, expected: string): NumericError {
  return new NumericError({
    code,
    input: shown(value),
    problem: `the list has ${given}`,
    hint: `expected ${expected}`,
  });
}

/**
 * Makes a coercer for any number of items, from one text or from repeated options.
 *
 * @example
 * list(float())(['0.5,2', '1e3']); // => [0.5, 2, 1000]
 * list(tuple([int(), int()]))('1,3 4,6'); // => [[1, 3], [4, 6]]
 */
export function list<T>(item: Member<T>, settings: ListSettings = {}): Coercer<T[]> {
  const reader = memberReader('list', item);
  checkSettings('list', settings, {
    separator: ['string'],
    minSize: ['number'],
    maxSize: ['number'],
    name: ['string'],
  });
  const given = { ...settings };
  const { separator, minSize = 0, maxSize = MAX_VALUES, name } = given;
  checkSizeSetting('list', 'minSize', minSize, 0);
  checkSizeSetting('list', 'maxSize', maxSize, Math.max(1, minSize));
  const findItems = isTupleReader(reader) ? tupleItems(reader, separator) : plainItems(reader, separator);
  const maxValues = Math.max(maxSize, MAX_VALUES);

  /** Counting comes before reading, so that a list that is too long costs little. */
  function itemsIn(value: unknown): unknown[] {
    if (typeof value === 'boolean' || (isText(value) && isBlankText(value))) throw missingValue(value);
    const items: unknown[] = [];
    let size = 0;
    findItems(isArray(value) ? value : [value], (item) => {
      if (size++ < maxSize) items.push(item);
    });
    if (size < minSize) {
      throw sizeError('count', value, counted(size, 'item'), `at least ${counted(minSize, 'item')}`);
    }
    if (size > maxSize) {
      throw sizeError('too-large', value, counted(size, 'item'), `at most ${counted(maxSize, 'item')}`);
    }
    return items;
  }

  const plainRules =
    (separator ?? ',') === ',' && isNumberReader(reader) && !reader.hasUnits ? reader.rules : undefined;

  function read(value: unknown, option?: string): T[] {
    const plain = plainRules && typeof value === 'string' && readPlainList(plainRules, value, maxSize);
    if (plain && plain.length >= minSize) return plain as T[];

    let values = 0;
    return itemsIn(value).map((item, index) => {
      let result: unknown;
      try {
        result = reader.read(item, option);
      } catch (error) {
        throw withPlace(error, reader, 'item', index);
      }
      if (!reader.expands || (values += countValues(result)) <= maxValues) return result as T;
      throw sizeError('too-large', value, 'too many values', `at most ${counted(maxValues, 'value')} in all`);
    });
  }

  return toCoercer({
    shape: 'list',
    read,
    name,
    wording: () => describeList(reader, given),
    single: false,
    numeric: reader.numeric,
    expands: true,
    reserved: [
      markOf(separator ?? ','),
      ...(separator === undefined && reader.numeric ? [' '] : []),
      ...reader.reserved,
    ],
    isMapped: reader.isMapped,
  });
}

markFactory(list, 'list(int())');
