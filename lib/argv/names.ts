// The names under which yargs-parser stores one option. A test holds these rules to the real parser's.

type Keys = readonly (string | { readonly key: string; readonly string?: boolean })[] | string;

/** The part of yargs-parser's options that bears on names and conversion. */
export interface ParserOptions {
  readonly alias?: Readonly<Record<string, string | readonly string[]>>;
  readonly array?: Keys;
  readonly string?: Keys;
  readonly normalize?: Keys;
  readonly configuration?: Readonly<Record<string, unknown>>;
}

function inCamelCase(name: string): string {
  if (!name.includes('-')) return name;
  const cased = name === name.toUpperCase() ? name.toLowerCase() : name;
  return cased.replace(/^-+/, '').replace(/[-_]+(.?)/g, (_, next: string) => next.toUpperCase());
}

function withDashes(name: string): string {
  return name.replace(/(?!^)[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** `maxCount` for `max-count`, and the other way round; any other name as it is. */
export function otherSpelling(name: string): string {
  return name.includes('-') ? inCamelCase(name) : withDashes(name);
}

function spellingsOf(path: string): string[] {
  const dot = path.indexOf('.');
  if (dot < 0) return [...new Set([path, inCamelCase(path), withDashes(path)])];
  const tails = spellingsOf(path.slice(dot + 1));
  return spellingsOf(path.slice(0, dot)).flatMap((head) => tails.map((tail) => `${head}.${tail}`));
}

export class Names {
  readonly #aliases = new Map<string, string[]>();
  readonly #known = new Map<string, readonly string[]>();
  readonly #respells: boolean;

  constructor({ alias = {}, configuration }: ParserOptions) {
    this.#respells = configuration?.['camel-case-expansion'] !== false;
    for (const [key, aliases] of Object.entries(alias)) {
      const group = [key, aliases].flat().map(String);
      for (const name of group) this.#aliases.set(name, [...(this.#aliases.get(name) ?? []), ...group]);
    }
  }

  /** `key`, then its aliases, its other spellings and its paths under the aliases of a dotted parent. */
  of(key: string): readonly string[] {
    let names = this.#known.get(key);
    if (!names) {
      const all = this.#equalTo(key).flatMap((name) => {
        const dot = name.indexOf('.');
        return dot < 0 ? name : this.#equalTo(name.slice(0, dot)).map((head) => head + name.slice(dot));
      });
      this.#known.set(key, (names = [...new Set(all)]));
    }
    return names;
  }

  #equalTo(key: string): string[] {
    // Iterating a Set also visits what is added on the way.
    const names = new Set([key]);
    for (const name of names) {
      if (this.#respells) for (const spelling of spellingsOf(name)) names.add(spelling);
      for (const alias of this.#aliases.get(name) ?? []) names.add(alias);
    }
    return [...names];
  }
}
