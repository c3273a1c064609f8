import { fromScaled, toDouble } from '../number/exact.js';
import type { Numeric } from '../number/kind.js';
import { intervalHolding, isUnbounded } from '../number/limits.js';
import { formatSequence } from './format-sequence.js';
import type { SequenceRules } from './rules.js';

/** Steps from a first value, the most telling pattern first: `1,3-5`, then `1-3`, `1,2` and `1`. */
const PATTERNS: readonly (readonly bigint[])[] = [[0n, 2n, 3n, 4n], [0n, 1n, 2n], [0n, 1n], [0n]];
const MOST_PLACES = 6;

function* candidates({ kind, limits }: SequenceRules, fewestPlaces: number): Generator<Numeric[]> {
  const ends = limits.flatMap(({ low, high }) => [low, high]).filter((end) => !isUnbounded(end));
  for (const pattern of PATTERNS) {
    const width = pattern.at(-1) as bigint;
    for (let places = fewestPlaces; places <= (kind.whole ? 0 : MOST_PLACES); places++) {
      const anchors = ends.flatMap((end) => {
        const scaled = typeof end === 'bigint' ? end : Math.round(end * 10 ** places);
        return isUnbounded(scaled) ? [] : [BigInt(scaled)];
      });
      for (const first of [1n, ...anchors.flatMap((at) => [at, at + 1n, at - width, at - width - 1n])]) {
        yield pattern.map((step) =>
          kind.whole ? kind.cast(first + step) : toDouble(fromScaled(first + step, places)),
        );
      }
    }
  }
  yield* limits.map(({ low, high }) => [Number(low) / 2 + Number(high) / 2]);
}

/** A few allowed values that show the syntax, if some can be found. */
function exampleValues(rules: SequenceRules, fewestPlaces: 0 | 1): Numeric[] | undefined {
  const allowed = (value: Numeric): boolean => !isUnbounded(value) && !!intervalHolding(rules.limits, value);
  for (const values of candidates(rules, fewestPlaces)) {
    const distinct = new Set(values).size === values.length;
    if (distinct && values.length <= rules.maxSize && values.every(allowed)) return values;
  }
  return undefined;
}

/** A short sequence that passes the rules: `1,3-5`. */
export function exampleFor(rules: SequenceRules, fewestPlaces: 0 | 1): string | undefined {
  const values = exampleValues(rules, fewestPlaces);
  return values && formatSequence(values);
}

/** Two ends that pass the rules: `1` and `5`. */
export function exampleEnds(rules: SequenceRules): string[] | undefined {
  const values = exampleValues(rules, 0);
  return values && [values[0], values.at(-1)].map((end) => formatSequence([end as Numeric]));
}
