// What shells and other programs leave around numbers.
import { codeAt, skipSpace } from './characters.js';
import { Span, trimmed } from './span.js';

function charAt(text: string, at: number): string {
  return String.fromCharCode(codeAt(text, at));
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '<': '>', '[': ']' };

export function opensBracket(text: string, at: number): boolean {
  return charAt(text, at) in CLOSERS;
}

/** The first character of a span that is not white space. */
function firstCharacter({ text, from }: Span): string {
  return charAt(text, skipSpace(text, from));
}

/** Where the bracket at `at` closes, or -1 if it does not before `end`, or nests more than `deepest` levels. */
export function closingBracket(text: string, at: number, end: number, deepest: number = 1): number {
  const opener = charAt(text, at);
  const closer = CLOSERS[opener];
  if (!closer) return -1;
  for (let depth = 0; at < end && depth <= deepest; at++) {
    const char = charAt(text, at);
    if (char === opener) depth++;
    else if (char === closer && --depth === 0) return at;
  }
  return -1;
}

/** What stands between the square brackets around `span`, if it has them. */
export function insideSquareBrackets(span: Span): Span | undefined {
  if (firstCharacter(span) !== '[') return undefined;
  const { text, from, to } = trimmed(span);
  return from < to && closingBracket(text, from, to, Infinity) === to - 1
    ? trimmed({ text, from: from + 1, to: to - 1 })
    : undefined;
}

/** What stands between the quotes around `span`, if it has them. */
export function insideQuotes(span: Span): Span | undefined {
  const quote = firstCharacter(span);
  if (quote !== '"' && quote !== "'") return undefined;
  const { text, from, to } = trimmed(span);
  const inside = new Span(text, from + 1, to - 1);
  // In `'1','2'` the first quote closes early. The apostrophe of `'don't'` does not.
  const closesEarly = new RegExp(`${quote}(?!\\p{L})`, 'u').test(String(inside));
  return to - from > 1 && charAt(text, to - 1) === quote && !closesEarly ? inside : undefined;
}
