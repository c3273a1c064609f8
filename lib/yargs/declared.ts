// What the options declared so far say about a word that starts with a dash.
import { printable, shorten } from '../core/wording.js';
import { configurationOf } from './conversion.js';
import type { Instance } from './seams.js';
import { isDigitName, leadingMarkerPosition, markerPosition } from './words.js';

function optionNames(instance: Instance): string[] {
  const { key, alias = {} } = instance.getOptions();
  return [...Object.keys(key), ...Object.entries(alias).flat(2)].map(String);
}

export function declaredDigits(instance: Instance): string[] {
  return optionNames(instance).filter(isDigitName);
}

function unnamedDigitFlag(word: string): Error {
  const digits = [...new Set(/\d+/.exec(word)?.[0])].map((digit) => `'${digit}'`).join(', ');
  return new Error(
    `"${printable(shorten(word))}" could be a value or a group of flags; give the flags one by one ` +
      `(to allow the group, the program must pass digitFlags: [${digits}] to withNegativeNumbers)`,
  );
}

/** `markerPosition`, less the words that are options at the current level of command. */
export function positionFinder(
  instance: Instance,
  digitFlags: readonly string[],
  report: (error: Error) => void,
): (word: string) => number | undefined {
  if (configurationOf(instance.getOptions())['short-option-groups'] === false) {
    // One dash now starts a whole name, so `-p1-5` is an option and `-2fa` can be.
    const names = new Set(optionNames(instance));
    return (word) =>
      names.has(word.slice(1).split('=', 1).join()) ? undefined : leadingMarkerPosition(word, []);
  }
  const unnamed = declaredDigits(instance).filter((digit) => !digitFlags.includes(digit));
  return (word) => {
    const position = markerPosition(word, digitFlags);
    if (position === undefined || unnamed.length === 0) return position;
    if (markerPosition(word, [...digitFlags, ...unnamed]) !== undefined) return position;
    // The search for the command has already taken this word for a value, and may have gone astray.
    report(unnamedDigitFlag(word));
    return undefined;
  };
}
