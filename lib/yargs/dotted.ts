// yargs nests `plot.min` as `{ plot: { min } }` and then never calls the coerce function of `plot.min`.
// It does call that of `plot`, so a hidden parent option passes the value on.
import type { Options } from 'yargs';
import parser from 'yargs-parser';
import { readerOf } from '../core/coercer.js';
import { isArray } from '../core/input.js';

type Coerce = (value: unknown) => unknown;

const parentCoercers = new WeakSet<object>();

export function isParentCoercer(coerce: unknown): boolean {
  return typeof coerce === 'function' && parentCoercers.has(coerce);
}

function inCamelCase(key: string): string {
  return key.includes('-') ? parser.camelCase(key) : key;
}

function coerceAt(group: unknown, path: readonly string[], coerce: Coerce): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return coerce(group);
  if (isArray(group)) return group.map((entry) => coerceAt(entry, path, coerce));
  if (typeof group !== 'object' || group === null) return group;
  return Object.fromEntries(
    Object.entries(group).map(([key, value]) => {
      return [key, inCamelCase(key) === inCamelCase(step) ? coerceAt(value, rest, coerce) : value];
    }),
  );
}

export function withDottedParents(options: Readonly<Record<string, Options>>): Record<string, Options> {
  const result = { ...options };
  for (const [key, { coerce }] of Object.entries(options)) {
    const [head = '', ...path] = key.split('.');
    if (!coerce || !readerOf(coerce) || path.length === 0) continue;
    const parent = result[head] ?? { hidden: true };
    const outer: Coerce = parent.coerce ?? ((group) => group);
    const coerceGroup: Coerce = (group) => outer(coerceAt(group, path, coerce));
    parentCoercers.add(coerceGroup);
    result[head] = { ...parent, coerce: coerceGroup };
  }
  return result;
}
