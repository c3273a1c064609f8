import { type Coercer, toCoercer } from '../core/coercer.js';
import { type Fault, faultOf, NumericError, type Objection } from '../core/error.js';
import { markFactory } from '../core/factory.js';
import { errorAbout, isArray, isPlainObject, onlyValue, readLast } from '../core/input.js';
import { type Reader, summarize, type Wording } from '../core/reader.js';
import { checkSettings } from '../core/settings.js';
import { either, LAST_WINS } from '../core/wording.js';
import { type Member, memberReader } from './member.js';
import { wordsReader, type WordTable } from './words.js';

export interface OneOfSettings {
  /** Of repeated values, takes the last instead of refusing them. All are checked. */
  readonly lastWins?: boolean;
  /** What error messages call the value. */
  readonly name?: string;
}

/** A word's result as callers expect it: `[]` in a table is an array, not a read-only tuple. */
type WordResult<Result> = Result extends readonly (infer Item)[] ? Item[] : Result;

type EachResult<Alternative> =
  Alternative extends Member<infer T> ? T : WordResult<Alternative[keyof Alternative]>;

/** An empty array is left out of a union that has another array type, which covers it. */
export type ResultOf<Alternative, All = EachResult<Alternative>, Rest = Exclude<All, never[]>> = [
  Extract<Rest, unknown[]>,
] extends [never]
  ? All
  : Rest;

/** Whether a fault only says that the value is not of this member's kind. */
function isMismatch({ code, isLonePiece }: Fault): boolean {
  return code === 'syntax' || (code === 'count' && isLonePiece === true);
}

/** "an integer, auto, or unlimited". */
function alternatives(members: readonly Reader[], phrase: (wording: Wording) => string = summarize): string {
  return either(
    members.map(({ wording }) => wording()).flatMap((wording) => wording.words ?? phrase(wording)),
  );
}

function describeChoice(members: readonly Reader[], lastWins: boolean): Wording {
  const bareFlag = members.some(({ takesFlag }) => takesFlag) ? '; the flag alone means true' : '';
  return {
    description: alternatives(members, ({ description }) => description),
    plural: alternatives(members, ({ plural }) => plural),
    summary: alternatives(members) + bareFlag + (lastWins ? LAST_WINS : ''),
    summaries: `values, each ${alternatives(members)}`,
  };
}

function noneFits(members: readonly Reader[], faults: readonly Fault[], value: unknown): NumericError {
  // An author's function may have said why.
  const reasoned = faults.find(({ cause }) => cause !== undefined);
  const objection: Objection = {
    code: 'syntax',
    problem: `is not valid${reasoned?.hint ? ` (${reasoned.hint})` : ''}`,
    hint: `expected ${alternatives(members)}`,
    keepsHint: true,
    suggestions: faults.flatMap(({ suggestions = [], start, end }) =>
      suggestions.map((each) => ({ start, end, ...each })),
    ),
    ...(reasoned && { cause: reasoned.cause }),
  };
  return errorAbout(objection, value);
}

function readFirst(members: readonly Reader[], value: unknown, name: string | undefined): unknown {
  const faults: Fault[] = [];
  for (const member of members) {
    try {
      return member.read(member.shape === 'text' ? onlyValue(value) : value, name);
    } catch (error) {
      const fault = faultOf(error);
      if (!fault) throw error;
      // Where several values are allowed, it is no fault that they are not one word.
      const isSideIssue = fault.code === 'count' && member.single && member.shape !== 'number';
      if (!isSideIssue || members.every(({ single }) => single)) faults.push(fault);
    }
  }
  const telling = faults.find((fault) => !isMismatch(fault));
  throw telling ? new NumericError(telling) : noneFits(members, faults, value);
}

/**
 * Makes a coercer that gives the result of the first member that accepts the value. A member is a coercer, a
 * function from text to a value, or a table of words.
 *
 * @example
 * const jobs = oneOf([int({ min: 1 }), { auto: 'auto', unlimited: Infinity }]);
 * [jobs('4'), jobs('AUTO'), jobs('unlimited')]; // => [4, 'auto', Infinity]
 */
export function oneOf<const Members extends readonly (Member | WordTable)[]>(
  members: Members,
  settings: OneOfSettings = {},
): Coercer<ResultOf<Members[number]>> {
  if (!isArray(members) || members.length === 0) {
    throw new TypeError('oneOf: expected an array of at least one member');
  }
  checkSettings('oneOf', settings, { lastWins: ['boolean'], name: ['string'] });
  const { lastWins = false, name } = settings;
  const readers = Array.from(members, (member: unknown) =>
    isPlainObject(member) ? wordsReader(member) : memberReader('oneOf', member),
  );
  const some = (fact: (reader: Reader) => boolean | undefined): boolean => readers.some(fact);
  const single = readers.every((reader) => reader.single);
  if (lastWins && !single) {
    throw new TypeError('oneOf: lastWins is only for single values, not for sequences, tuples or lists');
  }

  return toCoercer({
    shape: 'choice',
    read: (value, option) =>
      lastWins
        ? readLast(value, (one) => readFirst(readers, one, option))
        : readFirst(readers, value, option),
    name,
    wording: () => describeChoice(readers, lastWins),
    single,
    numeric: readers.every(({ numeric }) => numeric),
    expands: some(({ expands }) => expands),
    reserved: readers.flatMap(({ reserved }) => reserved),
    isMapped: some(({ isMapped, shape }) => isMapped || shape === 'text'),
    hasUnits: some(({ hasUnits }) => hasUnits),
    takesFlag: some(({ takesFlag }) => takesFlag),
  }) as Coercer<ResultOf<Members[number]>>;
}

markFactory(oneOf, "oneOf([int(), { auto: 'auto' }])");
