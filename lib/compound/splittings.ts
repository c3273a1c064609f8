// Which settings of the one splitting loop each kind of tuple and list uses.
import type { Reader } from '../core/reader.js';
import { combineTraits } from '../core/traits.js';
import { requiredCount, type TupleReader } from './layout.js';
import { markOf, mayBeNumbers, Separator, usesMark } from './separator.js';
import type { Splitting } from './split.js';

/** The marks that a splitting takes up, which an outer compound therefore cannot use. */
export function marksOf({ separator, blanks }: Splitting): string[] {
  return [markOf(separator.text), ...(blanks ? [' '] : [])];
}

/** `1,2,3`. If the author gave no separator and the parts are single numbers, also `1 2 3`. */
export function plainSplitting(
  given: string | undefined,
  parts: readonly Reader[],
  neighbours: readonly Reader[] = parts,
): Splitting {
  const separator = new Separator(given ?? ',', parts, neighbours);
  const traits = combineTraits('choice', parts);
  const cutsAtBlanks =
    given === undefined && separator.isBetweenNumbers && traits.isSingle && !usesMark(parts, ' ');
  return {
    separator,
    blanks: cutsAtBlanks ? traits : undefined,
    // A range may be written `[3, 12]`.
    brackets: traits.hasRanges && !traits.keepsText ? 1 : undefined,
    refusesThousands: separator.text === ',' && mayBeNumbers(neighbours),
  };
}

/** `1,3 4,6`, `(1, 3), (4, 6)` and `1x2,3x4`: tuples of numbers, whose own separator is `inner`. */
export function tupleSplitting(tuple: TupleReader, inner: Separator): Splitting {
  const { members } = tuple;
  const common = {
    separator: new Separator(',', [tuple], members),
    blanks: combineTraits('choice', members),
    brackets: 1,
  };
  // A tuple of one never shows its separator, so `1,2` can only be two of them.
  if (members.length === 1 && !usesMark(members, ',')) {
    return { ...common, blanks: usesMark(members, ' ') ? undefined : common.blanks, refusesThousands: true };
  }
  return {
    ...common,
    isHeldByPieces: usesMark([tuple], ','),
    inner: new Separator(inner.text.trim(), members),
    awaitsInner: requiredCount(tuple) > 1 || usesMark([tuple], ' '),
  };
}

/** What stands inside `[[1, 2], [3, 4]]`. A row without brackets runs to the end. */
export function rowSplitting(): Splitting {
  return { separator: new Separator(',', []), isHeldByPieces: true, brackets: Infinity };
}
