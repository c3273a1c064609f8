// A program can load both builds of this release, and what one makes, the other must recognise. Another release reads
// values by other rules, so it must not be mixed in.

/** The version in package.json. The build puts it in. */
declare const RELEASE: string;

/** Never change these: every release looks under one of them, and so finds out that it has met another. */
const SHARED_PREFIXES = ['yargs-numeric 1.0', 'yargs-numeric 1.1'];

function refuseOtherRelease(): never {
  throw new TypeError(`yargs-numeric ${RELEASE} cannot work with another release of it; install only one`);
}

/**
 * A fact that can be attached to a function or an object, out of sight of its users. Mark each `new Tag` as pure,
 * or bundlers will keep it and all that it leads to.
 */
export class Tag<T> {
  readonly #key: symbol;
  readonly #sharedKeys: readonly symbol[];

  /** Between releases, a tag throws, or else is just not seen. `instanceof NumericError`, for one, must not throw. */
  constructor(name: string, betweenReleases: 'throws' | 'is not seen') {
    this.#key = Symbol.for(`yargs-numeric ${RELEASE} ${name}`);
    const prefixes = betweenReleases === 'throws' ? SHARED_PREFIXES : [];
    this.#sharedKeys = prefixes.map((prefix) => Symbol.for(`${prefix} ${name}`));
  }

  set<Target extends object>(target: Target, value: T): Target {
    for (const key of this.#sharedKeys) Object.defineProperty(target, key, { get: refuseOtherRelease });
    return Object.defineProperty(target, this.#key, { value });
  }

  get(target: unknown): T | undefined {
    const value = (target as Record<symbol, T> | null | undefined)?.[this.#key];
    if (value === undefined && this.#sharedKeys.some((key) => key in Object(target))) refuseOtherRelease();
    return value;
  }
}

/** For `instanceof`: an instance of `shared` from either build has `tag`. Subclasses keep the ordinary test. */
export function isInstance(value: unknown, asked: object, shared: object, tag: Tag<unknown>): boolean {
  return asked === shared
    ? tag.get(value) !== undefined
    : Function.prototype[Symbol.hasInstance].call(asked, value);
}
