// How a coercer says what it accepts. Nothing here runs until help, an error or `.description` asks for it.

export interface Wording {
  /** For one value: "an integer from 1 to 5". */
  readonly one: string;
  /** For several: "integers from 1 to 5". */
  readonly many: string;
  /** How a value with parts is written: `NxN`. */
  readonly notation?: string;
  /** What else one must know to type a value: "a plain number is seconds". */
  readonly notes?: readonly string[];
  /** For a table of words: each by itself. */
  readonly words?: readonly string[];
}

/** What the wording is wanted for. */
export interface Occasion {
  /** A summary is the `.description`, follows "expected" in an error, and describes parts. Help may be briefer: "1 to 5". */
  readonly style: 'summary' | 'help';
  /** Asks for every limit, and so passes over the author's own phrases. */
  readonly needsLimits?: boolean;
  /** How many words the option takes, if the wording is for the option's whole value. */
  readonly nargs?: number;
  /** Set for an error about an option's whole value, where the keyword `true` stands for a flag with no value. */
  readonly isWhole?: boolean;
  /** Set by a range, which has an example of its own. */
  readonly omitsExamples?: boolean;
  /** Set if earlier members of a `oneOf` get plain numbers: from where on they get all, which may be `Infinity`. */
  readonly plainTakenFrom?: number;
}

/** For an option with the keyword `true`. */
export const MAY_BE_LEFT_OUT = 'the value may be left out';

export interface Described {
  readonly wording: (occasion: Occasion) => Wording;
  /** The author's own phrase. */
  readonly description?: string;
}

export function wordingOf({ wording, description }: Described, occasion: Occasion): Wording {
  // `''` keeps an option's help as it is, but an error must still say what is expected.
  if (!description || occasion.needsLimits) return wording(occasion);
  return { one: description, many: `values, each ${description}` };
}

/** The occasion for a member of a tuple, or for the numbers in a sequence. */
export function forParts(occasion: Occasion): Occasion {
  // Whatever takes `1` and `2`, it leaves `1,2` to a list.
  const plainTakenFrom = occasion.plainTakenFrom === undefined ? undefined : Infinity;
  return { ...occasion, style: 'summary', nargs: undefined, isWhole: false, plainTakenFrom };
}

/** All of a wording as one phrase: "NxN: 2 sizes (a plain number is bytes)". */
export function summarize({ one, notation, notes = [] }: Wording): string {
  return (notation ? `${notation}: ` : '') + one + (notes.length > 0 ? ` (${notes.join(', and ')})` : '');
}

/** "1 value", "2,000 values". */
export function counted(count: number, noun: string): string {
  // Not toLocaleString, whose first call loads locale data and slows start-up.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b or c". */
export function either(phrases: readonly string[]): string {
  const last = phrases.at(-1) ?? '';
  if (phrases.length < 2) return last;
  return `${phrases.slice(0, -1).join(', ')}${phrases.some((phrase) => phrase.includes(' ')) ? ',' : ''} or ${last}`;
}
