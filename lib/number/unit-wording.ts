// How values and limits are written in an author's own units.
import { either, type Occasion, type Wording } from '../core/wording.js';
import { exactText, longQuotients, product, toDouble } from './exact.js';
import { compare, type Numeric } from './kind.js';
import { briefly, describeLimits, isUnbounded, type Limits } from './limits.js';
import { exactOf } from './literal.js';
import type { Unit } from './unit-table.js';

export function baseUnit(units: readonly Unit[]): Unit | undefined {
  return units.find(({ factor }) => factor === 1);
}

function countOf(value: Numeric, { factor }: Unit): number {
  return Number(value) / toDouble(factor);
}

/** To 15 digits, so that 0.07 is 7%, where doubles give 7.000000000000001. */
function roundCountOf(value: Numeric, unit: Unit): number {
  return Number(countOf(value, unit).toPrecision(15));
}

/** The value in this unit, if 15 digits give it with nothing rounded. */
function writeExactly(value: Numeric, unit: Unit): string | undefined {
  const count = roundCountOf(value, unit);
  const isExact =
    Number.isFinite(count) && exactText(product(exactOf(count), unit.factor)) === exactText(exactOf(value));
  return isExact ? count + unit.name : undefined;
}

/** The units in which the value is whole, or as short as `1.5`. The largest is first. */
function handyUnits(units: readonly Unit[], value: Numeric): Unit[] {
  return units
    .filter((unit) => /^-?([1-9]\d*|[1-9]\d?\.\d)$/.test(String(roundCountOf(value, unit))))
    .sort((a, b) => compare(toDouble(b.factor), toDouble(a.factor)));
}

/** `1.5k` for 1500, but `1234` for 1234. The later ones have more and more digits. */
export function candidateTexts(units: readonly Unit[], value: Numeric): string[] {
  if (value == 0) return ['0'];
  const fromSmallest = [...units].sort((a, b) => compare(toDouble(a.factor), toDouble(b.factor)));
  return [
    ...[...handyUnits(units, value), ...fromSmallest].map((unit) => roundCountOf(value, unit) + unit.name),
    ...fromSmallest.map((unit) => countOf(value, unit) + unit.name),
    ...fromSmallest.flatMap(({ name, factor }) =>
      longQuotients(exactOf(value), factor).map((count) => exactText(count) + name),
    ),
  ];
}

/** A limit as it can be typed: in the base unit if that has a name, else in one that fits exactly. */
export function writeLimit(units: readonly Unit[], limit: Numeric): string {
  const plain = exactText(exactOf(limit));
  const base = baseUnit(units);
  return base ? plain + base.name : (units.map((unit) => writeExactly(limit, unit)).find(Boolean) ?? plain);
}

/** What follows the limits in help and errors, to tell of the units. */
function unitPhrases(
  units: readonly Unit[],
  limits: Limits,
  stated: string,
): { after: string; notes: string[] } {
  const named = units.filter(({ name }) => name);
  const names = either(named.map(({ name }) => name));
  const isOptional = named.length < units.length;
  // "up to 100%" shows its one unit already.
  if (named.length === 0 || (units.length === 1 && stated.endsWith(names))) return { after: '', notes: [] };

  const plainLimit = limits
    .flatMap(({ low, high }) => [low, high])
    .filter((end) => end != 0 && !isUnbounded(end) && writeLimit(units, end) === exactText(exactOf(end)))
    .at(-1);
  // "where 24 is 24dB" would tell nothing.
  const scaling = named.filter(({ factor }) => factor !== 1);
  if (plainLimit === undefined || scaling.length === 0) {
    return { after: `${isOptional ? 'with the optional suffix' : 'in'} ${names}`, notes: [] };
  }

  // "up to 1, with the optional suffix %" would read as 1%.
  const inUnit = handyUnits(scaling, plainLimit)
    .map((unit) => writeExactly(plainLimit, unit))
    .find(Boolean);
  return {
    after: inUnit ? `where ${writeLimit(units, plainLimit)} is ${inUnit}` : '',
    notes: inUnit && named.length === 1 ? [] : [`a number ${isOptional ? 'may' : 'must'} end in ${names}`],
  };
}

export function describe(units: readonly Unit[], limits: Limits, { style }: Occasion): Wording {
  const stated = describeLimits(limits, (limit) => writeLimit(units, limit));
  const { after, notes } = unitPhrases(units, limits, stated);
  const withUnits = (noun: string): string =>
    [noun + stated, after].filter(Boolean).join(stated ? ', ' : ' ');
  const brief = style === 'help' && briefly(stated).replace(/^above 0\D* and (?=up to)/, '');
  const one = brief ? [brief, after].filter(Boolean).join(', ') : withUnits('a number');
  return { one, many: withUnits('numbers'), notes };
}
