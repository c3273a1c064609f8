import { type Objection, spanFault, type Suggestion } from '../core/fault.js';
import { checkChoice, factory } from '../core/settings.js';
import {
  type Exact,
  exactText,
  isWhole,
  product,
  quotient,
  toScaled,
  withoutFraction,
} from '../number/exact.js';
import type { NumberCoercer } from '../number/number-coercer.js';
import { checkNoDottedThousands } from '../number/thousands.js';
import { mayBeUnit, type Unit, UnitTable } from '../number/unit-table.js';
import { folded } from '../text/characters.js';
import { typedText } from '../text/printable.js';
import type { Span } from '../text/span.js';
import { checkQuantitySettings, type QuantitySettings } from './definition.js';
import { quantityCoercer } from './quantity.js';

/** The settings of `bytes`. For limits that may be text, write `BytesSettings<number | string>`. */
export interface BytesSettings<Limit extends number | string = number> extends QuantitySettings<Limit> {
  /** The unit of the result, of the limits, and of a plain number: by default `'B'`. Others allow fractions. */
  readonly unit?: 'B' | 'kB' | 'MB' | 'GB' | 'TB' | 'KiB' | 'MiB' | 'GiB' | 'TiB';
  /** What `k` and `kB` stand for: by default 1000. `Ki` and `KiB` are always 1024. */
  readonly base?: 1000 | 1024;
}

const RESULT_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'KiB', 'MiB', 'GiB', 'TiB'];
const NOT_WHOLE: Objection = { code: 'not-integer', problem: 'is not a whole number of bytes' };

interface SizeUnit extends Unit {
  readonly factor: number;
}

/** Smallest first. */
function sizeUnits(base: number): SizeUnit[] {
  const multiples = [...'kMGTP'].flatMap((letter, index) => {
    const binary = `${letter.toUpperCase()}i`;
    const both = [
      ...[`${binary}B`, binary].map((name) => ({ name, factor: 1024 ** (index + 1) })),
      ...[`${letter}B`, letter].map((name) => ({ name, factor: base ** (index + 1) })),
    ];
    // Help writes a size in the last unit that fits. So it says 512kB and not 500KiB, but with a base of 1024, 1KiB.
    return base === 1000 ? both : both.reverse();
  });
  return [{ name: '', factor: 1 }, { name: 'B', factor: 1 }, ...multiples];
}

/** A size as people write it, in the largest unit that holds it exactly: `1GiB`, `1.5kB`, `1025B`. */
function writeSize(units: readonly SizeUnit[], size: bigint): string {
  const fits = ({ name, factor }: SizeUnit): boolean => {
    const count = Math.abs(Number(size)) / factor;
    const isRound = size % BigInt(factor) === 0n || (count < 100 && (size * 10n) % BigInt(factor) === 0n);
    return name.endsWith('B') && count >= 1 && isRound;
  };
  const unit = units.filter(fits).at(-1);
  return unit ? Number(size) / unit.factor + unit.name : '0';
}

/** Suggests `10MB` for `10 megabytes`. */
function unknownUnit(span: Span): Objection {
  const typed = folded(String(span).slice(0, 40));
  const short = (_: string, letter = '', rest = ''): string =>
    `${letter.toUpperCase()}${/bi$/i.test(rest) ? 'i' : ''}B`;
  const text = typed.replace(/ *(?:([kmgtp])([a-z]{3})?)?bytes?$/i, short);
  const knowsUnit = text !== typed;
  return {
    code: 'syntax',
    problem: 'has an unknown unit',
    knowsUnit,
    suggestions: knowsUnit ? [{ text }] : [],
  };
}

/** Suggests `10485760` for `10 * 1024 * 1024`. Code often spells a size that way, and that gets copied into a file. */
function multipliedOut({ text, from, to }: Span): Suggestion[] {
  const factors = typedText(text, from, to).split('*');
  if (!factors.every((factor) => /^ *\d+(_\d+)* *$/.test(factor))) return [];
  return [{ text: String(factors.reduce((all, factor) => all * BigInt(factor.replaceAll('_', '')), 1n)) }];
}

function notASize(span: Span): Objection {
  return { code: 'syntax', problem: 'is not a size', suggestions: multipliedOut(span) };
}

/** `number` times its unit, in bytes. */
function inBytes(number: Exact, { factor }: Unit, span: Span): Exact {
  const exact = product(number, factor);
  // Whoever writes `7.6G` does not count single bytes, but `1.5B` is a mistake. And 0 often means "no limit".
  if (factor === 1 && !isWhole(exact)) throw spanFault(span, NOT_WHOLE);
  if (exact !== 0 && withoutFraction(exact) === 0) {
    throw spanFault(span, { code: 'not-integer', problem: 'is less than one byte' });
  }
  return exact;
}

/**
 * Makes a coercer for a size such as `512`, `10MB` or `1.5GiB`. It is at least 0, unless `min` or `within` is set.
 *
 * @example
 * bytes()('512k'); // => 512000
 * bytes({ unit: 'MiB', max: '4GiB' })('1.5GiB'); // => 1536
 */
export const bytes = /* @__PURE__ */ factory(
  'bytes()',
  function bytes(settings: BytesSettings<number | string> = {}): NumberCoercer<number> {
    checkQuantitySettings('bytes', settings, { unit: ['string'], base: ['number'] });
    const { unit = 'B', base = 1000 } = settings;
    const isInBytes = unit === 'B';
    checkChoice('bytes', 'unit', unit, RESULT_UNITS);
    checkChoice('bytes', 'base', base, [1000, 1024]);
    const units = sizeUnits(base);
    const table = new UnitTable(units);
    const size = (units.find(({ name }) => name === unit) as SizeUnit).factor;

    return quantityCoercer(settings, {
      name: 'bytes',
      isWhole: isInBytes,
      noun: 'size',
      unit: { name: isInBytes ? 'bytes' : unit, symbol: unit, size },
      // 512kB, 1.5GiB, 10MB, 4KiB, 512B and 2TB.
      examples: [512 * base, 1.5 * 1024 ** 3, 10 * base ** 2, 4096, 512, 2 * base ** 4],
      notes: base === 1024 ? ['1k is 1024'] : [],
      traits: table.traits,
      read(number, span, cursor) {
        const found = table.find(number, span, cursor.at);
        if (!found) throw spanFault(span, mayBeUnit(span, cursor.at) ? unknownUnit(span) : notASize(span));
        // As with integers, `1.000MB` may be a thousand.
        if (cursor.sawPoint) checkNoDottedThousands(span);
        if (found.name === '') return undefined;
        // In a larger unit nothing is dropped, so that `0.1MiB` is the same as `0.1`.
        const exact = inBytes(number, found, span);
        return isInBytes ? withoutFraction(exact) : exact;
      },
      write: (exact) =>
        isWhole(exact) ? writeSize(units, toScaled(exact, 0)) : exactText(quotient(exact, size)) + unit,
      notANumber: notASize,
      // Kubernetes writes thousandths of a byte that way.
      whyTooLarge: (span) => (/[\d.]\s*m$/.test(String(span)) ? 'm is read as mega, not milli' : undefined),
    });
  },
);
