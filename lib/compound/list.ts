import { MAX_VALUES } from '../core/caps.js';
import { type Coercer, type Reader, toCoercer } from '../core/coercer.js';
import { NumericError, type NumericErrorCode } from '../core/error.js';
import { markFactory } from '../core/factory.js';
import { isArray, missingValue, shown } from '../core/input.js';
import { checkSettings, checkSizeSetting } from '../core/settings.js';
import { counted } from '../core/wording.js';
import { itemFinder } from './items.js';
import { type Member, memberReader, readPiece } from './member.js';
import { marksOf } from './split.js';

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

function describeSize(minSize: number, maxSize: number | undefined): string {
  if (maxSize === undefined || maxSize === Infinity) return minSize > 0 ? `${minSize} or more ` : '';
  if (minSize === maxSize) return `${minSize} `;
  return minSize > 0 ? `${minSize} to ${maxSize} ` : `up to ${maxSize} `;
}

function notationFor(
  { shape, notation, reserved }: Reader,
  separator: string | undefined,
): string | undefined {
  // Tuples that are never split can only be given as words.
  if (shape === 'tuple' && !notation) return undefined;
  const one = notation ?? (shape === 'number' ? 'N' : 'ITEM');
  return [one, one, '…'].join(separator ?? (reserved.includes(',') ? ' ' : ','));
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
  const { separator, minSize = 0, maxSize = MAX_VALUES, name } = settings;
  checkSizeSetting('list', 'minSize', minSize, 0);
  checkSizeSetting('list', 'maxSize', maxSize, Math.max(1, minSize));
  const findItems = itemFinder(reader, separator);
  const maxValues = Math.max(maxSize, MAX_VALUES);

  function read(value: unknown): T[] {
    if (!isArray(value) && (typeof value === 'boolean' || shown(value).trim() === '')) {
      throw missingValue(value);
    }
    const entries = isArray(value) ? value : [value];

    // Counting comes first, so that a list that is too long costs no memory.
    let size = 0;
    findItems(entries, () => size++);
    if (size < minSize) {
      throw sizeError('count', value, counted(size, 'item'), `at least ${counted(minSize, 'item')}`);
    }
    if (size > maxSize) {
      throw sizeError('too-large', value, counted(size, 'item'), `at most ${counted(maxSize, 'item')}`);
    }

    const items: T[] = [];
    let values = 0;
    findItems(entries, (piece) => {
      const result = readPiece(reader, piece, 'item', items.length) as T;
      if (reader.expands && (values += countValues(result)) > maxValues) {
        throw sizeError(
          'too-large',
          value,
          'too many values',
          `at most ${counted(maxValues, 'value')} in all`,
        );
      }
      items.push(result);
    });
    return items;
  }

  const contents = describeSize(minSize, settings.maxSize) + reader.plural;
  return toCoercer({
    shape: 'list',
    read,
    name,
    description: `a list of ${contents}`,
    plural: `lists of ${contents}`,
    notation: notationFor(reader, separator),
    numeric: reader.numeric,
    expands: true,
    reserved: [...marksOf(separator, separator === undefined && reader.numeric), ...reader.reserved],
  });
}

markFactory(list, 'list(int())');
