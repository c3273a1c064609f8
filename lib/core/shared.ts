// A program can load both the ES module and the CommonJS build. What one makes, the other must recognise.

/** A property key that is the same in both builds. The version keeps apart releases whose insides differ. */
export function sharedKey(name: string): symbol {
  return Symbol.for(`yargs-numeric 0.2 ${name}`);
}

/** A fact that can be attached to a function or an object, out of sight of its users. */
export class Tag<T> {
  readonly #key: symbol;

  constructor(name: string) {
    this.#key = sharedKey(name);
  }

  set<Target extends object>(target: Target, value: T): Target {
    return Object.defineProperty(target, this.#key, { value });
  }

  get(target: unknown): T | undefined {
    return (target as Record<symbol, T> | null | undefined)?.[this.#key];
  }
}

/** Makes `instanceof` hold for instances from either build. Subclasses keep the ordinary test. */
export function shareClass(shared: { readonly prototype: object }, name: string): void {
  const tag = new Tag<true>(name);
  tag.set(shared.prototype, true);
  Object.defineProperty(shared, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return this === shared
        ? tag.get(value) === true
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
