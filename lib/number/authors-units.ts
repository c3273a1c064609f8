// The `units` setting: an author's own suffixes, such as `{ '%': 0.01 }`.
import { type Objection, spanFault, type Suggestion } from '../core/fault.js';
import { isPlainObject } from '../core/raw-value.js';
import { FIT, noteFit } from '../core/reader.js';
import { either } from '../core/wording.js';
import { asKeyword, END, folded } from '../text/characters.js';
import { typedText } from '../text/printable.js';
import type { TextPart } from '../text/span.js';
import { fitsDigitCap, product, toDouble, toScaled } from './exact.js';
import type { Kind } from './kind.js';
import { exactOf } from './literal.js';
import { NOT_A_NUMBER, type Units } from './number-coercer.js';
import { mayBeUnit, type Unit, UnitTable } from './unit-table.js';
import { baseUnit, describe, candidateTexts, writeLimit } from './unit-wording.js';

/** A unit such as `2x`, `e3` or `a,b` would be read as part of the number, or be cut in a list. */
const UNREADABLE = /^[-+.\d_\s]|^e[-+]?\d|,|\s$/i;

function unitFrom(kind: Kind, name: string, factor: unknown): Unit {
  const owner = `${kind.name}: the unit "${name}"`;
  if (UNREADABLE.test(folded(name))) throw new TypeError(`${owner} cannot be told from a number`);
  if (typeof factor !== 'number' && typeof factor !== 'bigint') {
    throw new TypeError(`${owner} needs a number as its factor`);
  }
  if (!(factor > 0 && factor < Infinity)) throw new RangeError(`${owner} needs a finite factor above 0`);
  const exact = exactOf(factor);
  if (!fitsDigitCap(exact)) throw new RangeError(`${owner} has a factor of too many digits`);
  // A factor is taken as it prints, and 2 ** 60 prints as 1152921504606847000, which is 24 too high.
  if (kind.whole && Number.isInteger(factor) && toScaled(exact, 0) !== BigInt(factor)) {
    throw new RangeError(`${owner} needs its factor as a bigint, or it loses digits`);
  }
  return { name, factor: exact };
}

/** Suggests `80%` for `80`, and `20%-80%` for `20-80`. But `1.5` may as well be meant as 150%. */
function asPercentages({ text, from, to }: TextPart): Suggestion[] {
  const typed = typedText(text, from, to);
  const number = /\d+(\.\d+)?/g;
  const mayBeShare = typed.match(number)?.some((each) => Number(each) > 0 && Number(each) < 2);
  return mayBeShare ? [] : [{ text: typed.replace(number, '$&%') }];
}

const UNKNOWN_UNIT: Objection = { code: 'syntax', problem: 'has an unknown unit' };

/** It suggests none, since `Mbps` for `MBps` is the very guess that is to be stopped. */
function unknownAsWritten(units: readonly Unit[], typed: string): Objection {
  const names = units.map(({ name }) => name).filter(Boolean);
  const hint = names.length > 0 ? `expected ${either(names)}, in just that letter case` : undefined;
  const knowsUnit = names.some((name) => asKeyword(name) === asKeyword(typed));
  return { ...UNKNOWN_UNIT, hint, isNearMiss: true, knowsUnit };
}

/** True for `MBps` and `Mbps`, and for `mW` and `MW`. A unit with no capital letter, such as `mbps`, tells nothing. */
function differsInMeaning(typed: string, declared: string): boolean {
  const [a, b] = [typed, declared].map((unit) => /\p{Lu}/u.test(unit) && unit.match(/^m|b/gi)?.join());
  return !!a && !!b && a !== b;
}

export function authorsUnits(kind: Kind, given: unknown, caseSensitive?: boolean): Units {
  if (!isPlainObject(given)) throw new TypeError(`${kind.name}: units must be a plain object`);
  const units = Object.entries(given).map(([name, factor]) => unitFrom(kind, name, factor));
  if (units.length === 0) throw new RangeError(`${kind.name}: units is empty`);
  const table = new UnitTable(units, { caseSensitive });
  const base = baseUnit(units)?.name;
  return {
    read(number, span, cursor, reading) {
      const unit = table.find(number, span, cursor.at);
      const typed = folded(span.text.slice(cursor.at, span.to)).trim();
      if (unit && caseSensitive === undefined && differsInMeaning(typed, folded(unit.name))) {
        reading.doubt ??= spanFault(span, unknownAsWritten(units, typed));
      }
      if (unit) return product(number, unit.factor);
      if (!mayBeUnit(span, cursor.at)) throw spanFault(span, NOT_A_NUMBER);
      if (cursor.code !== END) {
        throw spanFault(span, caseSensitive ? unknownAsWritten(units, typed) : UNKNOWN_UNIT);
      }
      if (number !== 0) throw spanFault(span, { code: 'syntax', problem: 'has no unit' });
      noteFit(reading, FIT.lenient);
      return 0;
    },
    // `1.5s` is allowed for an integer: what must be whole is the product.
    notWhole: base ? `is not a whole number of ${base}` : 'does not come to an integer',
    traits: table.traits,
    readsDigitsApart: units.some(({ name, factor }) => name === '' && factor !== 1),
    typicalResults: () => units.flatMap(({ factor }) => [toDouble(factor), toDouble(product(factor, 5))]),
    writeResult: (value) => writeLimit(units, value),
    candidates: (value) => candidateTexts(units, value),
    adviceOnLimits: units.some(({ name }) => name === '%') ? asPercentages : undefined,
    describe: (limits, occasion) => describe(units, limits, occasion),
  };
}
