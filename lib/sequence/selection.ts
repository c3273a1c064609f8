import { type Coercer, toCoercer } from '../core/coercer.js';
import { markFactory } from '../core/factory.js';
import { runReader, type Wording } from '../core/reader.js';
import { checkSettings } from '../core/settings.js';
import type { Span } from '../core/span.js';
import { BIGINT, INT } from '../number/kind.js';
import { describeLimits, type Limits } from '../number/limits.js';
import { itemText } from './item.js';
import { rulesFor } from './rules.js';
import { scanItems } from './scan.js';
import { SelectionCheck } from './selection-check.js';
import {
  arraySettings,
  type ArraySettings,
  arrayReader,
  ARRAY_SETTING_TYPES,
  SEQUENCE_MARKS,
} from './array.js';
import { eachText, READS_BACK } from './texts.js';

export interface SelectionSettings extends ArraySettings {
  /** The number of the first item: by default 1. */
  readonly first?: number;
  /** Leaves out what the count does not reach, instead of refusing it. */
  readonly trim?: boolean;
}

/**
 * Items chosen from a number of them that is known only later, as made by `selection`.
 *
 * @example
 * const pages: NumberSelection = selection()('3-end,x5');
 * pages.resolve(8); // => [3, 4, 6, 7, 8]
 */
export interface NumberSelection {
  /** The chosen numbers when there are `count` items. Throws a `NumericError` that names the option. */
  resolve(count: number): number[];
  /** Text that the same coercer reads back as the same selection. */
  toString(): string;
  toJSON(): string;
}

/** With the defaults filled in. */
type FullSettings = ReturnType<typeof arraySettings> & { readonly first: number; readonly trim: boolean };

function limitsFor(low: number, high: number): Limits {
  return [{ low, high, lowOpen: false, highOpen: false }];
}

class Selection implements NumberSelection {
  readonly #texts: readonly Span[];
  readonly #settings: FullSettings;

  constructor(texts: readonly Span[], settings: FullSettings) {
    this.#texts = texts;
    this.#settings = settings;
  }

  resolve(count: number): number[] {
    const settings = this.#settings;
    const { first } = settings;
    if (typeof count !== 'number') throw new TypeError('resolve: count must be a number');
    if (!(count >= 0 && Number.isSafeInteger(count) && Number.isSafeInteger(first + (count - 1)))) {
      throw new RangeError('resolve: count must be a whole number of at least 0');
    }
    const limits = limitsFor(first, first + (count - 1));
    const description =
      count === 0 ? 'no numbers, as there is nothing to select' : `numbers${describeLimits(limits)}`;
    const reader = arrayReader(rulesFor(INT, limits, settings), settings, () => ({
      description,
      plural: description,
    }));
    return runReader(reader, this.#texts) as number[];
  }

  toString(): string {
    const items: string[] = [];
    for (const span of this.#texts) {
      scanItems(span, { hasUpperLimit: true, whole: true, add: (item) => void items.push(itemText(item)) });
    }
    return items.join(',') || '[]';
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `NumberSelection(${this.toString()})`;
  }
}
READS_BACK.set(Selection.prototype, true);

function describeSelection(first: number, maxSize: number): Wording {
  const example = `${maxSize > 1 ? `${first},` : ''}${first + 2}-end,x${first + 4}`;
  const description = `numbers from ${first} on, such as ${example}`;
  return { description, plural: `selections of ${description}` };
}

/**
 * Makes a coercer for pages, frames or tracks, whose number is known only after parsing. It checks all that
 * does not depend on that number, and `resolve` checks the rest.
 *
 * @example
 * selection({ first: 0 })('all,x0').resolve(4); // => [1, 2, 3]
 * selection({ trim: true })('2-99').resolve(3); // => [2, 3]
 */
export function selection(given: SelectionSettings = {}): Coercer<NumberSelection> {
  checkSettings('selection', given, { first: ['number'], trim: ['boolean'], ...ARRAY_SETTING_TYPES });
  const { first = 1, trim = false } = given;
  if (!Number.isSafeInteger(first)) throw new RangeError('selection: first must be an integer');
  const settings = { ...arraySettings('selection', given), first, trim };
  const { descending, maxSize } = settings;
  // What `trim` may leave out can be of any size.
  const rules = rulesFor(trim ? BIGINT : INT, limitsFor(first, Infinity), {
    descending,
    maxSize: trim ? Infinity : maxSize,
  });

  return toCoercer<NumberSelection>({
    shape: 'sequence',
    read(value, name) {
      const texts: Span[] = [];
      const check = new SelectionCheck(first, trim, rules);
      eachText(value, INT, (span) => {
        scanItems(span, check);
        texts.push(span);
      });
      return new Selection(texts, { ...settings, name: settings.name ?? name });
    },
    name: settings.name,
    wording: () => describeSelection(first, maxSize),
    single: false,
    numeric: true,
    expands: false,
    reserved: SEQUENCE_MARKS,
  });
}

markFactory(selection, 'selection()');
