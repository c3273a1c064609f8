// Reads a sequence into an array: what `sequence` and a selection's `resolve` have in common.
import { isPrintable } from '../core/printable-results.js';
import { isArray } from '../core/raw-value.js';
import { checkFactorySettings, checkSizeSetting, type Naming, type SettingTypes } from '../core/settings.js';
import { type Budget, MAX_VALUES } from '../core/size-caps.js';
import { leafTraits, type Traits } from '../core/traits.js';
import { compare, type Kind, numberSpan, type Numeric } from '../number/kind.js';
import type { Span } from '../text/span.js';
import { RangeCollector } from './collect.js';
import { scanItems } from './grammar.js';
import { expand, type Progression, sizeOf } from './progression.js';
import type { SequenceRules } from './rules.js';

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

/** With the defaults filled in. */
export type FullSettings = ArraySettings & { readonly maxSize: number; readonly descending: boolean };

const MAX_ARRAY_LENGTH = 0xffff_ffff;

/** `more` lists the settings of this one factory. */
export function checkedSettings(owner: string, settings: ArraySettings, more: SettingTypes): FullSettings {
  const flag = ['boolean'] as const;
  checkFactorySettings(owner, settings, {
    maxSize: ['number'],
    descending: flag,
    unique: flag,
    sort: flag,
    ...more,
  });
  const { maxSize = MAX_VALUES, descending = false } = settings;
  checkSizeSetting(owner, 'maxSize', maxSize, 1);
  return { ...settings, descending, maxSize: Math.min(maxSize, MAX_ARRAY_LENGTH) };
}

/** `:`, `*` and the letters of words are not among the marks, so that they stay legal as a list's separator. */
export function sequenceTraits({ whole }: Kind, raisedCap: number): Traits {
  const marks = [',', ' ', '-', '+', '/', '.', '..', ...(whole ? [] : ['e', 'E'])];
  return leafTraits({ isSingle: false, takesArray: true, takesPlainNumber: true, marks, raisedCap });
}

export function readRanges(value: unknown, rules: SequenceRules, budget: Budget): readonly Progression[] {
  const collector = new RangeCollector(rules, budget);
  eachText(value, rules.kind, (span) => scanItems(span, collector));
  return collector.finish();
}

export function readArray(
  value: unknown,
  rules: SequenceRules,
  settings: ArraySettings,
  budget: Budget,
): Numeric[] {
  const ranges = readRanges(value, rules, budget);
  // With `unique`, what will be kept is known only afterwards.
  if (settings.unique) budget.work(sizeOf(ranges));
  else budget.checkRoom(sizeOf(ranges));
  const values = settings.unique ? [...new Set(expand(rules.kind, ranges))] : expand(rules.kind, ranges);
  budget.keep(values.length);
  return settings.sort ? values.sort(compare) : values;
}

/** Visits each text of sequence items in a raw value: repeated options and arrays are joined. */
export function eachText(value: unknown, kind: Kind, visit: (span: Span) => void): void {
  if (isArray(value)) for (const entry of value) eachText(entry, kind, visit);
  else visit(numberSpan(kind, isPrintable(value) ? value.toString() : value));
}
