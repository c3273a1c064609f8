// A value gives what it would give as yargs' config under the hook, or is refused with the same code.
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { checkValues, withNegativeNumbers } from 'yargs-numeric';
import { holdsForPicks } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';
import { randomCase } from './stored-values.js';
import { plain } from './trees.js';

const valueAt = (group, keys) => plain(keys.reduce((inner, key) => inner?.[key], group));

/** yargs does not make an array of a value under these, so a tuple may refuse it for another reason. */
const UNLINKED = ['my-db.maxWait', 'myDb.max-wait', 'store.wait'];

/** yargs leaves the raw value under these, and gives it to the option under another name. */
const RESPELLED = { 'retry-5xx': 'retry5xx', 'db.retry-5xx': 'db.retry5xx' };

function outcomeOf(action, ignoresCode) {
  try {
    return { value: action() };
  } catch (error) {
    // yargs words its refusal of a choice itself.
    const code = /^Invalid values:/.test(error.message)
      ? 'out-of-range'
      : ((error.cause ?? error).code ?? error.code);
    if (!code) throw error;
    return { code: ignoresCode || code };
  }
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('checkValues agrees with config', () => {
    holdsForPicks(3000, (pick) => {
      const { options, key, keys, values, code } = randomCase(pick);
      const before = structuredClone(values);
      const cli = quiet(withNegativeNumbers(yargs)([])).options(options).config(structuredClone(values));
      const written = keys.join('.');
      const ignoresCode =
        UNLINKED.includes(written) && !!(options[key].array || options[key].type === 'array');
      const expected = outcomeOf(
        () => valueAt(cli.parseSync(), (RESPELLED[written] ?? written).split('.')),
        ignoresCode,
      );
      const title = `${key} ${inspect(options[key])} ${code} ${JSON.stringify(values)}`;
      expect(
        outcomeOf(() => valueAt(checkValues(options, values), keys), ignoresCode),
        title,
      ).toEqual(expected);
      expect(values).toEqual(before);
    });
  });
});
