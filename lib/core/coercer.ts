import { mapReader } from './authors-code.js';
import { mapTexts } from './input.js';
import { withoutMarker } from './marker.js';
import type { Reader, Source } from './reader.js';
import { Tag } from './shared.js';
import { readWhole } from './whole-value.js';
import { wordingOf } from './wording.js';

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

const READER = /* @__PURE__ */ new Tag<Reader>('reader');
const NO_SOURCE: Source = {};

/** The reader behind a coercer from this package; `undefined` for anything else. */
export function readerOf(coercer: unknown): Reader | undefined {
  return READER.get(coercer);
}

function withoutMarkers(raw: unknown): unknown {
  return mapTexts(raw, withoutMarker);
}

/** `readWhole` for a value that may hold the markers of `rewriteArgv`. */
export function runAsCoercer<T>(
  reader: Reader<T>,
  value: unknown,
  source: Source = NO_SOURCE,
): T | undefined {
  return readWhole(reader, value, source, withoutMarkers);
}

/** `run` is for a caller that has more to do around `runAsCoercer`. */
export function toCoercer<T>(
  reader: Reader<T>,
  run: (value: unknown) => unknown = (value) => runAsCoercer(reader, value),
): Coercer<T> {
  const map = (convert: (value: T) => unknown): unknown => toCoercer(mapReader(reader, convert));
  const description = {
    enumerable: true,
    get: (): string => wordingOf(reader, { style: 'description' }).one,
  };
  Object.defineProperty(READER.set(run, reader), 'description', description);
  return Object.assign(
    run,
    { map },
    reader.contains && { contains: reader.contains },
  ) as unknown as Coercer<T>;
}
