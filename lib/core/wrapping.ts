// What shells and other programs leave around numbers: quotes, brackets, and commas between words.
import { codeAt, END, isComma, skipSpace } from './characters.js';
import { isArray } from './input.js';
import { Span, spanWithoutSpace } from './span.js';

const SQUARE = 91;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;

/** The code of `)` for that of `(`, of `>` for `<`, and of `]` for `[`. */
function closerOf(opener: number): number {
  return opener === 40 ? 41 : opener === 60 || opener === SQUARE ? opener + 2 : END;
}

export function opensBracket(text: string, at: number): boolean {
  return closerOf(codeAt(text, at)) !== END;
}

/** Where the bracket at `at` closes, or -1 if it does not before `end`, or nests more than `deepest` levels. */
export function closingBracket(text: string, at: number, end: number, deepest: number = 1): number {
  const opener = codeAt(text, at);
  const closer = closerOf(opener);
  if (closer === END) return -1;
  for (let depth = 0; at < end && depth <= deepest; at++) {
    const code = codeAt(text, at);
    if (code === opener) depth++;
    else if (code === closer && --depth === 0) return at;
  }
  return -1;
}

/** What stands between the square brackets around `span`, if it has them. */
export function insideSquareBrackets(span: Span): Span | undefined {
  if (codeAt(span.text, skipSpace(span.text, span.from)) !== SQUARE) return undefined;
  const { text, from, to } = spanWithoutSpace(span.text, span.from, span.to);
  return from < to && closingBracket(text, from, to, Infinity) === to - 1
    ? spanWithoutSpace(text, from + 1, to - 1)
    : undefined;
}

/** What stands between the quotes around `span`, if it has them. */
export function insideQuotes(span: Span): Span | undefined {
  const quote = codeAt(span.text, skipSpace(span.text, span.from));
  if (quote !== DOUBLE_QUOTE && quote !== SINGLE_QUOTE) return undefined;
  const { text, from, to } = spanWithoutSpace(span.text, span.from, span.to);
  const inside = new Span(text, from + 1, to - 1);
  // In `'1','2'` the first quote closes early. The apostrophe of `'don't'` does not.
  const closesEarly = new RegExp(`${String.fromCharCode(quote)}(?!\\p{L})`, 'u').test(String(inside));
  return to - from > 1 && codeAt(text, to - 1) === quote && !closesEarly ? inside : undefined;
}

function withoutQuotes(text: string, end: number): string | Span {
  const span = new Span(text, 0, end);
  return insideQuotes(span) ?? (end === text.length ? text : span);
}

/** Where the comma that ends a word stands, or -1. */
function finalComma(word: string): number {
  const { from, to } = spanWithoutSpace(word, 0, word.length);
  return to - from > 1 && isComma(codeAt(word, to - 1)) ? to - 1 : -1;
}

function openBrackets(word: string): number {
  return (word.match(/[[(<]/g)?.length ?? 0) - (word.match(/[\])>]/g)?.length ?? 0);
}

/** The shell makes two words of `1-2, 5`, which lose the comma, and of `[1, 2]`, which are joined again. */
function unwrapWords(words: readonly unknown[]): unknown[] {
  const values: unknown[] = [];
  let start = '';
  let depth = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const comma = typeof word === 'string' && index < words.length - 1 ? finalComma(word) : -1;
    if (typeof word !== 'string') {
      values.push(unwrap(word));
    } else if (comma >= 0 && typeof words[index + 1] === 'string' && (depth += openBrackets(word)) > 0) {
      start += `${word} `;
    } else {
      values.push(withoutQuotes(start + word, start.length + (comma < 0 ? word.length : comma)));
      start = '';
      depth = 0;
    }
  }
  return values;
}

/** Takes a pair of quotes off each text, and the commas from between words. Not for values that keep text. */
export function unwrap(value: unknown): unknown {
  if (typeof value === 'string') return withoutQuotes(value, value.length);
  return isArray(value) ? unwrapWords(value) : value;
}
