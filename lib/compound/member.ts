import { notValid, refuseNaN } from '../core/authors-code.js';
import { readerOf } from '../core/coercer.js';
import { amend, NumericError } from '../core/error.js';
import { refuseFactory } from '../core/factory.js';
import { isContainer, spanOf } from '../core/input.js';
import { expected, type Reader } from '../core/reader.js';
import { isSpan } from '../core/span.js';

/** A coercer from this package, or any function from text to a value. */
export type Member<T = unknown> = (text: string) => T;

/** A `Date`, a `URL` and the like. No command line or JSON holds one, so it is an earlier result. */
function isInstance(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isContainer(value) && !isSpan(value);
}

function callOnText(member: Member, value: unknown): unknown {
  if (isInstance(value)) return value;
  const text = String(spanOf(value));
  let result: unknown;
  try {
    result = member(text);
  } catch (cause) {
    // A function that wraps a coercer keeps its errors.
    throw cause instanceof NumericError ? inPlace(cause, text, value) : notValid(cause, value);
  }
  return refuseNaN(result, value);
}

/** An error about `text` as one about the longer text that it was cut from. */
function inPlace(error: NumericError, text: string, value: unknown): unknown {
  if (!isSpan(value) || error.input !== text || error.offset === undefined) return error;
  const moved = (at: number | undefined): number | undefined => (at === undefined ? at : at + value.from);
  return amend(error, ({ start, end, suggestions }) => ({
    input: value.text,
    start: moved(start),
    end: moved(end),
    suggestions: suggestions?.map((each) => ({ ...each, start: moved(each.start), end: moved(each.end) })),
  }));
}

export function memberReader(owner: string, member: unknown): Reader {
  if (typeof member !== 'function') {
    throw new TypeError(`${owner}: expected a coercer or a function from text to a value`);
  }
  refuseFactory(owner, member);
  return (
    readerOf(member) ?? {
      shape: 'text',
      read: (value) => callOnText(member as Member, value),
      name: undefined,
      wording: () => ({ description: 'a value', plural: 'values', summary: 'text' }),
      single: true,
      numeric: false,
      expands: false,
      reserved: [],
    }
  );
}

/** What stands for a member or item in a notation. */
export function placeholder(reader: Reader): string {
  if (reader.shape === 'number') return 'N';
  return reader.shape === 'text' ? 'TEXT' : reader.shape === 'sequence' ? 'RANGES' : 'VALUE';
}

/** An error from a member or item, with its number and what it accepts. */
export function withPlace(error: unknown, reader: Reader, noun: 'member' | 'item', index: number): unknown {
  return amend(error, ({ place = [], hint }) => ({
    place: [`${noun} ${index + 1}`, ...(reader.name ? [reader.name] : []), ...place],
    hint: hint ?? expected(reader),
    isLonePiece: false,
  }));
}
