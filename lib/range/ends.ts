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

function checkedEnds(closed: Item, written: Item, rules: RangeRules): [Numeric, Numeric] {
  requireLimits(closed, rules);
  checkForm(closed, rules.kind.whole);
  const item = withFixedEnds(closed, rules);
  const end = endOf(item, rules);
  const ends = [item.start, end].map((exact) => rules.kind.cast(checkedValue(written, exact, rules)));
  checkDirection(written, item.start, end, rules);
  return ends as [Numeric, Numeric];
}

export function endsOf(written: Item, rules: RangeRules): [Numeric, Numeric] {
  const isStartOpen = written.form === 'all' || written.start === 'lowest';
  const isEndOpen = written.form === 'all' || written.form === 'open';
  const start = isStartOpen ? limitFor(written, 'start', rules) : written.start;
  const end = isEndOpen ? limitFor(written, 'end', rules) : written.end;
  const between = (low: Bound, high: Bound): [Numeric, Numeric] =>
    checkedEnds(
      { ...written, form: isEndOpen ? 'to-end' : written.form, start: low, end: high, namesEnd: false },
      written,
      rules,
    );

  if (start === undefined) return [-Infinity, end === undefined ? Infinity : between(end, end)[1]];
  return end === undefined ? [between(start, start)[0], Infinity] : between(start, end);
}
