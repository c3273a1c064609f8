import { folded } from '../core/characters.js';
import { factory } from '../core/factory.js';
import { faultAt, type Objection } from '../core/fault.js';
import type { Span } from '../core/span.js';
import { product, withoutFraction } from '../number/exact.js';
import { INT, type Numeric } from '../number/kind.js';
import {
  checkNumberSettings,
  type NumberCoercer,
  numberCoercer,
  type SingleNumberSettings,
} from '../number/reader.js';
import { describeQuantity, fromZero } from './quantity.js';
import { type Unit, UnitTable } from './table.js';

export interface BytesSettings extends SingleNumberSettings<number> {
  /** What `k` and `kB` stand for: by default 1000. `Ki` and `KiB` are always 1024. */
  readonly base?: 1000 | 1024;
}

interface SizeUnit extends Unit {
  readonly factor: number;
}

/** Smallest first. */
function unitsFor(base: number): SizeUnit[] {
  const multiples = [...'kMGTP'].flatMap((letter, index) => {
    const binary = `${letter.toUpperCase()}i`;
    const both = [
      ...[`${binary}B`, binary].map((name) => ({ name, factor: 1024 ** (index + 1) })),
      ...[`${letter}B`, letter].map((name) => ({ name, factor: base ** (index + 1) })),
    ];
    // The later one is written where both fit: 512kB and not 500KiB, but 1KiB and not a 1kB that means 1024.
    return base === 1000 ? both : both.reverse();
  });
  return [{ name: '', factor: 1 }, { name: 'B', factor: 1 }, ...multiples];
}

/** A size as people write it, in the largest unit that holds it exactly: `1GiB`, `1.5kB`, `1025B`. */
function writeSize(units: readonly SizeUnit[], size: Numeric): string {
  const fits = ({ name, factor }: SizeUnit): boolean => {
    const count = Math.abs(Number(size)) / factor;
    const isRound =
      BigInt(size) % BigInt(factor) === 0n || (count < 100 && (BigInt(size) * 10n) % BigInt(factor) === 0n);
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
  return { code: 'syntax', problem: 'has an unknown unit', suggestions: text === typed ? [] : [{ text }] };
}

/**
 * Makes a coercer for a number of bytes such as `512`, `10MB` or `1.5GiB`. It is at least 0, unless `min` or
 * `within` says otherwise.
 *
 * @example
 * bytes()('512k'); // => 512000
 * bytes({ base: 1024, max: 2 ** 30 })('512k'); // => 524288
 */
export const bytes = /* @__PURE__ */ factory(
  'bytes()',
  function bytes(settings: BytesSettings = {}): NumberCoercer<number> {
    const kind = { ...INT, name: 'bytes' };
    checkNumberSettings(kind, settings, { base: ['number'] });
    const { base = 1000 } = settings;
    if (base !== 1000 && base !== 1024) throw new TypeError('bytes: base must be 1000 or 1024');
    const units = unitsFor(base);
    const table = new UnitTable(units);
    // For help, in the order in which they are tried: 512kB, 1.5GiB, 10MB, 4KiB, 512B and 2TB.
    const examples = [512 * base, 1.5 * 1024 ** 3, 10 * base ** 2, 4096, 512, 2 * base ** 4];

    return numberCoercer(kind, fromZero(settings), {
      read(number, span, cursor) {
        const unit = table.find(number, span, cursor.at);
        if (!unit) throw faultAt(unknownUnit(span), span);
        // Whoever writes `7.6G` does not count single bytes, but `1.5B` is a mistake.
        return unit.factor === 1 ? number : withoutFraction(product(number, unit.factor));
      },
      notANumber: () => ({ code: 'syntax', problem: 'is not a size' }),
      notWhole: 'is not a whole number of bytes',
      traits: table.traits,
      describe(limits, style) {
        const wording = describeQuantity('size', limits, style, examples, (size) => writeSize(units, size));
        const note = `a plain number is bytes${base === 1024 ? ', and 1k is 1024' : ''}`;
        return { ...wording, valueNotes: [note] };
      },
    });
  },
);
