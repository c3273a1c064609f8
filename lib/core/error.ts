import { excerpt, printable, shorten } from './wording.js';

/**
 * Why a value was refused.
 *
 * @example
 * const code: NumericErrorCode = 'out-of-range';
 */
export type NumericErrorCode =
  | 'missing'
  | 'syntax'
  | 'ambiguous'
  | 'not-integer'
  | 'unrepresentable'
  | 'out-of-range'
  | 'descending'
  | 'step'
  | 'count'
  | 'too-large';

/** What is wrong with a value, wherever it stands. */
export interface Objection {
  readonly code: NumericErrorCode;
  /** Follows the quoted part ("is too high"), or is a whole clause when no part is quoted. */
  readonly problem: string;
  /** What to write instead. Left out, the coercer adds its description. */
  readonly hint?: string;
  readonly cause?: unknown;
}

/** An objection and its whereabouts: all that a message is made from. */
export interface Fault extends Objection {
  readonly input: string;
  /** The part of `input` at fault. */
  readonly start?: number;
  readonly end?: number;
  /** The way into a compound value, such as `['item 2', 'member 1']`. */
  readonly place?: readonly string[];
  readonly name?: string;
}

function messageFor({ input, start, end, problem, hint, place, name }: Fault): string {
  const where = place ? ` (${place.join(', ')})` : '';
  let statement = problem + where;
  if (start !== undefined) {
    const part = input.slice(start, end);
    const context = part.trim() === input.trim() ? '' : ` in "${excerpt(input, start)}"`;
    statement = `"${shorten(part)}"${context}${where} ${problem}`;
  }
  return printable(`Invalid value${name ? ` for ${name}` : ''}: ${statement}${hint ? `; ${hint}` : ''}`);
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
  readonly #fault: Fault;

  constructor(fault: Fault) {
    super(messageFor(fault), 'cause' in fault ? { cause: fault.cause } : undefined);
    this.code = fault.code;
    this.input = fault.input;
    this.offset = fault.start;
    this.#fault = fault;
  }

  /**
   * The same error with what an outer layer knows added. Other errors pass through.
   * @internal
   */
  static amend(error: unknown, change: (fault: Fault) => Partial<Fault>): unknown {
    return error instanceof NumericError
      ? new NumericError({ ...error.#fault, ...change(error.#fault) })
      : error;
  }
}

/** An error about `input` from `start` to `end`, by default all of it. */
export function errorAt(
  objection: Objection,
  input: string,
  start: number = input.length - input.trimStart().length,
  end: number = input.trimEnd().length,
): NumericError {
  return new NumericError({ ...objection, input, start, end });
}
