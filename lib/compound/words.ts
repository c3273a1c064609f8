// A table of words in `oneOf`, such as `{ auto: 'auto', unlimited: Infinity }`.
import { folded } from '../core/characters.js';
import { errorAbout, onlyValue, spanOf } from '../core/input.js';
import type { Reader } from '../core/reader.js';
import { either, marksIn } from '../core/wording.js';

/** Words and what each stands for. */
export type WordTable = Readonly<Record<string, unknown>>;

function normalized(word: string): string {
  return folded(word.trim()).toLowerCase();
}

export function wordsReader(table: WordTable): Reader {
  const words = Object.keys(table);
  const results = Object.values(table);
  const byWord = new Map(words.map((word, index) => [normalized(word), results[index]]));
  if (words.length === 0 || byWord.has('')) {
    throw new TypeError('oneOf: a table needs words, and none can be empty');
  }
  if (byWord.size < words.length) {
    throw new TypeError(`oneOf: of ${words.join(', ')}, two differ only in case`);
  }
  const longest = Math.max(
    ...[...words, ...results].map((each) => (typeof each === 'string' ? each.length : 0)),
  );

  function read(raw: unknown): unknown {
    if (typeof raw === 'object' && results.includes(raw)) return raw;
    const value = onlyValue(raw);
    if (typeof value === 'boolean' && byWord.has(String(value))) return byWord.get(String(value));
    if (typeof value !== 'string' && results.includes(value)) return value;

    const text = String(spanOf(value)).trim();
    const word = text.length > longest ? '' : normalized(text);
    if (byWord.has(word)) return byWord.get(word);
    if (results.includes(text)) return text;
    throw errorAbout({ code: 'syntax', problem: 'is not a known word' }, value);
  }

  return {
    shape: 'choice',
    read,
    name: undefined,
    wording: () => ({ description: either(words), plural: either(words), words }),
    single: true,
    numeric: true,
    expands: false,
    reserved: words.flatMap(marksIn),
    takesFlag: byWord.has('true'),
  };
}
