import { type Reader, readerOf } from '../core/coercer.js';
import { errorAt, NumericError } from '../core/error.js';
import { refuseFactory } from '../core/factory.js';
import { isContainer, textOf } from '../core/input.js';
import { shorten } from '../core/wording.js';

/** A coercer from this package, or any function from text to a value. */
export type Member<T = unknown> = (text: string) => T;

/** A value for a member or item. If it was cut from a longer text, `whole` and `offset` say from where. */
export interface Piece {
  readonly value: unknown;
  readonly whole?: string;
  readonly offset?: number;
}

/** A `Date`, a `URL` and the like. No command line or JSON holds one, so it is an earlier result. */
function isInstance(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isContainer(value);
}

function callOnText(member: Member, value: unknown): unknown {
  if (isInstance(value)) return value;
  const text = textOf(value);
  let result: unknown;
  try {
    result = member(text);
  } catch (cause) {
    if (cause instanceof NumericError) throw cause;
    const hint = shorten(cause instanceof Error ? cause.message : String(cause), 160);
    throw errorAt({ code: 'syntax', problem: 'is not valid', hint, cause }, text);
  }
  if (Number.isNaN(result)) throw errorAt({ code: 'syntax', problem: 'is not a number' }, text);
  return result;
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
      description: 'a value',
      plural: 'values',
      numeric: false,
      expands: false,
      reserved: [],
    }
  );
}

export function isSingleValue({ shape }: Reader): boolean {
  return shape === 'number' || shape === 'text';
}

/** Reads one member or item. An error gains its number, and its place in the text it was cut from. */
export function readPiece(reader: Reader, piece: Piece, noun: 'member' | 'item', index: number): unknown {
  try {
    return reader.read(piece.value);
  } catch (error) {
    throw NumericError.amend(error, ({ input, start, end = 0, place = [], hint }) => {
      const { whole, value, offset = 0 } = piece;
      const moved = whole !== undefined && input === value && start !== undefined;
      return {
        ...(moved && { input: whole, start: start + offset, end: end + offset }),
        place: [`${noun} ${index + 1}`, ...(reader.name ? [reader.name] : []), ...place],
        hint: hint ?? `expected ${reader.description}`,
      };
    });
  }
}
