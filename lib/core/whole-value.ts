// Reads a whole value, and turns a fault into the error that the user sees.
import { adviceFrom } from './advice.js';
import { Budget } from './budget.js';
import { NumericError } from './error.js';
import { caught, type Fault, faultFrom } from './fault.js';
import { checkInputSize, isPromise } from './input.js';
import { expectedBy, type Reader, type Source } from './reader.js';
import { respelled } from './spellings.js';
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
    const suggestions = [...(fault.suggestions ?? []), ...(reader.traits.keepsText ? [] : respelled(fault))];
    const advice = adviceFrom(suggestions, fault, value, (other) => faultFor(reader, other, source));
    const style = fault.code === 'out-of-range' ? 'exact' : 'usual';
    const hint = fault.hint ?? `expected ${summarize(wordingOf(expectedBy(reader, fault), style))}`;
    throw errorFor({ ...fault, hint, advice }, source);
  }
}
