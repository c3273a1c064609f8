// The environment variables that yargs reads after `.env('APP')`.
import { isLike } from '../core/contents.js';
import { isPlainObject } from '../core/raw-value.js';
import { isBelow, optionsByVariable } from '../yargs/variables.js';

type Variables = Record<string, string | undefined>;

export class Environment {
  readonly #variables: Variables = (globalThis as { process?: { env: Variables } }).process?.env ?? {};
  /** Each variable with the prefix, and the name of its option. */
  readonly #options: readonly (readonly [variable: string, option: string])[];

  constructor(envPrefix: string | true | undefined) {
    const prefix = envPrefix === true ? '' : envPrefix;
    this.#options = prefix === undefined ? [] : optionsByVariable(Object.keys(this.#variables), prefix);
  }

  /** The variable for an option with these names, if it holds all of `raw`, or has made an object of it. */
  holding(names: readonly string[], raw: unknown): string | undefined {
    const [below] = this.#options.find(([, path]) => isBelow(path, names)) ?? [];
    if (below !== undefined && [raw].flat().some(isPlainObject)) return below;
    return this.#variablesFor(names).find((variable) => isLike([raw].flat(), [this.#variables[variable]]));
  }

  variableFor(names: readonly string[]): string | undefined {
    return this.#variablesFor(names).find((variable) => this.#variables[variable]);
  }

  /** Runs the parser, which reads `process.env` itself, with the empty variables for these options out of sight. */
  withoutEmpty<T>(names: readonly string[], parse: () => T): T {
    const empty = this.#variablesFor(names).filter((variable) => this.#variables[variable] === '');
    for (const variable of empty) delete this.#variables[variable];
    try {
      return parse();
    } finally {
      for (const variable of empty) this.#variables[variable] = '';
    }
  }

  #variablesFor(names: readonly string[]): string[] {
    return this.#options.filter(([, option]) => names.includes(option)).map(([variable]) => variable);
  }
}
