// Finds an option's value in a parsed result, under each of its names.
import { parentsOf } from '../argv/names.js';
import { isLike } from '../core/contents.js';
import type { Fault } from '../core/fault.js';
import { isArray, isContainer, isPlainObject } from '../core/raw-value.js';
import { arrayMapper } from '../core/shared-arrays.js';
import { oversizedGroups } from '../core/size-caps.js';
import { shownName } from '../text/printable.js';
import { copyOfInstance, isCopy, originalOf, rememberCopy, rememberOriginal } from './instances.js';

type Holder = Record<string, unknown>;

export interface Place {
  readonly holder: Holder;
  readonly key: string;
  /** Whether an instance of a class is on the way to it. */
  readonly isInInstance?: boolean;
}

/** The places of one value. */
export type ValuePlaces = readonly [Place, ...Place[]];

/** The keys under which the path `a.b.c` may go on: `a.b.c`, `a.b` and `a`. The flat one is first, and so wins. */
function keysOn(path: string): string[] {
  return [path, ...parentsOf(path).reverse()];
}

/** A copy of a group of values, with some of them changed. */
function copyOf(group: object, changes: Holder = {}): Holder {
  const copy = isContainer(group) ? { ...group, ...changes } : copyOfInstance(group, changes);
  rememberCopy(group, copy);
  return copy;
}

interface Search {
  /** For a caller that would change the author's default. Otherwise an instance of a class stays the very object that it was. */
  readonly copiesInstances?: boolean;
  /** Called for an array on the way that is too large to search. Unless it throws, that array is passed over. */
  readonly onTooLarge?: (fault: Fault, place: Place) => void;
}

/**
 * The places of each value with these names. There are several values only for `wait.load` in `wait: [{…}, {…}]`.
 * The objects on the way are replaced by copies, since one may be the author's own default.
 */
export function findValues(argv: Holder, names: readonly string[], how: Search = {}): ValuePlaces[] {
  const rows = new Map<string, ValuePlaces>();
  const copies = new Set<unknown>();
  const copyOfArray = arrayMapper();

  function search(holder: Holder, path: string, row: string, isInInstance: boolean): void {
    for (const key of keysOn(path).filter((each) => Object.hasOwn(holder, each))) {
      // With `dot-notation` off, or beside `normalize`, a key may have dots in it.
      if (key === path) {
        rows.set(row, [...(rows.get(row) ?? []), { holder, key, isInInstance }] as ValuePlaces);
        continue;
      }
      const group = holder[key];
      const fault = oversizedGroups(group);
      if (fault) {
        how.onTooLarge?.(fault, { holder, key });
        continue;
      }
      // A frozen instance cannot take a copy, and a value stored in one would be lost.
      if (!Reflect.set(holder, key, group)) copies.add(group);
      Reflect.set(holder, key, enter(group, path.slice(key.length + 1), row, isInInstance));
    }
  }

  function enter(group: unknown, path: string, row: string, isInInstance: boolean): unknown {
    if (isArray(group)) {
      return copyOfArray(group, path, (entry, index) => enter(entry, path, `${row}/${index}`, isInInstance));
    }
    if (typeof group !== 'object' || group === null) return group;
    // Say that `db` is an instance, which every search shares. The first search for `db.pool.max` has put a copy of
    // `pool` into it. If the next replaced that copy by another, a result stored in the first would be lost.
    const staysInPlace = !isContainer(group) || (isInInstance && isCopy(group));
    const needsCopy = !copies.has(group) && (how.copiesInstances || !staysInPlace);
    const copy = needsCopy ? copyOf(group) : group;
    copies.add(copy);
    search(copy as Holder, path, row, isInInstance || !isContainer(group));
    return copy;
  }

  for (const name of names) search(argv, name, '', false);
  return [...rows.values()];
}

export function placesOf(argv: Holder, names: readonly string[], how?: Search): Place[] {
  return findValues(argv, names, how).flat();
}

export function valueAt({ holder, key }: Place): unknown {
  return holder[key];
}

/** The value for a coercer to convert. */
export function inputAt({ holder, key }: Place): unknown {
  return originalOf(holder, key, holder[key]);
}

export function valuesIn(argv: Holder, names: readonly string[]): unknown[] {
  return findValues(argv, names).map(([first]) => valueAt(first));
}

/** The first value under any of these names. With `set-placeholder-key`, one that was not given may hold `undefined`. */
export function valueUnder(argv: Holder, names: readonly string[]): unknown {
  return placesOf(argv, names)
    .map(valueAt)
    .find((value) => value !== undefined);
}

export function store(places: readonly Place[], value: unknown): void {
  for (const { holder, key } of places) {
    // An author's default may be a frozen instance of a class, which is not copied.
    if (Reflect.set(holder, key, value) || isLike(holder[key], value)) continue;
    throw new TypeError(
      `${shownName(key)} is read-only, so its checked value cannot be stored; use a plain object`,
    );
  }
}

/** Stores what a coercer has made of `input`. */
export function storeResult(places: readonly Place[], input: unknown, result: unknown): void {
  store(places, result);
  for (const { holder, key, isInInstance } of places) {
    if (isInInstance) rememberOriginal(holder, key, input, result);
  }
}

/** A copy in which the values with these names stay as they are, even if `argv.db.port` or `argv.ids[0]` is set. */
export function copyAt<Argv extends Holder>(argv: Argv, names: readonly string[]): Argv {
  const copy = { ...argv };
  for (const place of placesOf(copy, names)) {
    const value = valueAt(place);
    // An instance of a class has not been copied, and is still the author's own.
    if (isArray(value) && isContainer(place.holder)) store([place], [...value]);
  }
  return copy;
}

/** Wipes out an unchecked value. `_` becomes an empty array, since yargs goes on to use it as one. */
export function blank(argv: Holder, names: readonly string[]): void {
  const nothing = names.includes('_') ? [] : undefined;
  const wipe = ({ holder, key }: Place): unknown => (holder[key] = nothing);
  placesOf(argv, names, { copiesInstances: true, onTooLarge: (_, place) => wipe(place) }).forEach(wipe);
}

/** A copy of `group` that has `value` at the end of `path`. */
export function withValueAt(group: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (isArray(group)) return [...group, withValueAt({}, [step, ...rest], value)];
  const holder = (typeof group === 'object' && group !== null ? group : {}) as Holder;
  return copyOf(holder, { [step]: withValueAt(holder[step], rest, value) });
}

/** Adds a value that is missing, in place, as the parser does. Only a group that cannot take it is copied. */
export function withValueAdded(group: unknown, path: readonly string[], value: unknown): unknown {
  const [step = '', ...rest] = path;
  if (typeof group !== 'object' || group === null || isArray(group)) return withValueAt(group, path, value);
  if (rest.length === 0 && step in group) return group;
  const inner = rest.length === 0 ? value : withValueAdded(Reflect.get(group, step), rest, value);
  const isKept = Reflect.get(group, step) === inner || Reflect.set(group, step, inner);
  return isKept ? group : copyOf(group, { [step]: inner });
}

/** Puts a value under each of these names, as the parser does: `db.port` goes into a copy of the group `db`. */
export function storeUnder(holder: Holder, names: readonly string[], value: unknown): void {
  for (const [key = '', ...path] of names.map((name) => name.split('.'))) {
    const old = Object.hasOwn(holder, key) ? (holder[key] ?? {}) : {};
    // Beside `db: false`, the parser keeps both.
    const group = withValueAt(isContainer(old) ? old : [old], path, value);
    // An assignment would take `__proto__` for the prototype.
    Object.defineProperty(holder, key, {
      value: group,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

function isHollow(value: unknown): boolean {
  return isPlainObject(value) && Object.values(value).every(isHollow);
}

/** Takes an option out of a result. For `wait.load`, `wait` goes too if nothing else is in it. */
export function remove(argv: Holder, names: readonly string[]): void {
  for (const { holder, key } of placesOf(argv, names)) delete holder[key];
  for (const [head = '', ...path] of names.map((name) => name.split('.'))) {
    if (path.length > 0 && isHollow(argv[head])) delete argv[head];
  }
}
