// Random tables of options, each with a value as a file might hold it.
import * as today from 'yargs-numeric';
import { KINDS, randomTree } from './trees.js';

/** Each is a key, its aliases, the aliases of its parent, and paths under which yargs takes its value. */
const NAMINGS = [
  ['wait', undefined, undefined, ['wait']],
  ['wait', 'w', undefined, ['wait', 'w']],
  ['max-wait', undefined, undefined, ['max-wait', 'maxWait']],
  ['maxWait', ['w', 'time-out'], undefined, ['max-wait', 'maxWait', 'w', 'time-out', 'timeOut']],
  ['retry5xx', undefined, undefined, ['retry5xx', 'retry-5xx']],
  ['db.retry5xx', undefined, undefined, ['db.retry5xx', 'db.retry-5xx']],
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
export function stored(path, value, pick) {
  const keys = path.replaceAll('.', () => pick(['.', '/', '/'])).split('/');
  return [keys, keys.reduceRight((inner, key) => ({ [key]: inner }), value)];
}

/** `keys` lead to the value in `values`. `numeric` is the release that makes the coercers. */
export function randomCase(pick, numeric = today) {
  const { int, numericOptions, oneOf } = numeric;
  const [key, alias, parentAlias, paths] = pick(NAMINGS);
  const tree = randomTree(pick, pick([0, 0, 1, 1, 2]), KINDS, numeric);
  const keywords = pick([undefined, undefined, { nil: null, '': 'empty' }, { true: 'on', false: 'off' }]);
  const coerce = keywords || tree.isText ? oneOf([tree.coercer, keywords ?? { nil: 0 }]) : tree.coercer;
  const shape = pick([{}, {}, { array: true }, { type: 'array' }, { nargs: 2 }, { array: true, nargs: 2 }]);
  const { text, words = [text], value: meaning } = tree.sample();
  // yargs throws when it prints an object that holds a bigint.
  const isPrintable = !(tree.code.includes('bigint') && tree.code.includes('map()'));
  const choices = isPrintable && pick([undefined, undefined, undefined, [7, 'on'], [meaning, 7].flat()]);
  const options = {
    ...(parentAlias && { [key.split('.')[0]]: { alias: parentAlias } }),
    [key]: { coerce, alias, ...shape, ...(choices && { choices }), ...pick([{}, {}, { number: true }]) },
    other: { coerce: int() },
  };
  const value = pick([text, text, words, [text, text], pick(JUNK), pick(JUNK), pick(MORE_JUNK)]);
  const [keys, values] = stored(pick(paths), value, pick);
  return {
    options: pick([true, false]) ? numericOptions(options) : options,
    key,
    keys,
    values,
    paths,
    text,
    keywords,
    code: tree.code,
  };
}
