import { type Coercer, toCoercer } from '../core/coercer.js';
import { markFactory } from '../core/factory.js';
import { onlyValue, readLast } from '../core/input.js';
import type { Reader, Wording } from '../core/reader.js';
import { checkSettings } from '../core/settings.js';
import { LAST_WINS } from '../core/wording.js';
import { BIGINT, FLOAT, INT, type Kind, type Numeric } from './kind.js';
import { describeLimits, type LimitSettings, limitsFrom } from './limits.js';
import { type NumberRules, readNumber } from './read.js';
import { Units } from './units.js';

export interface NumberSettings<T extends Numeric> extends LimitSettings<T> {
  /** Suffixes and what they multiply by, such as `{ '': 1, k: 1000 }`. Limits apply to the product. */
  readonly units?: Readonly<Record<string, number | bigint>>;
  /** Of repeated values, takes the last instead of refusing them. All are checked. */
  readonly lastWins?: boolean;
  /** What error messages call the value. */
  readonly name?: string;
}

/**
 * A coercer for one number, as made by `int`, `float` and `bigint`.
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
  readonly lastWins: boolean;
}

export function isNumberReader(reader: Reader | undefined): reader is NumberReader {
  return reader?.shape === 'number' && !reader.isMapped;
}

function describeNumber({ kind, limits, units }: NumberRules, lastWins: boolean): Wording {
  const rest = units
    ? `${describeLimits(limits, (end) => units.write(end))} ${units.phrase}`
    : describeLimits(limits);
  const description = (kind.whole ? 'an integer' : 'a number') + rest;
  const plural = (kind.whole ? 'integers' : 'numbers') + rest;
  return { description, plural, summary: description + (lastWins ? LAST_WINS : '') };
}

function accepts(rules: NumberRules, value: unknown): boolean {
  if (typeof value !== 'number' && typeof value !== 'bigint') return false;
  try {
    readNumber({ ...rules, clamp: false }, value);
    return true;
  } catch {
    return false;
  }
}

function numberCoercer<T extends Numeric>(kind: Kind<T>, settings: NumberSettings<T>): NumberCoercer<T> {
  const bound = kind.name === 'bigint' ? (['bigint', 'number'] as const) : (['number'] as const);
  checkSettings(kind.name, settings, {
    min: bound,
    max: bound,
    within: ['string', 'array'],
    clamp: ['boolean'],
    units: ['object'],
    lastWins: ['boolean'],
    name: ['string'],
  });
  const { clamp = false, lastWins = false, name } = settings;
  const units = settings.units === undefined ? undefined : new Units(kind, settings.units);
  const rules = { kind, limits: limitsFrom(kind, settings), clamp, units };
  const readOne = (value: unknown): T => readNumber(rules, onlyValue(value));
  const reader: NumberReader<T> = {
    shape: 'number',
    read: lastWins ? (value) => readLast(value, readOne) : readOne,
    name,
    wording: () => describeNumber(rules, lastWins),
    single: true,
    numeric: true,
    expands: false,
    reserved: [...(kind.whole && !units ? [] : ['.', 'e', 'E']), ...(units?.marks ?? [])],
    hasUnits: units !== undefined,
    contains: (value) => accepts(rules, value),
    rules,
    lastWins,
  };
  return toCoercer(reader) as NumberCoercer<T>;
}

/**
 * Makes a coercer for a safe integer. Any spelling whose exact value is whole will do.
 *
 * @example
 * int({ min: 1, max: 5000 })('1e3'); // => 1000
 */
export function int(settings: NumberSettings<number> = {}): NumberCoercer<number> {
  return numberCoercer(INT, settings);
}

/**
 * Makes a coercer for a finite number.
 *
 * @example
 * float({ within: '[-1, 1)' })('-2.e-3'); // => -0.002
 */
export function float(settings: NumberSettings<number> = {}): NumberCoercer<number> {
  return numberCoercer(FLOAT, settings);
}

/**
 * Makes a coercer for an integer of up to 1,000 digits.
 *
 * @example
 * bigint({ min: 0n })('9007199254740993'); // => 9007199254740993n
 */
export function bigint(settings: NumberSettings<bigint> = {}): NumberCoercer<bigint> {
  return numberCoercer(BIGINT, settings);
}

markFactory(int, 'int()');
markFactory(float, 'float()');
markFactory(bigint, 'bigint()');
