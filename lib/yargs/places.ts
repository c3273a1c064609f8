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

/** The draft that each of these copies belongs to. */
const DRAFTS = /* @__PURE__ */ new WeakMap<object, Values>();

/** A copy of which no snapshot is taken. So each group in it is copied only once, however many keys are stored. */
export function draftOf(values: Values): Values {
  const draft = { ...values };
  DRAFTS.set(draft, draft);
  return draft;
}

function copyFor(argv: Values, group: Values): Values {
  const copy = DRAFTS.get(group) === argv ? group : copyOf(group);
  if (DRAFTS.has(argv)) DRAFTS.set(copy, argv);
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
    return changes.length > 0
      ? changes.reduce((copy, each) => put(copy, ...each), copyFor(argv, group))
      : UNCHANGED;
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

/** Puts a value under each of these names, as the parser does: `db.port` goes into a copy of the group `db`. */
export function storeUnder(argv: Values, names: readonly string[], value: unknown): void {
  function addTo(holder: Values, [key = '', ...rest]: readonly string[]): Values {
    if (rest.length === 0) return put(holder, key, value);
    const group = (Object.hasOwn(holder, key) ? holder[key] : undefined) ?? {};
    const isGroup = isObject(group) && !isArray(group);
    // Beside `db: false`, the parser keeps both.
    return put(holder, key, isGroup ? addTo(copyFor(argv, group), rest) : [group, addTo({}, rest)].flat());
  }
  for (const name of names) addTo(argv, name.split('.'));
}

export function remove(argv: Values, names: readonly string[]): void {
  store(argv, names, () => REMOVED);
}

function isHollow(value: unknown): boolean {
  return isPlainObject(value) && Object.values(value).every(isHollow);
}

/** For `wait.load`, `wait` goes too if nothing else is in it. */
export function removeWithGroup(argv: Values, names: readonly string[]): void {
  remove(argv, names);
  for (const [head = '', ...path] of names.map((name) => name.split('.'))) {
    if (path.length > 0 && isHollow(argv[head])) delete argv[head];
  }
}
