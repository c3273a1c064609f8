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

/** `maxWait` for `max-wait`, `max_wait` or `MAX_WAIT`. */
export function camelCase(name: string): string {
  const cased = name === name.toUpperCase() ? name.toLowerCase() : name;
  return cased.replace(/^-+|^_/, '').replace(/[-_]+(.?)/gs, (_, next: string) => next.toUpperCase());
}

/** The parser respells a name only if it has a dash. */
function inCamelCase(name: string): string {
  return name.includes('-') ? camelCase(name) : name;
}

/** `_max-wait` is a comment, or a key that has been switched off. In camel case it would lose its mark. */
const MARKED = /(^|\.)_|_($|\.)/;

/** The names that a key in config may stand for. yargs respells any that has a dash, so `retry-5xx` is `retry5xx`. */
export function readingsOfKey(path: string): string[] {
  return path.includes('-') && !MARKED.test(path) ? [path, path.split('.').map(camelCase).join('.')] : [path];
}

/** `a` and `a.b` for `a.b.c`. */
export function parentsOf(name: string): string[] {
  return Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index));
}

function withDashes(name: string): string {
  return name === name.toLowerCase()
    ? name
    : name.charAt(0) + name.slice(1).replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Each step with a dash doubles the mixed spellings, such as `my-db.maxWait`. Past this many, none is listed. */
const MOST_SPELLINGS = 64;

function spellingsOf(path: string): string[] {
  const ways = [String, inCamelCase, withDashes];
  let mixed = [''];
  for (const step of path.split('.')) {
    mixed = mixed.flatMap((head) => [...new Set(ways.map((spell) => `${head}.${spell(step)}`))]);
    if (mixed.length > MOST_SPELLINGS) return ways.map((spell) => path.split('.').map(spell).join('.'));
  }
  return mixed.map((spelling) => spelling.slice(1));
}

export class Names {
  readonly #aliases = new Map<string, Set<string>[]>();
  readonly #known = new Map<string, readonly string[]>();
  readonly #respells: boolean;

  constructor({ alias = {}, configuration }: ParserOptions) {
    this.#respells = configuration?.['camel-case-expansion'] !== false;
    for (const [key, aliases] of Object.entries(alias)) {
      // yargs lists an alias once for each time that it was declared.
      const group = new Set([key, aliases].flat().map(String));
      for (const name of group) this.#aliases.set(name, [...(this.#aliases.get(name) ?? []), group]);
    }
  }

  /** `key`, then its aliases, its other spellings and its paths under the aliases of a dotted parent. */
  of(key: string): readonly string[] {
    let names = this.#known.get(key);
    if (!names) {
      names = this.#equalTo(key);
      if (names.join().includes('.')) {
        names = [...new Set(names.flatMap((name) => this.#underEachParent(name)))];
      }
      this.#known.set(key, names);
    }
    return names;
  }

  #underEachParent(name: string): string[] {
    const dot = name.indexOf('.');
    return dot < 0 ? [name] : this.#equalTo(name.slice(0, dot)).map((parent) => parent + name.slice(dot));
  }

  #equalTo(key: string): string[] {
    const names = new Set([key]);
    const add = (name: string): unknown => names.add(name);
    // The loop also visits what is added on the way.
    for (const name of names) {
      if (this.#respells) spellingsOf(name).forEach(add);
      for (const group of this.#aliases.get(name) ?? []) group.forEach(add);
    }
    return [...names];
  }
}
