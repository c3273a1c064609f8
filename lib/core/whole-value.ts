// Reads a whole value, and turns a fault into the error that the user sees.
import { withAdvice } from './advice.js';
import { Budget } from './budget.js';
import { NumericError } from './error.js';
import { caught, type Fault, faultFrom } from './fault.js';
import { checkInputSize, isArray, isPromise } from './input.js';
import { expectedBy, faultOnTrial, type Reader, type Source } from './reader.js';
import { summarize, wordingOf } from './wording.js';
import { unwrap } from './wrapping.js';

/** Throws a `Fault`, where `readWhole` throws a `NumericError`. */
export function readOrFault<T>(reader: Reader<T>, given: unknown, source: Source): T {
  const { keepsText, raisedCap } = reader.traits;
  const value = keepsText ? given : unwrap(given);
  return reader.read(value, { source, value, budget: new Budget(raisedCap, given), favours: 0 });
}

function faultFor(reader: Reader, value: unknown, source: Source): Fault | undefined {
  return faultFrom(() => {
    const result = readOrFault(reader, value, source);
    // The verdict of an async `map` comes too late for a message.
    if (isPromise(result)) result.then(undefined, () => undefined);
  });
}

/** The error for a fault, naming the option and the variable that the value came from. */
export function errorFor(fault: Fault, { name, variable }: Source): NumericError {
  const place = variable ? [...(fault.place ?? []), `from ${variable}`] : fault.place;
  return new NumericError({ ...fault, name, place });
}

/** `clean` is run on a raw value once it is known not to be too large. */
export function readWhole<T>(
  reader: Reader<T>,
  raw: unknown,
  given: Source,
  clean?: (raw: unknown) => unknown,
): T | undefined {
  if (raw === undefined || raw === null) return undefined;
  const source = reader.name === undefined ? given : { ...given, name: reader.name };
  let value: unknown;
  try {
    checkInputSize(raw);
    value = clean ? clean(raw) : raw;
    return readOrFault(reader, value, source);
  } catch (thrown) {
    const fault = caught(thrown);
    const nargs = isArray(value) && !fault.isOneWord ? source.nargs : undefined;
    const occasion = { style: 'summary', needsLimits: fault.code === 'out-of-range', nargs } as const;
    const hint = fault.hint ?? `expected ${summarize(wordingOf(expectedBy(reader, fault), occasion))}`;
    const retry = (other: unknown): Fault | undefined => faultFor(reader, other, source);
    throw errorFor({ ...withAdvice(fault, reader.traits, value, retry), hint }, source);
  }
}

/** Whether the reader would take `value`. No function of the author's runs. */
export function accepts(reader: Reader, value: unknown): boolean {
  return !faultOnTrial({ source: {}, value, budget: new Budget(0, value), favours: 0 }, {}, (trial) =>
    reader.read(value, trial),
  );
}
