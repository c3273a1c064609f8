// A function of the author's may open a file or read standard input. So when `.argv` parses the same line again, the
// function is not called again: what it gave stands. An error does not, as a plug-in may have made the value valid.
import { deepCopy, isLike } from '../core/contents.js';
import { onceFor } from '../core/once-for.js';
import { isPromise } from '../core/raw-value.js';

interface Call {
  readonly input: unknown;
  /** Taken before the call, which may change `input`. */
  readonly copy: unknown;
  result?: unknown;
}

/** One command line, however often it is parsed. */
export class Line {
  /** By their caller, and by the row of `wait: [{…}, {…}]` that they were for. */
  readonly #calls = new Map<object, Map<number, Set<Call>>>();

  /** Calls `convert`, unless `caller` has had this input before. It can differ if a config was loaded meanwhile. */
  once(caller: object, row: number, input: unknown, convert: (input: unknown) => unknown): unknown {
    const byRow = onceFor(this.#calls, caller, () => new Map<number, Set<Call>>());
    const calls = onceFor(byRow, row, () => new Set<Call>());
    const earlier = [...calls].find((call) => call.input === input || isLike(call.copy, input));
    if (earlier) return earlier.result;

    const call: Call = { input, copy: deepCopy(input) };
    const keep = (result: unknown): unknown => (call.result = result);
    const forget = (error: unknown): never => {
      calls.delete(call);
      throw error;
    };
    // Noted first, as the function itself may read `.argv`.
    calls.add(call);
    try {
      const result = convert(input);
      // Once a promise has settled, the next parse need not wait for it, and can be sync.
      return keep(isPromise(result) ? result.then(keep, forget) : result);
    } catch (error) {
      return forget(error);
    }
  }
}
