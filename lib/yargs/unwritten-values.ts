// An option with no coercer is saved as it is. These tell whether its value would come back.
import { camelCase } from '../argv/names.js';
import { becomesNumber } from '../argv/restore-argv.js';
import { isLike } from '../core/contents.js';
import { isArray, isContainer, isPlainObject } from '../core/raw-value.js';
import { MAX_GROUP_DEPTH } from '../core/size-caps.js';
import { isOfType, type TableOption } from './option-table.js';

/** A key that holds `undefined` counts as left out. */
function entriesOf(group: object): [string, unknown][] {
  return Object.entries(group).filter(([, value]) => value !== undefined);
}

/** `seen` has `false` for each value on the way here, so one that holds itself is refused. */
export function isKeptByJson(value: unknown, seen = new Map<unknown, boolean>(), depth: number = 0): boolean {
  if (!isContainer(value)) {
    return value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  }
  if (!seen.has(value)) {
    seen.set(value, false);
    const parts = isArray(value) ? Array.from(value) : entriesOf(value).map(([, part]) => part);
    seen.set(value, depth <= MAX_GROUP_DEPTH && parts.every((part) => isKeptByJson(part, seen, depth + 1)));
  }
  return seen.get(value) as boolean;
}

/** Whether the parser, with its usual settings, leaves a value from config at this path as it is. A test holds this to it. */
export function isKeptByYargs(
  value: unknown,
  path: string,
  byName: ReadonlyMap<string, readonly TableOption[]>,
): boolean {
  const [option] = byName.get(path) ?? [];
  const is = (type: string): boolean => !!option && isOfType(option, type);
  if (value === undefined || option?.reader) return true;
  if (isPlainObject(value)) {
    // It takes an object apart, which drops an empty one, cuts a key at its dots, and adds `aB` beside `a-b`.
    const isKept = ([key, part]: [string, unknown]): boolean =>
      !key.includes('.') &&
      (!key.includes('-') || byName.has(`${path}.${key}`) || isLike(value[camelCase(key)], part)) &&
      isKeptByYargs(part, `${path}.${key}`, byName);
    return entriesOf(value).length > 0 && entriesOf(value).every(isKept);
  }
  if (is('array') && !isArray(value)) return false;
  if (typeof value === 'string' ? is('boolean') || is('count') : typeof value === 'boolean' && is('count')) {
    return false;
  }
  const staysAsItIs = (entry: unknown): boolean =>
    is('number')
      ? typeof entry === 'number' || isArray(entry)
      : typeof entry !== 'string' || !becomesNumber(entry);
  return is('string') || is('boolean') || (isArray(value) ? value.every(staysAsItIs) : staysAsItIs(value));
}
