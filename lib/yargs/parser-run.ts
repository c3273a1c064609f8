// One run of the parser. Words are marked just before it and restored just after, so no other code meets a marker.
import { positionFinder, takesNoValue } from '../argv/declared.js';
import { PrivateMarker } from '../argv/marker.js';
import { Names } from '../argv/names.js';
import { restoreWith } from '../argv/restore.js';
import { type Args, leadingMarkerPosition } from '../argv/words.js';
import type { Declaration } from './declaration.js';
import { Loan } from './loan.js';
import { placesOf, valueAt } from './places.js';
import { isTypedAsOption, storeAsTyped } from './positionals.js';
import type { Argv, LiveOptions, ParseResult, PositionalWords, Run } from './seams.js';

interface RunSetting {
  readonly options: LiveOptions;
  readonly declarations: readonly Declaration[];
  readonly digitFlags: readonly string[];
  /** In a command, the run that led to it. */
  readonly outer: ParserRun | undefined;
}

export class ParserRun implements Run {
  readonly args: Args;
  readonly options: LiveOptions;
  names: Names;
  result: ParseResult | undefined;
  readonly #outer: ParserRun | undefined;
  readonly #typed: Args;
  readonly #digitFlags: readonly string[];
  /** The declarations whose values come as text. */
  readonly #checked: readonly Declaration[];
  readonly #marker: PrivateMarker;
  readonly #loan: Loan;
  #digitError: Error | undefined;

  constructor(typed: Args, { options, declarations, digitFlags, outer }: RunSetting) {
    const names = new Names(options);
    this.options = options;
    this.names = names;
    this.#outer = outer;
    this.#typed = typed;
    this.#digitFlags = digitFlags;
    this.#checked = declarations.filter(({ key, reader }) => reader && !takesNoValue(options, names.of(key)));
    this.#marker = new PrivateMarker(typed);
    const level = { options, names, digitFlags, isChecked: (name: string) => this.#isChecked(name) };
    this.args = this.#marker.mark(
      typed,
      positionFinder(level, (error) => (this.#digitError ??= error)),
    );
    this.#loan = new Loan(options, this.#checked, (key) => this.namesOf(key), outer !== undefined);
  }

  /**
   * The sets of names that share one value. There is one, but for an option with `global: false` in a command:
   * yargs has forgotten its aliases there, and yet stores what is typed under them.
   */
  linkedNames(key: string): (readonly string[])[] {
    const sets = [this.names.of(key)];
    if (!this.#outer || Object.hasOwn(this.options.key, key)) return sets;
    for (const alias of this.#outer.namesOf(key)) {
      const names = this.names.of(alias);
      const isTaken = names.some((name) => Object.hasOwn(this.options.key, name));
      if (!isTaken && !sets.some((set) => set.includes(alias))) sets.push(names);
    }
    return sets;
  }

  namesOf(key: string): readonly string[] {
    return this.#outer ? this.linkedNames(key).flat() : this.names.of(key);
  }

  close(result?: ParseResult): boolean {
    const { wasRead } = this.#loan;
    this.result = result;
    if (result) {
      this.#restore(result.argv);
      const message = result.error && this.#marker.unmark(result.error.message);
      if (message && message !== result.error?.message) result.error = new Error(message);
      result.error = this.#digitError ?? result.error;
    }
    this.#loan.repay(result);
    return wasRead;
  }

  isMarked(argv: Argv): boolean {
    const values: unknown[] = Object.values(argv).flat();
    return values.some((value) => typeof value === 'string' && this.#marker.unmark(value) !== value);
  }

  parsePositionals(argv: Argv, words: PositionalWords, parse: () => void): void {
    const [typed, before] = [Object.entries(words), { ...argv }];
    // A positional such as `-p1-5` is an unknown option passed through, and stays as bare yargs leaves it.
    const positionIn = (word: string): number | undefined => leadingMarkerPosition(word, this.#digitFlags);
    for (const [key, given] of typed) words[key] = this.#marker.mark(given, positionIn) as string[];
    parse();
    this.#restore(argv);

    // Only now has yargs learnt the aliases in `<n|num>`.
    this.names = new Names(this.options);
    for (const [key, given] of typed) {
      if (given.length === 0 || !this.#isChecked(key)) continue;
      const names = this.names.of(key);
      const [option] = isTypedAsOption(this.#typed, names) ? placesOf(before, names) : [];
      const nests = this.options.configuration?.['dot-notation'] !== false;
      storeAsTyped(argv, { names, words: given, asOption: option && valueAt(option) }, nests);
    }
  }

  #isChecked(name: string): boolean {
    return this.#checked.some(({ key }) => this.names.of(key).includes(name));
  }

  #restore(argv: Argv): void {
    if (this.#marker.isUsed) restoreWith(this.#marker.unmark, argv, this.options, true);
  }
}
