// What an action comes to, for a test that compares two of them or holds one against a row of a table.
import { expect } from 'vitest';
import { NumericError } from 'yargs-numeric';

/** For a coercer: `{ value }`, or the `{ code }` of its refusal. Any other error is a bug, and is thrown on. */
export function valueOrCode(action) {
  try {
    return { value: action() };
  } catch (error) {
    if (!(error instanceof NumericError)) throw error;
    return { code: error.code };
  }
}

/** For a parse: `{ value }`, or `{ message, code }`. Only the hook's own refusals have a code. */
export function valueOrError(action) {
  try {
    return { value: action() };
  } catch ({ message, cause }) {
    return { message, code: cause?.code };
  }
}

/** For a table whose rows hold a value, or a pattern for the message. */
export function valueOrMessage(action) {
  const { value, message = value } = valueOrError(action);
  return message;
}

export const matching = (expected) =>
  expected instanceof RegExp ? expect.stringMatching(expected) : expected;
