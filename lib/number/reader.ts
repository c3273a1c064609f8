// What all coercers for one number have in common.
import { type Coercer, toCoercer } from '../core/coercer.js';
import { onlyValue, readLast } from '../core/input.js';
import type { Reader, Reading } from '../core/reader.js';
import { checkFactorySettings, type Naming } from '../core/settings.js';
import { leafTraits, type Traits } from '../core/traits.js';
import { accepts } from '../core/whole-value.js';
import type { Occasion, Wording } from '../core/wording.js';
import type { Kind, Numeric } from './kind.js';
import { describeLimits, type Limits, type LimitSettings, limitsForHelp, limitsFrom } from './limits.js';
import { type Measure, type NumberRules, readNumber } from './read.js';

export interface SingleNumberSettings<T extends Numeric> extends LimitSettings<T>, Naming {
  /** Of repeated values, takes the last instead of refusing them. All are checked. */
  readonly lastWins?: boolean;
}

/**
 * A coercer for one number, as made by `int`, `float`, `bigint`, `duration` and `bytes`.
 *
 * @example
 * const share: NumberCoercer<number> = float({ min: 0, max: 1 });
 * share.contains(0.5); // => true
 */
export interface NumberCoercer<T extends Numeric> extends Coercer<T> {
  /** Whether `value` is a number of the right kind within the limits. Never throws. */
  readonly contains: (value: unknown) => boolean;
}

export interface NumberReader<T extends Numeric = Numeric> extends Reader<T> {
  readonly rules: NumberRules<T>;
}

/** A measure, and what it means for the coercer that uses it. */
export interface Units extends Measure {
  readonly traits: Partial<Traits>;
  describe(limits: Limits, occasion: Occasion): Wording;
}

export function isNumberReader(reader: Reader | undefined): reader is NumberReader {
  return reader?.shape === 'number' && !reader.traits.callsAuthor;
}

/** `more` lists the settings of this one factory. */
export function checkNumberSettings(
  kind: Kind,
  settings: unknown,
  more: Parameters<typeof checkFactorySettings>[2],
): void {
  const bound = kind.name === 'bigint' ? (['bigint', 'number'] as const) : (['number'] as const);
  const limits = { min: bound, max: bound, within: ['string', 'array'], clamp: ['boolean'] } as const;
  checkFactorySettings(kind.name, settings, { ...limits, ...more, lastWins: ['boolean'] });
}

/** `rest` follows the noun: " from 1 to 5". */
export function numberWording({ whole }: Kind, rest: string): Wording {
  return { one: (whole ? 'an integer' : 'a number') + rest, many: (whole ? 'integers' : 'numbers') + rest };
}

export function numberCoercer<T extends Numeric>(
  kind: Kind<T>,
  settings: SingleNumberSettings<T>,
  units?: Units,
): NumberCoercer<T> {
  const { clamp = false, lastWins = false, name, description } = settings;
  const limits = limitsFrom(kind, settings);
  const rules = { kind, limits, clamp, measure: units };
  const readOne = (value: unknown, reading: Reading): T => readNumber(rules, onlyValue(value), reading);

  function wording(occasion: Occasion): Wording {
    if (units) return units.describe(limits, occasion);
    const { one, many } = numberWording(kind, describeLimits(limits));
    return { one: (occasion.style === 'help' && limitsForHelp(limits)) || one, many };
  }

  function contains(value: unknown): boolean {
    const read: Reader['read'] = (raw, reading) => readNumber({ ...rules, clamp: false }, raw, reading);
    return (typeof value === 'number' || typeof value === 'bigint') && accepts({ ...reader, read }, value);
  }

  const fractionMarks = kind.whole && !units ? [] : ['.', 'e', 'E'];
  const reader: NumberReader<T> = {
    shape: 'number',
    read: lastWins ? (value, reading) => readLast(value, (one) => readOne(one, reading)) : readOne,
    traits: leafTraits({
      takesPlainNumber: true,
      ...units?.traits,
      marks: [...fractionMarks, ...(units?.traits.marks ?? [])],
    }),
    name,
    description,
    wording,
    contains,
    rules,
    lastWins,
  };
  return toCoercer(reader) as NumberCoercer<T>;
}
