// Works out the two ends of a range from its item, and checks them.
import { spanFault } from '../core/fault.js';
import type { Exact } from '../number/exact.js';
import type { Numeric } from '../number/kind.js';
import { type Interval, isUnbounded } from '../number/limits.js';
import { exactOf } from '../number/literal.js';
import { checkForm } from '../sequence/check.js';
import { checkDirection, checkedValue, endOf, requireLimits, withFixedEnds } from '../sequence/ends.js';
import type { Bound, Item } from '../sequence/item.js';
import type { SequenceRules } from '../sequence/rules.js';

export interface RangeRules extends SequenceRules {
  readonly unbounded: boolean;
}

/** An end that is left open is the limit itself, which must be allowed. With `unbounded` there may be none. */
function limitFor(
  item: Item,
  side: 'start' | 'end',
  { limits, top, unbounded }: RangeRules,
): Exact | undefined {
  const { low } = limits[0] as Interval;
  const isLowOpen = limits.every((interval) => interval.low != low || interval.lowOpen);
  const [limit, isOpen] = side === 'start' ? [low, isLowOpen] : [top.high, top.highOpen];
  if (!isUnbounded(limit) && !isOpen) return exactOf(limit);
  if (isUnbounded(limit) && unbounded) return undefined;
  const problem =
    side === 'start'
      ? 'needs a start, as there is no lowest allowed value'
      : 'needs an end, as there is no highest allowed value';
  throw spanFault(item, { code: 'syntax', problem });
}

function checkedEnds(closed: Item, typed: Item, rules: RangeRules): [Numeric, Numeric] {
  requireLimits(closed, rules);
  checkForm(closed, rules.kind.whole);
  const item = withFixedEnds(closed, rules);
  const end = endOf(item, rules);
  const ends = [item.start, end].map((exact) => rules.kind.cast(checkedValue(typed, exact, rules)));
  checkDirection(typed, item.start, end, rules);
  return ends as [Numeric, Numeric];
}

export function endsOf(typed: Item, rules: RangeRules): [Numeric, Numeric] {
  const isStartOpen = typed.form === 'all' || typed.start === 'lowest';
  const isEndOpen = typed.form === 'all' || typed.form === 'open';
  const start = isStartOpen ? limitFor(typed, 'start', rules) : typed.start;
  const end = isEndOpen ? limitFor(typed, 'end', rules) : typed.end;
  const between = (low: Bound, high: Bound): [Numeric, Numeric] =>
    checkedEnds(
      { ...typed, form: isEndOpen ? 'to-end' : typed.form, start: low, end: high, namesEnd: false },
      typed,
      rules,
    );

  if (start === undefined) return [-Infinity, end === undefined ? Infinity : between(end, end)[1]];
  return end === undefined ? [between(start, start)[0], Infinity] : between(start, end);
}
