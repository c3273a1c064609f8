// Writes a result as people would type it: for a default in the help, and for `formatValues`.
// Each reader only proposes ways to write it. The first that reads back as the same value is used.
import { asKeyword } from '../text/characters.js';
import { readDry, readOrFault } from './coercer.js';
import { firstToReadBack } from './read-back.js';
import type { Reader, Writing, Written } from './reader.js';

/** These stand for a bare flag, `--no-x` and `--x=`. In a file, they say less than any other keyword. */
const SPECIAL_KEYWORDS = ['true', 'false', ''];

/** The first of `ways` that the reader reads as `value`. */
export function chooseWay<Way>(
  ways: Iterable<Way>,
  reader: Reader,
  value: unknown,
  { isDryRun }: Writing,
): Way | undefined {
  return firstToReadBack(
    ways,
    (way) => (isDryRun ? readDry(reader, way) : readOrFault(reader, way, {})),
    value,
  );
}

function* textsFor(reader: Reader, value: unknown, writing: Writing): Iterable<string> {
  yield* reader.write?.(value, writing) ?? [];
  const isSpecial = (word: string): number => Number(SPECIAL_KEYWORDS.includes(asKeyword(word)));
  yield* [...(reader.keywordsFor?.(value) ?? [])].sort((a, b) => isSpecial(a) - isSpecial(b));
  // For a result of another type than the reader's own, as from `int().map(String)`, and for a reader with no `write`.
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) yield String(value);
}

/** All ways to write a value, in the order in which they are tried. */
export function* waysToWrite(reader: Reader, value: unknown, writing: Writing): Iterable<Written> {
  yield* textsFor(reader, value, writing);
  yield* reader.writeParts?.(value, writing) ?? [];
}

/** One text that reads back as `value`, or else its parts. */
export function written(reader: Reader, value: unknown, writing: Writing): Written | undefined {
  return chooseWay(waysToWrite(reader, value, writing), reader, value, writing);
}

/** For help. A default is input, so it must first read as itself: with `clamp` or `requireText`, it may not. */
export function defaultText(reader: Reader, value: unknown): string | undefined {
  // Only a full reading finds that `1m 30s` is ambiguous in a list.
  const writing = { isDryRun: reader.traits.callsAuthor };
  if (chooseWay([value], reader, value, writing) === undefined) return undefined;
  return chooseWay(textsFor(reader, value, writing), reader, value, writing);
}
