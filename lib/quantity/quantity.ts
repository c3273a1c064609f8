// What durations and sizes have in common. Each is worked out in its base unit, milliseconds or bytes, and then
// given in the unit that the author chose.
import { spanFault } from '../core/fault.js';
import { FIT, noteFit } from '../core/reader.js';
import { quotient } from '../number/exact.js';
import { FLOAT, INT, type Kind } from '../number/kind.js';
import { numberCoercer, type NumberCoercer, type Units } from '../number/number-coercer.js';
import { noteQuantity } from '../number/plain-numbers.js';
import type { Quantity, Settings } from './definition.js';
import { allowedExamples, describe, candidateTexts, writeLimit } from './wording.js';

function unitsOf(quantity: Quantity, settings: Settings): Units {
  const { requireUnit = false } = settings;
  const { name, size } = quantity.unit;
  return {
    notANumber: quantity.notANumber,
    whyTooLarge: quantity.whyTooLarge,
    traits: {
      ...quantity.traits,
      takesPlainNumber: !requireUnit,
      takesPlainDuration: !!quantity.traits.hasSums && !requireUnit,
    },
    readsDigitsApart: requireUnit,
    note: noteQuantity,
    notWhole: `is not a whole number of ${name}`,
    writeResult: (value, limits) => writeLimit(quantity, value, limits),
    candidates: (value) => candidateTexts(quantity, value),
    typicalResults: (limits) => allowedExamples(quantity, settings, limits).map((example) => example / size),
    read(number, span, cursor, reading) {
      const inBaseUnit = quantity.read(number, span, cursor, reading);
      if (inBaseUnit !== undefined) return quotient(inBaseUnit, size);
      if (!requireUnit) return number;
      if (number !== 0) throw spanFault(span, { code: 'syntax', problem: 'has no unit', isNearMiss: true });
      noteFit(reading, FIT.lenient);
      return 0;
    },
    describe: (limits, occasion) => describe(quantity, settings, limits, occasion),
  };
}

/** A limit that may be text, which the same coercer reads, but without any limits. */
function limitFrom(
  key: 'min' | 'max',
  settings: Settings,
  kind: Kind<number>,
  units: Units,
): number | undefined {
  const given = settings[key];
  if (typeof given !== 'string') return given;
  try {
    return numberCoercer(kind, { name: key }, units)(given);
  } catch (cause) {
    throw new TypeError(`${kind.name}: ${(cause as Error).message}`, { cause });
  }
}

export function quantityCoercer(given: Settings, quantity: Quantity): NumberCoercer<number> {
  // Help is worded later, when the author may have changed the object for another coercer.
  const settings = { ...given };
  const kind = { ...(settings.integer || quantity.isWhole ? INT : FLOAT), name: quantity.name };
  const units = unitsOf(quantity, settings);
  const [min, max] = [limitFrom('min', settings, kind, units), limitFrom('max', settings, kind, units)];
  const startsAtZero = min === undefined && settings.within === undefined;
  if (startsAtZero && (max ?? 0) < 0) {
    throw new RangeError(`${kind.name}: max is below 0, where values start by default`);
  }
  return numberCoercer(kind, { ...settings, min: startsAtZero ? 0 : min, max }, units);
}
