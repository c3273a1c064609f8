import { type Coercer, readWhole, toCoercer } from '../core/coercer.js';
import { isPrintable, markPrintable } from '../core/printable-results.js';
import type { Reader, Reading, Source } from '../core/reader.js';
import { factory } from '../core/settings.js';
import { capRaisedBy } from '../core/size-caps.js';
import type { Occasion, Wording } from '../core/wording.js';
import { BIGINT, INT } from '../number/kind.js';
import { describeLimits, type Limits } from '../number/limits.js';
import {
  type ArraySettings,
  checkedSettings,
  eachText,
  type FullSettings,
  readArray,
  sequenceTraits,
} from '../sequence/array.js';
import { scanItems } from '../sequence/grammar.js';
import { itemText } from '../sequence/item.js';
import { rulesFor } from '../sequence/rules.js';
import type { Span } from '../text/span.js';
import { earlyCheck } from './early-check.js';
import { trimItem } from './trim.js';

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

function limitsFor(low: number, high: number): Limits {
  return [{ low, high, lowOpen: false, highOpen: false }];
}

class Selection implements NumberSelection {
  readonly #texts: readonly Span[];
  readonly #settings: FullSettings & SelectionSettings;
  readonly #source: Source;

  constructor(texts: readonly Span[], settings: FullSettings, { name, from }: Source) {
    [this.#texts, this.#settings, this.#source] = [texts, settings, { name, from }];
    markPrintable(this, 'NumberSelection');
  }

  resolve(count: number): number[] {
    const settings = this.#settings;
    const { first = 1, trim, name = this.#source.name, description } = settings;
    if (typeof count !== 'number') throw new TypeError('resolve: count must be a number');
    if (!(count >= 0 && Number.isSafeInteger(count) && Number.isSafeInteger(first + (count - 1)))) {
      throw new RangeError('resolve: count must be a whole number of at least 0');
    }
    const limits = limitsFor(first, first + (count - 1));
    const one =
      count === 0 ? 'no numbers, as there is nothing to select' : `numbers${describeLimits(limits)}`;
    const rules = rulesFor(INT, limits, { ...settings, adjust: trim ? trimItem : undefined });
    const read: Reader['read'] = (value, { budget }) => readArray(value, rules, settings, budget);
    const traits = sequenceTraits(INT, capRaisedBy(settings.maxSize));
    const reader = { read, traits, description, wording: () => ({ one, many: one }) };
    return readWhole({ ...reader, shape: 'sequence' }, this.#texts, { ...this.#source, name }) as number[];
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
  function selection(settings: SelectionSettings = {}): Coercer<NumberSelection> {
    const full = checkedSettings('selection', settings, { first: ['number'], trim: ['boolean'] });
    const { first = 1, trim = false, name, description } = settings;
    if (!Number.isSafeInteger(first)) throw new RangeError('selection: first must be an integer');
    // With `trim`, a range of any length is allowed, as all but a few of its numbers may be left out later.
    const maxSize = trim ? Infinity : full.maxSize;
    const rules = rulesFor(trim ? BIGINT : INT, limitsFor(first, Infinity), { ...full, maxSize });

    function read(value: unknown, { budget, source }: Reading): NumberSelection {
      const texts: Span[] = [];
      const check = earlyCheck(rules, trim, budget);
      eachText(value, INT, (span) => {
        scanItems(span, check);
        texts.push(span);
      });
      return new Selection(texts, full, source);
    }
    const wording = (occasion: Occasion): Wording => describeSelection(first, full.maxSize, occasion);
    const write = (value: unknown): string[] => (isPrintable(value) ? [value.toString()] : []);
    return toCoercer({
      shape: 'sequence',
      read,
      write,
      traits: sequenceTraits(INT, 0),
      name,
      description,
      wording,
    });
  },
);
