// How `range` writes its result.
import { isArray } from '../core/raw-value.js';
import type { Reader, Writer, Writing } from '../core/reader.js';
import { rangeMark } from '../sequence/item.js';

/** `null` is an open end. */
type Ends = readonly [string | null, string | null];

function textOf([start, end]: Ends): string {
  if (start === null) return end === null ? 'all' : `..${end}`;
  return start + rangeMark(start, end ?? '') + (end ?? '');
}

export function rangeWriter(endReader: Reader): Writer {
  /** More than the best text of each end: with the units `''` and `k`, `500-2k` is refused, but `500-2000` is not. */
  function* writeParts(value: unknown, writing: Writing): Iterable<Ends> {
    if (!isArray(value) || value.length !== 2) return;
    const textsOf = (end: unknown, open: number): (string | null)[] =>
      end === open ? [null] : [...(endReader.write?.(end, writing) ?? [])];
    const ends = textsOf(value[1], Infinity);
    for (const start of textsOf(value[0], -Infinity)) for (const end of ends) yield [start, end];
  }

  function* write(value: unknown, writing: Writing): Iterable<string> {
    for (const ends of writeParts(value, writing)) yield textOf(ends);
  }
  return { write, writeParts };
}
