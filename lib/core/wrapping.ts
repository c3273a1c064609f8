// What shells and other programs leave around numbers: quotes, brackets, and commas between words.
import { codeAt, END, isComma, skipSpace } from './characters.js';
import { isArray } from './input.js';
import { Span, trimmed } from './span.js';

const [SQUARE, DOUBLE_QUOTE, SINGLE_QUOTE] = [91, 34, 39];

/** For `(`, `<` and `[`. */
function closerOf(opener: number): number {
  return opener === 40 ? 41 : opener === 60 || opener === SQUARE ? opener + 2 : END;
}

export function opensBracket(text: string, at: number): boolean {
  return closerOf(codeAt(text, at)) !== END;
}

/** Where the bracket that opens at `at` closes, before `end`, or -1. It gives up `deepest` levels in. */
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
  const { text, from, to } = trimmed(span.text, span.from, span.to);
  return from < to && closingBracket(text, from, to, Infinity) === to - 1
    ? trimmed(text, from + 1, to - 1)
    : undefined;
}

function withoutQuotes(text: string, end: number): string | Span {
  const quote = codeAt(text, skipSpace(text, 0));
  if (quote === DOUBLE_QUOTE || quote === SINGLE_QUOTE) {
    const { from, to } = trimmed(text, 0, end);
    if (to - from > 1 && codeAt(text, to - 1) === quote) return new Span(text, from + 1, to - 1);
  }
  return end === text.length ? text : new Span(text, 0, end);
}

/** Where the comma that ends a word stands, or -1. */
function finalComma(word: string): number {
  const { from, to } = trimmed(word, 0, word.length);
  return to - from > 1 && isComma(codeAt(word, to - 1)) ? to - 1 : -1;
}

function openBrackets(word: string): number {
  return (word.match(/[[(<]/g)?.length ?? 0) - (word.match(/[\])>]/g)?.length ?? 0);
}

/** Unquoted, `1-2, 5` comes as two words, and so does `[1, 2]`. */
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

/** A value that holds only numbers, less a pair of quotes around a text and the commas between words. */
export function unwrap(value: unknown): unknown {
  if (typeof value === 'string') return withoutQuotes(value, value.length);
  return isArray(value) ? unwrapWords(value) : value;
}
