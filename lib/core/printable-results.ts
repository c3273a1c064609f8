// A lazy sequence and a selection stand for their text, which their coercer reads back.
import { Tag } from './tag.js';

type Printable = { toString(): string };

const READS_BACK = /* @__PURE__ */ new Tag<true>('reads back', 'is not seen');

/**
 * Coercers then read the result by way of its `toString()`, and `console.log` shows that text. A method under
 * `Symbol.for` would do the latter too, but bundlers could then never drop the class.
 */
export function markPrintable(result: Printable, typeName: string): void {
  const value = (): string => `${typeName}(${result.toString()})`;
  Object.defineProperty(READS_BACK.set(result, true), Symbol.for('nodejs.util.inspect.custom'), { value });
}

export function isPrintable(value: unknown): value is Printable {
  return typeof value === 'object' && READS_BACK.get(value) === true;
}
