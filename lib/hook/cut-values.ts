// Whether a coercer would read a value and the word after it as one value, which the shell has cut in two.
import { dryResult, explained, faultIn, readDry, readOrFault } from '../core/coercer.js';
import { type Attempt, attempt, type Fault } from '../core/fault.js';
import { valueFault } from '../core/raw-value.js';
import { firstToReadBack } from '../core/read-back.js';
import type { Reader } from '../core/reader.js';
import { unwrap } from '../core/unwrap.js';
import { defaultText } from '../core/writing.js';
import { folded, opensWith } from '../text/characters.js';
import { asOneWord } from '../text/printable.js';

const ENDS_IN_NUMBER = /\d\.?["']?$/;
const STARTS_LIKE_NUMBER = /^["']?[-+]?\.?\d/;
const THOUSANDS = /^0\d\d(?!\d)/;

/** False if no coercer could read the two words as one value. */
export function mayGoOn(value: string, word: string): boolean {
  return ENDS_IN_NUMBER.test(folded(value)) || STARTS_LIKE_NUMBER.test(folded(word));
}

/** What the coercer makes of the two as one value, if they may be one. */
function readAsOne(reader: Reader, value: string, word: string): Attempt | undefined {
  const { units, takesArray, keepsText } = reader.traits;
  // With the joint, a function of the author's does not take the two for its text.
  const read = (text: string): Attempt => attempt(() => readDry(reader, text, { text, at: value.length }));
  if (!mayGoOn(value, word)) return undefined;

  const isThousands = /\d$/.test(value) && THOUSANDS.test(word);
  if (isThousands || !STARTS_LIKE_NUMBER.test(word)) {
    // These count even if the value is then too high, say.
    const outcome = read(value + word);
    const isRead = outcome.fault?.code !== 'syntax' && outcome.fault?.code !== 'count';
    return outcome.fault?.knowsUnit || (isRead && (isThousands || opensWith(word, 0, units)))
      ? outcome
      : undefined;
  }
  const asParts = takesArray && !keepsText ? [attempt(() => readDry(reader, [value, word]))] : [];
  return [...asParts, read(`${value} ${word}`)].find(
    ({ fault }) => !fault || (fault.code === 'ambiguous' && !faultIn(reader, word)),
  );
}

/** `apart` says how to keep the word apart, in case the value cannot be spelled so that it takes no more. */
export function cutValueFault(
  reader: Reader,
  typedValue: string,
  typedWord: string,
  apart: string,
): Fault | undefined {
  const [value = '', word = ''] = [typedValue, typedWord].map((each) => folded(String(unwrap(each))));
  const one = readAsOne(reader, value, word);
  // A coercer that takes any text cannot tell.
  if (!one || (reader.traits.keepsText && !attempt(() => readOrFault(reader, word, {})).fault)) {
    return undefined;
  }

  const joins = ['', ...reader.traits.marks].map((mark) => value + mark + word);
  const joined = firstToReadBack(joins, (text) => readDry(reader, text), one.result);
  // The fault of `5 hours` is about both words, and that of `20 80%` about one.
  const quoted = one.fault?.start === 0 ? one.fault.input.slice(0, one.fault.end) : '';
  const asOne = quoted.replace(' ', '') === value + word ? one.fault : undefined;
  const texts = joined ? [asOneWord(joined)] : (asOne?.suggestions ?? []).map(({ text }) => text);
  const input = `${typedValue} ${typedWord}`;
  const fault = valueFault(input, {
    code: 'ambiguous',
    problem: `is two words, but may be one value${asOne ? ` that ${asOne.problem}` : ''}`,
    hint: asOne?.hint,
    suggestions: texts.map((text) => ({ text, purpose: 'for one value' })),
  });
  const { advice, hint } = explained(fault, reader, input, {});

  const whole = defaultText(reader, dryResult(reader, value));
  const keep = whole && !readAsOne(reader, whole, word) ? `write ${asOneWord(whole)} ${typedWord}` : apart;
  return { ...fault, advice: `${advice ? `${advice}, or` : `${hint};`} ${keep} to keep the words apart` };
}
