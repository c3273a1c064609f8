import { isArray } from '../core/input.js';
import { Tag } from '../core/shared.js';
import type { Span } from '../core/span.js';
import { type Kind, numberSpan } from '../number/kind.js';

const READS_BACK = /* @__PURE__ */ new Tag<true>('reads back');

/**
 * For a lazy sequence or a selection: coercers read it again by way of its `toString()`, and `console.log` shows
 * that text. A method under `Symbol.for` would do the latter too, but bundlers could then never drop the class.
 */
export function markPrintable(result: { toString(): string }, typeName: string): void {
  const value = (): string => `${typeName}(${result.toString()})`;
  Object.defineProperty(READS_BACK.set(result, true), Symbol.for('nodejs.util.inspect.custom'), { value });
}

function readsBack(value: unknown): value is { toString(): string } {
  return typeof value === 'object' && READS_BACK.get(value) === true;
}

/** Visits each text of sequence items in a raw value: repeated options and arrays are joined. */
export function eachText(value: unknown, kind: Kind, visit: (span: Span) => void): void {
  if (isArray(value)) for (const entry of value) eachText(entry, kind, visit);
  else visit(numberSpan(kind, readsBack(value) ? value.toString() : value));
}
