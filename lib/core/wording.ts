// How a coercer says what it accepts. Nothing here runs until help, an error or `.description` asks for it.

export interface Wording {
  /** For `.description`: "an integer from 1 to 5". Programs rely on it, so it never changes. */
  readonly description: string;
  /** The same for several values: "integers from 1 to 5". */
  readonly plural: string;
  /** Forms of those two for errors, where they differ. */
  readonly summary?: string;
  readonly summaries?: string;
  /** How the value is written as one text: `NxN`. */
  readonly notation?: string;
  /** For help, where the summary is more than a person would write: "1 to 5". */
  readonly help?: string;
  /** For the help of an option that takes one word a member, by `nargs`. */
  readonly helpForWords?: string;
  /** Clauses at the end of the help about any one value: "a plain number is seconds". */
  readonly valueNotes?: readonly string[];
  /** Those about the option, which do not hold inside a tuple or list: "the value may be left out". */
  readonly optionNotes?: readonly string[];
  /** For a table of words: each by itself. */
  readonly words?: readonly string[];
  /** Whether the word `false` is among them, so that help can offer `--no-x`. */
  readonly canBeSwitchedOff?: boolean;
}

/** `exact` asks for every limit, and so passes over the author's own phrases. */
export type Style = 'usual' | 'exact';

export interface Described {
  readonly wording: (style: Style) => Wording;
  /** The author's own phrase. */
  readonly description?: string;
}

export function wordingOf({ wording, description }: Described, style: Style = 'usual'): Wording {
  if (description === undefined || style === 'exact') return wording(style);
  return { description, plural: `values, each ${description}` };
}

/** What follows "expected" in an error, with the notation first. */
export function summarize({ description, summary = description, notation }: Wording): string {
  return notation ? `${notation}: ${summary}` : summary;
}

export function helpPhrase({ description, summary = description, help = summary }: Wording): string {
  return help;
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

export const LAST_WINS = 'if repeated, the last counts';
