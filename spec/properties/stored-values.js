// Random tables of options, each with a value as a file might hold it.
import * as today from 'yargs-numeric';
import { KINDS, randomTree } from './trees.js';

/** Each is a key, its aliases, the aliases of its parent, and paths under which yargs takes its value. */
export const NAMINGS = [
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
  const { int, oneOf } = numeric;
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
    options,
    key,
    keys,
    values,
    paths,
    text,
    keywords,
    code: tree.code,
  };
}

/** Keys that look like an option's, but are a comment or switched off. */
const DISGUISES = [(key) => `_${key}`, (key) => `${key}_`, (key) => `#${key}`, (key) => `${key}-old`];

export class Connection {
  #socket;

  constructor(entries) {
    Object.assign(this, entries);
  }

  /** False for a copy, on which any other method would throw. */
  hasPrivateField() {
    return #socket in this;
  }
}

/** Each makes an instance of a class. It may hold `entries`, and calls `onRead` when its getter is read. */
const INSTANCES = {
  plain: (entries) => new Connection(entries),
  frozen: (entries) => Object.freeze(new Connection(entries)),
  getter: (entries, onRead) =>
    Object.defineProperty(new Connection(entries), 'socket', { enumerable: true, get: onRead }),
  date: () => new Date(0),
  buffer: () => Buffer.from('key'),
};

/**
 * A `randomCase` with what else a file may hold: a `stranger` key, or an `instance` of a class. `counts.reads` tells
 * how often that instance's getter has been read.
 */
export function randomFile(pick, numeric = today) {
  const made = randomCase(pick, numeric);
  const { options, values, keys, text } = made;
  const counts = { reads: 0 };
  if (pick([true, false])) {
    const at = pick([0, keys.length - 1]);
    const stranger = keys.map((key, index) => (index === at ? pick(DISGUISES)(key) : key));
    const holder = keys.slice(0, at).reduce((group, key) => group[key], values);
    holder[stranger[at]] = stranger
      .slice(at + 1)
      .reduceRight((inner, key) => ({ [key]: inner }), pick(['a note', text]));
    return { ...made, counts, stranger };
  }
  const [head] = made.key.split('.');
  const [kind, key] = [pick(Object.keys(INSTANCES)), pick([head, head, 'connection'])];
  const holdsValue = keys.length > 1 && keys[0] === key && pick([true, false]);
  const object = INSTANCES[kind](holdsValue ? values[key] : {}, () => void counts.reads++);
  // Of two bad values for one option, either may be refused first.
  if (key === made.key) delete values[keys[0]];
  // The keyword `true` cannot go with a default.
  const isDefault = pick([true, false, false]) && !made.keywords?.true;
  if (isDefault) options[key] = { ...options[key], default: object };
  if (isDefault) delete values[key];
  else values[key] = object;
  return { ...made, counts, instance: { kind, key, holdsValue, isDefault } };
}
