import { shareClass, Tag } from './shared.js';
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

/** Text that the user may have meant. It is shown only if it works: see advice.ts. */
export interface Suggestion {
  readonly text: string;
  /** Tells it from the other suggestions: "for a range". */
  readonly purpose?: string;
  /** The part of the input that it replaces, by default the part at fault. */
  readonly start?: number;
  readonly end?: number;
}

/** What is wrong with a value, wherever it stands. */
export interface Objection {
  readonly code: NumericErrorCode;
  /** Follows the quoted part ("is too high"), or is a whole clause when no part is quoted. */
  readonly problem: string;
  /** What would do. Left out, the coercer says what it accepts. */
  readonly hint?: string;
  readonly suggestions?: readonly Suggestion[];
  /** Shows the hint even beside a suggestion, which otherwise takes its place. */
  readonly keepsHint?: boolean;
  /** Set by a tuple that found no separator, so that the text may be no tuple at all. */
  readonly isLonePiece?: boolean;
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
  /** The suggestions that work, as a phrase. */
  readonly advice?: string;
}

const FAULT = new Tag<Fault>('fault');

function messageFor({ input, start, end, problem, hint, keepsHint, advice, place, name }: Fault): string {
  const where = place ? ` (${place.join(', ')})` : '';
  let statement = problem + where;
  if (start !== undefined) {
    const part = input.slice(start, end);
    const context = part.trim() === input.trim() ? '' : ` in "${excerpt(input, start)}"`;
    statement = `"${shorten(part)}"${context}${where} ${problem}`;
  }
  const clauses = [statement, (keepsHint || !advice) && hint, advice].filter(Boolean);
  return printable(`Invalid value${name ? ` for ${name}` : ''}: ${clauses.join('; ')}`);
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
    super(messageFor(fault), 'cause' in fault ? { cause: fault.cause } : undefined);
    this.code = fault.code;
    this.input = fault.input;
    this.offset = fault.start;
    FAULT.set(this, fault);
  }
}
shareClass(NumericError, 'NumericError');

/** The fault behind a `NumericError`; `undefined` for anything else. */
export function faultOf(error: unknown): Fault | undefined {
  return FAULT.get(error);
}

/** The same error with what an outer layer knows added. Other errors pass through. */
export function amend(error: unknown, change: (fault: Fault) => Partial<Fault>): unknown {
  const fault = faultOf(error);
  return fault ? new NumericError({ ...fault, ...change(fault) }) : error;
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

/** A separator with nothing on one side. At the very end, the shell has often cut the value at a space. */
export function straySeparator(noun: string, input: string, start: number, end: number): NumericError {
  const isFinalComma = input.slice(start).trim() === ',';
  const hint = isFinalComma
    ? 'remove it, or if more follows after a space, quote the whole value'
    : undefined;
  return errorAt({ code: 'syntax', problem: `is a stray ${noun}`, hint }, input, start, end);
}
