import { unmark } from '../argv/marker.js';
import { NumericError } from './error.js';
import { checkInputSize, mapTexts } from './input.js';
import { Tag } from './shared.js';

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
  readonly isPlainNumber?: boolean;
  readonly members?: readonly Reader[];
  /** Whether the option may be given with no value. */
  readonly takesFlag?: boolean;
  /** Whether a short text can give very many values. */
  readonly expands: boolean;
  /** Marks that have a meaning inside one value, and so cannot separate two. */
  readonly reserved: readonly string[];
}

const READER = new Tag<Reader>('reader');

/** The reader behind a coercer from this package; `undefined` for anything else. */
export function readerOf(coercer: unknown): Reader | undefined {
  return READER.get(coercer);
}

export function runReader<T>(
  reader: Reader<T>,
  value: unknown,
  prepare = (raw: unknown): unknown => raw,
): T | undefined {
  if (value === undefined || value === null) return undefined;
  const { name, description } = reader;
  try {
    checkInputSize(value);
    return reader.read(prepare(value));
  } catch (error) {
    throw NumericError.amend(error, ({ hint }) => ({ name, hint: hint ?? `expected ${description}` }));
  }
}

/** `runReader` for a value that may hold the markers of `rewriteArgv`. */
export function runAsCoercer<T>(reader: Reader<T>, value: unknown): T | undefined {
  return runReader(reader, value, (raw) => mapTexts(raw, unmark));
}

export function toCoercer<T>(reader: Reader<T>): Coercer<T> {
  const coerce = (value: unknown): T | undefined => runAsCoercer(reader, value);
  return Object.assign(READER.set(coerce, reader), { description: reader.description }) as Coercer<T>;
}

/** Gives `run` all that `coercer` has: its description, its methods and, unless one is given, its reader. */
export function copyCoercer<Run extends object>(
  coercer: unknown,
  run: Run,
  reader = readerOf(coercer) as Reader,
): Run {
  return Object.assign(READER.set(run, reader), coercer);
}
