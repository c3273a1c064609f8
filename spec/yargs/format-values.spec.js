// The property "saving" holds `formatValues` to its law. These are the texts that people should see, and its errors.
import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import {
  bigint,
  bytes,
  checkValues,
  duration,
  float,
  formatValues,
  int,
  list,
  oneOf,
  optional,
  range,
  selection,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { nested } from '../../fixtures/cases/oversized.js';
import { color } from '../../fixtures/examples/color.ts';
import { thrownBy } from '../support/cases.js';
import { versions } from '../support/yargs.js';

const written = (coerce, x, more) => formatValues({ x: { coerce, ...more } }, { x }).x;
const seconds = duration({ unit: 's', clock: 'mm:ss' });
const side = oneOf([int({ min: 1 }), { '': null }]);
const orNone = oneOf([int({ min: 1 }), { none: null }]);
const thousands = int({ units: { '': 1, k: 1000 } });
const open = (item) => range(item, { unbounded: true });
const lazy = sequence(float(), { lazy: true });
const double = int().map((n) => n * 2);
const even = int().map((n) => (n % 2 ? NaN : n));

// prettier-ignore
test.each([
  ['1m30s', seconds, 90], ['8080', int(), 8080], ['1e30', bigint(), 10n ** 30n], ['2s', duration({ requireText: true }), 2000],
  ['3-12', range(), [3, 12]], ['5-5', range(), [5, 5]], ['-5..-3', range(), [-5, -3]], ['5..-3', range(int(), { descending: true }), [5, -3]],
  ['1e-7-1', range(float()), [1e-7, 1]], ['4KiB-16KiB', range(bytes()), [4096, 16384]], ['500-2000', range(thousands), [500, 2000]],
  ['1m30s-', open(seconds), [90, Infinity]], ['-5..', open(int()), [-5, Infinity]], ['..5', open(int()), [-Infinity, 5]],
  ['all', open(int()), [-Infinity, Infinity]],
  ['1-4,7', sequence(), [1, 2, 3, 4, 7]], ['[]', sequence(), []], ['0-1000000000/0.1', lazy, lazy('0-1e9/0.1')],
  ['3-end,x5', selection(), selection()('3-end,x5')],
  ['1920x1080', tuple([int(), int()], { separator: 'x' }), [1920, 1080]], ['x256', tuple([side, side], { separator: 'x' }), [null, 256]],
  ['1', tuple([int(), optional(int())]), [1, undefined]], ['1,50', tuple([int(), optional(int(), 50)]), [1, 50]],
  ['1', tuple([int(), optional(orNone, null)]), [1, null]], ['1,none', tuple([int(), optional(orNone, 5)]), [1, null]],
  ['1', tuple([int(), optional(double, 'auto')]), [1, 'auto']], ['none,1', tuple([orNone, int()]), [null, 1]],
  [['1', null, '3'], tuple([int(), optional(int()), optional(int())]), [1, undefined, 3]],
  [['a,b', '3'], tuple([String, int()]), ['a,b', 3]], ['a,b', tuple([String, optional(int())]), ['a,b', undefined]],
  [['a', '1-5'], tuple([String, range()]), ['a', [1, 5]]], [['none', 'a'], tuple([orNone, String]), [null, 'a']],
  ['0', float(), -0],
  ['1s,1m', list(duration()), [1000, 60_000]], [['1m', '30s'], list(duration(), { separator: ' ' }), [60_000, 30_000]],
  ['1,3 4,6', list(tuple([int(), int()])), [[1, 3], [4, 6]]], ['1-3;7', list(sequence(), { separator: ';' }), [[1, 2, 3], [7]]],
  ['a;1;b;2', list(tuple([String, int()]), { separator: ';' }), [['a', 1], ['b', 2]]], [[['a', '1']], list(tuple([String, int()])), [['a', 1]]],
  ['[]', list(int()), []], [[], list(String), []], [[[]], list(list(int()), { separator: ';' }), [[]]],
  [[[]], list(lazy, { separator: ';' }), [lazy([])]], ['1-3;7', list(lazy, { separator: ';' }), [lazy('1-3'), lazy('7')]],
  ['8', oneOf([{ auto: 8 }, int()]), 8], ['8', oneOf([oneOf([{ auto: 8 }]), int()]), 8], ['none', oneOf([int({ min: 1 }), { none: -1 }]), -1],
  ['none', oneOf([{ false: null, '': null }, { TRUE: null, none: null }]), null], ['false', oneOf([int(), { false: null }]), null],
  ['-inf', oneOf([float(), { '-inf': -Infinity }]), -Infinity], ['nan', oneOf([float(), { nan: NaN }]), NaN],
  ['all', oneOf([int(), { all: { a: [1] } }]), { a: [1] }], ['[]', oneOf([{ none: [] }, list(int())]), []],
  ['05', oneOf([{ 5: 'five' }, int()]), 5], ['[5]', oneOf([int(), list(int())]), [5]], ['1,2,3', oneOf([range(), sequence()]), [1, 2, 3]],
  ['0ms', oneOf([duration({ requireUnit: true }), { 0: 'never' }]), 0],
  [['1', '2', '3'], oneOf([tuple([lazy]), sequence()]), [1, 2, 3]], [['1', null], oneOf([tuple([range(int({ max: 9 }))], { separator: ':' }).map(String), open(int())]), [1, Infinity]],
  ['1m30s', seconds.map((value) => value), 90], ['8,2', list(even), [8, 2]], ['80', int().map(String), '80'],
  ['a b', oneOf([(text) => text.split(' ').join(' ')]), 'a b'], ['a,b', oneOf([(text) => text.split(',')]), ['a', 'b']],
  ['#000000', oneOf([{ black: '#000000' }, color()]), '#000000'], ['#ff8800,#000000', list(color()), ['#ff8800', '#000000']],
  ['3', int(), 3, { type: 'boolean', count: true }],
])('it writes %j (%#)', (expected, coerce, value, more) => {
  expect(written(coerce, value, more)).toEqual(expected);
});

// prettier-ignore
test.each([
  ['"6" is too high; expected an integer of at most 5', int({ max: 5 }), 6],
  ['"6" (item 2) is too high', list(int({ max: 5, requireText: true })), [1, 6]],
  ['"6" reads back as another value', int({ max: 5, clamp: true }), 6],
  ['"1.5" is not an integer', int(), 1.5], ['"Infinity" is not a finite number', float(), Infinity],
  ['"8080" reads back as another value', int(), '8080'], ['no text reads back as this value', int(), null],
  ['"junk" is not a number', range(), 'junk'], ['3 values were given', range(), [1, 2, 3]],
  ['"NaN" is not a number', sequence(), [1, NaN]], ['no value was given', sequence(), Object.assign([], { 1: 1 })],
  ['too many digits', sequence(bigint()), [10n ** 1000n]],
  ['reads back as another value', tuple([int(), int()]), [1, 2, 3]], ['"6" (member 1) is too high', tuple([int({ max: 5 }), optional(int())]), [6, 1]],
  ['reads back as another value', lazy, sequence(bigint(), { lazy: true })('1-3')], ['reads back as another value', lazy, [1, 2]],
  ['reads back as another value', sequence(int(), { sort: true }), [2, 1]], ['reads back as another value', sequence(int(), { unique: true }), [1, 1]],
  ['"8" reads back as another value; a function of yours may check a value, but not convert it', double, 8],
  ['a function of yours', oneOf([(text) => new Date(text)]), new Date(1500)],
  ['is not valid', oneOf([String]), Object.create(null)],
  ['its map is async', int().map(async () => Promise.reject(new Error('late'))), 8],
  ['its map is async', list(int().map(async () => Promise.reject(new Error('late')))), [8]],
  ['"5-9" reads back as another value', oneOf([sequence(int(), { lazy: true }), range(int({ max: 9 }))]), [5, 9]],
  ['"1-3" reads back as another value', lazy.map(() => lazy('1-5')), lazy('1-3')], ['an object was given', selection(), Object.create(null)],
  ['nested too deeply', int(), nested(20, 1)],
  ['not among the choices', int(), 3, { choices: [1, 2] }],
  ['its text would have more than 4,000,000 characters', list(int()), Array(300_000).fill(2 ** 52)],
])('it throws a RangeError that says %s (%#)', (reason, coerce, value, more) => {
  const error = thrownBy(() => written(coerce, value, more));
  expect(error).toBeInstanceOf(RangeError);
  expect(error.message).toMatch(/^formatValues: x cannot be written: /);
  expect(error.message).toContain(reason);
});

describe('the table', () => {
  const table = {
    'max-wait': { coerce: seconds, alias: 'w' },
    'db.max-size': { coerce: bytes(), alias: 's' },
    'db.host': { string: true },
    tags: { array: true },
    own: { number: true },
  };

  // prettier-ignore
  test.each([
      [{ _: [1], $0: 'a', 'max-wait': 90, maxWait: 90, w: 90, other: 1 }, { 'max-wait': '1m30s' }],
      [{ 'max-wait': undefined, w: 90, tags: [1], own: 5 }, { 'max-wait': '1m30s', tags: [1], own: 5 }],
      [{ db: { maxSize: 2048, host: null, other: 1 } }, { db: { 'max-size': '2KiB', host: null } }],
      [{ s: 2048, 'db.host': 'h' }, { db: { 'max-size': '2KiB' }, 'db.host': 'h' }],
      [{ db: [{ maxSize: 1000 }, { maxSize: 2000, host: 'h' }] }, { db: [{ maxSize: '1kB' }, { maxSize: '2kB', host: 'h' }] }],
      [{ db: [{ a: 1 }], s: 1000 }, { db: [{ a: 1 }, { 'max-size': '1kB' }] }],
      [{ maxWait: undefined, db: {} }, {}], [undefined, {}], [null, {}],
    ])('%j', (values, expected) => {
      const before = inspect([table, values], { depth: 9 });
      expect(formatValues(table, values)).toStrictEqual(expected);
      expect(inspect([table, values], { depth: 9 })).toBe(before);
    });

  test('a parent keeps its other values, and the keys keep the order of the table', () => {
    const options = { 'db.max-wait': { coerce: seconds }, a: {}, db: { alias: 'store' } };
    const saved = formatValues(options, { a: 1, store: { maxWait: 90, 'max-wait': 90, host: 'h' } });
    expect(JSON.stringify(saved)).toBe('{"db":{"host":"h","max-wait":"1m30s"},"a":1}');
  });

  test('two entries for one option give one key', () => {
    const options = { p: { alias: 'port' }, port: { coerce: int() }, q: { alias: 'quiet' }, quiet: {} };
    expect(formatValues(options, { p: 80, port: 80, quiet: true })).toEqual({ port: '80', q: true });
  });

  test('an instance of a class is left as it is', () => {
    class Database {
      pool = { max: 2 };
    }
    const db = new Database();
    const { pool } = db;
    expect(formatValues({ 'db.pool.max': { coerce: int() } }, { db })).toEqual({
      db: { pool: { max: '2' } },
    });
    expect([db.pool === pool, pool]).toEqual([true, { max: 2 }]);
  });

  test('__proto__ stays a plain key', () => {
    const options = { ['__proto__']: { coerce: int() }, 'a.__proto__.b': { coerce: int() } };
    const values = JSON.parse('{"__proto__":1,"a":{"__proto__":{"b":2}}}');
    expect(JSON.stringify(formatValues(options, values))).toBe(
      '{"__proto__":"1","a":{"__proto__":{"b":"2"}}}',
    );
    expect([{}.b, formatValues(options, {})]).toEqual([undefined, {}]);
  });

  test('an array that holds itself above a key is not passed over', () => {
    const db = [{ host: 'h' }];
    db.push(db);
    expect(() => formatValues({ 'db.host': {} }, { db })).toThrow(/db\.host cannot be written: .*too deeply/);
  });

  test('a keyword that gives undefined is written only where the option would get another value', () => {
    const coerce = oneOf([int(), { none: undefined }]);
    const texts = [{}, { default: 5 }, { count: true }].map((more) => written(coerce, undefined, more));
    expect(texts).toEqual([undefined, 'none', 'none']);
    expect(
      written(
        coerce.map(() => NaN),
        undefined,
        { default: 5 },
      ),
    ).toBeUndefined();
    expect(
      formatValues({ x: { coerce, default: 5 }, y: { coerce: int(), default: 5 } }, { y: undefined }),
    ).toEqual({});
  });

  test.each([
    [[], {}],
    [{ x: int() }, {}],
    [{ x: { coerce: int } }, {}],
    [versions[0][1](), {}],
    [{}, 'text'],
    [{}, []],
    [{}, Promise.resolve({})],
  ])('bad arguments get the TypeError of checkValues (%#)', (options, values) => {
    const [ours, theirs] = [formatValues, checkValues].map((each) => thrownBy(() => each(options, values)));
    expect(ours).toBeInstanceOf(TypeError);
    expect(ours.message).toBe(theirs.message.replace('checkValues', 'formatValues'));
  });
});

describe('an option with no coercer', () => {
  const loop = {};
  loop.again = loop;

  // prettier-ignore
  test.each([
    [{ number: true }, Infinity], [{ number: true }, NaN], [{}, 5n], [{}, new Date(0)], [{}, () => 1], [{}, [undefined]],
    [{}, { a: [Infinity] }], [{}, { loop }], [{}, nested(20_000, 1)],
  ])('is refused if JSON would change it (%#)', (x, value) => {
    expect(() => formatValues({ x }, { x: value })).toThrow(new RangeError('formatValues: x cannot be written: JSON would not give its value back'));
  });

  // prettier-ignore
  test.each([
    [{ number: true }, null], [{ number: true }, 'auto'], [{}, '80'], [{ array: true }, ['80']],
    [{ boolean: true }, 'yes'], [{ count: true }, true], [{}, {}], [{}, { 'a.b': 1 }], [{}, { 'a-b': 1 }], [{}, { a: '80' }],
  ])('is refused if yargs would change it, unless that is its default: %j, %j', (x, value) => {
    expect(() => formatValues({ x }, { x: value })).toThrow(/^formatValues: x cannot be written: yargs would load it as another value$/);
    expect(formatValues({ x: { ...x, default: structuredClone(value) } }, { x: value })).toStrictEqual({});
  });

  test.each([
    [{}, { a_b: 1 }],
    [{ array: true, boolean: true }, ['80']],
  ])('is written as it is otherwise: %j, %j', (x, value) => {
    expect(formatValues({ x }, { x: value })).toEqual({ x: value });
    expect(versions[0][1]([]).options({ x }).config({ x: value }).parseSync().x).toEqual(value);
  });

  test('a default that comes back is written, and one that does not is left out', () => {
    const options = {
      a: { default: 5 },
      b: { number: true, default: Infinity },
      c: { array: true, default: Infinity },
    };
    expect(formatValues(options, { a: 5, b: Infinity, c: [Infinity] })).toStrictEqual({ a: 5 });
  });

  test('a group is judged after its keys are written', () => {
    const options = {
      db: {},
      'db.max': { coerce: bigint() },
      'db.limit': { number: true, default: Infinity },
      'db.max-age': {},
    };
    const db = { max: 5n, limit: Infinity, host: 'h', 'max-age': 1, maxAge: 1 };
    expect(formatValues(options, { db })).toStrictEqual({ db: { max: '5', host: 'h', 'max-age': 1 } });
  });

  test('rows are judged as a whole', () => {
    const options = { 'db.port': { coerce: int() } };
    expect(() => formatValues(options, { db: [true, { port: 1 }] })).toThrow(
      'db holds more than groups of its keys',
    );
    expect(formatValues({ 'db.host': {} }, { db: [true, { host: 'h' }] })).toEqual({
      db: [true, { host: 'h' }],
    });
    expect(() => formatValues(options, { db: [{ port: 1, age: NaN }] })).toThrow('JSON would not');
    expect(formatValues({ ...options, db: {} }, { db: [true, { port: 1 }] })).toEqual({
      db: [true, { port: '1' }],
    });
  });

  test('a dotted key that stands flat stays flat', () => {
    const options = { 'db.port': { coerce: int() }, 'db.host': {} };
    expect(formatValues(options, { 'db.port': 80, 'db.host': 'h' })).toStrictEqual({
      'db.port': '80',
      'db.host': 'h',
    });
  });

  test("a function of the author's is a TypeError, and is never called", () => {
    const coerce = vi.fn();
    for (const options of [{ x: { coerce } }, { y: { alias: 'x' }, x: { coerce } }]) {
      const error = thrownBy(() => formatValues(options, {}));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/leave the function out of this table, or make it a member of a oneOf$/);
    }
    expect(coerce).not.toHaveBeenCalled();
  });
});

const mustNotRun = vi.fn((value) => value);

function defaultInHelp(factory, option) {
  const print = vi.fn();
  const cli = factory([]).option('x', option).locale('en').wrap(null);
  // The parse converts the default. Only what the help does after it is of interest.
  cli.fail(() => {}).parseSync();
  mustNotRun.mockClear();
  cli.showHelp(print);
  return /\[default: (.*)\]/.exec(print.mock.calls[0][0])?.[1];
}

describe.each(versions)('a default in the help, on yargs %s', (_version, yargs) => {
  const size = tuple([int(), int()], { separator: 'x' });

  // prettier-ignore
  test.each([
    ['1920x1080', size, [1920, 1080]], ['1-5', sequence(), [1, 2, 3, 4, 5]], ['1-3', sequence(bigint()), [1n, 2n, 3n]],
    ['unlimited', oneOf([int(), { unlimited: Infinity }]), Infinity], ['none', orNone, null], ['0-1/0.5', lazy, lazy('0-1/0.5')],
    ['4x3', size.map(mustNotRun), [4, 3]], ['a:1s', tuple([mustNotRun, int({ units: { s: 1000 } })], { separator: ':' }), ['a', 1000]],
    ['"4x3"', size, '4x3'], ['"auto"', oneOf([{ auto: 'auto' }]), 'auto'], ['[4,3]', size, [4, 3], { nargs: 2 }],
    ['small', size, [4, 3], { defaultDescription: 'small' }], ['["a",1]', tuple([String, int()]), ['a', 1]],
    ['[60000,30000]', list(duration(), { separator: ' ' }), [60_000, 30_000]], ['90000', duration({ requireText: true }), 90_000],
    ['off', oneOf([{ on: true, off: false }]), false], [undefined, oneOf([int(), { none: undefined }]), undefined],
    ['"1,3 4,6"', list(tuple([int(), int()])), [[1, 3], [4, 6]]], ['"1;2"', list(int(), { separator: ';' }), [1, 2]], ['"[]"', list(int()), []],
    ["'a$b,c'", list(String), ['a$b', 'c']], [String.raw`'it'\''s!'`, list(String), ["it's!"]],
    [String.raw`"1\t2"`, list(int(), { separator: '\t' }), [1, 2]], [String.raw`"a\u001b[2J"`, oneOf([String]), 'a\x1b[2J'],
    // As text, `3k` would go to the first member, and get its `map`.
    ['3s', oneOf([int({ units: { k: 1000 }, requireText: true }).map(mustNotRun), duration()]), 3000],
  ])('is %s (%#)', (expected, coerce, value, more) => {
    expect(defaultInHelp(withNegativeNumbers(yargs), { coerce, default: value, ...more })).toBe(expected);
    expect(mustNotRun).not.toHaveBeenCalled();
  });
});
