// Reads a sequence into an array: what `sequence` and a selection's `resolve` have in common.
import { MAX_VALUES } from '../core/caps.js';
import type { Reader, Wording } from '../core/reader.js';
import { checkSizeSetting } from '../core/settings.js';
import { compare, type Numeric } from '../number/kind.js';
import { RangeCollector } from './collect.js';
import { expand } from './expand.js';
import type { Range } from './range.js';
import type { SequenceRules } from './rules.js';
import { scanItems } from './scan.js';
import { eachText } from './texts.js';

export interface ArraySettings {
  /** The most values allowed, counted before exclusions and `unique`: by default 1,000,000. */
  readonly maxSize?: number;
  /** Lets a range such as `9-3` count down. */
  readonly descending?: boolean;
  /** Keeps only the first of equal values. */
  readonly unique?: boolean;
  /** Puts the values in rising order. */
  readonly sort?: boolean;
  /** What error messages call the value. */
  readonly name?: string;
}

export const ARRAY_SETTING_TYPES = {
  maxSize: ['number'],
  descending: ['boolean'],
  unique: ['boolean'],
  sort: ['boolean'],
  name: ['string'],
} as const;

/** `:`, `*` and the letters of words are left free, so that they stay legal as a list's separator. */
export const SEQUENCE_MARKS: readonly string[] = [',', ' ', '-', '+', '/', '.', '..'];

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

export function arraySettings(
  owner: string,
  settings: ArraySettings,
): ArraySettings & { maxSize: number; descending: boolean } {
  const { maxSize = MAX_VALUES, descending = false } = settings;
  checkSizeSetting(owner, 'maxSize', maxSize, 1);
  return { ...settings, descending, maxSize: Math.min(maxSize, MAX_ARRAY_LENGTH) };
}

export function readRanges(value: unknown, rules: SequenceRules): readonly Range[] {
  const collector = new RangeCollector(rules);
  eachText(value, rules.kind, (span) => scanItems(span, collector));
  return collector.finish();
}

export function arrayReader(
  rules: SequenceRules,
  { unique, sort, name }: ArraySettings,
  wording: () => Wording,
): Reader<Numeric[]> {
  return {
    shape: 'sequence',
    read(value) {
      const values = expand(rules.kind, readRanges(value, rules));
      const kept = unique ? [...new Set(values)] : values;
      return sort ? kept.sort(compare) : kept;
    },
    name,
    wording,
    single: false,
    numeric: true,
    expands: true,
    reserved: rules.kind.whole ? SEQUENCE_MARKS : [...SEQUENCE_MARKS, 'e', 'E'],
  };
}
