// Reads and stores an option's value in a parsed result, under each of its names. A read changes nothing. A store
// copies the groups above a dotted key, since one may be the author's own default.
import { parentsOf } from '../argv/names.js';
import type { Fault } from '../core/fault.js';
import { isArray, isContainer, isObject, isPlainObject } from '../core/raw-value.js';
import { arrayMapper } from '../core/shared-arrays.js';
import { oversizedGroups } from '../core/size-caps.js';

export type Values = Record<string, unknown>;

const UNCHANGED = /* @__PURE__ */ Symbol();
const REMOVED = /* @__PURE__ */ Symbol();

/** Gives what is to stand in place of a value. `row` is above 0 only for `wait.load` in `wait: [{…}, {…}]`. */
type Visit = (value: unknown, row: number) => unknown;
/** The same for an array on the way that is too large to search. */
type VisitTooLarge = (fault: Fault) => unknown;

/** An instance keeps its class, but not its private fields. Its getters do not run, as one such as `socket` may throw. */
function copyOf(group: object): Values {
  if (isContainer(group)) return { ...group };
  const copy = Object.create(Reflect.getPrototypeOf(group)) as Values;
  for (const key of Reflect.ownKeys(group)) {
    const original = Object.getOwnPropertyDescriptor(group, key);
    const get = (): unknown => Reflect.get(group, key);
    const set = (value: unknown): unknown => Object.defineProperty(copy, key, { value, writable: true });
    Object.defineProperty(copy, key, { get, set, enumerable: original?.enumerable, configurable: true });
    if (!original?.get) set(get());
  }
  return copy;
}

/** An assignment to a key that is not there yet would take `__proto__` for the prototype. */
function put(holder: Values, key: string, value: unknown): Values {
  if (value === REMOVED) delete holder[key];
  else if (Object.hasOwn(holder, key)) holder[key] = value;
  else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
  return holder;
}

function search(argv: Values, names: readonly string[], visit: Visit, tooLarge: VisitTooLarge): void {
  const rows = new Map<string, number>();
  const mapArray = arrayMapper();

  function changeAt(value: unknown, path: string | undefined, row: string): unknown {
    if (path !== undefined) {
      const fault = oversizedGroups(value);
      return fault ? tooLarge(fault) : changeInGroup(value, path, row);
    }
    if (!rows.has(row)) rows.set(row, rows.size);
    return visit(value, rows.get(row) as number);
  }

  /** With `dot-notation` off, a key may have dots in it. So `a.b.c` may go on under `a.b.c`, `a.b` and `a`. */
  function changesIn(holder: Values, path: string, row: string): [key: string, value: unknown][] {
    return [path, ...parentsOf(path).reverse()].flatMap((key) => {
      if (!Object.hasOwn(holder, key)) return [];
      const change = changeAt(holder[key], key === path ? undefined : path.slice(key.length + 1), row);
      return change === UNCHANGED ? [] : [[key, change]];
    });
  }

  function changeInGroup(group: unknown, path: string, row: string): unknown {
    if (isArray(group)) {
      const entries = mapArray(group, path, (entry, index) => {
        const change = changeInGroup(entry, path, `${row}/${index}`);
        return change === UNCHANGED ? entry : change;
      });
      return entries.every((entry, index) => Object.is(entry, group[index])) ? UNCHANGED : entries;
    }
    if (!isObject(group)) return UNCHANGED;
    const changes = changesIn(group, path, row);
    return changes.length > 0 ? changes.reduce((copy, each) => put(copy, ...each), copyOf(group)) : UNCHANGED;
  }

  for (const name of names) for (const change of changesIn(argv, name, '')) put(argv, ...change);
}

/** For each value with these names, what stands under each name. A flat key comes before a nested one, and so wins. */
export function findValues(
  argv: Values,
  names: readonly string[],
  onTooLarge?: (fault: Fault) => never,
): unknown[][] {
  const rows: unknown[][] = [];
  const note: Visit = (value, row) => {
    (rows[row] ??= []).push(value);
    return UNCHANGED;
  };
  search(argv, names, note, onTooLarge ?? (() => UNCHANGED));
  return rows;
}

export function valuesIn(argv: Values, names: readonly string[]): unknown[] {
  return findValues(argv, names).map(([first]) => first);
}

/** The first value under any of these names. With `set-placeholder-key`, one that was not given may hold `undefined`. */
export function valueUnder(argv: Values, names: readonly string[]): unknown {
  return findValues(argv, names)
    .flat()
    .find((value) => value !== undefined);
}

/** Replaces each value that is there under these names by what `change` gives. */
export function store(argv: Values, names: readonly string[], change: Visit): void {
  search(argv, names, change, () => UNCHANGED);
}

/** A copy in which the values with these names stay as they are, even if `argv.db.port` or `argv.ids[0]` is set. */
export function copyAt<Argv extends Values>(argv: Argv, names: readonly string[]): Argv {
  const copy = { ...argv };
  store(copy, names, (value) => (isArray(value) ? [...value] : value));
  return copy;
}

/** Wipes out an unchecked value. `_` becomes an empty array, since yargs goes on to use it as one. */
export function blank(argv: Values, names: readonly string[]): void {
  const nothing = (): unknown => (names.includes('_') ? [] : undefined);
  search(argv, names, nothing, nothing);
}

/** A copy of `group` that has `value` at the end of `path`. */
function withValueAt(group: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  // Beside `db: false`, the parser keeps both.
  if (isArray(group) || !isObject(group ?? {})) {
    return [[group].flat(), withValueAt({}, [step, ...rest], value)].flat();
  }
  return addTo(copyOf(group ?? {}), step, rest, value);
}

function addTo(holder: Values, key: string, path: readonly string[], value: unknown): Values {
  return put(holder, key, withValueAt(Object.hasOwn(holder, key) ? holder[key] : undefined, path, value));
}

/** Puts a value under each of these names, as the parser does: `db.port` goes into a copy of the group `db`. */
export function storeUnder(argv: Values, names: readonly string[], value: unknown): void {
  for (const [key = '', ...path] of names.map((name) => name.split('.'))) addTo(argv, key, path, value);
}

function isHollow(value: unknown): boolean {
  return isPlainObject(value) && Object.values(value).every(isHollow);
}

/** Takes an option out of a result. For `wait.load`, `wait` goes too if nothing else is in it. */
export function remove(argv: Values, names: readonly string[]): void {
  store(argv, names, () => REMOVED);
  for (const [head = '', ...path] of names.map((name) => name.split('.'))) {
    if (path.length > 0 && isHollow(argv[head])) delete argv[head];
  }
}
