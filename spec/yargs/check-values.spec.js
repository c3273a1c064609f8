// The property of the same name holds `checkValues` to yargs' config. These are the rules that it has beyond that.
import { describe, expect, test, vi } from 'vitest';
import { bytes, checkValues, duration, int, list, oneOf, range, selection, sequence } from 'yargs-numeric';
import { refused } from '../../fixtures/cases/refused.js';
import { expectRefusal } from '../support/cases.js';
import { versions } from '../support/yargs.js';

const seconds = int().map((count) => count * 1000);
const table = {
  'max-wait': { coerce: duration({ unit: 's' }), alias: 'w', default: 5, demandOption: true },
  cache: { coerce: () => 'replaced' },
  'cache.size': { coerce: bytes() },
  'cache.ttl': { coerce: seconds },
  port: { coerce: int({ max: 65535, name: 'the port' }), alias: 'listen' },
  ids: { coerce: list(int()), array: true },
  frames: { coerce: sequence() },
  pages: { coerce: selection() },
  verbose: { coerce: int({ max: 3 }), count: true },
  out: { coerce: (path) => `/base/${path}` },
  title: { type: 'string' },
};

describe('a file', () => {
  const check = (values) => checkValues(table, values, { from: '.toolrc' });

  test.each([
    [{}, {}],
    [undefined, {}],
    [null, {}],
    [{ maxWait: undefined }, { maxWait: undefined }],
    [
      { maxWait: '2m', 'max-wait': '1m', w: 3 },
      { maxWait: 120, 'max-wait': 60, w: 3 },
    ],
    [{ cache: { size: '2k', ttl: '2', dir: '1' } }, { cache: { size: 2000, ttl: 2000, dir: '1' } }],
    [
      { 'cache.ttl': 2, cache: [{ ttl: 3 }, 4] },
      { 'cache.ttl': 2000, cache: [{ ttl: 3000 }, 4] },
    ],
    [{ verbose: true }, { verbose: 1 }],
    [{ verbose: 'true' }, { verbose: 1 }],
    [{ verbose: '2' }, { verbose: 2 }],
    [
      { out: 'a', title: '007', other: '1e3' },
      { out: 'a', title: '007', other: '1e3' },
    ],
  ])('%j gives %j', (values, expected) => {
    expect(check(values)).toStrictEqual(expected);
  });

  test.each([
    [{ maxWait: 'soon' }, refused('syntax', /^Invalid value for maxWait: "soon" \(from \.toolrc\) is not/)],
    [{ cache: { size: '' } }, refused('missing', /for cache\.size: .*\(from \.toolrc\)/)],
    [{ listen: 70_000 }, refused('out-of-range', /for listen: /)],
    [{ port: true }, refused('missing', /for port: /)],
    [{ port: {} }, refused('syntax', /for port: an object was given/)],
    [{ ids: [1, 'x'] }, refused('syntax', /for ids: "x" \(item 2, from \.toolrc\)/)],
    [{ frames: '1-1e12' }, refused('too-large', /for frames: /)],
    [{ frames: '1'.repeat(5e6) }, refused('too-large', /characters/)],
    [{ ids: Array(2e6).fill(1) }, refused('too-large', /2,000,000 items/)],
  ])('refuses a value, and names its key as it was written: $1.message', (values, expected) => {
    expectRefusal(() => check(values), expected);
  });

  test('with no `from`, an error names no source', () => {
    expect(() => checkValues(table, { w: 'x' })).toThrow('Invalid value for w: "x" is not a duration;');
  });

  test('a selection still knows where it came from', () => {
    expect(() => check({ pages: '7' }).pages.resolve(3)).toThrow('for pages: "7" (from .toolrc) is too high');
  });

  test('the input is never changed, and other values are the very same', () => {
    class Cache {
      size = '2k';
    }
    const when = new Date(0);
    for (const cache of [Object.freeze({ size: '2k' }), Object.freeze(new Cache())]) {
      const values = Object.freeze({ cache, w: '1m', other: [when] });
      expect(check(values)).toStrictEqual({ cache: { size: 2000 }, w: 60, other: [when] });
      expect(check(values).other).toBe(values.other);
    }
    expect(check({ cache: when }).cache).toBe(when);
    const cache = { dir: 'a' };
    expect(check({ cache }).cache).not.toBe(cache);
  });

  test('__proto__ and constructor are only data', () => {
    const result = check(
      JSON.parse('{"__proto__":{"w":"x"},"constructor":1,"cache":{"__proto__":{"size":"x"}}}'),
    );
    expect(JSON.stringify(result)).toBe(
      '{"__proto__":{"w":"x"},"constructor":1,"cache":{"__proto__":{"size":"x"}}}',
    );
    expect([result.w, result.cache.size]).toEqual([undefined, undefined]);
  });
});

test('__proto__ and constructor are only data as the names of options', () => {
  const options = Object.fromEntries(
    ['__proto__', 'constructor.name', 'toString'].map((key) => [key, { coerce: int() }]),
  );
  expect(checkValues(options, {})).toStrictEqual({});
  expect(JSON.stringify(checkValues(options, JSON.parse('{"__proto__":"1e1"}')))).toBe('{"__proto__":10}');
});

describe('allNames', () => {
  const check = (values, options = table) => checkValues(options, values, { allNames: true });
  const wait = (value) => ({ 'max-wait': value, maxWait: value, w: value });

  test.each([
    [
      { 'max-wait': '2m', title: '007' },
      { ...wait(120), title: '007' },
    ],
    [{ w: '1m', 'max-wait': '2m' }, wait(60)],
    [
      { w: '1m', 'MAX-WAIT': '2m' },
      { ...wait(60), 'MAX-WAIT': 60 },
    ],
    [
      { 'cache.size': '2k', cache: { dir: 'a', size: '3k' } },
      { 'cache.size': 2000, cache: { dir: 'a', size: 2000 } },
    ],
    [
      { 'cache.size': '2k', cache: null },
      { 'cache.size': 2000, cache: { size: 2000 } },
    ],
    [{ cache: [{ ttl: 1 }, { ttl: 2 }] }, { cache: [{ ttl: 1000 }, { ttl: 2000 }] }],
    [{ cache: { ttl: 1, size: null } }, { cache: { ttl: 1000 } }],
  ])('%j gives %j', (values, expected) => {
    const before = structuredClone(values);
    expect(check(values)).toStrictEqual(expected);
    expect(values).toStrictEqual(before);
  });

  test('a blank key leaves alone what the result is spread over, unless the option has a default', () => {
    expect({ id: 30, ...check({ id: null }, { id: { coerce: int() } }) }).toStrictEqual({ id: 30 });
    expect(() => check({ maxWait: null })).toThrow('for maxWait: null or a blank key was given');
  });

  test('a spelling that does not win is checked too', async () => {
    expect(() => check({ w: '1m', maxWait: 'soon' })).toThrow('for maxWait: "soon"');
    const options = { id: { alias: 'i', coerce: int().map(async (id) => (id > 5 ? NaN : -id)) } };
    await expect(check({ i: 1, id: 2 }, options).id).resolves.toBe(-1);
    await expect(check({ i: 1, id: 9 }, options).i).rejects.toThrow('for id: "9"');
  });
});

describe('choices', () => {
  const check = (option, level) => checkValues({ level: option }, { level }, { from: '.toolrc' }).level;

  test('are held against the result', () => {
    expect(check({ coerce: int(), choices: [8, 16] }, '0x10')).toBe(16);
    const message = /for level: "7" \(from \.toolrc\) is not among the choices; expected 8 or 16$/;
    expectRefusal(() => check({ coerce: int(), choices: [8, 16] }, '7'), refused('out-of-range', message));
  });

  test('are held against each item of a list', () => {
    const option = { coerce: list(int()), choices: [8, 16] };
    expectRefusal(() => check(option, '8,7'), refused('out-of-range', /"8,7" .* includes 7, which is not/));
  });

  test('pass over an item that is undefined, but not over those after it', () => {
    const option = { coerce: list(oneOf([int(), { any: undefined }])), choices: [8] };
    expect(check(option, 'any,8')).toEqual([undefined, 8]);
    expect(() => check(option, 'any,7')).toThrow('includes 7');
  });

  test('wait for an async map', async () => {
    const option = { coerce: int().map(async (n) => n * 2), choices: [8] };
    await expect(check(option, '4')).resolves.toBe(8);
    await expect(check(option, '8')).rejects.toThrow('is not among the choices');
  });

  test('are left alone where there is no coercer', () => expect(check({ choices: ['a'] }, 'b')).toBe('b'));
});

test('a key is respelled only if it has a dash, as in yargs', () => {
  const values = { 'retry-5xx': '1', retry_5xx: '2', RETRY5XX: '3' };
  expect(checkValues({ retry5xx: { coerce: int() } }, values)).toEqual({ ...values, 'retry-5xx': 1 });
  expect(checkValues({ 'max-wait': { coerce: int() } }, { 'MAX-WAIT': '4' })).toEqual({ 'MAX-WAIT': 4 });
});

test.each(versions)('yargs %s is refused in place of the options', (_version, yargs) => {
  const cli = yargs([]).options({ port: { coerce: int() } });
  for (const options of [cli, cli.getOptions()]) {
    expect(() => checkValues(options, { port: 'x' })).toThrow(
      new TypeError(
        'checkValues: pass the object that you give to .options(), not yargs or its getOptions()',
      ),
    );
  }
});

test('an option may be called boolean or getOptions', () => {
  const options = { boolean: { coerce: int() }, getOptions: { coerce: int() } };
  expect(checkValues(options, { boolean: '1', getOptions: '2' })).toEqual({ boolean: 1, getOptions: 2 });
});

test('names, array and nargs may come from the entry of an alias', () => {
  const options = { r: { alias: 'rows', nargs: 2 }, rows: { coerce: list(range()) }, none: undefined };
  expect(checkValues(options, { r: [1, 3] })).toEqual({ r: [[1, 3]] });
});

test('two options with one name convert a value once', () => {
  const options = { 'max-wait': { coerce: seconds }, maxWait: { coerce: seconds } };
  expect(checkValues(options, { maxWait: '2' })).toEqual({ maxWait: 2000 });
});

describe('an async map', () => {
  const options = {
    id: { coerce: int().map(async (id) => (id > 5 ? Promise.reject(new Error('no such id')) : -id)) },
    jobs: { coerce: int() },
  };

  test('gives a promise in its place', async () => {
    await expect(checkValues(options, { id: '3' }).id).resolves.toBe(-3);
    await expect(checkValues(options, { id: '9' }, { from: 'a' }).id).rejects.toThrow(
      /for id: "9" \(from a\)/,
    );
  });

  test('leaves no rejection unhandled if another value is refused', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    expect(() => checkValues(options, { id: '9', jobs: 'x' })).toThrow(/for jobs/);
    await new Promise((resolve) => globalThis.setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });
});

test.each([
  [[table, 'port=80'], /values must be an object/],
  [[table, 0], /values must be an object/],
  [[table, ['80']], /values must be an object/],
  [[table, new Map([['port', '80']])], /values must be an object/],
  [[table, Promise.resolve({})], /await it first/],
  [[undefined, {}], /options must be an object/],
  [[null, {}], /options must be an object/],
  [[int(), {}], /options must be an object/],
  [[{ port: int() }, undefined], /checkValues\(\{ port: \{ coerce: … \} \}, values\)/],
  [[{ port: { coerce: int } }, {}], /call the factory/],
  [
    [table, 'port 9000', { from: 'a.yml' }],
    /^a\.yml holds only "port 9000"; write each setting as a key and/,
  ],
  [[table, 9000, { from: 'a.yml' }], /^a\.yml holds only "9000"/],
  [[table, [{ port: 1 }], { from: 'a.yml' }], /^a\.yml holds only a list/],
  [[table, new Map(), { from: 'a.yml' }], /values must be an object/],
  [[table, {}, { source: 'a' }], /unknown setting "source"; use from/],
  [[table, {}, { from: 1 }], /from must be of type string/],
  [[table, {}, '.toolrc'], /settings must be an object/],
])('a wrong call gets the TypeError $1', (args, message) => {
  expect(() => checkValues(...args)).toThrow(TypeError);
  expect(() => checkValues(...args)).toThrow(message);
});

test('an empty file has no keys, and needs none', () => {
  expect(checkValues(table, null, { from: 'a.yml' })).toEqual({});
});

describe("what is not an option's is left alone", () => {
  test.each([
    { '_max-wait': 'a note' },
    { 'max-wait_': 'a note' },
    { '_cache.size': 'a note', _cache: { size: 'a note' } },
    { 'my-db': { '_max-wait': 'a note' }, 'my-db_.max-wait': 'a note' },
  ])('%j', (values) => {
    const options = { ...table, 'my-db.max-wait': { coerce: int() } };
    expect(checkValues(options, values, { allNames: true })).toEqual(values);
  });

  test('a key that is switched off does not beat the real one', () => {
    const values = { '_max-wait': '1h', 'max-wait': '5s' };
    expect(checkValues(table, values, { allNames: true }).maxWait).toBe(5);
  });

  test('an option may still have such a name', () => {
    const options = { '_db.size': { coerce: bytes() }, '_max-wait': { coerce: int() } };
    const values = { _db: { size: '1k' }, '_max-wait': '5' };
    expect(checkValues(options, values)).toEqual({ _db: { size: 1000 }, '_max-wait': 5 });
  });

  class Connection {
    constructor(entries) {
      Object.assign(this, entries);
    }
  }
  const options = { 'db.pool.max': { coerce: int() } };

  test('an instance is neither read nor copied', () => {
    const get = vi.fn();
    const db = Object.defineProperty(new Connection({ pool: { min: '1' } }), 'socket', {
      enumerable: true,
      get,
    });
    expect(checkValues(options, { db }).db === db).toBe(true);
    expect(get).not.toHaveBeenCalled();
  });

  test.each([
    [{ max: '2' }, { max: 2 }],
    [[{ max: '2' }], [{ max: 2 }]],
  ])('but one that holds the pool %j is', (pool, expected) => {
    const db = Object.freeze(new Connection({ pool }));
    expect(checkValues(options, { db })).toStrictEqual({ db: { pool: expected } });
  });
});
