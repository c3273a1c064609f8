// A property holds `checkEnv` to yargs' `.env()`. These are the rules that it has beyond that.
import { afterEach, describe, expect, test, vi } from 'vitest';
import yargs from 'yargs';
import {
  bytes,
  checkEnv,
  checkValues,
  duration,
  int,
  oneOf,
  selection,
  withNegativeNumbers,
} from 'yargs-numeric';
import { refused } from '../../fixtures/cases/refused.js';
import { expectRefusal } from '../support/cases.js';

afterEach(() => vi.unstubAllEnvs());

const table = {
  p: { coerce: int({ min: 1 }), alias: 'port', default: 3000 },
  'max-wait': { coerce: duration({ unit: 's' }) },
  'cache.size': { coerce: bytes() },
  'cache.ttl': { coerce: int({ name: 'the lifetime' }) },
  verbose: { coerce: int(), count: true },
  pages: { coerce: selection() },
  out: { coerce: (path) => `/base/${path}` },
  title: { type: 'string' },
};

describe('with a prefix', () => {
  const check = (variables, from) => checkEnv(table, Object.freeze(variables), { prefix: 'APP', from });

  test.each([
    [{}, {}],
    [{ PORT: '1', APP_OUT: 'a', APP_TITLE: 'b', APP_OTHER: 'c' }, {}],
    [{ APP_PORT: '', APP_MAX_WAIT: undefined }, {}],
    [
      { APP_P: '', APP_PORT: '80' },
      { p: 80, port: 80 },
    ],
    [{ '\uFEFFAPP_PORT': '80\r' }, { p: 80, port: 80 }],
    [
      { APP_PORT: '9000', '\uFEFFAPP_PORT': '80' },
      { p: 9000, port: 9000 },
    ],
    [
      { '\uFEFFAPP_PORT': '80', APP_PORT: '9000' },
      { p: 9000, port: 9000 },
    ],
    [{ APP_PORT: '', '\uFEFFAPP_PORT': '80' }, {}],
    [
      { APP_PORT: undefined, '\uFEFFAPP_PORT': '80' },
      { p: 80, port: 80 },
    ],
    [{ APP_CACHE__SIZE: '2k', APP_CACHE__TTL: '5' }, { cache: { size: 2000, ttl: 5 } }],
    // yargs would make 1 of it.
    [{ APP_VERBOSE: '3' }, { verbose: 3 }],
  ])('%j gives %j', (variables, expected) => expect(check(variables)).toStrictEqual(expected));

  test.each([
    [
      { APP_P: '0' },
      undefined,
      refused('out-of-range', /^Invalid value for port: "0" \(from APP_P\) is too low/),
    ],
    [
      { '\uFEFFAPP_MAX_WAIT': 'x' },
      '.env',
      refused('syntax', /for max-wait: "x" \(from APP_MAX_WAIT in \.env\)/),
    ],
    [{ APP_CACHE__TTL: 'x' }, undefined, refused('syntax', /for the lifetime: /)],
    [{ APP_PORT: '80', APP_PORT__TLS: '443' }, undefined, refused('syntax', /\(from APP_PORT__TLS\)/)],
  ])('%j is refused, and the variable is named', (variables, from, expected) => {
    expectRefusal(() => check(variables, from), expected);
  });

  test('a selection still knows its variable', () => {
    expect(() => check({ APP_PAGES: '7' }).pages.resolve(3)).toThrow('(from APP_PAGES)');
  });
});

test('checkEnv reads only the object that it is given, and needs no prefix', () => {
  vi.stubEnv('MAX_WAIT', '1m');
  expect(checkEnv(table, { PORT: '80' })).toEqual({ p: 80, port: 80 });
  expect(checkEnv(table, process.env).maxWait).toBe(60);
});

describe('with names', () => {
  const names = { port: 'PORT', 'max-wait': 'WAIT', 'cache.size': 'cache__SIZE', 'cache.ttl': 'WAIT' };

  test.each([
    [
      { port: '81', P: '/bin', PORT: '82', PORT__X: '1', VERBOSE: 'x' },
      { p: 82, port: 82 },
    ],
    [{ PORT: '', MAX_WAIT: '1' }, {}],
    [
      { '\uFEFFPORT': '80', cache__SIZE: '2k' },
      { p: 80, port: 80, cache: { size: 2000 } },
    ],
    [{ WAIT: '5' }, { 'max-wait': 5, maxWait: 5, cache: { ttl: 5 } }],
  ])('%j gives %j', (variables, expected) => {
    expect(checkEnv(table, variables, { names })).toStrictEqual(expected);
  });

  test('an error names the variable and its file', () => {
    const expected = refused('syntax', /for max-wait: "x" \(from WAIT in \.env\)/);
    expectRefusal(() => checkEnv(table, { WAIT: 'x' }, { names, from: '.env' }), expected);
  });
});

test("an option's own variable is its key in capitals, and wins over any other", () => {
  const options = { PORT: { coerce: int() }, max_wait: { coerce: int() }, cacheSizeMB: { coerce: int() } };
  const variables = { PORT: '1', max_wait: '9', MAX_WAIT: '2', CACHE_SIZE_MB: '3' };
  expect(checkEnv(options, variables)).toMatchObject({ PORT: 1, max_wait: 2, cacheSizeMB: 3 });
  expect(checkEnv({ port: { coerce: int(), alias: 'p' } }, { port: '81', P: '83', PORT: '82' }).port).toBe(
    82,
  );
  const more = { maxHTTPWait: { coerce: int() }, 'db.pool_size': { coerce: int() } };
  for (const prefix of ['APP', 'APP_']) {
    const found = checkEnv(more, { APP_MAX_HTTP_WAIT: '4', APP_DB__POOL_SIZE: '5' }, { prefix });
    expect(found).toMatchObject({ maxHTTPWait: 4, db: { pool_size: 5 } });
  }
});

const hostile = `\x1b[2J${'x'.repeat(5000)}`;

test.each([
  ['a variable', () => checkEnv(table, { [`PORT__${hostile}`]: '1' })],
  ['a file', () => checkEnv(table, { PORT: 'x' }, { from: hostile })],
  ['an object', () => checkEnv(table, { [hostile]: {} })],
  ['a key of names', () => checkEnv(table, {}, { names: { [hostile]: 'X' } })],
  ['a setting', () => checkEnv(table, {}, { [hostile]: 1 })],
  ['a coercer that is no option', () => checkEnv({ [hostile]: int() }, {})],
  ['an option with a factory', () => checkEnv({ [hostile]: { coerce: int } }, {})],
  [
    'an option with a wrong default',
    () => withNegativeNumbers(yargs)([]).option(hostile, { coerce: oneOf([{ true: 1 }]), default: 1 }),
  ],
  ['a key in a file', () => checkValues({ [hostile]: { coerce: int() } }, { [hostile]: 'x' })],
  ['a file with no keys', () => checkValues(table, 5, { from: hostile })],
  ['the text of that file', () => checkValues(table, hostile, { from: 'a' })],
])('the name of %s is shortened and escaped', (_title, check) => {
  expect(check).toThrow(/^[ -~]{0,99}\\u001b[ -~…]{1,250}$/);
});

test('an option called __proto__ or constructor is only data', () => {
  const options = { x: { coerce: int(), alias: ['__proto__', 'constructor.size'] } };
  expect(JSON.stringify(checkEnv(options, { X: '1' }))).toBe(
    '{"x":1,"__proto__":1,"constructor":{"size":1}}',
  );
});

test.each([
  [/checkEnv: variables must be an object/, table, undefined],
  [/checkEnv: variables must be an object/, table, 'PORT=80'],
  [/checkEnv: variables must be an object/, table, Buffer.from('PORT=80')],
  [/checkEnv: parsed is an object; pass the variables themselves/, table, { parsed: { PORT: '80' } }],
  [/checkEnv: pass the object that you give to \.options/, yargs([]), {}],
  [/checkEnv\(\{ port: \{ coerce/, { port: int() }, {}],
  [/checkEnv: settings must be an object/, table, {}, 'APP'],
  [/checkEnv: prefix must be of type string/, table, {}, { prefix: true }],
  [/checkEnv: names cannot go with a prefix/, table, {}, { names: {}, prefix: '' }],
  [/checkEnv: names must be a plain object/, table, {}, { names: null }],
  [/checkEnv: names must be a plain object/, table, {}, { names: new Map() }],
  [/checkEnv: in names, title is not an option with a coercer/, table, {}, { names: { title: 'TITLE' } }],
  [/checkEnv: in names, out is not an option with a coercer/, table, {}, { names: { out: 'OUT' } }],
  [/checkEnv: in names, port needs a variable's name/, table, {}, { names: { port: 80 } }],
  [/checkEnv: in names, port needs a variable's name/, table, {}, { names: { port: '' } }],
])('a wrong call gets the TypeError %s', (message, ...args) => {
  expect(() => checkEnv(...args)).toThrow(TypeError);
  expect(() => checkEnv(...args)).toThrow(message);
});
