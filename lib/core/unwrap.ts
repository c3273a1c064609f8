// Takes off what the shell leaves around words.
import { codeAt, isComma } from '../text/characters.js';
import { insideQuotes } from '../text/quotes-and-brackets.js';
import { Span, trimmed } from '../text/span.js';
import { onceFor } from './once-for.js';
import { isArray } from './raw-value.js';
import type { ByArray } from './shared-arrays.js';

function withoutQuotes(text: string, end: number): string | Span {
  const span = new Span(text, 0, end);
  return insideQuotes(span) ?? (end === text.length ? text : span);
}

/** Where the comma that ends a word stands, or -1. */
function finalComma(word: string): number {
  const { from, to } = trimmed({ text: word, from: 0, to: word.length });
  return to - from > 1 && isComma(codeAt(word, to - 1)) ? to - 1 : -1;
}

function openBrackets(word: string): number {
  return (word.match(/[[(<]/g)?.length ?? 0) - (word.match(/[\])>]/g)?.length ?? 0);
}

/** The shell makes two words of `1-2, 5`, which lose the comma, and of `[1, 2]`, which are joined again. */
function unwrapWords(words: readonly unknown[], copies: ByArray<unknown[]>): unknown[] {
  const values: unknown[] = [];
  let start = '';
  let depth = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const comma = typeof word === 'string' && index < words.length - 1 ? finalComma(word) : -1;
    if (typeof word !== 'string') {
      values.push(isArray(word) ? onceFor(copies, word, () => unwrapWords(word, copies)) : word);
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
  return isArray(value) ? unwrapWords(value, new Map()) : value;
}
