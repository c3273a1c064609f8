// Writes the value of one option so that config gives it back, or says why that cannot be done.
import { reasonFor, underlyingFault } from '../core/numeric-error.js';
import { isPromise } from '../core/raw-value.js';
import type { Written } from '../core/reader.js';
import { allowingNumbers } from '../core/require-text.js';
import { MAX_DEPTH } from '../core/size-caps.js';
import { isSameResult } from '../core/read-back.js';
import { waysToWrite } from '../core/writing.js';
import { printable, shorten, shownName } from '../text/printable.js';
import { type CoercedOption, isOfType, readStored } from './option-table.js';

const WRITING = { isDryRun: false };
const ONLY_CHECKS = 'a function of yours may check a value, but not convert it';

export function cannotWrite(key: string, reason: string): RangeError {
  return new RangeError(`formatValues: ${shownName(key)} cannot be written: ${reason}`);
}

/** Why `stored` in config would not give `value`; `undefined` if it would. */
function objectionTo(option: CoercedOption, stored: unknown, value: unknown): string | undefined {
  const rule = option.reader.traits.callsAuthor ? `; ${ONLY_CHECKS}` : '';
  let result: unknown;
  try {
    result = readStored(option, stored, {});
  } catch (error) {
    const fault = underlyingFault(error);
    if (fault) return reasonFor(fault) + rule;
    throw error;
  }
  if (isSameResult(result, value)) return undefined;
  const promises = [result].flat(MAX_DEPTH).filter(isPromise);
  // Nobody waits for these, and a refusal would end the process.
  void Promise.allSettled(promises);
  if (promises.length > 0) return 'its map is async, so no text can be read back';
  const subject = typeof stored === 'string' ? `"${printable(shorten(stored))}"` : 'it';
  return `${subject} reads back as another value${rule}`;
}

/** Gives `undefined` for an option that is to be left out. */
export function writeOption(option: CoercedOption, value: unknown): Written | undefined {
  const { key, reader, entries } = option;
  const works = (stored: Written): boolean => !objectionTo(option, stored, value);
  if (value === undefined) {
    // Left out, the result of `{ none: undefined }` would come back as the default, or as the 0 of a count.
    const isFilled = isOfType(option, 'count') || entries.some((entry) => entry.default !== undefined);
    return isFilled ? reader.keywordsFor?.(value).find(works) : undefined;
  }
  for (const way of waysToWrite(reader, value, WRITING)) if (works(way)) return way;

  // If one item is at fault, a list proposes nothing. But a coercer also reads its own results, and so can name that item.
  const [sample = value] = waysToWrite(reader, value, WRITING);
  const reason = objectionTo({ ...option, reader: allowingNumbers(reader) }, sample, value);
  throw cannotWrite(key, reason ?? `no text reads back as this value; ${ONLY_CHECKS}`);
}
