import { type Coercer, toCoercer } from '../core/coercer.js';
import { overCap } from '../core/fault.js';
import { isArray, isBlankText, isText, missingValue, unquotedFault } from '../core/raw-value.js';
import { type Reader, type Reading, sourceOf } from '../core/reader.js';
import { checkFactorySettings, checkSizeSetting, factory, type Naming } from '../core/settings.js';
import { capRaisedBy, MAX_VALUES } from '../core/size-caps.js';
import { combineTraits } from '../core/traits.js';
import { counted } from '../core/wording.js';
import { isNumberReader, readPlainList } from '../number/number-coercer.js';
import { checkNoSubtitleTime } from '../quantity/subtitle-time.js';
import { checkNeighbours, doubtfulCut, type Readings } from './doubtful-cuts.js';
import { itemFinder } from './list-items.js';
import { type Member, memberReader, readPart } from './member.js';
import { markOf } from './separator.js';
import { describeList, markBetween } from './wording.js';
import { listWriter } from './writing.js';

export interface ListSettings extends Naming {
  /** What stands between items, instead of commas and white space. */
  readonly separator?: string;
  /** The fewest items allowed. */
  readonly minSize?: number;
  /** The most items allowed: by default 1,000,000. */
  readonly maxSize?: number;
}

function readItem(reader: Reader, item: unknown, reading: Reading, index: number): unknown {
  const { budget } = reading;
  const { kept } = budget;
  const result = readPart(reader, item, reading, 'item', index);
  // A sequence or list has counted its own values. Any other item is one value, unless it is empty.
  if (budget.kept === kept && !(isArray(result) && result.length === 0)) budget.keep(1);
  return result;
}

/**
 * Makes a coercer for any number of items, from one text or from repeated options.
 *
 * @example
 * list(float())(['0.5,2', '1e3']); // => [0.5, 2, 1000]
 * list(tuple([int(), int()]))('1,3 4,6'); // => [[1, 3], [4, 6]]
 */
export const list = /* @__PURE__ */ factory('list(int())', function list<
  T,
>(item: Member<T>, settings: ListSettings = {}): Coercer<T[]> {
  const reader = memberReader('list', item);
  checkFactorySettings('list', settings, { separator: ['string'], minSize: ['number'], maxSize: ['number'] });
  const given = { ...settings };
  const { separator, minSize = 0, maxSize = MAX_VALUES, name, description } = given;
  checkSizeSetting('list', 'minSize', minSize, 0);
  checkSizeSetting('list', 'maxSize', maxSize, Math.max(1, minSize));
  const { splitting, find } = itemFinder(reader, separator);
  const plainRules =
    (separator ?? ',') === ',' && isNumberReader(reader) && !reader.rules.units && reader.rules;
  const readings: Readings = {
    read: reader.read,
    traits: reader.traits,
    readApart: (dry, pieces) => pieces.map((piece, index) => readItem(reader, piece, dry, index)),
  };

  /** Counting comes before reading, so that a list that is too long costs little. */
  function itemsIn(value: unknown, reading: Reading): unknown[] {
    if (typeof value === 'boolean' || (isText(value) && isBlankText(value))) throw missingValue(value);
    const items: unknown[] = [];
    let size = 0;
    const add = (found: unknown): unknown => size++ < maxSize && items.push(found);
    find(isArray(value) ? value : [value], sourceOf(value, reading), add, reading);
    if (size >= minSize && size <= maxSize) return items;
    const problem = `the list has ${counted(size, 'item')}`;
    const tooFew = { code: 'count', problem, hint: `expected at least ${counted(minSize, 'item')}` } as const;
    throw unquotedFault(value, size < minSize ? tooFew : overCap(problem, maxSize, 'item'));
  }

  function read(value: unknown, reading: Reading): unknown[] {
    const plain = plainRules && typeof value === 'string' && readPlainList(plainRules, value, maxSize);
    if (plain && plain.length >= minSize) {
      reading.budget.keep(plain.length);
      return plain;
    }
    const items = itemsIn(value, reading);
    const couldBeFewer = items.length > minSize;
    const results = items.map((each, index) => {
      const doubt = couldBeFewer && doubtfulCut(each, items[index + 1], readings, reading);
      if (doubt) throw doubt;
      return readItem(reader, each, reading, index);
    });
    if (couldBeFewer) checkNeighbours(items, reader, reading);
    items.forEach((each, index) => checkNoSubtitleTime([each, reader], [items[index + 1], reader], reading));
    return results;
  }

  const marks = separator === undefined && !reader.traits.keepsText ? [',', ' '] : [markOf(separator ?? ',')];
  const traits = combineTraits('row', [reader], { marks, raisedCap: capRaisedBy(maxSize) });
  const wording: Reader['wording'] = (occasion) => describeList(reader, splitting, given, occasion);
  const writer = listWriter(reader, markBetween(reader, splitting));
  return toCoercer({ shape: 'list', read, ...writer, traits, name, description, wording }) as Coercer<T[]>;
});
