// Finds an option's value in a parsed result, under each of its names.
import { isArray, isContainer, isPlainObject } from '../core/raw-value.js';

type Holder = Record<string, unknown>;

export interface Place {
  readonly holder: Holder;
  readonly key: string;
}

/** The places of one value. */
export type ValuePlaces = readonly [Place, ...Place[]];

/** The keys under which the path `a.b.c` may go on: `a`, `a.b` and `a.b.c`. */
function keysOn(path: string): string[] {
  return path.split('.').map((_, index, steps) => steps.slice(0, index + 1).join('.'));
}

/** The objects that a search has copied already, and need not copy again. */
export class Copies {
  readonly #made = new Set<object>();

  /** With `ofInstances`, an instance of a class is copied too, as a plain object. */
  constructor(private readonly ofInstances = false) {}

  of(group: object): Holder {
    const copy = this.#made.has(group) || !(this.ofInstances || isContainer(group)) ? group : { ...group };
    this.#made.add(copy);
    return copy as Holder;
  }
}

/**
 * The places of each value with these names. There are several values only for `wait.load` in `wait: [{…}, {…}]`.
 * The objects on the way are replaced by copies, since one may be the author's own default.
 */
export function findValues(argv: Holder, names: readonly string[], copies = new Copies()): ValuePlaces[] {
  const rows = new Map<string, ValuePlaces>();

  function search(holder: Holder, path: string, row: string): void {
    for (const key of keysOn(path).filter((each) => Object.hasOwn(holder, each))) {
      // In config, with `dot-notation` off, or beside `normalize`, a key may have dots in it.
      if (key === path) rows.set(row, [...(rows.get(row) ?? []), { holder, key }] as ValuePlaces);
      else holder[key] = enter(holder[key], path.slice(key.length + 1), row);
    }
  }

  function enter(group: unknown, path: string, row: string): unknown {
    if (isArray(group)) return group.map((entry, index) => enter(entry, path, `${row}/${index}`));
    if (typeof group !== 'object' || group === null) return group;
    // A `Date` that holds no value of ours must stay a `Date`.
    if (!isContainer(group) && !keysOn(path).some((key) => Object.hasOwn(group, key))) return group;
    const copy = copies.of(group);
    search(copy, path, row);
    return copy;
  }

  for (const name of names) search(argv, name, '');
  return [...rows.values()];
}

export function placesOf(argv: Holder, names: readonly string[]): Place[] {
  return findValues(argv, names).flat();
}

export function valueAt({ holder, key }: Place): unknown {
  return holder[key];
}

export function valuesIn(argv: Holder, names: readonly string[]): unknown[] {
  return findValues(argv, names).map(([first]) => valueAt(first));
}

export function store(places: readonly Place[], value: unknown): void {
  for (const { holder, key } of places) holder[key] = value;
}

/** Wipes out an unchecked value. `_` becomes an empty array, since yargs goes on to use it as one. */
export function blank(argv: Holder, names: readonly string[]): void {
  store(placesOf(argv, names), names.includes('_') ? [] : undefined);
}

/** A copy of `group` that has `value` at the end of `path`. */
export function withValueAt(group: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (isArray(group)) return [...group, withValueAt({}, [step, ...rest], value)];
  const holder = isContainer(group) ? group : {};
  return { ...holder, [step]: withValueAt(holder[step], rest, value) };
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
