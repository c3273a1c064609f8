// Writes a number as text, for `.format` and for a default in the help. A text is used only if it reads back.
import { catchFault } from '../core/fault.js';
import { shorten } from '../text/printable.js';
import { exactText } from './exact.js';
import type { Kind, Numeric } from './kind.js';
import { exactOf } from './literal.js';

interface Writer {
  /** The most readable text that gives exactly this finite value, if there is one. */
  readonly write: (value: Numeric) => string | undefined;
  /** The same for any value, with an error if there is no such text. */
  readonly format: (value: unknown) => string;
}

function plainText(value: Numeric): string[] {
  return [exactText(exactOf(value))];
}

/** `candidates` gives the texts to try. `read` gives the value of one whatever the limits are, or throws a fault. */
export function writerFor(
  kind: Kind,
  read: (text: string) => Numeric,
  candidates: (value: Numeric) => readonly string[] = plainText,
): Writer {
  function write(value: Numeric): string | undefined {
    return candidates(value).find((text) => {
      let readBack: Numeric | undefined;
      catchFault(() => (readBack = read(text)));
      return readBack === value;
    });
  }

  function format(value: unknown): string {
    const type = typeof kind.cast(0);
    if (typeof value !== type) throw new TypeError(`format: expected a ${type}`);
    const text = (type === 'bigint' || Number.isFinite(value)) && write(value as Numeric);
    if (!text) throw new RangeError(`format: this coercer reads no text as ${shorten(String(value))}`);
    return text;
  }
  return { write, format };
}
