import { unmark } from '../argv/marker.js';
import { notValid, refuseNaN } from './authors-code.js';
import { amend } from './error.js';
import { isPromise, mapTexts } from './input.js';
import { type Reader, runReader } from './reader.js';
import { Tag } from './shared.js';

/**
 * A stateless function from one raw value to a checked one. It throws `NumericError` for bad input.
 *
 * @example
 * const port: Coercer<number> = int({ min: 1, max: 65535 });
 * port.description; // => 'an integer from 1 to 65535'
 * port.map((number) => `localhost:${number}`)('80'); // => 'localhost:80'
 */
export interface Coercer<T> {
  (value: NonNullable<unknown>): T;
  (value: unknown): T | undefined;
  // Inference reads the last signature, and adds `undefined` by itself for an option that may be absent.
  (value: NonNullable<unknown>): T;
  /** What is accepted, as a phrase. */
  readonly description: string;
  /** A coercer that passes each checked value to `convert`, which may throw to refuse it. */
  map<Result>(convert: (value: T) => Result): Coercer<Result>;
}

const READER = new Tag<Reader>('reader');

/** The reader behind a coercer from this package; `undefined` for anything else. */
export function readerOf(coercer: unknown): Reader | undefined {
  return READER.get(coercer);
}

function withoutMarkers(raw: unknown): unknown {
  return mapTexts(raw, unmark);
}

/** `runReader` for a value that may hold the markers of `rewriteArgv`. */
export function runAsCoercer<T>(reader: Reader<T>, value: unknown): T | undefined {
  return runReader(reader, value, withoutMarkers);
}

function mapReader<T>(reader: Reader<T>, convert: (value: T) => unknown): Reader {
  if (typeof convert !== 'function') throw new TypeError('map: expected a function');
  const read: Reader['read'] = (value, name) => {
    const checked = reader.read(value, name);
    let result: unknown;
    try {
      result = convert(checked);
    } catch (cause) {
      throw notValid(cause, value);
    }
    if (!isPromise(result)) return refuseNaN(result, value);
    // yargs waits for a promise, but by then the code that names errors has returned.
    return Promise.resolve(result)
      .then((settled: unknown) => refuseNaN(settled, value))
      .catch((cause) => Promise.reject(amend(notValid(cause, value), () => ({ name })) as Error));
  };
  return { ...reader, read, isMapped: true, contains: undefined };
}

const DESCRIPTION: PropertyDescriptor = {
  enumerable: true,
  get(): string | undefined {
    return readerOf(this)?.wording().description;
  },
};

/** `run` is for a caller that has more to do around `runAsCoercer`. */
export function toCoercer<T>(
  reader: Reader<T>,
  run: (value: unknown) => unknown = (value) => runAsCoercer(reader, value),
): Coercer<T> {
  const map = (convert: (value: T) => unknown): unknown => toCoercer(mapReader(reader, convert));
  Object.defineProperty(READER.set(run, reader), 'description', DESCRIPTION);
  return Object.assign(
    run,
    { map },
    reader.contains && { contains: reader.contains },
  ) as unknown as Coercer<T>;
}
