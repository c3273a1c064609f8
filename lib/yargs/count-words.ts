// The words that a `count` takes for yes and no: under the hook, in `checkValues` and in `checkEnv`.
import type { Reader } from '../core/reader.js';
import { unwrap } from '../core/unwrap.js';
import { asKeyword } from '../text/characters.js';

const YES = ['true', 't', 'yes', 'y', 'on'];
const NO = ['false', 'f', 'no', 'n', 'off'];

/** 1 for a word that adds one, and 0 for one that sets 0. Any other value, and any keyword, is for the coercer. */
export function countForWord({ traits }: Reader, value: unknown): 0 | 1 | undefined {
  if (typeof value !== 'string' && typeof value !== 'boolean') return undefined;
  const word = asKeyword(String(unwrap(value)));
  if (traits.words.includes(word)) return undefined;
  if (YES.includes(word)) return 1;
  return NO.includes(word) ? 0 : undefined;
}
