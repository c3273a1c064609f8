import { functionReader } from '../core/authors-code.js';
import { readerOf } from '../core/coercer.js';
import { checkIsNoFactory } from '../core/factory.js';
import { caught, type Fault } from '../core/fault.js';
import { isArray, isBlankText, isText, spanOf } from '../core/input.js';
import { expectedBy, type Reader, type Reading } from '../core/reader.js';
import { insideQuotes } from '../core/wrapping.js';

/** A coercer from this package, or any function from text to a value. */
export type Member<T = unknown> = (text: string) => T;

export function memberReader(owner: string, member: unknown): Reader {
  if (typeof member !== 'function') {
    throw new TypeError(`${owner}: expected a coercer or a function from text to a value`);
  }
  checkIsNoFactory(owner, member);
  return readerOf(member) ?? functionReader(member as Member);
}

/** Reads one member of a tuple or item of a list. A fault is given its number, and what it would have accepted. */
export function readPart(
  reader: Reader,
  piece: unknown,
  reading: Reading,
  noun: 'member' | 'item',
  index: number,
): unknown {
  // By itself the member would take `'5'`, so it does here.
  const unquoted =
    !reader.traits.keepsText && isText(piece) && !isBlankText(piece) && insideQuotes(spanOf(piece));
  if (unquoted) reading.favours++;
  try {
    return reader.read(unquoted || piece, reading);
  } catch (thrown) {
    const fault = caught(thrown);
    const place = [`${noun} ${index + 1}`, ...(reader.name ? [reader.name] : []), ...(fault.place ?? [])];
    const isOneWord = fault.isOneWord || !isArray(piece);
    const placed: Fault = {
      ...fault,
      place,
      isOneWord,
      expectedBy: expectedBy(reader, fault),
      isOtherKind: false,
    };
    throw placed;
  }
}
