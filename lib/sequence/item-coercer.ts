import { readerOf } from '../core/coercer.js';
import { isNumberReader, type NumberReader } from '../number/reader.js';

/** The reader behind the `item` of `sequence` or `range`, which gives the kind of number and the limits. */
export function itemReader(owner: string, item: unknown): NumberReader {
  const reader = readerOf(item);
  if (reader?.shape === 'number' && reader.traits.callsAuthor)
    throw new TypeError(`${owner}: the item cannot use map`);
  if (!isNumberReader(reader) || !['int', 'float', 'bigint'].includes(reader.rules.kind.name)) {
    throw new TypeError(`${owner}: the item must be a coercer made by int, float or bigint`);
  }
  const { clamp, measure } = reader.rules;
  const setting = (clamp && 'clamp') || (measure && 'units') || (reader.lastWins && 'lastWins');
  if (setting) throw new TypeError(`${owner}: the item cannot use ${setting}`);
  return reader;
}
