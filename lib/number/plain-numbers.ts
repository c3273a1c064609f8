// A plain number beside one with a unit has two readings: the 4 of `4-10g` or `4,8g` may be 4 bytes, or 4g.
import { type Attempt, attempt, type Fault, spanFault, type Suggestion } from '../core/fault.js';
import { spanOf } from '../core/raw-value.js';
import type { Reading } from '../core/reader.js';
import { typedText } from '../text/printable.js';
import type { Span } from '../text/span.js';
import { type Exact, exactText, toDouble } from './exact.js';
import { type NumberRules, readExact, type TypedNumber } from './number-coercer.js';

/** Plain numbers that follow each other in one text, and how they are read. */
export interface Plains {
  readonly numbers: readonly [...TypedNumber[], TypedNumber];
  readonly rules: NumberRules;
}

function tryText(text: string, rules: NumberRules, reading: Reading): Attempt<Exact> {
  return attempt(() => readExact(rules, spanOf(text), { ...reading, plains: undefined }));
}

/** For the plain number 4, `4B`. */
function spelledOut({ span, number }: TypedNumber, rules: NumberRules, reading: Reading): string {
  const value = toDouble(tryText(String(span), rules, reading).result ?? number);
  return (Number.isFinite(value) && rules.units?.writeResult?.(value, rules.limits)) || exactText(number);
}

/** The text from the plain numbers to the other one, with each plain number written as `change` says. */
function withEach({ numbers }: Plains, other: Span, change: (plain: TypedNumber) => string): Suggestion {
  const spans = [...numbers.map(({ span }) => span), other].filter(
    ({ text }) => text === numbers[0].span.text,
  );
  const [start, end] = [Math.min(...spans.map(({ from }) => from)), Math.max(...spans.map(({ to }) => to))];
  const between = (from: number, to: number): string =>
    typedText(numbers[0].span.text, from, to).replace(/\s/g, ' ');
  const parts = numbers.map(
    (plain, index) => change(plain) + between(plain.span.to, numbers[index + 1]?.span.from ?? end),
  );
  return { text: between(start, numbers[0].span.from) + parts.join(''), start, end };
}

function isOneUnit(suffix: string, { units }: NumberRules): boolean {
  return !!units?.traits.units?.includes(suffix.toLowerCase());
}

/** Offers what the plain numbers may have left out: `g` beside `10g`, and `h` or `m` beside `1h30m`. */
export function withBorrowedUnits(plains: Plains, { span, suffix }: TypedNumber): Suggestion[] {
  return (isOneUnit(suffix, plains.rules) ? [suffix] : (suffix.match(/\p{L}+/gu) ?? [])).map((unit) =>
    withEach(plains, span, ({ span: { text, from, to } }) => typedText(text, from, to) + unit),
  );
}

/** The fault of the last plain number, unless it is 0, or means the same with the other one's unit. */
export function doubtOnPlain(plains: Plains, other: TypedNumber, reading: Reading): Fault | undefined {
  const { numbers, rules } = plains;
  const plain = numbers.at(-1) as TypedNumber;
  const sizeOf = (unit: string): string => exactText(tryText(`1${unit}`, rules, reading).result ?? 1);
  const isSame = isOneUnit(other.suffix, rules) && sizeOf('') === sizeOf(other.suffix);
  if (plain.number === 0 || isSame) return undefined;

  // The 45 of `1:30-45` may be meant as 1:45 or 45:00. Neither is offered, and the one text that is says what it means.
  const isBesideClock = other.suffix.startsWith(':');
  const purpose = isBesideClock ? `if it means ${spelledOut(plain, rules, reading)}` : undefined;
  const asRead = { ...withEach(plains, other.span, (each) => spelledOut(each, rules, reading)), purpose };
  return spanFault(plain.span, {
    code: 'ambiguous',
    problem: `has no unit, but ${typedText(other.span.text, other.span.from, other.span.to)} has`,
    hint: `give each a unit${isBesideClock ? ', or write both as clocks' : ''}`,
    keepsHint: isBesideClock,
    suggestions: [...withBorrowedUnits(plains, other), asRead],
  });
}

/** Advice covers this many plain numbers, as a longer text would not be shown. */
const MOST_PLAINS = 8;

/** For each duration or size in turn. In `4,8,16g`, the 8 stands just before a size with a unit. */
export function noteQuantity(typed: TypedNumber, rules: NumberRules, reading: Reading): void {
  const before = reading.plains as Plains | undefined;
  const last = before?.numbers.at(-1);
  reading.plains = undefined;
  if (!typed.suffix) {
    const goesOn =
      before?.rules === rules && last?.span.text === typed.span.text && last.span.to < typed.span.from;
    reading.plains = { numbers: [...(goesOn ? before.numbers.slice(1 - MOST_PLAINS) : []), typed], rules };
  } else if (last && before?.rules.kind.name === rules.kind.name) {
    // A number in the author's own code, such as a default, means what it is.
    if (!last.wasText && (reading.allowsNumbers || reading.source.isConfig?.() === false)) return;
    // With a unit, less than one byte is refused. So `formatValues` writes that as a plain number.
    const mustBePlain = tryText(spelledOut(last, before.rules, reading), before.rules, reading).fault;
    if (!mustBePlain) reading.doubt ??= doubtOnPlain(before, typed, reading);
  }
}
