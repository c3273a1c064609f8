import { type Coercer, toCoercer } from '../core/coercer.js';
import { factory } from '../core/factory.js';
import type { Source } from '../core/reader.js';
import { checkFactorySettings } from '../core/settings.js';
import type { Span } from '../core/span.js';
import { readWhole } from '../core/whole-value.js';
import type { Occasion, Wording } from '../core/wording.js';
import { INT } from '../number/kind.js';
import { describeLimits, type Limits } from '../number/limits.js';
import {
  ARRAY_SETTING_TYPES,
  arrayReader,
  arraySettings,
  type ArraySettings,
  sequenceTraits,
} from '../sequence/array.js';
import { itemText } from '../sequence/item.js';
import { rulesFor } from '../sequence/rules.js';
import { scanItems } from '../sequence/scan.js';
import { eachText, markPrintable } from '../sequence/texts.js';
import { EarlyCheck } from './early-check.js';
import { earlyRulesWithTrim, trimItem } from './trim.js';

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
  readonly #source: Source;

  constructor(texts: readonly Span[], settings: FullSettings, { name, variable }: Source) {
    this.#texts = texts;
    this.#settings = settings;
    this.#source = { name, variable };
    markPrintable(this, 'NumberSelection');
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
    const rules = rulesFor(INT, limits, { ...settings, adjust: settings.trim ? trimItem : undefined });
    const reader = arrayReader(rules, settings, () => ({ one: description, many: description }));
    return readWhole(reader, this.#texts, this.#source) as number[];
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
}

function describeSelection(first: number, maxSize: number, { style }: Occasion): Wording {
  const example = `${maxSize > 1 ? `${first},` : ''}${first + 2}-end,x${first + 4}`;
  const description = `numbers from ${first} on, such as ${example}`;
  const counting = first === 1 ? '' : `, counted from ${first}`;
  const help = `numbers and ranges such as ${maxSize > 3 ? `${first},${first + 2}-${first + 4}` : first} or ${first + 2}-end${counting}`;
  return { one: style === 'help' ? help : description, many: `selections of ${description}` };
}

/**
 * Makes a coercer for pages, frames or tracks, whose number is known only after parsing. It checks all that
 * does not depend on that number, and `resolve` checks the rest.
 *
 * @example
 * selection({ first: 0 })('all,x0').resolve(4); // => [1, 2, 3]
 * selection({ trim: true })('2-99').resolve(3); // => [2, 3]
 */
export const selection = /* @__PURE__ */ factory(
  'selection()',
  function selection(given: SelectionSettings = {}): Coercer<NumberSelection> {
    checkFactorySettings('selection', given, {
      first: ['number'],
      trim: ['boolean'],
      ...ARRAY_SETTING_TYPES,
    });
    const { first = 1, trim = false, name, description } = given;
    if (!Number.isSafeInteger(first)) throw new RangeError('selection: first must be an integer');
    const settings = { ...arraySettings('selection', given), first, trim };
    const limits = limitsFor(first, Infinity);
    const early = trim
      ? earlyRulesWithTrim(limits, settings.descending)
      : { rules: rulesFor(INT, limits, settings), countsPowers: true };

    return toCoercer<NumberSelection>({
      shape: 'sequence',
      read(value, { budget, source }) {
        const texts: Span[] = [];
        const check = new EarlyCheck(early, budget);
        eachText(value, INT, (span) => {
          scanItems(span, check);
          texts.push(span);
        });
        return new Selection(texts, settings, source);
      },
      traits: sequenceTraits(INT, 0),
      name,
      description,
      wording: (occasion) => describeSelection(first, settings.maxSize, occasion),
    });
  },
);
