// Takes exclusions out of ranges, without expanding any.
import { type Budget, STEPS } from '../core/size-caps.js';
import type { Numeric } from '../number/kind.js';
import { exactOf } from '../number/literal.js';
import {
  divisorOf,
  firstIndex,
  indexesAround,
  isPlain,
  type Progression,
  resultAt,
  sliceOf,
} from './progression.js';
import type { SequenceRules } from './rules.js';

interface Gap {
  readonly low: Numeric;
  readonly high: Numeric;
}

export interface Exclusion extends Gap {
  /** How many ranges came before it. */
  readonly after: number;
}

/** Adds a gap in order, joined with those that it touches. Between integers, `x1,x2` is one gap. */
function addGap(gaps: Gap[], { low, high }: Gap, whole: boolean): void {
  const isApart = (below: Numeric, above: Numeric): boolean =>
    below < above && !(whole && BigInt(above) - BigInt(below) === 1n);
  const from = firstIndex(0, gaps.length, (index) => !isApart((gaps[index] as Gap).high, low));
  const to = firstIndex(from, gaps.length, (index) => isApart(high, (gaps[index] as Gap).low));
  const [first, last] = from < to ? [gaps[from], gaps[to - 1]] : [];
  gaps.splice(from, to - from, {
    low: first && first.low < low ? first.low : low,
    high: last && last.high > high ? last.high : high,
  });
}

/** Cuts ranges at gaps. It jumps from a value to the next gap and from there to the next value. */
class Cutter {
  readonly gaps: Gap[] = [];
  /** What one look at a value of the current range costs. */
  #stepsPerLook = 0;

  constructor(
    private readonly rules: SequenceRules,
    private readonly budget: Budget,
  ) {}

  /** Adds what is left of `range` to `pieces`. */
  cut(range: Progression, pieces: Progression[]): void {
    const { count } = range;
    const rises = range.step >= 0;
    // Numbers of many digits are slow, so a lazy sequence pays for each digit. An array is held back by its size cap.
    this.#stepsPerLook = isPlain(range) || !this.rules.lazy ? 0 : 2 * `${range.start}${range.step}`.length;
    let kept = 0;
    for (let index = 0; index < count;) {
      const gap = this.#gapAhead(resultAt(range, index, this.rules.kind), rises);
      if (!gap) break;
      const enter = this.#seek(range, index, rises ? gap.low : gap.high, false);
      index = enter === count ? count : this.#seek(range, enter, rises ? gap.high : gap.low, true);
      if (index > enter) {
        if (enter > kept) pieces.push(sliceOf(range, kept, enter));
        kept = index;
      }
      this.budget.work(STEPS.crossingAnExclusion);
    }
    if (kept < count) pieces.push(kept === 0 ? range : sliceOf(range, kept, count));
  }

  /** The nearest gap that `value` has not passed. */
  #gapAhead(value: Numeric, rises: boolean): Gap | undefined {
    const { gaps } = this;
    const next = firstIndex(0, gaps.length, (index) => {
      const { low, high } = gaps[index] as Gap;
      return rises ? high >= value : low > value;
    });
    return gaps[rises ? next : next - 1];
  }

  /** The first index from `from` on whose value has reached `bound`, or with `past`, gone beyond it. */
  #seek(range: Progression, from: number, bound: Numeric, past: boolean): number {
    const hasArrived = (index: number): boolean => {
      this.budget.work(this.#stepsPerLook);
      const value = resultAt(range, index, this.rules.kind);
      return value == bound ? !past : value > bound === range.step >= 0;
    };
    if (hasArrived(from)) return from;
    if (range.count === 1) return 1;
    // Dividing gives the index to within one or two. If rounding has thrown it off, the whole range is searched.
    const near = isPlain(range)
      ? Math.floor((Number(bound) * divisorOf(range) - range.start) / range.step)
      : (indexesAround(range, exactOf(bound))[0] as number);
    const [low, high] = [Math.max(from, Math.min(near, range.count) - 1), Math.min(near + 2, range.count)];
    const isBracketed = low < high && !hasArrived(low) && (high === range.count || hasArrived(high));
    return isBracketed
      ? firstIndex(low + 1, high, hasArrived)
      : firstIndex(from + 1, range.count, hasArrived);
  }
}

/** An exclusion applies to all ranges before it, so going backwards, the gaps only ever grow. */
export function withoutExcluded(
  ranges: readonly Progression[],
  exclusions: readonly Exclusion[],
  rules: SequenceRules,
  budget: Budget,
): Progression[] {
  const left: Progression[] = [];
  const pieces: Progression[] = [];
  const cutter = new Cutter(rules, budget);
  let next = exclusions.length - 1;
  for (let position = ranges.length - 1; position >= 0; position--) {
    for (; next >= 0 && (exclusions[next] as Exclusion).after > position; next--) {
      addGap(cutter.gaps, exclusions[next] as Exclusion, rules.kind.whole);
    }
    cutter.cut(ranges[position] as Progression, pieces);
    while (pieces.length > 0) left.push(pieces.pop() as Progression);
    budget.checkRoom(left.length);
  }
  return left.reverse();
}
