// Writes the value of one option so that config gives it back, or says why that cannot be done.
import { attempt, type Fault } from '../core/fault.js';
import { reasonFor, underlyingFault } from '../core/numeric-error.js';
import { isPromise } from '../core/raw-value.js';
import { firstToReadBack } from '../core/read-back.js';
import type { Written } from '../core/reader.js';
import { allowingNumbers } from '../core/require-text.js';
import { countCharacters, MAX_CHARACTERS, MAX_DEPTH } from '../core/size-caps.js';
import { counted } from '../core/wording.js';
import { waysToWrite } from '../core/writing.js';
import { printable, shorten, shownName } from '../text/printable.js';
import { type CoercedOption, isOfType, readStored } from './option-table.js';

const ONLY_CHECKS = 'a function of yours may check a value, but not convert it';
const ASYNC: Fault = { code: 'syntax', input: '', problem: 'its map is async, so no text can be read back' };

export function cannotWrite(key: string, reason: string): RangeError {
  return new RangeError(`formatValues: ${shownName(key)} cannot be written: ${reason}`);
}

/** What `stored` gives in config. Throws a fault. */
function load(option: CoercedOption, stored: unknown): unknown {
  let result: unknown;
  try {
    result = readStored(option, stored, {});
  } catch (error) {
    throw underlyingFault(error) ?? error;
  }
  const promises = option.reader.traits.callsAuthor ? [result].flat(MAX_DEPTH).filter(isPromise) : [];
  if (promises.length === 0) return result;
  // Nobody waits for these, and a refusal would end the process.
  void Promise.allSettled(promises);
  throw ASYNC;
}

/** Why `sample`, the best way to write `value`, does not give it back. */
function objectionTo(option: CoercedOption, sample: unknown, value: unknown): string {
  if (sample !== value && countCharacters(sample) > MAX_CHARACTERS) {
    return `its text would have more than ${counted(MAX_CHARACTERS, 'character')}`;
  }
  const { fault } = attempt(() => load({ ...option, reader: allowingNumbers(option.reader) }, sample));
  const subject =
    typeof sample === 'string'
      ? `"${printable(shorten(sample))}" reads back as another`
      : 'no text reads back as this';
  return (
    (fault ? reasonFor(fault) : `${subject} value`) +
    (option.reader.traits.callsAuthor ? `; ${ONLY_CHECKS}` : '')
  );
}

/** Gives `undefined` for an option that is to be left out. */
export function writeOption(option: CoercedOption, value: unknown): Written | undefined {
  const { key, reader, entries } = option;
  const tried: Written[] = [];
  function read(way: Written): unknown {
    tried.push(way);
    return load(option, way);
  }
  if (value === undefined) {
    // Left out, the result of `{ none: undefined }` would come back as the default, or as the 0 of a count.
    const isFilled = isOfType(option, 'count') || entries.some((entry) => entry.default !== undefined);
    return isFilled ? firstToReadBack(reader.keywordsFor?.(value) ?? [], read, value) : undefined;
  }
  const found = firstToReadBack(waysToWrite(reader, value, { isDryRun: false }), read, value);
  if (found !== undefined) return found;
  // If one item is at fault, a list proposes nothing. But a coercer also reads its own results, and so can name that item.
  throw cannotWrite(key, objectionTo(option, tried[0] ?? value, value));
}
