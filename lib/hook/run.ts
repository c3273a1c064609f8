// One run of the parser. Words are marked just before it and restored just after, so no other code meets a marker.
import { positionFinder, takesNoValue } from '../argv/declared.js';
import { PrivateMarker } from '../argv/marker.js';
import { Names } from '../argv/names.js';
import { restoreWith } from '../argv/restore.js';
import { type Args, leadingMarkerPosition, type PositionFinder } from '../argv/words.js';
import { isArray } from '../core/input.js';
import { placesOf, store, valueAt, withValueAt } from '../yargs/places.js';
import type { Declaration } from './declaration.js';
import type { Environment } from './environment.js';
import { type Named, optionsForParser, removeTraces } from './parser-options.js';
import type { Argv, Parser, ParseResult, PositionalWords, YargsOptions } from './seams.js';

export interface Level {
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly digitFlags: readonly string[];
  readonly isCommand: boolean;
  readonly environment: Environment;
  /** In a command or its builder, the run that led there. */
  readonly outer: ParserRun | undefined;
}

export class ParserRun {
  readonly level: Level;
  readonly options: YargsOptions;
  readonly result: ParseResult;
  argv: Argv;
  /** The declarations whose coercers have had their turn on this result. */
  readonly settled = new Set<Declaration>();
  names: Names;
  /** The option that the parser's error is about: the `n` of "Not enough arguments following: n". */
  errorSubject: unknown;
  hasPositionals = false;
  /** Whether yargs had printed help, the version or a failure by the time that the first middleware ran. */
  wasAnswered: boolean | undefined;
  /** The options whose values come as text. */
  readonly #checked: readonly Named[];
  /** The names of all options with a coercer. An empty variable counts as unset for them. */
  readonly #coerced: readonly string[];
  /** The positionals that were typed, and for each whether it was also typed as an option. */
  readonly #positionals = new Map<string, boolean>();
  readonly #marker: PrivateMarker;
  readonly #parseLineAlone: () => Argv;
  #lineAlone: Argv | undefined;

  constructor(parser: Parser, typed: Args, options: YargsOptions, level: Level) {
    this.level = level;
    this.options = options;
    this.names = new Names(options);
    this.#marker = new PrivateMarker(typed);
    const named = [...level.declarations.values()]
      .filter(({ reader }) => reader)
      .map((declaration): Named => [declaration, this.namesOf(declaration.key)]);
    this.#coerced = named.flatMap(([, names]) => names);
    this.#checked = named.filter(([{ key }]) => !takesNoValue(options, this.names.of(key)));

    let digitError: Error | undefined;
    const positionIn = positionFinder(
      {
        options,
        names: this.names,
        digitFlags: level.digitFlags,
        isChecked: (name) => this.#isChecked(name),
      },
      (error) => (digitError ??= error),
    );
    const forParser = optionsForParser(options, this.#checked, level.isCommand);
    const __: YargsOptions['__'] = (format, ...subjects) => {
      this.errorSubject = subjects[0];
      return options.__(format, ...subjects);
    };
    this.result = this.#parse(parser, typed, { ...forParser, __ }, positionIn);
    this.result.error = digitError ?? this.result.error;
    this.argv = this.result.argv;
    removeTraces(this.result, options, this.#checked);

    const noOtherSource = { envPrefix: undefined, config: {}, configObjects: [], default: {} };
    this.#parseLineAlone = () =>
      this.#parse(parser, typed, { ...forParser, ...noOtherSource }, positionIn).argv;
  }

  /**
   * The sets of names that share one value. There is one, but for an option with `global: false` in a command:
   * yargs has forgotten its aliases there, and yet stores what is typed under them.
   */
  linkedNames(key: string): (readonly string[])[] {
    const sets = [this.names.of(key)];
    const { outer } = this.level;
    if (!outer || Object.hasOwn(this.options.key, key)) return sets;
    for (const alias of outer.namesOf(key)) {
      const names = this.names.of(alias);
      const isTaken = names.some((name) => Object.hasOwn(this.options.key, name));
      if (!isTaken && !sets.some((set) => set.includes(alias))) sets.push(names);
    }
    return sets;
  }

  namesOf(key: string): readonly string[] {
    return this.linkedNames(key).flat();
  }

  wasTypedTwice(names: readonly string[]): boolean {
    return names.some((name) => this.#positionals.get(name)) || isArray(this.#typedValue(names));
  }

  /** The environment variable that gave an option the value `raw`, if one did. */
  variableFor(names: readonly string[], raw: unknown): string | undefined {
    const variable = this.level.environment.holding(names, raw);
    const isTyped = (): boolean =>
      names.some((name) => this.#positionals.has(name)) || this.#typedValue(names) !== undefined;
    return variable === undefined || isTyped() ? undefined : variable;
  }

  /** For yargs' second parse of a command's positionals. There `-p1-5` is a word passed through, not a flag. */
  parsePositionals(parser: Parser, args: Args, options: YargsOptions): ParseResult {
    return this.#parse(parser, args, options, (word) => leadingMarkerPosition(word, this.level.digitFlags));
  }

  /** That second parse converts words and drops some, so a coercer's words are put back as they were typed. */
  keepPositionals(words: PositionalWords, secondParse: () => void): void {
    const { argv } = this;
    const [typed, before] = [Object.entries(words), { ...argv }];
    this.hasPositionals = true;
    secondParse();
    // Only now has yargs learnt the aliases in `<n|num>`.
    this.names = new Names(this.options);
    for (const [key, given] of typed.filter(([name]) => this.#isChecked(name))) {
      const names = this.names.of(key);
      const [earlier] = placesOf(before, names);
      if (given.length === 0) {
        if (earlier) store(placesOf(argv, names), valueAt(earlier));
        continue;
      }
      // yargs loses a dotted positional altogether.
      if (key.includes('.') && this.options.configuration?.['dot-notation'] !== false) {
        Object.assign(argv, withValueAt(argv, key.split('.'), given[0]));
      }
      const asOption = earlier && this.#typedValue(names);
      this.#positionals.set(key, asOption !== undefined);
      const all = [asOption ?? [], given].flat();
      const places = placesOf(argv, names);
      store(places, all.length > 1 || places.some((place) => isArray(valueAt(place))) ? all : all[0]);
    }
  }

  #parse(parser: Parser, typed: Args, options: YargsOptions, positionIn: PositionFinder): ParseResult {
    const marker = this.#marker;
    const args = marker.mark(typed, positionIn);
    const result = this.level.environment.withoutEmpty(this.#coerced, () => parser(args, options));
    if (!marker.isUsed) return result;
    restoreWith(marker.unmark, result.argv, options, true);
    const message = result.error && marker.unmark(result.error.message);
    if (message && message !== result.error?.message) result.error = new Error(message);
    return result;
  }

  /** What was typed after the option. The parser does not say where a value came from, so it reads the line alone. */
  #typedValue(names: readonly string[]): unknown {
    this.#lineAlone ??= this.#parseLineAlone();
    return placesOf(this.#lineAlone, names).map(valueAt)[0];
  }

  #isChecked(name: string): boolean {
    return this.#checked.some(([{ key }]) => this.names.of(key).includes(name));
  }
}
