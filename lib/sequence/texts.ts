import { isArray } from '../core/input.js';
import { Tag } from '../core/shared.js';
import type { Span } from '../core/span.js';
import { type Kind, numberSpan } from '../number/kind.js';

/** On lazy sequences and selections, which a coercer reads again by way of their `toString()`. */
export const READS_BACK = /* @__PURE__ */ new Tag<true>('reads back');

function readsBack(value: unknown): value is { toString(): string } {
  return typeof value === 'object' && READS_BACK.get(value) === true;
}

/** Visits each text of sequence items in a raw value: repeated options and arrays are joined. */
export function eachText(value: unknown, kind: Kind, visit: (span: Span) => void): void {
  if (isArray(value)) for (const entry of value) eachText(entry, kind, visit);
  else visit(numberSpan(kind, readsBack(value) ? value.toString() : value));
}
