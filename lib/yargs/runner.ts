// The one place that runs a declared coercer under the hook: once a result, for all names of the option.
import { isPromise } from '../core/input.js';
import type { Coerce, Declaration } from './declaration.js';
import type { FailurePath } from './failure.js';
import type { ParserRun } from './parser-run.js';
import { blank, placesOf, type Row, rowsOf, store, valueAt } from './places.js';
import type { Argv } from './seams.js';

type Done = Promise<void> | void;

interface RunnerSetting {
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly failures: FailurePath;
  readonly runOf: (argv: Argv) => ParserRun;
}

function inTurn<T>(items: readonly T[], step: (item: T) => Done): Done {
  for (let index = 0; index < items.length; index++) {
    const done = step(items[index] as T);
    if (done) return done.then(() => inTurn(items.slice(index + 1), step));
  }
}

function after<T>(done: Done, next: () => T | Promise<T>): T | Promise<T> {
  return done ? done.then(next) : next();
}

/** The key's own value, unless that is its default and the user typed a spelling that yargs did not link to it. */
function rawValue(run: ParserRun, key: string, row: Row): unknown {
  const values = row.map(valueAt);
  const typed = run.result?.defaulted[key]
    ? values.filter((value) => value !== run.options.default[key])
    : [];
  return [...typed, ...values][0];
}

export class Runner {
  readonly #setting: RunnerSetting;
  /** For each result, the declarations that have had their turn. */
  readonly #settled = new WeakMap<Argv, Set<Declaration>>();
  #current: Argv | undefined;

  constructor(setting: RunnerSetting) {
    this.#setting = setting;
  }

  /** Comes first for each result, and again for each outer command. */
  begin(argv: Argv): void {
    const { failures, runOf } = this.#setting;
    if (failures.current) throw failures.current.error;
    runOf(argv);
    this.#current = argv;
  }

  /** In the place of yargs' coerce middleware. A refused value ends the parse. */
  check(declarations: readonly Declaration[], argv: Argv): Done {
    const refuse = (message: string): never => {
      throw this.#report(message, argv);
    };
    return inTurn(declarations, (declaration) => {
      // Only an author's own function is run for a key that has others below it.
      const children = declaration.reader
        ? undefined
        : this.check(this.#childrenOf(declaration.key, argv), argv);
      return after(children, () => this.#coerce(declaration, argv, refuse));
    });
  }

  /** Calls an author's function on `wait` once `wait.load` and the like are checked. */
  afterChildren(key: string, value: unknown, coerce: Coerce): unknown {
    const argv = this.#current;
    const children = argv && typeof value === 'object' ? this.#childrenOf(key, argv) : [];
    if (!argv || children.length === 0) return coerce(value);
    const checked = this.check(children, argv);
    const names = this.#setting.runOf(argv).names.of(key);
    return after(checked, () => coerce(placesOf(argv, names).map(valueAt)[0]));
  }

  /**
   * For what yargs skipped. Under `skipValidation` a bad value fails, as it does in a command; after help or
   * a failure there is nobody to tell, and it becomes `undefined`.
   */
  sweep(argv: Argv): Done {
    const { failures, runOf } = this.#setting;
    const isLoud = runOf(argv).options.skipValidation.some((key) => argv[key] === true);
    if (failures.current) return this.#blank(argv);
    return inTurn(this.#unsettled(argv), (declaration) => {
      // Reporting a failure has blanked the rest.
      if (failures.current) return;
      return this.#coerce(declaration, argv, (message) => isLoud && this.#report(message, argv));
    });
  }

  #childrenOf(parent: string, argv: Argv): Declaration[] {
    const { names } = this.#setting.runOf(argv);
    return [...this.#setting.declarations.values()].filter(({ key }) =>
      names.of(key).some((name) => name.startsWith(`${parent}.`)),
    );
  }

  #unsettled(argv: Argv): Declaration[] {
    const settled = this.#settled.get(argv);
    return [...this.#setting.declarations.values()].filter((declaration) => !settled?.has(declaration));
  }

  #blank(argv: Argv): void {
    const run = this.#setting.runOf(argv);
    for (const { key } of this.#unsettled(argv)) blank(argv, run.namesOf(key));
  }

  #report(message: string, argv: Argv): Error {
    this.#blank(argv);
    return this.#setting.failures.report(message, argv);
  }

  /** Marks the declaration as settled, with any other that gives the same option the same coercer. */
  #takeTurn(declaration: Declaration, argv: Argv, names: readonly string[]): boolean {
    const settled = this.#settled.get(argv) ?? new Set();
    if (settled.has(declaration)) return false;
    this.#settled.set(argv, settled.add(declaration));
    for (const name of names) {
      const twin = this.#setting.declarations.get(name);
      if (twin && twin.source === declaration.source) settled.add(twin);
    }
    return true;
  }

  #coerce(declaration: Declaration, argv: Argv, refuse: (message: string) => unknown): Done {
    const run = this.#setting.runOf(argv);
    const names = run.namesOf(declaration.key);
    if (!this.#takeTurn(declaration, argv, names)) return;
    const drop = (error: unknown): void => {
      blank(argv, names);
      refuse(error instanceof Error ? error.message : String(error));
    };

    // "Not enough arguments following: x", which yargs too reports in a sync parse only.
    const parserError = run.result?.error;
    if (parserError && names.some((name) => parserError.message.endsWith(`: ${name}`))) {
      return drop(parserError);
    }

    const rows = run.linkedNames(declaration.key).flatMap((linked) => rowsOf(argv, linked));
    return inTurn(rows, (row) => {
      const isArrayOption = names.some((name) => run.options.array.includes(name));
      let value: unknown;
      try {
        value = declaration.check(rawValue(run, declaration.key, row), isArrayOption);
      } catch (error) {
        return drop(error);
      }
      return isPromise(value) ? value.then((result) => store(row, result), drop) : store(row, value);
    });
  }
}
