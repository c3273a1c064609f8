// Reads a sequence into an array: what `sequence` and a selection's `resolve` have in common.
import { type Budget, capRaisedBy } from '../core/budget.js';
import { MAX_VALUES } from '../core/caps.js';
import type { Reader } from '../core/reader.js';
import { checkSizeSetting, type Naming } from '../core/settings.js';
import { leafTraits, type Traits } from '../core/traits.js';
import { compare, type Kind, type Numeric } from '../number/kind.js';
import { RangeCollector } from './collect.js';
import { expand, sizeOf } from './expand.js';
import type { Range } from './range.js';
import type { SequenceRules } from './rules.js';
import { scanItems } from './scan.js';
import { eachText } from './texts.js';

export interface ArraySettings extends Naming {
  /** The most values allowed, counted before exclusions and `unique`: by default 1,000,000. */
  readonly maxSize?: number;
  /** Lets a range such as `9-3` count down. */
  readonly descending?: boolean;
  /** Keeps only the first of equal values. */
  readonly unique?: boolean;
  /** Puts the values in rising order. */
  readonly sort?: boolean;
}

export const ARRAY_SETTING_TYPES = {
  maxSize: ['number'],
  descending: ['boolean'],
  unique: ['boolean'],
  sort: ['boolean'],
} as const;

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

export function arraySettings(
  owner: string,
  settings: ArraySettings,
): ArraySettings & { maxSize: number; descending: boolean } {
  const { maxSize = MAX_VALUES, descending = false } = settings;
  checkSizeSetting(owner, 'maxSize', maxSize, 1);
  return { ...settings, descending, maxSize: Math.min(maxSize, MAX_ARRAY_LENGTH) };
}

/** `:`, `*` and the letters of words are not among the marks, so that they stay legal as a list's separator. */
export function sequenceTraits({ whole }: Kind, raisedCap: number): Traits {
  const marks = [',', ' ', '-', '+', '/', '.', '..', ...(whole ? [] : ['e', 'E'])];
  return leafTraits({ isSingle: false, takesArray: true, takesPlainNumber: true, marks, raisedCap });
}

export function readRanges(value: unknown, rules: SequenceRules, budget: Budget): readonly Range[] {
  const collector = new RangeCollector(rules, budget);
  eachText(value, rules.kind, (span) => scanItems(span, collector));
  return collector.finish();
}

export function arrayReader(
  rules: SequenceRules,
  { unique, sort, name, description }: ArraySettings,
  wording: Reader['wording'],
): Reader<Numeric[]> {
  return {
    shape: 'sequence',
    read(value, { budget }) {
      const ranges = readRanges(value, rules, budget);
      const size = sizeOf(ranges);
      // With `unique`, what will be kept is known only afterwards.
      if (unique) budget.work(size);
      else budget.checkRoom(size);
      const values = unique ? [...new Set(expand(rules.kind, ranges))] : expand(rules.kind, ranges);
      budget.keep(values.length);
      return sort ? values.sort(compare) : values;
    },
    traits: sequenceTraits(rules.kind, capRaisedBy(rules.maxSize)),
    name,
    description,
    wording,
  };
}
