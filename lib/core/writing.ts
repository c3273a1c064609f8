// Writes a result as people would type it: for a default in the help, and for `formatValues`.
// Each reader only proposes ways to write it. The first that reads back as the same value is used.
// `.format` tries the same proposals, but reads them back without the limits.
import { asKeyword } from '../text/characters.js';
import { readDry, readOrFault } from './coercer.js';
import { isLike } from './contents.js';
import { catchFault } from './fault.js';
import { isPrintable } from './printable-results.js';
import { isArray, isPromise } from './raw-value.js';
import type { Reader, Writing, Written } from './reader.js';

/** These stand for a bare flag, `--no-x` and `--x=`. In a file, they say less than any other keyword. */
const SPECIAL_KEYWORDS = ['true', 'false', ''];

export function firstOf<T>(candidates: Iterable<T>, isRight: (candidate: T) => boolean): T | undefined {
  for (const candidate of candidates) if (isRight(candidate)) return candidate;
  return undefined;
}

/** A lazy sequence has `at`, which also tells one of bigints from one of numbers. A selection has not. */
function firstItemOf(printable: object): unknown {
  return (printable as { at?: (index: number) => unknown }).at?.(0);
}

/** Any other instance of a class equals only itself: two `Date`s may print alike, and still differ. */
export function isSameResult(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isArray(a) && isArray(b)) {
    return a.length === b.length && a.every((entry, index) => isSameResult(entry, b[index]));
  }
  if (isPrintable(a) && isPrintable(b)) {
    return a.toString() === b.toString() && firstItemOf(a) === firstItemOf(b);
  }
  return isLike(a, b);
}

export function readsBack(reader: Reader, written: unknown, value: unknown, { isDryRun }: Writing): boolean {
  let result: unknown;
  catchFault(() => (result = isDryRun ? readDry(reader, written) : readOrFault(reader, written, {})));
  // Nobody waits for an async `map` here, and its refusal would end the process.
  if (isPromise(result)) result.then(undefined, () => undefined);
  return isSameResult(result, value);
}

/** A copy from before 1.6.0 can write only a number, and one from before 1.3.0 has no `format`. */
function olderTexts(reader: Reader, value: unknown): string[] {
  const asDefault = typeof value === 'number' ? reader.writeDefault?.(value) : undefined;
  if (reader.shape !== 'number') return asDefault ? [asDefault] : [];
  try {
    return [reader.format?.(value) ?? asDefault ?? String(value)];
  } catch {
    // `format` throws for a value that it cannot write.
    return [];
  }
}

/** What the reader proposes, apart from keywords. */
export function ownTexts(reader: Reader, value: unknown, writing: Writing): Iterable<string> {
  return reader.write?.(value, writing) ?? olderTexts(reader, value);
}

function* textsFor(reader: Reader, value: unknown, writing: Writing): Iterable<string> {
  yield* ownTexts(reader, value, writing);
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
  return firstOf(waysToWrite(reader, value, writing), (each) => readsBack(reader, each, value, writing));
}

/** For help. A default is input, so it must first read as itself: with `clamp` or `requireText`, it may not. */
export function defaultText(reader: Reader, value: unknown): string | undefined {
  // Only a full reading finds that `1m 30s` is ambiguous in a list.
  const writing = { isDryRun: reader.traits.callsAuthor };
  if (!readsBack(reader, value, value, writing)) return undefined;
  return firstOf(textsFor(reader, value, writing), (text) => readsBack(reader, text, value, writing));
}
