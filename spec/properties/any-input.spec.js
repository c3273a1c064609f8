import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bigint, float, int, list, NumericError, sequence } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { valueOrCode } from '../support/outcomes.js';
import { holdsFor } from '../support/property.js';
import { anyCoercer, anyInput, anyText } from './arbitraries.js';

test('any input gives a valid result that is accepted again, or a NumericError fit for a terminal', () => {
  const outcomes = { accepted: 0, refused: 0 };
  holdsFor(20_000, anyCoercer, anyInput, ([coercer, isValid], input) => {
    let result;
    try {
      result = coercer(input);
    } catch (error) {
      outcomes.refused++;
      if (!(error instanceof NumericError)) throw error;
      expect(error.message).toMatch(/^Invalid value: [^\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]{10,700}$/u);
      if (error.offset !== undefined) expect(error.input[error.offset]).toBeDefined();
      return;
    }
    outcomes.accepted++;
    expect(isValid(result)).toBe(true);
    const plain = (value) => (value[Symbol.iterator] ? [...value] : String(value));
    expect(plain(coercer(result))).toEqual(plain(result));
  });
  expect(outcomes.accepted).toBeGreaterThan(outcomes.refused / 20);
});

/** The texts that a message suggests, less the words that say what each is for. */
function suggestionsIn(message) {
  const [, advice = ''] = /; (?:did you mean|write) (.*?)\??$/.exec(message) ?? [];
  return advice ? advice.split(/,? or /).map((text) => text.replace(/ (for|without|if) .*/, '')) : [];
}

test('for any refused text, every suggestion in the message is accepted', () => {
  const adviceFor = (text) => suggestionsIn(thrownBy(() => sequence()(text)).message);
  expect([adviceFor('9-3'), adviceFor('1 -5')]).toEqual([['3-9'], ['1-5', '1,-5']]);
  holdsFor(20_000, anyCoercer, anyInput, ([coercer], input) => {
    try {
      coercer(input);
    } catch ({ message }) {
      // Control characters stand escaped in a message.
      const typed = (text) => JSON.parse(`"${text.replaceAll('"', '\\"')}"`);
      for (const text of suggestionsIn(message)) {
        expect(() => coercer(typed(text)), message).not.toThrow();
      }
    }
  });
});

test("a list's fast lane agrees with its general path, which a space at the end leads to", () => {
  const item = fc.constantFrom(int({ max: 10 }), int({ min: 2, clamp: true }), float(), bigint());
  const settings = fc.constantFrom({}, { separator: ',' }, { minSize: 2, maxSize: 3 });
  const number = fc.constantFrom(
    '1',
    '0',
    '12',
    '000',
    '010',
    '-5',
    '10.000',
    '0.25',
    '1e3',
    '0x1f',
    '1e999',
    '',
    ' 7',
  );
  // The fast lane throws nothing, so only the code of an error can depend on it.
  holdsFor(
    3000,
    item,
    settings,
    fc.oneof(anyText, fc.array(number, { minLength: 2, maxLength: 5 }).map(String)),
    (each, given, text) => {
      const coercer = list(each, given);
      expect(valueOrCode(() => coercer(text))).toEqual(valueOrCode(() => coercer(`${text} `)));
    },
  );
});
