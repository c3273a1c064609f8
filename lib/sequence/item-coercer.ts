import { readerOf } from '../core/coercer.js';
import { isNumberReader, type NumberReader } from '../number/reader.js';

/** The reader behind the `item` of `sequence` or `range`, which gives the kind of number and the limits. */
export function itemReader(owner: string, item: unknown): NumberReader {
  const reader = readerOf(item);
  if (!isNumberReader(reader)) throw new TypeError(`${owner}: the item must be int(), float() or bigint()`);
  if (reader.rules.clamp || reader.rules.measure || reader.lastWins) {
    throw new TypeError(`${owner}: the item cannot use clamp, units or lastWins`);
  }
  return reader;
}
