// Calls a function of the author's, such as a text member or the argument of `map`.
import { faultOf, NumericError } from './error.js';
import { errorAbout } from './input.js';
import { shorten } from './wording.js';

/** What the function threw, as a `syntax` error about `value`. */
export function notValid(cause: unknown, value: unknown): NumericError {
  const fault = faultOf(cause);
  if (fault) return new NumericError({ ...fault, code: 'syntax', cause });
  const hint = shorten(cause instanceof Error ? cause.message : String(cause), 160);
  return errorAbout({ code: 'syntax', problem: 'is not valid', hint, cause }, value);
}

export function refuseNaN<T>(result: T, value: unknown): T {
  if (Number.isNaN(result)) throw errorAbout({ code: 'syntax', problem: 'is not a number' }, value);
  return result;
}
