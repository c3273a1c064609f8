// A reader is the inside of a coercer: what it does, and what code that builds on it needs to know.
import { attempt, type Fault } from './fault.js';
import { givenRepeatedly, isArray } from './raw-value.js';
import type { Budget } from './size-caps.js';
import type { Traits } from './traits.js';
import type { Described } from './wording.js';

/** What a file holds for a value: one text, or its parts. `null` is a part that is left out. */
export type Written = string | null | readonly Written[];

/** One writing of a whole value. Each compound hands it on to its members. */
export interface Writing {
  /** Set for help, if a function of the author's would otherwise run. */
  readonly isDryRun: boolean;
}

/**
 * The ways to write a result, the most readable first. They may get any value, and may guess: writing.ts reads each
 * back before it is used.
 */
export interface Writer {
  readonly write?: (value: unknown, writing: Writing) => Iterable<string>;
  /** Tried after all other texts, so that 8 stays `8` beside `{ auto: 8 }`. */
  readonly keywordsFor?: (value: unknown) => readonly string[];
  /** Tried if no single text reads back. */
  readonly writeParts?: (value: unknown, writing: Writing) => Iterable<readonly Written[]>;
}

interface Basics<T> extends Described, Writer {
  /** `value` is raw input or a `Span`. Throws a `Fault`. */
  readonly read: (value: unknown, reading: Reading) => T;
  readonly traits: Traits;
  readonly name?: string;
  /** For a number or a choice: whether the last of repeated values counts. */
  readonly lastWins?: boolean;
}

declare const SEAL: unique symbol;

/** Compounds look inside numbers and tuples, so a home-made one must not compile. */
interface Sealed {
  readonly [SEAL]: true;
}

/** How a compound treats the reader, and what stands for it in a notation such as `N,TEXT`. */
type Shape =
  /**
   * VALUE: one value in a notation of its own, or any of several. This is the shape for most new readers. Between
   * such values, blanks and full-width commas separate as they do between numbers.
   */
  | { readonly shape: 'choice' }
  /** TEXT: any text, for a function of the author's. Only a plain separator ends it. */
  | { readonly shape: 'text' }
  /** N-N: two ends, separated from their neighbours as numbers are. */
  | { readonly shape: 'range' }
  /** RANGES or VALUE: many values, with separators of their own. */
  | { readonly shape: 'sequence' | 'list' }
  /** N: made by `numberCoercer`. */
  | (Sealed & {
      readonly shape: 'number';
      readonly contains?: (value: unknown) => boolean;
      readonly format?: (value: unknown) => string;
    })
  /** Made by `tuple`. A list gathers words for its members. */
  | (Sealed & { readonly shape: 'tuple'; readonly members: readonly Reader[] });

export type Reader<T = unknown> = Basics<T> & Shape;

/** For `numberCoercer` and `tuple` alone. */
export function sealed<const Parts extends object>(reader: Parts): Parts & Sealed {
  return reader as Parts & Sealed;
}

/** What is known about a value from outside: from yargs, or from the option's declaration. */
export interface Source {
  /** For errors, unless the coercer has a name of its own. */
  readonly name?: string;
  /** Where it came from, such as "config". That may be costly to find out, so only an error asks. */
  readonly from?: () => string | undefined;
  /** Whether a number or `null` in it is from config, and not from the author's own code. */
  readonly isConfig?: () => boolean;
  /** The rows of `wait: [{ load }, { load }]` share one of these, so that each goes on with the budget of the last. */
  readonly rows?: { budget?: Budget };
  /** The option's `nargs`. */
  readonly nargs?: number;
  /** Whether the value is an array only because the option was typed more than once. */
  readonly isRepeated?: () => boolean;
  /** The words after each use of the flag: `[['80', '8080'], ['443']]`. */
  readonly uses?: () => readonly (readonly unknown[])[];
}

/** How well a value fits. Of the members of a `oneOf` that accept it, the first with the lowest of these gets it. */
export const FIT = {
  exact: 0,
  /** Only just accepted, as `0` is where other numbers need a unit. */
  lenient: 1,
  /** Accepted with an empty member, as `-1` is by a tuple with the separator `-`. */
  lastResort: 2,
} as const;

type Fit = (typeof FIT)[keyof typeof FIT];

/** What the parts of a value have shown so far. A copy of the reading keeps them to itself. */
interface Findings {
  /** The worst fit of any part. Set it with `noteFit`. */
  fit: Fit;
  /**
   * Refuses a value that is read to its end, but may be meant in another way. It is thrown only then, so a `oneOf`
   * tries no further member, and yet goes on to one if this member does not fit anyway.
   */
  doubt?: Fault;
  /** Set if the last part was a duration or size with no unit. See number/plain-numbers.ts. */
  plains?: object;
}

/** One reading of a whole value. Each compound hands it on to its members. */
export interface Reading extends Findings {
  readonly source: Source;
  /** The whole value, which `source` speaks of. */
  readonly value: unknown;
  /** The reader of the whole value. */
  readonly reader: Reader;
  readonly budget: Budget;
  /** Set while a compound only asks whether some text would fit. No function of the author's runs. */
  readonly isDryRun?: boolean;
  /** Set for a value from the author's own code, which may be a number despite `requireText` or `requireUnit`. */
  allowsNumbers?: boolean;
  /** Set in a dry run on two pieces that have been joined, as `1,000` is to `1000`. */
  readonly joint?: Joint;
}

export interface Joint {
  readonly text: string;
  /** Where the pieces meet. Only a number counts as fitting there. */
  readonly at: number;
  /** Whether the pieces have an empty member when read apart. If not, a reading with one casts no doubt on them. */
  readonly allowsEmptyMember?: () => boolean;
}

export function noteFit(reading: Reading, fit: Fit): void {
  if (fit > reading.fit) reading.fit = fit;
}

/** What is known about `value`: nothing, if it is only a part of the whole. */
export function sourceOf(value: unknown, reading: Reading): Source {
  return value === reading.value ? reading.source : {};
}

/** The indexes in an option's words at which its flag was typed again. */
export function startsOfUses(words: readonly unknown[], { uses }: Source): ReadonlySet<number> {
  let end = 0;
  const ends = uses?.().map(({ length }) => (end += length));
  return new Set(ends?.filter((index) => index > 0 && index < words.length));
}

/** A tuple or range never spans two uses of its flag. Gives the fault if these words do. */
export function spanningFault(words: readonly unknown[], reading: Reading): Fault | undefined {
  const { size } = startsOfUses(words, sourceOf(words, reading));
  return size > 0 ? givenRepeatedly(words, size + 1) : undefined;
}

/** What `read` finds wrong, if anything. It leaves no trace on the reading, but for the work done. */
export function dryRun(reading: Reading, read: (reading: Reading) => unknown): Fault | undefined {
  const { kept } = reading.budget;
  const { fault } = attempt(() => read({ ...reading, isDryRun: true }));
  reading.budget.kept = kept;
  if (fault?.isFinal) throw fault;
  return fault;
}

/** Names the reader that says what is expected: the innermost, unless only an outer one has the author's phrase. */
export function expectedBy(reader: Described, fault: Fault): Described {
  const inner = fault.expectedBy;
  const prefersOuter = reader.description !== undefined && inner?.description === undefined;
  return inner && (!prefersOuter || fault.code === 'out-of-range') ? inner : reader;
}

/** For `lastWins`: reads each of the repeated values, and gives the last. */
export function takingLast<T>(readOne: Basics<T>['read']): Basics<T>['read'] {
  return function read(value, reading): T {
    if (!isArray(value) || value.length === 0) return readOne(value, reading);
    return Array.from(value, (entry) => read(entry, reading)).at(-1) as T;
  };
}
