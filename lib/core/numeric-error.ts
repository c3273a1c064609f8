import { excerpt, printable, shorten, shownName } from '../text/printable.js';
import type { Fault, NumericErrorCode } from './fault.js';
import type { Source } from './reader.js';
import { isInstance, Tag } from './tag.js';

const FAULT = /* @__PURE__ */ new Tag<Fault>('fault', 'is not seen');

/** All of a message but its opening, "Invalid value for x". */
export function reasonFor(fault: Fault): string {
  const { input, start, end, problem, hint, keepsHint, likelyCause, advice, place } = fault;
  const where = place ? ` (${place.join(', ')})` : '';
  let statement = problem + where;
  if (start !== undefined) {
    const part = input.slice(start, end);
    const context = part.trim() === input.trim() ? '' : ` in "${excerpt(input, start)}"`;
    statement = `"${shorten(part)}"${context}${where} ${problem}`;
  }
  const clauses = [statement, (keepsHint || !advice) && hint, likelyCause, advice].filter(Boolean);
  return printable(clauses.join('; '));
}

/**
 * What every coercer throws for bad input. The message stands alone on one line.
 *
 * @example
 * try {
 *   sequence()('1,9-3');
 * } catch (error) {
 *   if (!(error instanceof NumericError)) throw error;
 *   [error.code, error.input, error.offset]; // => ['descending', '1,9-3', 2]
 * }
 */
export class NumericError extends Error {
  override readonly name: string = 'NumericError';
  readonly code: NumericErrorCode;
  /** The text that holds the fault, as typed. */
  readonly input: string;
  /** Where in `input` the part at fault starts, if the fault has a place. */
  readonly offset: number | undefined;

  constructor(fault: Fault) {
    const subject = fault.name ? ` for ${shownName(fault.name)}` : '';
    super(
      `Invalid value${subject}: ${reasonFor(fault)}`,
      'cause' in fault ? { cause: fault.cause } : undefined,
    );
    this.code = fault.code;
    this.input = fault.input;
    this.offset = fault.start;
    FAULT.set(this, fault);
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, NumericError, FAULT);
  }
}

/** The fault behind a `NumericError`; `undefined` for anything else. */
export function underlyingFault(error: unknown): Fault | undefined {
  return FAULT.get(error);
}

/** The error for a fault, naming the option and where the value came from. */
export function errorFor(fault: Fault, { name, from }: Source): NumericError {
  const origin = from?.();
  const place = origin ? [...(fault.place ?? []), `from ${shownName(origin)}`] : fault.place;
  // On bare yargs, `true` is a flag with no value. Where the source can be told, it was written as such.
  const isTrue = from && fault.code === 'missing' && fault.input === 'true';
  const problem = isTrue ? 'true was given in place of a value' : fault.problem;
  return new NumericError({ ...fault, problem, name, place });
}
