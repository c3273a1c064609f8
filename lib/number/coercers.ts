import { END } from '../core/characters.js';
import { type Coercer, type Reader, toCoercer } from '../core/coercer.js';
import { errorAt, NumericError } from '../core/error.js';
import { markFactory } from '../core/factory.js';
import { isArray, missingValue, shown } from '../core/input.js';
import { checkSettings } from '../core/settings.js';
import { counted } from '../core/wording.js';
import { Cursor } from './cursor.js';
import { BIGINT, convert, FLOAT, INT, type Kind, type Numeric, numberText } from './kind.js';
import {
  describeLimits,
  intervalHolding,
  type Limits,
  type LimitSettings,
  limitsFrom,
  nearestAllowed,
  outOfRange,
} from './limits.js';
import { readLiteral } from './literal.js';
import { refuseInnerComma } from './separators.js';

export interface NumberSettings<T extends Numeric> extends LimitSettings<T> {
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

export interface NumberRules<T extends Numeric = Numeric> {
  readonly kind: Kind<T>;
  readonly limits: Limits;
  readonly clamp: boolean;
}

interface NumberReader<T extends Numeric = Numeric> extends Reader<T>, NumberRules<T> {}

export function isNumberReader(reader: Reader | undefined): reader is NumberReader {
  return reader?.shape === 'number';
}

function onlyValue(value: unknown): unknown {
  if (!isArray(value)) return value;
  if (value.length === 0) throw missingValue(value);
  if (value.length === 1) return onlyValue(value[0]);
  const problem = `${counted(value.length, 'value')} were given instead of 1`;
  throw new NumericError({ code: 'count', input: shown(value), problem });
}

function readNumber<T extends Numeric>({ kind, limits, clamp }: NumberRules<T>, raw: unknown): T {
  const text = numberText(kind, onlyValue(raw));
  const cursor = new Cursor(text);
  cursor.skipSpace();
  const exact = readLiteral(cursor);
  if (cursor.code !== END) refuseInnerComma(text, cursor.at);
  cursor.skipSpace();
  if (exact === undefined || cursor.code !== END) {
    throw errorAt({ code: 'syntax', problem: 'is not a number' }, text);
  }

  const value = convert(kind, exact);
  if (typeof value === 'object') throw errorAt(value, text);
  if (intervalHolding(limits, value)) return value;
  if (clamp) return nearestAllowed(kind, limits, value);
  throw errorAt(outOfRange(limits, value), text);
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
    name: ['string'],
  });
  const rules = { kind, limits: limitsFrom(kind, settings), clamp: settings.clamp ?? false };
  const limitsPhrase = describeLimits(rules.limits);
  const reader: NumberReader<T> = {
    ...rules,
    shape: 'number',
    read: (value) => readNumber(rules, value),
    name: settings.name,
    description: (kind.whole ? 'an integer' : 'a number') + limitsPhrase,
    plural: (kind.whole ? 'integers' : 'numbers') + limitsPhrase,
    numeric: true,
    isPlainNumber: true,
    expands: false,
    reserved: kind.whole ? [] : ['.', 'e', 'E'],
  };
  return Object.assign(toCoercer(reader), { contains: (value: unknown) => accepts(rules, value) });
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
