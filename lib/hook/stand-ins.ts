// The parser loses some values, so each gets a stand-in for the time of a parse. It takes an object in config apart,
// which leaves nothing of a `Date`. And on yargs 17 it takes the number 1 for the step of a count, and adds it to
// whatever the option holds by then: with the default 1, `--jobs 5 --jobs` would give the text `51`.
import { mapEntries } from '../core/raw-value.js';
import { oversizedGroups } from '../core/size-caps.js';
import { store } from '../yargs/places.js';
import type { Named } from './parser-options.js';
import type { TypedLine } from './typed-line.js';
import type { Argv, YargsOptions } from './yargs-internals.js';

export class StandIns {
  readonly #values = new Map<unknown, unknown>();
  readonly #names = new Set<string>();

  /** `names` are all those under which the parser may put the value. It passes a function on as it is. */
  for(value: unknown, names: readonly string[]): unknown {
    const standIn = (): unknown => value;
    this.#values.set(standIn, value);
    for (const name of names) this.#names.add(name);
    return standIn;
  }

  /** Only for the options that were typed: the default of any other `db.port` is written into the author's own for `db`. */
  forDefaultOne(named: readonly Named[], typed: TypedLine): YargsOptions {
    const defaults = { ...typed.options.default };
    for (const { names } of named) {
      const ones = names.filter((name) => defaults[name] === 1 && typed.valueFor(names) !== undefined);
      for (const name of ones) defaults[name] = this.for(1, names);
    }
    return { ...typed.options, default: defaults };
  }

  restoreIn(argv: Argv): void {
    const restored = (entry: unknown): unknown => this.#values.get(entry) ?? entry;
    // With `combine-arrays`, config may have added an array that holds itself. The coercer will refuse that.
    store(argv, [...this.#names], (value) => (oversizedGroups(value) ? value : mapEntries(value, restored)));
  }
}
