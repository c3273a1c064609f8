// Writes one number as text.
import { firstToReadBack } from '../core/read-back.js';
import { shorten } from '../text/printable.js';
import { exactText } from './exact.js';
import type { Kind, Numeric } from './kind.js';
import { exactOf } from './literal.js';

interface NumberWriter {
  /** Texts that may give exactly this value, the most readable first. */
  readonly write: (value: unknown) => readonly string[];
  /** The first of them that does, or an error. */
  readonly format: (value: unknown) => string;
}

export function plainText(value: Numeric): string[] {
  return [exactText(exactOf(value))];
}

export function isOfKind(kind: Kind, value: unknown): value is Numeric {
  return typeof value === typeof kind.cast(0) && (typeof value === 'bigint' || Number.isFinite(value));
}

/** `candidates` gives the texts to try. `read` gives the value of one whatever the limits are, or throws a fault. */
export function writerFor(
  kind: Kind,
  read: (text: string) => Numeric,
  candidates: (value: Numeric) => readonly string[] = plainText,
): NumberWriter {
  const write = (value: unknown): readonly string[] => (isOfKind(kind, value) ? candidates(value) : []);

  function format(value: unknown): string {
    const type = typeof kind.cast(0);
    if (typeof value !== type) throw new TypeError(`format: expected a ${type}`);
    const text = firstToReadBack(write(value), read, value);
    if (!text) throw new RangeError(`format: this coercer reads no text as ${shorten(String(value))}`);
    return text;
  }
  return { write, format };
}
