// A coercer may have a keyword such as `-inf`, which yargs would cut into the flags i, n and f.
import { optionNames } from '../argv/words.js';
import { folded } from '../text/characters.js';
import type { Named } from './parser-options.js';
import type { YargsOptions } from './yargs-internals.js';

/** Whether a word is a value because of such a keyword. */
export type KeywordFinder = (word: string, previous: string | undefined) => boolean;

/** A word that opens like a number is a value already, unless the program has made a flag of that digit. */
const DASHED = /^-(?!\d)/;

/** True for `-INF`, and for the `-inf,5` of a pair, but not for `-info`. */
function opensWithKeyword(word: string, keywords: readonly string[]): boolean {
  const text = folded(word).toLowerCase();
  return keywords.some((keyword) => text.startsWith(keyword) && !/^[-\w=]/.test(text.slice(keyword.length)));
}

export function keywordFinder(named: readonly Named[], options: YargsOptions): KeywordFinder {
  const owners = named
    .map(({ reader, names }) => ({
      names,
      keywords: reader.traits.words.filter((word) => DASHED.test(word)),
    }))
    .filter(({ keywords }) => keywords.length > 0);
  const hasGroups = options.configuration?.['short-option-groups'] !== false;
  /** The names in `--floor` or `-vf`. */
  const flagsIn = (word: string): string[] =>
    hasGroups && !word.startsWith('--') ? [...word.slice(1)] : [word.replace(/^--?/, '')];

  return (word, previous = '') => {
    const takers = owners.filter(({ keywords }) => opensWithKeyword(word, keywords));
    if (takers.length === 0) return false;
    const declared = optionNames(options);
    // A program that has the flags i, n and f keeps them, but for the word just after the keyword's own option.
    const areFlags = flagsIn(word).every((name) => declared.includes(name));
    const flagBefore = previous.startsWith('-') ? flagsIn(previous).at(-1) : undefined;
    return !areFlags || takers.some(({ names }) => names.some((name) => name === flagBefore));
  };
}
