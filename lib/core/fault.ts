// Readers throw a fault, which is plain data: no stack is taken and no message worded, since `oneOf` drops most
// faults unread. Only the coercer at the top makes a `NumericError` of one.
import { codeAt, isComma } from '../text/characters.js';
import type { Span, TextPart } from '../text/span.js';
import { counted, type Described } from './wording.js';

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
  /** Set for a reading that is possible, but too rare to be put to the user. */
  readonly isFarFetched?: boolean;
  /** Set for the `1m30s` that is offered for `1m 30`. A list then refuses to take that text for two items. */
  readonly addsLastUnit?: boolean;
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
  /** How the value probably came to be wrong: "a decimal mark must be a dot". */
  readonly likelyCause?: string;
  readonly suggestions?: readonly Suggestion[];
  /** Shows the hint even beside a suggestion, which otherwise takes its place. */
  readonly keepsHint?: boolean;
  /** Makes `oneOf` pass over this fault. A pair says that `autto` has 1 value, but it was never meant as a pair. */
  readonly isOtherKind?: boolean;
  /** Makes `oneOf` report this problem and not just "is not valid": `2 months` was surely meant as a duration. */
  readonly isNearMiss?: boolean;
  /** Set if the text ends in a unit that is known, but not taken, as `3 months` does. */
  readonly knowsUnit?: boolean;
  /** Keeps `oneOf` from trying its next member. */
  readonly isFinal?: boolean;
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
  /** Set if the part at fault is one word of several, so that the option's `nargs` says nothing about it. */
  readonly isOneWord?: boolean;
  /** The reader whose wording follows "expected", if there is no hint. */
  readonly expectedBy?: Described;
  readonly name?: string;
  /** The suggestions that work, as a phrase. */
  readonly advice?: string;
}

export const TWO_READINGS: Objection = { code: 'ambiguous', problem: 'can be read in two ways' };

/** The fault in a `catch`. Anything else is a bug, and is thrown on. */
export function caught(thrown: unknown): Fault {
  if (typeof (thrown as Fault | undefined)?.problem === 'string') return thrown as Fault;
  throw thrown;
}

export type Attempt<T = unknown> = { readonly result?: T; readonly fault?: Fault };

/** What `read` gives, or the fault that it throws. */
export function attempt<T>(read: () => T): Attempt<T> {
  try {
    const result = read();
    // Nobody waits for an async `map` here, and its refusal would end the process.
    if (result instanceof Promise) result.catch(() => undefined);
    return { result };
  } catch (thrown) {
    return { fault: caught(thrown) };
  }
}

/** A fault in the part of a text that `from` and `to` mark. */
export function spanFault({ text, from, to }: TextPart, objection: Objection): Fault {
  return { input: text, start: from, end: to, ...objection };
}

export function amended(fault: Fault, changes: Partial<Fault>): Fault {
  return { ...fault, ...changes };
}

/** A text that could mean any of `readings`: each a text to write instead, perhaps with what that is for. */
export function twoReadings(
  part: TextPart,
  ...readings: (string | [text: string, purpose: string])[]
): Fault {
  const suggestions = readings.map((each) =>
    typeof each === 'string' ? { text: each } : { text: each[0], purpose: each[1] },
  );
  return spanFault(part, { ...TWO_READINGS, suggestions });
}

export function overCap(problem: string, most: number, noun: string): Objection {
  return { code: 'too-large', problem, hint: `expected at most ${counted(most, noun)}` };
}

/** A comma at the very end is often where the shell cut the value, as it cuts `1, 2`. */
export function isFinalComma(mark: Span, isLast: boolean): boolean {
  return isLast && isComma(codeAt(mark.text, mark.from));
}

/** A separator with nothing on one side. */
export function straySeparator(noun: string, mark: Span, isLast: boolean): Fault {
  const hint = isFinalComma(mark, isLast) ? 'remove it, or quote the whole value if more follows' : undefined;
  return spanFault(mark, { code: 'syntax', problem: `is a stray ${noun}`, hint });
}
