import type { Reader, Reading } from '../core/reader.js';
import type { Splitting } from './split.js';

/** How a tuple is made up. */
export interface Layout {
  readonly members: readonly Reader[];
  /** One for each optional member; they are the last ones. */
  readonly fallbacks: readonly ((reading: Reading) => unknown)[];
  /** Unset for a tuple whose text is never split. */
  readonly splitting: Splitting | undefined;
  /** Whether the author set a separator, which people are then expected to type. */
  readonly hasOwnSeparator: boolean;
}

export interface TupleReader extends Omit<Reader, 'members'>, Layout {}

export function isTupleReader(reader: Reader): reader is TupleReader {
  return reader.shape === 'tuple';
}

/** How many members cannot be left out. */
export function requiredCount({ members, fallbacks }: Layout): number {
  return members.length - fallbacks.length;
}
