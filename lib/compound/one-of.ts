import { type Coercer, toCoercer } from '../core/coercer.js';
import { caught, type Fault } from '../core/fault.js';
import { isArray, isPlainObject, onlyValue, valueFault } from '../core/raw-value.js';
import { FIT, noteFit, type Reader, type Reading, takingLast } from '../core/reader.js';
import { checkIsText, type TextSettings } from '../core/require-text.js';
import { checkFactorySettings, factory, type Naming } from '../core/settings.js';
import { combineTraits } from '../core/traits.js';
import { type Member, memberReader } from './member.js';
import { wordsReader, type WordTable } from './word-table.js';
import { describeChoice } from './wording.js';
import { choiceWriter } from './writing.js';

export interface OneOfSettings extends Naming, TextSettings {
  /** Of repeated values, takes the last instead of refusing them. All are checked. */
  readonly lastWins?: boolean;
}

/** A word's result as callers expect it: `[]` in a table is an array, not a read-only tuple. */
type WordResult<Result> = Result extends readonly (infer Item)[] ? Item[] : Result;

type EachResult<Alternative> =
  Alternative extends Member<infer T> ? T : WordResult<Alternative[keyof Alternative]>;

/** Makes `number[]` of `number[] | never[]`, which is what a sequence beside `{ none: [] }` would give. */
type WithoutSpareEmpty<All> = never[] extends Exclude<All, never[]> ? Exclude<All, never[]> : All;

/** What `oneOf` gives for a member, or for a union of members. */
export type OneOfResult<Alternative> = [EachResult<Alternative>] extends [infer All]
  ? WithoutSpareEmpty<All>
  : never;

/** Whether a fault only says that the value is not of this member's kind. */
function isMismatch({ code, isOtherKind }: Fault): boolean {
  return code === 'syntax' || isOtherKind === true;
}

/** For a value of no member's kind. The coercer will list the alternatives as what is expected. */
function noneFits(faults: readonly Fault[], value: unknown): Fault {
  // An author's function may have said why.
  const reasoned = faults.find(({ cause }) => cause !== undefined);
  const nearMiss = faults.find(({ isNearMiss, place }) => isNearMiss && !place);
  // Its problem is a whole clause, which cannot follow a quote.
  if (nearMiss && nearMiss.start === undefined) return nearMiss;
  const problem = nearMiss?.problem ?? `is not valid${reasoned?.hint ? ` (${reasoned.hint})` : ''}`;
  const suggestions = faults.flatMap(({ suggestions = [], start, end }) =>
    suggestions.map((each) => ({ start, end, ...each })),
  );
  const cause = reasoned && { cause: reasoned.cause };
  const knowsUnit = faults.some((fault) => fault.knowsUnit);
  return valueFault(value, { code: 'syntax', problem, keepsHint: true, knowsUnit, suggestions, ...cause });
}

function readFirst(
  members: readonly Reader[],
  takesArray: boolean,
  value: unknown,
  reading: Reading,
): unknown {
  const { budget } = reading;
  const { kept } = budget;
  const faults: Fault[] = [];
  let best: { readonly result: unknown; readonly attempt: Reading; readonly kept: number } | undefined;
  for (const member of members) {
    // A list would take the option's `null` for its one item.
    if (reading.value === null && !member.traits.takesNull) continue;
    const attempt: Reading = { ...reading, fit: FIT.exact };
    try {
      const result = member.read(member.shape === 'text' ? onlyValue(value) : value, attempt);
      // `oneOf([seconds, { 0: 'never' }])` gives 'never' for `0`, though `seconds` would let it pass.
      if (!best || attempt.fit < best.attempt.fit) best = { result, attempt, kept: budget.kept };
      if (attempt.fit === FIT.exact) break;
    } catch (thrown) {
      if (caught(thrown).isFinal) throw thrown;
      const fault = attempt.doubt ?? caught(thrown);
      // Given `1 2`, a word table only says "expected one value", so prefer the fault of the list beside it.
      const isBesideThePoint =
        takesArray && fault.code === 'count' && !member.traits.takesArray && member.shape !== 'number';
      if (!isBesideThePoint) faults.push(fault);
    }
    budget.kept = kept;
  }
  if (best) {
    budget.kept = best.kept;
    noteFit(reading, best.attempt.fit);
    [reading.doubt, reading.plains] = [best.attempt.doubt, best.attempt.plains];
    return best.result;
  }
  // "Too high" tells more than "not a known keyword".
  throw faults.find((fault) => !isMismatch(fault)) ?? noneFits(faults, value);
}

/**
 * Makes a coercer that gives the result of the first member that accepts the value. A member is a coercer, a
 * function from text to a value, or a table of keywords.
 *
 * @example
 * const jobs = oneOf([int({ min: 1 }), { auto: 'auto', unlimited: Infinity }]);
 * [jobs('4'), jobs('AUTO'), jobs('unlimited')]; // => [4, 'auto', Infinity]
 */
export const oneOf = /* @__PURE__ */ factory("oneOf([int(), { auto: 'auto' }])", function oneOf<
  const Members extends readonly (Member | WordTable)[],
>(members: Members, settings: OneOfSettings = {}): Coercer<OneOfResult<Members[number]>> {
  if (!isArray(members) || members.length === 0) {
    throw new TypeError('oneOf: expected an array of at least one member');
  }
  checkFactorySettings('oneOf', settings, { lastWins: ['boolean'], requireText: ['boolean'] });
  const { lastWins = false, requireText, name, description } = settings;
  const readers = Array.from(members, (member: unknown) =>
    isPlainObject(member) ? wordsReader(member) : memberReader('oneOf', member),
  );
  const traits = combineTraits('choice', readers, { needsText: requireText });
  if (lastWins && traits.takesArray) {
    throw new TypeError(
      'oneOf: lastWins is only for single values, not for ranges, sequences, tuples or lists',
    );
  }

  function readOne(value: unknown, reading: Reading): unknown {
    if (requireText) checkIsText(value, traits, reading);
    return readFirst(readers, traits.takesArray, value, reading);
  }
  const read = lastWins ? takingLast(readOne) : readOne;
  const wording: Reader['wording'] = (occasion) => describeChoice(readers, description, occasion);
  const writer = choiceWriter(readers);
  const reader: Reader = { shape: 'choice', read, ...writer, traits, name, description, lastWins, wording };
  return toCoercer(reader) as Coercer<OneOfResult<Members[number]>>;
});
