// A value gives what it would give as yargs' config under the hook, or is refused with the same code.
import { describe, expect, test } from 'vitest';
import { checkValues, int, numericOptions, oneOf, withNegativeNumbers } from 'yargs-numeric';
import { holdsForPicks } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';
import { KINDS, plain, randomTree } from './trees.js';

/** Each is a key, its aliases, the aliases of its parent, and all paths under which yargs takes its value. */
const NAMINGS = [
  ['wait', undefined, undefined, ['wait']],
  ['wait', 'w', undefined, ['wait', 'w']],
  ['max-wait', undefined, undefined, ['max-wait', 'maxWait']],
  ['maxWait', ['w', 'time-out'], undefined, ['max-wait', 'maxWait', 'w', 'time-out', 'timeOut']],
  ['db.wait', undefined, undefined, ['db.wait']],
  ['db.wait', 'w', undefined, ['db.wait', 'w']],
  ['db.wait', undefined, 'store', ['db.wait', 'store.wait']],
  [
    'my-db.max-wait',
    undefined,
    undefined,
    ['my-db.max-wait', 'myDb.maxWait', 'my-db.maxWait', 'myDb.max-wait'],
  ],
  ['db.pool.wait', undefined, undefined, ['db.pool.wait']],
];
const JUNK = [
  null,
  '',
  ' ',
  true,
  false,
  0,
  7,
  -2.5,
  1e21,
  '7',
  '1e-999',
  'x',
  '\f-2e-3',
  [],
  [''],
  [null],
  [7],
];
const MORE_JUNK = [[1, 2], ['1', '2', '3', '4'], [[1, 2]], [[1, 2], 3], { a: 1 }, [{ a: 1 }], [true]];

/** `value` at the end of `path`, which is cut into nested keys at some of its dots. */
function stored(path, value, pick) {
  const keys = path.replaceAll('.', () => pick(['.', '/', '/'])).split('/');
  return [keys, keys.reduceRight((inner, key) => ({ [key]: inner }), value)];
}

function randomCase(pick) {
  const [key, alias, parentAlias, paths] = pick(NAMINGS);
  const tree = randomTree(pick, pick([0, 0, 1, 1, 2]), KINDS);
  const keywords = pick([undefined, undefined, { nil: null, '': 'empty' }, { true: 'on', false: 'off' }]);
  const coerce = keywords || tree.isText ? oneOf([tree.coercer, keywords ?? { nil: 0 }]) : tree.coercer;
  const shape = pick([{}, {}, { array: true }, { type: 'array' }, { nargs: 2 }, { array: true, nargs: 2 }]);
  const options = {
    ...(parentAlias && { [key.split('.')[0]]: { alias: parentAlias } }),
    [key]: { coerce, alias, ...shape, ...pick([{}, {}, { number: true }]) },
    other: { coerce: int() },
  };
  const { text, words = [text] } = tree.sample();
  const value = pick([text, text, words, [text, text], pick(JUNK), pick(JUNK), pick(MORE_JUNK)]);
  const [keys, values] = stored(pick(paths), value, pick);
  return {
    options: pick([true, false]) ? numericOptions(options) : options,
    key,
    keys,
    values,
    code: tree.code,
  };
}

const valueAt = (group, keys) => plain(keys.reduce((inner, key) => inner?.[key], group));

/** yargs does not make an array of a value under these, so a tuple may refuse it for another reason. */
const UNLINKED = ['my-db.maxWait', 'myDb.max-wait', 'store.wait'];

function outcomeOf(action, ignoresCode) {
  try {
    return { value: action() };
  } catch (error) {
    const code = error.name === 'YError' ? error.cause.code : error.code;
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
      const expected = outcomeOf(() => valueAt(cli.parseSync(), written.split('.')), ignoresCode);
      const title = `${key} ${JSON.stringify(options[key])} ${code} ${JSON.stringify(values)}`;
      expect(
        outcomeOf(() => valueAt(checkValues(options, values), keys), ignoresCode),
        title,
      ).toEqual(expected);
      expect(values).toEqual(before);
    });
  });
});
