// Reads the ends of a range that may have units, as in `100ms-2s`, once the grammar has found them.
import { amended, attempt, twoReadings } from '../core/fault.js';
import type { Reading } from '../core/reader.js';
import { type Exact, exactText } from '../number/exact.js';
import { convert } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import { type NumberReader, readExact, storable, type TypedNumber } from '../number/number-coercer.js';
import { doubtOnPlain, type Plains, withBorrowedUnits } from '../number/plain-numbers.js';
import { isNumber, type Item } from '../sequence/item.js';
import { typedText } from '../text/printable.js';

/** Serves one reading of one range. */
export class UnitEnds {
  /** How each value was typed, by its exact text. */
  readonly #typed = new Map<string, string>();

  constructor(
    private readonly endReader: NumberReader,
    private readonly reading: Reading,
  ) {}

  /** What the grammar has just read, with the values of its typed ends. Limits come later. */
  read(item: Item): Item {
    const ends = item.typedEnds ?? [];
    this.#checkNoUnitAsExponent(item, ends);
    this.#checkNoPlainBesideUnit(ends);
    const { reading } = this;
    const { fit } = reading;
    const values = ends.map(({ span }) => {
      const exact = readExact(this.endReader.rules, span, reading);
      const result = storable(this.endReader.rules, exact, span);
      // In minutes, `20s+40s` must add up to 1. Otherwise an end is its result, and compares with a limit as such.
      const value = item.form === 'by-length' ? exact : exactOf(result);
      this.#typed.set(exactText(value), typedText(span.text, span.from, span.to));
      return value;
    });
    // Beside `10s`, a 0 with no unit fits as well as any other number.
    if (ends.some(({ suffix }) => suffix)) reading.fit = fit;
    const start = (isNumber(item.start) ? values[0] : undefined) ?? item.start;
    const end = (isNumber(item.end) ? values.at(-1) : undefined) ?? item.end;
    return { ...item, start, end, write: this.#write };
  }

  /** For two ends that came apart, as in `--size 4 10g`. A number from config has no typed end. */
  checkPair(low: Item, high: Item): void {
    this.#checkNoPlainBesideUnit([low, high].flatMap((item) => item.typedEnds ?? []));
  }

  readonly #write = (exact: Exact): string => {
    const { kind, limits, units } = this.endReader.rules;
    const value = convert(kind, exact);
    const text = typeof value === 'object' ? undefined : units?.writeResult?.(value, limits);
    return this.#typed.get(exactText(exact)) ?? text ?? exactText(exact);
  };

  /** With the unit `E`, `1E-2E` is a range, or a hundredth of that unit. */
  #checkNoUnitAsExponent({ form }: Item, [end]: readonly TypedNumber[]): void {
    if (form !== 'single' || !end?.suffix || !this.endReader.traits.units.includes('e')) return;
    const typed = typedText(end.span.text, end.span.from, end.span.to);
    const apart = typed.replace(/(?<=^[-+]?[\d._]+)(?=e[-+]\d)/i, ' ');
    if (apart === typed) return;
    throw twoReadings(
      end.span,
      [apart, 'for a range'],
      [exactText(end.number) + end.suffix, 'for one number'],
    );
  }

  /** In a range that holds for either end, and for an author's units too. */
  #checkNoPlainBesideUnit(ends: readonly TypedNumber[]): void {
    const [plain, other] = [ends.find(({ suffix }) => !suffix), ends.find(({ suffix }) => suffix)];
    if (!plain || !other) return;
    const { rules } = this.endReader;
    const plains: Plains = { numbers: [plain], rules };
    // An unknown unit is the greater fault.
    readExact(rules, other.span, { ...this.reading });
    const { fault: refusal } = attempt(() => readExact(rules, plain.span, { ...this.reading }));
    if (refusal) throw amended(refusal, { suggestions: withBorrowedUnits(plains, other) });
    const doubt = doubtOnPlain(plains, other, this.reading);
    // As in a list, a plain duration or size before the unit ends a `oneOf`.
    if (rules.units?.note && plain === ends[0]) this.reading.doubt ??= doubt;
    else if (doubt) throw doubt;
  }
}
