// Calls a function of the author's, such as a text member or the argument of `map`.
import { errorAt, faultOf, NumericError } from './error.js';
import { isSpan } from './span.js';
import { isArray, shown } from './input.js';
import { shorten } from './wording.js';

function quoted(objection: Parameters<typeof errorAt>[0], value: unknown): NumericError {
  const [only] = isArray(value) && value.length === 1 ? value : [value];
  return isSpan(only) ? errorAt(objection, only.text, only.from, only.to) : errorAt(objection, shown(only));
}

/** What the function threw, as a `syntax` error about `value`. */
export function notValid(cause: unknown, value: unknown): NumericError {
  const fault = faultOf(cause);
  if (fault) return new NumericError({ ...fault, code: 'syntax', cause });
  const hint = shorten(cause instanceof Error ? cause.message : String(cause), 160);
  return quoted({ code: 'syntax', problem: 'is not valid', hint, cause }, value);
}

export function refuseNaN<T>(result: T, value: unknown): T {
  if (Number.isNaN(result)) throw quoted({ code: 'syntax', problem: 'is not a number' }, value);
  return result;
}
