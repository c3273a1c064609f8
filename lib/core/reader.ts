// A reader is the inside of a coercer: what it does, and what code that builds on it needs to know.
import { adviceFrom } from './advice.js';
import { amend, type Fault, faultOf } from './error.js';
import { checkInputSize, isPromise } from './input.js';
import { respelled } from './spellings.js';
import { unwrap } from './wrapping.js';

export interface Wording {
  /** For `.description`: "an integer from 1 to 5". */
  readonly description: string;
  /** The same for several values: "integers from 1 to 5". */
  readonly plural: string;
  /** Forms of those two for help and errors, where they differ. */
  readonly summary?: string;
  readonly summaries?: string;
  /** How the value is written as one text: `NxN`. */
  readonly notation?: string;
  /** For a table of words: each by itself. */
  readonly words?: readonly string[];
  /** The whole phrase for an option that takes one word a member. */
  readonly asWords?: string;
}

export interface Reader<T = unknown> {
  readonly shape: 'text' | 'number' | 'choice' | 'sequence' | 'tuple' | 'list';
  /** `value` is raw input or a `Span`. `name` is the option's, for results that can still fail later. */
  readonly read: (value: unknown, name?: string) => T;
  readonly name: string | undefined;
  /** Worked out only when help or an error asks for it. */
  readonly wording: () => Wording;
  /** Whether it reads one value, and so not an array. */
  readonly single: boolean;
  /** Whether it reads nothing but numbers and fixed words, so that no other character needs to be kept. */
  readonly numeric: boolean;
  /** Whether a short text can give very many values. */
  readonly expands: boolean;
  /** Marks that have a meaning inside one value, and so cannot separate two. */
  readonly reserved: readonly string[];
  /** Whether a result has been through an author's function, and so is no longer valid input. */
  readonly isMapped?: boolean;
  /** Whether a unit may follow a number, even after a blank. */
  readonly hasUnits?: boolean;
  /** Whether the option may be given with no value. */
  readonly takesFlag?: boolean;
  /** For a number. */
  readonly contains?: (value: unknown) => boolean;
  /** For a tuple. */
  readonly members?: readonly Reader[];
}

/** What is accepted, in short and with the notation first. */
export function summarize({ description, summary = description, notation }: Wording): string {
  return notation ? `${notation}: ${summary}` : summary;
}

export function expected(reader: Reader): string {
  return `expected ${summarize(reader.wording())}`;
}

function readWhole<T>(reader: Reader<T>, value: unknown): T {
  return reader.read(reader.numeric ? unwrap(value) : value, reader.name);
}

function faultIn(reader: Reader, value: unknown): Fault | undefined {
  try {
    const result = readWhole(reader, value);
    // The verdict of an async `map` comes too late for a message.
    if (isPromise(result)) result.then(undefined, () => undefined);
    return undefined;
  } catch (error) {
    const fault = faultOf(error);
    if (!fault) throw error;
    return fault;
  }
}

/** Reads a whole value, and gives any error the name, the hint and the advice that survives a trial. */
export function runReader<T>(
  reader: Reader<T>,
  raw: unknown,
  clean?: (raw: unknown) => unknown,
): T | undefined {
  if (raw === undefined || raw === null) return undefined;
  let value: unknown;
  try {
    checkInputSize(raw);
    value = clean ? clean(raw) : raw;
    return readWhole(reader, value);
  } catch (error) {
    throw amend(error, (fault) => {
      const suggestions = [...(fault.suggestions ?? []), ...(reader.numeric ? respelled(fault) : [])];
      const advice = adviceFrom(suggestions, fault, value, (other) => faultIn(reader, other));
      return { name: reader.name, hint: fault.hint ?? expected(reader), advice };
    });
  }
}
