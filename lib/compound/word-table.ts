// A table of words in `oneOf`, such as `{ auto: 'auto', unlimited: Infinity }`.
import { isBlankText, isText, onlyValue, spanOf, valueFault } from '../core/raw-value.js';
import { isSameResult } from '../core/read-back.js';
import { FIT, noteFit, type Reader, type Reading } from '../core/reader.js';
import { leafTraits, marksIn } from '../core/traits.js';
import { either } from '../core/wording.js';
import { asKeyword } from '../text/characters.js';

/** Words and what each stands for. */
export type WordTable = Readonly<Record<string, unknown>>;

/** What help and errors call the keyword `''`. */
export const EMPTY_VALUE = 'an empty value';

export function wordsReader(table: WordTable): Reader {
  const words = Object.keys(table);
  const results = Object.values(table);
  const byWord = new Map(words.map((word, index) => [asKeyword(word), results[index]]));
  if (words.length === 0) throw new TypeError('oneOf: a table needs keywords');
  if (byWord.size < words.length) {
    throw new TypeError(`oneOf: of ${words.join(', ')}, two differ only in case`);
  }
  // A default of `Infinity` shows in help, so people will type it.
  const printable = results.filter((result) => ['number', 'bigint', 'boolean'].includes(typeof result));
  const byResultText = new Map(printable.map((result) => [asKeyword(String(result)), result]));
  const spellings = [...byWord.keys(), ...byResultText.keys()];
  const longest = Math.max(...[...words, ...spellings].map(({ length }) => length));

  function read(raw: unknown, reading: Reading): unknown {
    if (typeof raw === 'object' && results.includes(raw)) return raw;
    const value = onlyValue(raw);
    if (typeof value === 'boolean' && byWord.has(String(value))) return byWord.get(String(value));
    if (typeof value !== 'string' && results.includes(value)) return value;
    if (isText(value) && isBlankText(value) && byWord.has('')) return byWord.get('');

    const text = String(spanOf(value)).trim();
    const word = text.length > longest ? text : asKeyword(text);
    if (byWord.has(word)) return byWord.get(word);
    if (results.includes(text)) return text;
    if (!byResultText.has(word)) {
      throw valueFault(value, { code: 'syntax', problem: 'is not a known keyword' });
    }
    noteFit(reading, FIT.lenient);
    return byResultText.get(word);
  }

  const traits = leafTraits({
    marks: words.flatMap(marksIn),
    words: spellings,
    takesFlag: byWord.has('true'),
    takesEmpty: byWord.has(''),
    takesNull: results.includes(null),
  });
  const shown = words.map((word) => (word.trim() === '' ? EMPTY_VALUE : word));
  return {
    shape: 'choice',
    read,
    keywordsFor: (value) => words.filter((_, index) => isSameResult(results[index], value)),
    traits,
    wording: () => ({ one: either(shown), many: either(shown), words: shown }),
  };
}
