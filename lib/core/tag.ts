// A program can load both builds, or several releases, as when a plug-in brings its own copy. What one makes, the
// others must recognise. So a tagged object may gain members, but never lose one or change its meaning. See "Several
// copies" in docs/architecture.md.

/** Never change these. 1.0.0 knows only the first, and 1.1.0 only the second. */
const PREFIXES = ['yargs-numeric 1.0', 'yargs-numeric 1.1'];

/**
 * A fact that can be attached to a function or an object, out of sight of its users. Mark each `new Tag` as pure,
 * or bundlers will keep it and all that it leads to.
 */
export class Tag<T> {
  readonly #keys: readonly symbol[];

  constructor(name: string) {
    this.#keys = PREFIXES.map((prefix) => Symbol.for(`${prefix} ${name}`));
  }

  set<Target extends object>(target: Target, value: T): Target {
    for (const key of this.#keys) Object.defineProperty(target, key, { value });
    return target;
  }

  get(target: unknown): T | undefined {
    const tagged = target as Record<symbol, T> | null | undefined;
    return this.#keys.map((key) => tagged?.[key]).find((value) => value !== undefined);
  }
}

/** For `instanceof`: an instance of `shared` from either build has `tag`. Subclasses keep the ordinary test. */
export function isInstance(value: unknown, asked: object, shared: object, tag: Tag<unknown>): boolean {
  return asked === shared
    ? tag.get(value) !== undefined
    : Function.prototype[Symbol.hasInstance].call(asked, value);
}
