// For the length of one run, the parser's options say what the coercers need. Doing this at the last moment
// makes the order of declarations irrelevant, reaches `global: false`, and leaves help as it is.
import { type Declaration, refuseFlagWithDefault } from './declaration.js';
import { remove } from './places.js';
import type { LiveOptions, ParseResult } from './seams.js';

export class Loan {
  /** Whether the parser has looked at what was lent. */
  wasRead = true;
  readonly #options: LiveOptions;
  readonly #repayments: ((result?: ParseResult) => void)[] = [];

  constructor(
    options: LiveOptions,
    declarations: readonly Declaration[],
    namesOf: (key: string) => readonly string[],
    isCommand: boolean,
  ) {
    this.#options = options;
    const { configuration = {} } = options;
    const texts: string[] = [];
    for (const declaration of declarations) {
      const all = namesOf(declaration.key);
      // In a command, an option with `global: false` is unknown, but yargs still runs its coerce function.
      const isKnown = Object.hasOwn(options.key, declaration.key);
      if (isKnown || !configuration['unknown-options-as-args']) texts.push(...all);
      if (isKnown && configuration['dot-notation'] !== false) this.#lendParent(declaration.key);
      if (isKnown && declaration.reader?.takesFlag) this.#lendBareFlag(declaration, all);
    }
    if (texts.length === 0) return;
    if (configuration['set-placeholder-key']) this.#dropPlaceholders(texts);
    if (isCommand && configuration['parse-positional-numbers']) texts.push('_');
    this.#lendStrings(texts);
  }

  repay(result?: ParseResult): void {
    for (const repayment of this.#repayments.reverse()) repayment(result);
  }

  #lendEntry(table: Record<string, unknown>, key: string): void {
    const before = Object.hasOwn(table, key) && { [key]: table[key] };
    table[key] = true;
    this.#repayments.push(() => (before ? Object.assign(table, before) : delete table[key]));
  }

  /** The parser converts the value of any option that is not a string. */
  #lendStrings(texts: readonly string[]): void {
    const { string } = this.#options;
    const { length } = string;
    string.push(...texts);
    this.wasRead = false;
    Object.defineProperty(string, length, {
      get: () => {
        this.wasRead = true;
        return texts[0];
      },
    });
    this.#repayments.push(() => (string.length = length));
  }

  /** `strict` would call the `wait` of `--wait.load` unknown. */
  #lendParent(key: string): void {
    if (key.includes('.')) this.#lendEntry(this.#options.key, key.slice(0, key.indexOf('.')));
  }

  /** A string option given no value gets its default. That tells a bare flag from an empty value. */
  #lendBareFlag(declaration: Declaration, names: readonly string[]): void {
    const defaults = this.#options.default;
    for (const name of names.filter((each) => each === declaration.key || Object.hasOwn(defaults, each))) {
      refuseFlagWithDefault(declaration, defaults[name]);
      this.#lendEntry(defaults, name);
    }
    this.#repayments.push((result) => {
      if (result && names.some((name) => result.defaulted[name])) remove(result.argv, names);
    });
  }

  /** The parser sets a placeholder for every string, also for names that the author never declared. */
  #dropPlaceholders(texts: readonly string[]): void {
    const undeclared = texts.filter((name) => !Object.hasOwn(this.#options.key, name));
    this.#repayments.push((result) => {
      for (const name of undeclared) if (result?.argv[name] === undefined) delete result?.argv[name];
    });
  }
}
