// yargs' second parse of the positionals converts words and drops some, so a coercer's words go round it.
import { type Args, wordsOf } from '../argv/words.js';
import { isArray } from '../core/input.js';
import { placesOf, store, valueAt, withValueAt } from './places.js';
import type { Argv } from './seams.js';

interface Positional {
  /** Its key in the command, and all its other names. */
  readonly names: readonly string[];
  readonly words: readonly string[];
  /** Its value before the second parse, if it was also typed as an option. */
  readonly asOption: unknown;
}

export function isTypedAsOption(typed: Args, names: readonly string[]): boolean {
  const words = typeof typed === 'string' ? wordsOf(typed) : typed.map(String);
  const end = words.indexOf('--');
  return words.slice(0, end < 0 ? undefined : end).some((word) => {
    const [, long, short] = /^--([^=]+)|^-([A-Za-z])(?![A-Za-z])/.exec(word) ?? [];
    return names.includes(long ?? short ?? '');
  });
}

export function storeAsTyped(argv: Argv, { names, words, asOption }: Positional, nests: boolean): void {
  const [key = ''] = names;
  // yargs loses a dotted positional altogether.
  if (nests && key.includes('.')) Object.assign(argv, withValueAt(argv, key.split('.'), words[0]));
  const places = placesOf(argv, names);
  const all = asOption === undefined ? [...words] : [asOption, words].flat();
  store(places, all.length > 1 || places.some((place) => isArray(valueAt(place))) ? all : all[0]);
}
