// A coercer is the public face of a reader. It reads a whole value, and turns a fault into the error that people see.
import { withoutMarker } from '../text/marker.js';
import { withAdvice } from './advice.js';
import { mapReader } from './authors-code.js';
import { attempt, caught, type Fault } from './fault.js';
import { errorFor } from './numeric-error.js';
import { isArray, mapTexts } from './raw-value.js';
import { expectedBy, FIT, type Joint, type Reader, type Reading, type Source } from './reader.js';
import { Budget, checkInputSize } from './size-caps.js';
import { Tag } from './tag.js';
import { unwrap } from './unwrap.js';
import { summarize, wordingOf } from './wording.js';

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

const READER = /* @__PURE__ */ new Tag<Reader>('reader', 'throws');
const NO_SOURCE: Source = {};

/** The reader behind a coercer from this package; `undefined` for anything else. */
export function readerOf(coercer: unknown): Reader | undefined {
  return READER.get(coercer);
}

export function toCoercer<T>(reader: Reader<T>): Coercer<T> {
  const coercer = (value: unknown): unknown =>
    readWhole(reader, value, { name: reader.name }, 'may hold markers');
  const map = (convert: (value: T) => unknown): unknown => toCoercer(mapReader(reader, convert));
  const get = (): string => reader.description ?? summarize(reader.wording({ style: 'summary' }));
  Object.defineProperty(READER.set(coercer, reader), 'description', { enumerable: true, get });
  const { contains, format } = reader.shape === 'number' ? reader : {};
  return Object.assign(coercer, { map }, contains && { contains, format }) as unknown as Coercer<T>;
}

/** A raw value as the reader gets it. */
export function unwrapFor({ traits }: Reader, given: unknown): unknown {
  return traits.keepsText ? given : unwrap(given);
}

/** Throws a `Fault`, where `readWhole` throws a `NumericError`. */
export function readOrFault<T>(reader: Reader<T>, given: unknown, source: Source): T {
  const value = unwrapFor(reader, given);
  const budget = new Budget(reader.traits.raisedCap, given, source.rows?.budget);
  if (source.rows) source.rows.budget = budget;
  const reading: Reading = {
    source,
    value,
    reader,
    budget,
    fit: FIT.exact,
    doubt: undefined,
    plains: undefined,
  };
  try {
    const result = reader.read(value, reading);
    if (reading.doubt) throw reading.doubt;
    return result;
  } catch (thrown) {
    throw reading.doubt ?? thrown;
  }
}

/** `readOrFault`, but no function of the author's runs, and no doubt is thrown. */
export function readDry(reader: Reader, value: unknown, joint?: Joint): unknown {
  const read: Reader['read'] = (given, reading) => reader.read(given, { ...reading, isDryRun: true, joint });
  return readOrFault({ ...reader, read }, value, NO_SOURCE);
}

/** What the reader would find wrong with `value`, if anything. No function of the author's runs. */
export function faultIn(reader: Reader, value: unknown): Fault | undefined {
  return attempt(() => readDry(reader, value)).fault;
}

/** What the reader makes of `value` before any function of the author's; `undefined` if it refuses it. */
export function dryResult(reader: Reader, value: unknown): unknown {
  return attempt(() => readDry(reader, value)).result;
}

/** Adds what was expected, and advice. */
export function explained(fault: Fault, reader: Reader, value: unknown, source: Source): Fault {
  const nargs = isArray(value) && !fault.isOneWord ? source.nargs : undefined;
  const expected = expectedBy(reader, fault);
  const isWhole = expected === reader;
  const occasion = { style: 'summary', needsLimits: fault.code === 'out-of-range', nargs, isWhole } as const;
  const hint = fault.hint ?? `expected ${summarize(wordingOf(expected, occasion))}`;
  const retry = (other: unknown): Fault | undefined =>
    attempt(() => readOrFault(reader, other, { ...source, rows: undefined })).fault;
  return { ...withAdvice(fault, reader.traits, value, retry), hint };
}

/** Reads the whole value of an option. Only a direct call can meet the markers of `rewriteArgv`. */
export function readWhole<T>(
  reader: Reader<T>,
  raw: unknown,
  source: Source,
  markers?: 'may hold markers',
): T | undefined {
  if (raw === undefined || (raw === null && !reader.traits.takesNull)) return undefined;
  let value: unknown;
  try {
    checkInputSize(raw, reader.traits);
    value = markers ? mapTexts(raw, withoutMarker) : raw;
    return readOrFault(reader, value, source);
  } catch (thrown) {
    throw errorFor(explained(caught(thrown), reader, value, source), source);
  }
}
