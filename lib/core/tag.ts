// A program can load both the ES module and the CommonJS build. What one makes, the other must recognise.

/**
 * A fact that can be attached to a function or an object, out of sight of its users. Mark each `new Tag` as pure,
 * or bundlers will keep it and all that it leads to.
 */
export class Tag<T> {
  readonly #key: symbol;

  constructor(name: string) {
    // The version keeps apart releases whose insides differ.
    this.#key = Symbol.for(`yargs-numeric 1.1 ${name}`);
  }

  set<Target extends object>(target: Target, value: T): Target {
    return Object.defineProperty(target, this.#key, { value });
  }

  get(target: unknown): T | undefined {
    return (target as Record<symbol, T> | null | undefined)?.[this.#key];
  }
}

/** For `instanceof`: an instance of `shared` from either build has `tag`. Subclasses keep the ordinary test. */
export function isInstance(value: unknown, asked: object, shared: object, tag: Tag<unknown>): boolean {
  return asked === shared
    ? tag.get(value) !== undefined
    : Function.prototype[Symbol.hasInstance].call(asked, value);
}
