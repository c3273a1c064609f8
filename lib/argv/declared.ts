// What the options declared so far say about a word that starts with a dash.
import { printable, shorten } from '../core/quoting.js';
import type { Names, ParserOptions } from './names.js';
import {
  isDigitName,
  joinedValuePosition,
  leadingMarkerPosition,
  markerPosition,
  type PositionFinder,
} from './words.js';

export interface DeclaredOptions extends ParserOptions {
  readonly key: object;
  readonly boolean: readonly string[];
  readonly count: readonly string[];
  readonly number: readonly string[];
  readonly string: readonly string[];
  readonly array: readonly string[];
}

interface Level {
  readonly options: DeclaredOptions;
  readonly names: Names;
  /** The digit flags that were known before the command was chosen. */
  readonly digitFlags: readonly string[];
  /** Whether a coercer reads the value of the option with this name. */
  readonly isChecked: (name: string) => boolean;
}

/** Early releases of yargs 17 do not count the `x` of `.boolean('x')` among the keys. */
function optionNames({ key, alias = {}, boolean, count, number, string, array }: DeclaredOptions): string[] {
  return [Object.keys(key), Object.entries(alias), boolean, count, number, string, array].flat(3).map(String);
}

export function declaredDigits(options: DeclaredOptions): string[] {
  return optionNames(options).filter(isDigitName);
}

/** Whether an option with these names is a boolean or a count. */
export function takesNoValue(options: DeclaredOptions, names: readonly string[]): boolean {
  return names.some((name) => options.boolean.includes(name) || options.count.includes(name));
}

function unnamedDigitFlag(word: string): Error {
  const digits = [...new Set(/\d+/.exec(word)?.[0])].map((digit) => `'${digit}'`).join(', ');
  return new Error(
    `"${printable(shorten(word))}" could be a value or a group of flags; give the flags one by one ` +
      `(to allow the group, the program must pass digitFlags: [${digits}] to withNegativeNumbers)`,
  );
}

/** `markerPosition`, corrected by what is declared at one level of command. */
export function positionFinder(level: Level, report: (error: Error) => void): PositionFinder {
  const { options, names, digitFlags, isChecked } = level;
  if (options.configuration?.['short-option-groups'] === false) {
    // One dash now starts a whole name, so `-p1-5` is an option and `-2fa` can be.
    const declared = new Set(optionNames(options));
    return (word) =>
      declared.has(word.slice(1).split('=', 1).join()) ? undefined : leadingMarkerPosition(word, []);
  }

  let allDigits: string[] | undefined;
  return (word) => {
    if (word[0] !== '-' || word[1] === '-') return undefined;
    allDigits ??= [...digitFlags, ...declaredDigits(options)];
    const joinedAt = joinedValuePosition(word, allDigits);
    const flag = joinedAt === undefined ? '' : word.charAt(joinedAt - 1);
    if (flag && takesNoValue(options, names.of(flag))) return undefined;
    // `-t5s` could be a group, but not when `-t` needs a value.
    if (flag && isChecked(flag)) return joinedAt;

    const position = markerPosition(word, digitFlags);
    if (position === undefined || markerPosition(word, allDigits) !== undefined) return position;
    // In `ls -1a`, the top level took `-1a` for a value before `ls` declared `-1`, so it may have misread the line.
    report(unnamedDigitFlag(word));
    return undefined;
  };
}
