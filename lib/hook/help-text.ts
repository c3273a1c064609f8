// What help says about an option that has one of this package's coercers.
import { faultIn } from '../core/coercer.js';
import { isArray } from '../core/raw-value.js';
import type { Reader } from '../core/reader.js';
import { MAY_BE_LEFT_OUT, wordingOf } from '../core/wording.js';
import { defaultText } from '../core/writing.js';
import { asOneWord, printable } from '../text/printable.js';

/** What the rest of an option's line in the help bears on. */
interface HelpLine {
  /** The author's description. */
  readonly given: string | undefined;
  readonly nargs: number | undefined;
  /** Whether yargs writes `[number]` on it. */
  readonly saysNumber: boolean;
  /** The option's `--no-x`, if the parser reads that. */
  readonly negation: string | undefined;
}

/** What the option accepts, for the brackets after its description. */
function constraintOf(reader: Reader, line: HelpLine): string {
  const { nargs, saysNumber, negation } = line;
  const { one, notes = [] } = wordingOf(reader, { style: 'help', nargs });
  const clauses = [
    saysNumber && one === 'a number' ? '' : one,
    ...notes,
    // Where `--x` alone is allowed, people take `--no-x` for granted.
    reader.traits.takesFlag
      ? MAY_BE_LEFT_OUT
      : negation && !faultIn(reader, false) && `${negation} is allowed`,
    reader.lastWins && 'if repeated, the last counts',
  ];
  return reader.description ?? [...new Set(clauses)].filter(Boolean).join('; ');
}

/** The author's description with the constraint added, unless that is there already or would tell nothing. */
export function helpText(reader: Reader, line: HelpLine): string | undefined {
  const { given } = line;
  const constraint = constraintOf(reader, line);
  if (!constraint || given === constraint || given?.includes(`(${constraint})`)) return given;
  return given ? `${given} (${constraint})` : constraint;
}

/** Whether each word is one plain number, so that the label `[number]` is true. */
export function suitsNumberLabel(reader: Reader, nargs: number | undefined): boolean {
  const words = (nargs ?? 1) > 1 && reader.shape === 'tuple' ? reader.members : [reader];
  return words.every(({ shape, traits }) => shape === 'number' && traits.units.length === 0);
}

/** `1m30s` for 90000, if a reader is to write it. It is `undefined` where yargs' own text will do. */
export function shownDefault(value: unknown, reader: Reader | undefined): string | undefined {
  const entries = [value].flat(Infinity);
  // yargs throws on an array of bigints, and prints a control character as it is.
  const yargsFails = entries.some((entry) =>
    typeof entry === 'string' ? printable(entry) !== entry : typeof entry === 'bigint' && isArray(value),
  );
  const text =
    reader && value !== undefined && typeof value !== 'string' ? defaultText(reader, value) : undefined;
  const shown = text ?? (yargsFails ? entries.join(',') : undefined);
  return shown === undefined ? undefined : printable(asOneWord(shown));
}
