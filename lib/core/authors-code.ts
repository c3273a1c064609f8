// Calls a function of the author's: the argument of `map`, or a plain function among the members of a compound.
import { shorten } from '../text/printable.js';
import { isSpan } from '../text/span.js';
import { caught, type Fault } from './fault.js';
import { errorFor, underlyingFault } from './numeric-error.js';
import { isContainer, isDate, isObject, isPromise, spanOf, valueFault } from './raw-value.js';
import type { Reader, Reading } from './reader.js';
import { combineTraits, leafTraits } from './traits.js';

/** What the function threw, as a `syntax` fault in `value`. */
function notValid(cause: unknown, value: unknown): Fault {
  const fault = underlyingFault(cause);
  if (fault) return { ...fault, code: 'syntax', cause };
  const hint = shorten(cause instanceof Error ? cause.message : String(cause), 160);
  return valueFault(value, { code: 'syntax', problem: 'is not valid', hint, cause });
}

function unlessNaN<T>(result: T, value: unknown, problem: string): T {
  if (Number.isNaN(result)) throw valueFault(value, { code: 'syntax', problem });
  return result;
}

export function mapReader<T>(reader: Reader<T>, convert: (value: T) => unknown): Reader {
  if (typeof convert !== 'function') throw new TypeError('map: expected a function');

  function read(value: unknown, reading: Reading): unknown {
    const checked = reader.read(value, reading);
    if (reading.isDryRun || reading.doubt) return checked;
    const refuse = (cause: unknown): never => {
      throw notValid(cause, value);
    };
    // The value has been read, so NaN cannot mean that it is no number.
    const accept = (result: unknown): unknown => unlessNaN(result, value, 'is not valid');
    let result: unknown;
    try {
      result = convert(checked);
    } catch (cause) {
      refuse(cause);
    }
    if (!isPromise(result)) return accept(result);
    // By the time that a promise is rejected, the coercer has returned, so the error is made here.
    return Promise.resolve(result)
      .then(accept, refuse)
      .catch((thrown) => Promise.reject(errorFor(caught(thrown), reading.source)));
  }

  const traits = combineTraits('choice', [reader], { callsAuthor: true });
  return { ...reader, read, traits, ...(reader.shape === 'number' && { contains: undefined }) };
}

/** A `Date`, a `URL` and the like. No command line or JSON holds one, so it is an earlier result, but for a date from TOML. */
function isConverted(value: unknown): boolean {
  return isObject(value) && !isContainer(value) && !isSpan(value);
}

/** A fault in `text` as one in the longer text that it was cut from. */
function inPlace(fault: Fault, text: string, value: unknown): Fault {
  if (!isSpan(value) || fault.input !== text || fault.start === undefined) return fault;
  const moved = <Part extends { start?: number; end?: number }>(part: Part): Part => ({
    ...part,
    start: part.start === undefined ? undefined : part.start + value.from,
    end: part.end === undefined ? undefined : part.end + value.from,
  });
  return { ...moved(fault), input: value.text, suggestions: fault.suggestions?.map(moved) };
}

/** `String` throws for an object with no prototype. */
function asString(value: unknown): string[] {
  try {
    return [String(value)];
  } catch {
    return [];
  }
}

export function functionReader(convert: (text: string) => unknown): Reader {
  function read(value: unknown, { isDryRun, joint, source }: Reading): unknown {
    if (isConverted(value) && !(isDate(value) && source.isConfig?.())) return value;
    const span = spanOf(value);
    const text = String(span);
    // The function would take `1,000` as text, so no number has been cut in two.
    const holdsJoint = joint?.text === span.text && span.from < joint.at && joint.at < span.to;
    if (holdsJoint) throw valueFault(span, { code: 'syntax', problem: 'is text' });
    if (isDryRun) return text;
    let result: unknown;
    try {
      result = convert(text);
    } catch (cause) {
      // A function that wraps a coercer keeps its errors.
      const fault = underlyingFault(cause);
      throw fault ? inPlace(fault, text, value) : notValid(cause, value);
    }
    return unlessNaN(result, value, 'is not a number');
  }

  return {
    shape: 'text',
    read,
    write: asString,
    traits: leafTraits({ takesPlainNumber: true, keepsText: true, callsAuthor: true }),
    wording: () => ({ one: 'text', many: 'values' }),
  };
}
