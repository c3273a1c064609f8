import { NumericError } from './error.js';
import { checkInputSize } from './input.js';

/**
 * A stateless function from one raw value to a checked one. It throws `NumericError` for bad input.
 *
 * @example
 * const port: Coercer<number> = int({ min: 1, max: 65535 });
 * port.description; // => 'an integer from 1 to 65535'
 */
export interface Coercer<T> {
  (value: NonNullable<unknown>): T;
  (value: unknown): T | undefined;
  // Inference reads the last signature, and adds `undefined` by itself for an option that may be absent.
  (value: NonNullable<unknown>): T;
  /** What is accepted, as a phrase for help and errors. */
  readonly description: string;
}

/** What a coercer does, and what code that builds on it needs to know. */
export interface Reader<T = unknown> {
  readonly shape: 'text' | 'number' | 'sequence' | 'tuple' | 'list';
  readonly read: (value: unknown) => T;
  readonly name: string | undefined;
  readonly description: string;
  /** The description of several such values: "integers from 1 to 5". */
  readonly plural: string;
  /** How the value is written as one word, where the description does not say. */
  readonly notation?: string;
  /** Whether the value holds nothing but numbers. */
  readonly numeric: boolean;
  /** Whether a short text can give very many values. */
  readonly expands: boolean;
  /** Marks that have a meaning inside one value, and so cannot separate two. */
  readonly reserved: readonly string[];
}

const readers = new WeakMap<object, Reader>();

/** The reader behind a coercer from this package; `undefined` for anything else. */
export function readerOf(coercer: unknown): Reader | undefined {
  return typeof coercer === 'function' ? readers.get(coercer) : undefined;
}

export function toCoercer<T>(reader: Reader<T>): Coercer<T> {
  const { read, name, description } = reader;
  const coerce = (value: unknown): T | undefined => {
    if (value === undefined || value === null) return undefined;
    try {
      checkInputSize(value);
      return read(value);
    } catch (error) {
      throw NumericError.amend(error, ({ hint }) => ({ name, hint: hint ?? `expected ${description}` }));
    }
  };
  readers.set(coerce, reader);
  return Object.assign(coerce, { description }) as Coercer<T>;
}
