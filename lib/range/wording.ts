// How a range describes itself.
import { faultIn } from '../core/coercer.js';
import type { Reader } from '../core/reader.js';
import { forParts, type Occasion, type Wording, wordingOf } from '../core/wording.js';
import { compare } from '../number/kind.js';
import type { NumberReader } from '../number/number-coercer.js';
import { exampleEnds } from '../sequence/example.js';
import { rangeMark } from '../sequence/item.js';
import type { RangeRules } from './ends.js';

/** Two allowed values with their units. Limits are round numbers, and so are their doubles and halves. */
function endsWithUnits(endReader: NumberReader): string[] | undefined {
  const { limits, units } = endReader.rules;
  const write = units?.writeResult;
  if (!write) return undefined;
  const ends = limits.flatMap(({ low, high }) => [Number(low), Number(high)]);
  const candidates = [
    ...(units.typicalResults?.(limits) ?? []),
    ...ends,
    ...ends.flatMap((end) => [end * 2, end / 2]),
  ];
  const canBeTyped = (value: number): boolean =>
    !!endReader.contains?.(value) && !faultIn(endReader, write(value, limits));
  const pair = [...new Set(candidates)].filter(canBeTyped).slice(0, 2).sort(compare);
  return pair.length === 2 ? pair.map((value) => write(value, limits)) : undefined;
}

/** People would try `-5` for "up to 5", which is minus five. `range` tells which ends the limits let them leave out. */
function openEnds(end: string | undefined, range: Reader): string {
  const examples = end === undefined ? [] : [`..${end}`, `${end}-`].filter((text) => !faultIn(range, text));
  return `an end may be left out${examples.length > 0 ? `, as in ${examples.join(' or ')}` : ''}`;
}

export function describeRange(
  range: Reader,
  endReader: NumberReader,
  rules: RangeRules,
  occasion: Occasion,
): Wording {
  const ends = endReader.rules.units ? endsWithUnits(endReader) : exampleEnds(rules);
  const example = ends?.join(rangeMark(...ends));
  const isTwoWords = occasion.nargs === 2;
  const { many, notes: notesOnEnds = [] } = wordingOf(endReader, {
    ...forParts(occasion),
    omitsExamples: !!example && !isTwoWords,
  });
  const rest = `of ${many}${example ? `, such as ${example}` : ''}`;
  const asWords = `2 ${many}${rules.descending ? '' : ', the lower first'}`;
  const open = (): string => (isTwoWords ? 'the second may be "end"' : openEnds(ends?.[1], range));
  const notes = rules.unbounded ? [open(), ...notesOnEnds] : notesOnEnds;
  return { one: isTwoWords ? asWords : `a range ${rest}`, many: `ranges ${rest}`, notes };
}
