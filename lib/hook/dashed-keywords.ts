// A coercer may have a keyword such as `-inf`, which yargs would cut into the flags i, n and f.
import { optionNames } from '../argv/words.js';
import { Separator } from '../compound/separator.js';
import type { Reader } from '../core/reader.js';
import { folded } from '../text/characters.js';
import type { Named } from './parser-options.js';
import type { YargsOptions } from './yargs-internals.js';

/** Whether a word is a value because of such a keyword. */
export type KeywordFinder = (word: string, previous: string | undefined) => boolean;

/** A word that opens like a number is a value already, unless the program has made a flag of that digit. */
const DASHED = /^-(?!\d)/;

/** A lone dash opens every flag, such as `-@`. So it is the keyword `-` only before a separator, as in `-,5`. */
function mayFollowDash(rest: string, { traits }: Reader): boolean {
  return rest === '' || traits.marks.some((mark) => new Separator(mark, []).isAt(rest, 0, rest.length));
}

/** True for `-INF`, and for the `-inf,5` of a pair, but not for `-info`. */
function opensWithKeyword(word: string, keyword: string, reader: Reader): boolean {
  const text = folded(word).toLowerCase();
  const rest = text.slice(keyword.length);
  return (
    text.startsWith(keyword) && !/^[-\w=]/.test(rest) && (keyword !== '-' || mayFollowDash(rest, reader))
  );
}

export function keywordFinder(named: readonly Named[], options: YargsOptions): KeywordFinder {
  const owners = named.flatMap(({ reader, names }) =>
    reader.traits.words.filter((word) => DASHED.test(word)).map((keyword) => ({ keyword, reader, names })),
  );
  const hasGroups = options.configuration?.['short-option-groups'] !== false;
  /** The names in `--floor` or `-vf`. */
  const flagsIn = (word: string): string[] =>
    hasGroups && !word.startsWith('--') ? [...word.slice(1)] : [word.replace(/^--?/, '')];

  return (word, previous = '') => {
    const takers = owners.filter(({ keyword, reader }) => opensWithKeyword(word, keyword, reader));
    if (takers.length === 0) return false;
    const declared = optionNames(options);
    // A program that has the flags i, n and f keeps them, but for the word just after the keyword's own option.
    const areFlags = flagsIn(word.replace(/=.*/s, '')).every((name) => declared.includes(name));
    const flagBefore = previous.startsWith('-') ? flagsIn(previous).at(-1) : undefined;
    return !areFlags || takers.some(({ names }) => names.some((name) => name === flagBefore));
  };
}
