import { functionReader } from '../core/authors-code.js';
import { readerOf } from '../core/coercer.js';
import { amended, caught } from '../core/fault.js';
import { isArray, isBlankText, isText, spanOf } from '../core/raw-value.js';
import { expectedBy, FIT, noteFit, type Reader, type Reading } from '../core/reader.js';
import { checkIsNoFactory } from '../core/settings.js';
import { insideQuotes } from '../text/quotes-and-brackets.js';
import type { Splitting } from './split.js';

/** A coercer from this package, or any function from text to a value. */
export type Member<T = unknown> = (text: string) => T;

export function memberReader(owner: string, member: unknown): Reader {
  if (typeof member !== 'function') {
    throw new TypeError(`${owner}: expected a coercer or a function from text to a value`);
  }
  checkIsNoFactory(owner, member);
  return readerOf(member) ?? functionReader(member as Member);
}

/** Reads one member of a tuple or item of a list. A fault is told its place, such as "item 2". */
export function readPart(
  reader: Reader,
  piece: unknown,
  reading: Reading,
  noun: string,
  index: number,
): unknown {
  // `int()` takes `'5'` in quotes, so `list(int())` takes `'5','6'`.
  const unquoted =
    !reader.traits.keepsText && isText(piece) && !isBlankText(piece) && insideQuotes(spanOf(piece));
  if (unquoted) noteFit(reading, FIT.lenient);
  const { plains } = reading;
  try {
    const result = reader.read(unquoted || piece, reading);
    // In `4,auto,16g`, the 4 does not stand just before the unit.
    if (reading.plains === plains) reading.plains = undefined;
    return result;
  } catch (thrown) {
    const fault = caught(thrown);
    const place = [`${noun} ${index + 1}`, ...(reader.name ? [reader.name] : []), ...(fault.place ?? [])];
    const isOneWord = fault.isOneWord || !isArray(piece);
    throw amended(fault, { place, isOneWord, expectedBy: expectedBy(reader, fault), isOtherKind: false });
  }
}

/** How a tuple is made up. */
export interface Layout {
  readonly members: readonly Reader[];
  /** How many of them cannot be left out. */
  readonly required: number;
  /** One for each of the others. */
  readonly fallbacks: readonly ((reading: Reading) => unknown)[];
  /** Unset for a tuple whose text is never split. */
  readonly splitting: Splitting | undefined;
  /** Whether the author set a separator, which people are then expected to type. */
  readonly hasOwnSeparator: boolean;
}

export type TupleReader = Reader & Layout & { readonly shape: 'tuple' };

export function isTupleReader(reader: Reader): reader is TupleReader {
  return reader.shape === 'tuple';
}
