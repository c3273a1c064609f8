// The `units` setting: an author's own suffixes, such as `{ '%': 0.01 }`.
import { spanFault } from '../core/fault.js';
import { isPlainObject } from '../core/raw-value.js';
import { FIT, noteFit } from '../core/reader.js';
import { either, type Occasion, type Wording } from '../core/wording.js';
import { END, folded } from '../text/characters.js';
import { exactText, fitsDigitCap, product, toDouble, toScaled } from './exact.js';
import type { Kind, Numeric } from './kind.js';
import { briefly, describeLimits, type Limits } from './limits.js';
import { exactOf } from './literal.js';
import { NOT_A_NUMBER, numberWording, type Units } from './number-coercer.js';
import { mayBeUnit, type Unit, UnitTable } from './unit-table.js';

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

function baseUnit(units: readonly Unit[]): Unit | undefined {
  return units.find(({ factor }) => factor === 1);
}

/** A limit as it can be typed: in the base unit if that has a name, else in one that fits exactly. */
function writeLimit(units: readonly Unit[], limit: Numeric): string {
  const wanted = exactText(exactOf(limit));
  const base = baseUnit(units);
  if (base) return wanted + base.name;
  for (const { name, factor } of units) {
    const count = Number((Number(limit) / toDouble(factor)).toPrecision(15));
    if (Number.isFinite(count) && exactText(product(exactOf(count), factor)) === wanted) return count + name;
  }
  return wanted;
}

function describe(kind: Kind, units: readonly Unit[], limits: Limits, { style }: Occasion): Wording {
  const names = units.map(({ name }) => name).filter(Boolean);
  const isOptional = names.length < units.length;
  const listed = names.length === 0 ? 'no unit' : `${isOptional ? 'optional ' : ''}unit ${names.join('|')}`;
  const exact = describeLimits(limits, (limit) => writeLimit(units, limit));
  if (style === 'description') return numberWording(kind, `${exact} with ${listed}`);

  // "up to 100%" shows its one unit already.
  const isShown = names.length === 0 || (units.length === 1 && exact.endsWith(names.join()));
  const inUnits = isShown ? '' : `${isOptional ? 'optionally ' : ''}in ${either(names)}`;
  const withUnits = (noun: string): string =>
    [noun + exact, inUnits].filter(Boolean).join(exact ? ', ' : ' ');
  const brief = style === 'help' && briefly(exact).replace(/^above 0\D* and (?=up to)/, '');
  const one = brief ? [brief, inUnits].filter(Boolean).join(', ') : withUnits('a number');
  return { one, many: withUnits('numbers') };
}

export function authorsUnits(kind: Kind, given: unknown): Units {
  if (!isPlainObject(given)) throw new TypeError(`${kind.name}: units must be a plain object`);
  const units = Object.entries(given).map(([name, factor]) => unitFrom(kind, name, factor));
  if (units.length === 0) throw new RangeError(`${kind.name}: units is empty`);
  const table = new UnitTable(units);
  const base = baseUnit(units)?.name;
  return {
    read(number, span, cursor, reading) {
      const unit = table.find(number, span, cursor.at);
      if (unit) return product(number, unit.factor);
      if (!mayBeUnit(span, cursor.at)) throw spanFault(span, NOT_A_NUMBER);
      if (cursor.code !== END) throw spanFault(span, { code: 'syntax', problem: 'has an unknown unit' });
      if (number !== 0) throw spanFault(span, { code: 'syntax', problem: 'has no unit' });
      noteFit(reading, FIT.lenient);
      return 0;
    },
    // `1.5s` is allowed for an integer: what must be whole is the product.
    notWhole: base ? `is not a whole number of ${base}` : 'does not come to an integer',
    traits: table.traits,
    typicalResults: () => units.flatMap(({ factor }) => [toDouble(factor), toDouble(product(factor, 5))]),
    writeResult: (value) => writeLimit(units, value),
    describe: (limits, occasion) => describe(kind, units, limits, occasion),
  };
}
