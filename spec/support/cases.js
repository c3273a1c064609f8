import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { NumericError } from 'yargs-numeric';
import { Refusal } from '../../fixtures/cases/refused.js';

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('expected an error');
}

export function expectRefusal(run, expected) {
  const error = thrownBy(run);
  expect(error).toBeInstanceOf(NumericError);
  expect(error.code).toBe(expected.code);
  expect(error.message).toMatch(expected.message ?? /^Invalid value: .+; .+$/);
}

/** One test for each row of each [coercer, ...rows] group. Unless mapped, a result must pass the coercer again. */
export function testCases(groups, { readsBack = true } = {}) {
  for (const [coercer, ...rows] of groups) {
    describe(coercer.description, () => {
      for (const [input, expected] of rows) {
        test(inspect(input, { maxStringLength: 40, breakLength: Infinity }), () => {
          if (expected instanceof Refusal) {
            expectRefusal(() => coercer(input), expected);
          } else {
            expect(coercer(input)).toStrictEqual(expected);
            if (readsBack) expect(coercer(coercer(input))).toStrictEqual(expected);
          }
        });
      }
    });
  }
}
