// What a file holds may mean something else than the same value in the author's own code.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import {
  bytes,
  checkValues,
  duration,
  float,
  int,
  list,
  oneOf,
  optional,
  range,
  selection,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { matching, valueOrMessage } from '../support/outcomes.js';
import { quiet, versions } from '../support/yargs.js';

const folder = mkdtempSync(join(tmpdir(), 'config-values-'));
afterAll(() => rmSync(folder, { recursive: true }));

const needsUnit = duration({ requireUnit: true });
const plainIsSeconds = int({ units: { '': 1000, ms: 1 } });
class Host {
  name = 'here';
}
const BLANK = /^Invalid value for x: null or a blank key was given/;
const NO_UNIT = /^Invalid value for x: "5".* has no unit; .*; write "5ms" to keep its value/;

/** Rows of [option, the value in config, the result or a pattern for the error]. */
// prettier-ignore
const ROWS = [
  [{ coerce: int(), default: 3000 }, null, BLANK],
  [{ coerce: int(), default: 0 }, null, BLANK],
  [{ coerce: list(int()), array: true, default: [1] }, null, BLANK],
  [{ coerce: int(), count: true, default: 2 }, null, BLANK],
  [{ coerce: oneOf([int(), { none: null }]), default: 3000 }, null, null],
  [{ coerce: int(), default: null }, null, undefined],
  [{ coerce: int(), default: undefined }, null, undefined],
  [{ coerce: int() }, null, undefined],

  [{ coerce: needsUnit }, 5, NO_UNIT],
  [{ coerce: needsUnit, default: 5 }, 5, NO_UNIT],
  [{ coerce: list(needsUnit) }, ['1s', 5], NO_UNIT],
  [{ coerce: range(needsUnit) }, [5, 9], NO_UNIT],
  [{ coerce: range(needsUnit) }, 5, NO_UNIT],
  [{ coerce: oneOf([needsUnit, int()]) }, 5, NO_UNIT],
  [{ coerce: oneOf([int(), needsUnit]) }, 5, 5],
  [{ coerce: bytes({ requireUnit: true }) }, 5, /write "5B" to keep its value$/],
  [{ coerce: plainIsSeconds }, 5, /write "5ms" to keep its value, or "5" to read it as if it were typed$/],
  [{ coerce: needsUnit }, 0, 0],
  [{ coerce: tuple([int(), optional(needsUnit, 5)]) }, [1], [1, 5]],
  [{ coerce: duration({ unit: 's' }) }, 5, 5],
  [{ coerce: float({ units: { '%': 0.01 } }) }, 0.5, 0.5],
  [{ coerce: int({ units: { '': 1, k: 1000 } }) }, 5, 5],
  [{ coerce: list(bytes()) }, [4, '8g'], /"4".* has no unit, but 8g has/],

  [{ coerce: duration(), default: 5 }, new Date(0), /a date or time was given without quotes/],
  [{ coerce: oneOf([duration(), String]) }, new Date(0), /a date or time was given without quotes/],
  [{ coerce: int(), default: 5 }, {}, /an object was given/],
  [{ coerce: int(), default: 5 }, { a: {} }, /an object was given/],
  [{ coerce: int(), default: 5 }, new Map(), /an object was given/],
  [{ coerce: tuple([int(), int()]), array: true }, { a: 1 }, /an object was given/],
  [{ coerce: oneOf([String]) }, new Host(), new Host()],
  [{ coerce: selection().map(String) }, selection()('2-end'), '2-end'],
];

test.each(ROWS)('checkValues agrees with config: %#', (x, value, expected) => {
  expect(valueOrMessage(() => checkValues({ x }, { x: value }).x)).toEqual(matching(expected));
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (x, line = '') => quiet(withNegativeNumbers(yargs)(line)).option('x', { alias: 'y', ...x });

  test.each(ROWS)('in an object, and from a loader: %#', (x, value, expected) => {
    const loading = cli(x, '--rc a').config('rc', () => ({ y: value }));
    for (const instance of [
      cli(x).config({ x: value }),
      loading,
      cli(x, 'go').command('go', '').config({ x: value }),
    ]) {
      expect(valueOrMessage(() => instance.parseSync().x)).toEqual(matching(expected));
    }
  });

  test("from yargs' own loader, the error names the file", () => {
    const file = join(folder, 'a.json');
    writeFileSync(file, '{ "x": {}, "other": { "a.b": "007" } }');
    const loading = (x) => cli(x, ['--rc', file]).config('rc');
    const { message, cause } = thrownBy(() => loading({ coerce: int() }).parseSync());
    expect([message, cause.code]).toEqual([
      expect.stringMatching(/an object .*config file .*a\.json/),
      'syntax',
    ]);
    const withoutName = (argv) => ({ ...argv, $0: undefined });
    expect(withoutName(loading({}).coerce('n', int()).parseSync())).toEqual(
      withoutName(loading({}).parseSync()),
    );
  });

  test.each(['missing.json', 'bad.json'])('%s gets the error of bare yargs', (name) => {
    writeFileSync(join(folder, 'bad.json'), '{ x');
    const parse = (x) =>
      thrownBy(() =>
        cli(x, ['--rc', join(folder, name)])
          .config('rc')
          .parseSync(),
      ).message;
    expect(parse({ coerce: int() })).toBe(parse({}));
  });

  test('so does a loader that gives an error', () => {
    const instance = cli({ coerce: int() }, '--rc a').config('rc', () => new Error('no such profile'));
    expect(() => instance.parseSync()).toThrow('no such profile');
  });

  test.each([
    [{ coerce: needsUnit, default: 5 }, 5],
    [{ coerce: plainIsSeconds, default: 5 }, 5],
    [{ coerce: list(bytes()), default: [4, '8g'] }, [4, 8e9]],
    [{ coerce: oneOf([(text) => new Date(text)]), default: new Date(0) }, new Date(0)],
  ])('a default is taken as it is: %#', (x, expected) => {
    expect(cli(x).parseSync().x).toEqual(expected);
  });

  test('so is a value from middleware, and the line beats a bad value in config', () => {
    const set = (x, value) =>
      quiet(withNegativeNumbers(yargs)(''))
        .middleware(() => ({ x: value }), true)
        .option('x', x);
    expect(set({ coerce: needsUnit }, 5).parseSync().x).toBe(5);
    expect(set({ coerce: int(), default: 5 }, null).parseSync().x).toBeUndefined();
    for (const x of [null, 5, new Date(0)]) {
      expect(cli({ coerce: needsUnit, default: 1 }, '-x 2s').config({ x }).parseSync().x).toBe(2000);
    }
  });

  test('typed text is refused for a plain number before a unit', () => {
    expect(() => cli({ coerce: list(bytes()) }, '-x 4,8g').parseSync()).toThrow('has no unit, but 8g has');
  });

  test('with dot-notation off, an object is passed on as it is', () => {
    const host = new Host();
    const instance = cli({ coerce: int() }).parserConfiguration({ 'dot-notation': false }).config({ host });
    expect(instance.parseSync().host).toBe(host);
  });

  test('with combine-arrays, a default is still taken as it is', () => {
    const instance = cli({ coerce: needsUnit, default: 5 }).parserConfiguration({ 'combine-arrays': true });
    expect(instance.parseSync().x).toBe(5);
  });

  test('with combine-arrays, a number beside typed text is still from config', () => {
    const instance = cli({ coerce: list(needsUnit), array: true }, '-x 1s').config({ x: [5] });
    expect(() => instance.parserConfiguration({ 'combine-arrays': true }).parseSync()).toThrow(NO_UNIT);
  });

  test("the [] that yargs gives a variadic positional is no default of the author's", () => {
    const idsWith = (more) => () =>
      cli({}, 'go')
        .config({ ids: null })
        .command('go [ids..]', '', (go) => go.positional('ids', { coerce: list(int()), ...more }))
        .parseSync().ids;
    expect(idsWith({})).not.toThrow();
    expect(idsWith({ default: [] })).toThrow('null or a blank key');
  });

  test('an option with no coercer loses an empty object, as on bare yargs', () => {
    expect(cli({ default: 5 }).coerce('n', int()).config({ x: {} }).parseSync().x).toBe(5);
  });
});

test('a direct call takes a number', () => {
  expect([needsUnit(5), plainIsSeconds(5)]).toEqual([5, 5]);
});
