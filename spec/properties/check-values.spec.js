// A value gives what it would give under the hook as yargs' config or variable, or is refused with the same code.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkEnv, checkValues, int, withNegativeNumbers } from 'yargs-numeric';
import { holdsFor, holdsForPicks } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';
import { randomCase, stored } from './stored-values.js';
import { plain } from './trees.js';

afterEach(() => vi.unstubAllEnvs());

const valueAt = (group, keys) => plain(keys.reduce((inner, key) => inner?.[key], group));

/** yargs does not make an array of a value under these, so a tuple may refuse it for another reason. */
const UNLINKED = ['my-db.maxWait', 'myDb.max-wait', 'store.wait'];

/** yargs leaves the raw value under these, and gives it to the option under another name. */
const RESPELLED = { 'retry-5xx': 'retry5xx', 'db.retry-5xx': 'db.retry5xx' };

function valueOrAnyCode(action, ignoresCode) {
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

/** Each value in a result that is no group, by its path. */
function leavesOf(group, prefix = '') {
  const entries = Object.entries(group).flatMap(([key, value]) => {
    const isGroup = value?.constructor === Object && !('boxed' in value);
    return isGroup ? Object.entries(leavesOf(value, `${prefix}${key}.`)) : [[prefix + key, plain(value)]];
  });
  return Object.fromEntries(
    entries.filter(([path, value]) => value !== undefined && !['_', '$0'].includes(path)),
  );
}

/** Each name in `argv` must have its value in the result. Only a dotted key may have more names there. */
function expectAsInArgv(key, action, parse, title) {
  const [actual, expected] = [action, parse].map((each) => valueOrAnyCode(() => leavesOf(each())));
  if (key.includes('.')) expect(actual, title).toMatchObject(expected);
  else expect(actual, title).toEqual(expected);
  const names = Object.keys(actual.value ?? {});
  expect(names.length > 0, title).toBe(Object.keys(expected.value ?? {}).length > 0);
  return names.length;
}

const variableFor = (path) =>
  path
    .replace(/(?=[A-Z])|-/g, '_')
    .replaceAll('.', '__')
    .toUpperCase();

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('checkValues agrees with config', () => {
    holdsForPicks(2000, (pick) => {
      const { options, key, keys, values, code } = randomCase(pick);
      const before = structuredClone(values);
      const cli = quiet(withNegativeNumbers(yargs)([])).options(options).config(structuredClone(values));
      const written = keys.join('.');
      const ignoresCode =
        UNLINKED.includes(written) && !!(options[key].array || options[key].type === 'array');
      const expected = valueOrAnyCode(
        () => valueAt(cli.parseSync(), (RESPELLED[written] ?? written).split('.')),
        ignoresCode,
      );
      const title = `${key} ${inspect(options[key])} ${code} ${JSON.stringify(values)}`;
      expect(
        valueOrAnyCode(() => valueAt(checkValues(options, values), keys), ignoresCode),
        title,
      ).toEqual(expected);
      expect(values).toEqual(before);
    });
  });

  test('with allNames, it has the names of argv, and the first of two spellings wins', () => {
    let mostNames = 0;
    holdsForPicks(1500, (pick) => {
      const { options, key, paths, text, values, keys, code } = randomCase(pick);
      const linked = paths.filter((path) => !UNLINKED.includes(path) && !RESPELLED[path]);
      // yargs takes an object apart, and then finds the option under fewer names.
      fc.pre(linked.includes(keys.join('.')) && valueAt(values, keys)?.constructor !== Object);
      // yargs does not check a second spelling, so only a good one is added.
      const [, second] = stored(pick(linked), text, pick);
      const isGood = !valueOrAnyCode(() => checkValues(options, second)).code;
      const both = isGood && pick([true, false]) ? { ...values, ...second, ...values } : values;
      const before = structuredClone(both);
      const cli = quiet(withNegativeNumbers(yargs)([])).options(options).config(structuredClone(both));
      const title = `${key} ${inspect(options[key])} ${code} ${JSON.stringify(both)}`;
      const count = expectAsInArgv(
        key,
        () => checkValues(options, both, { allNames: true }),
        () => cli.parseSync(),
        title,
      );
      mostNames = Math.max(mostNames, count);
      expect(both).toEqual(before);
    });
    expect(mostNames).toBeGreaterThan(4);
  });

  test('checkEnv agrees with .env()', () => {
    let mostNames = 0;
    holdsForPicks(1500, (pick) => {
      const { options, key, paths, text, code } = randomCase(pick);
      const prefix = pick(['CHECKED', 'CHECKED_']);
      // Under a parent's alias, yargs makes no array and finds fewer names.
      const names = paths
        .filter((path) => path !== 'store.wait')
        .map((path) => `CHECKED_${variableFor(path)}`);
      const variable = () => [pick(names), pick([text, text, text, '', ' ', '7', 'x', 'true', '1e-999'])];
      const variables = Object.freeze(Object.fromEntries([variable(), variable()].slice(pick([0, 1]))));
      vi.unstubAllEnvs();
      // yargs takes the first that it finds, and `checkEnv` the option's own.
      const own = `CHECKED_${variableFor(key)}`;
      for (const name of new Set([own, ...Object.keys(variables)])) vi.stubEnv(name, variables[name]);
      const cli = quiet(withNegativeNumbers(yargs)([])).options(options).env(prefix);
      const title = `${key} ${inspect(options[key])} ${code} ${JSON.stringify(variables)}`;
      const count = expectAsInArgv(
        key,
        () => checkEnv(options, variables, { prefix }),
        () => cli.parseSync(),
        title,
      );
      mostNames = Math.max(mostNames, count);
    });
    expect(mostNames).toBeGreaterThan(4);
  });

  test('checkEnv takes a variable for the option that bare yargs puts it in', () => {
    const name = fc.stringMatching(/^[A-Ba-b1_-]{0,4}[ABab]((__|\.)?_?[AB1ab]{1,2}[_-]?){0,2}$/);
    holdsFor(1000, name, (rest) => {
      vi.unstubAllEnvs();
      vi.stubEnv(`CHECKED${rest}`, '7');
      const expected = leavesOf(yargs([]).env('CHECKED').parseSync());
      const [key] = Object.keys(expected);
      expect(
        leavesOf(checkEnv({ [key]: { coerce: int() } }, process.env, { prefix: 'CHECKED' })),
      ).toMatchObject(expected);
    });
  });
});
