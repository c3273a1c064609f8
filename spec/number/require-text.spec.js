import { describe, expect, test } from 'vitest';
import {
  bigint,
  bytes,
  checkValues,
  duration,
  float,
  int,
  list,
  oneOf,
  optional,
  range,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

const requireText = true;
const wait = duration({ requireUnit: true, requireText });
const count = int({ requireText });
const needsQuotes = refused('syntax', /is a number, but must be text in quotes; expected/);
const needsUnit = refused('syntax', /is a number, but must be text with a unit, in quotes; expected/);

// prettier-ignore
testCases([
  [count, ['0010', 10], [0, 0], ...each([8, -1, 1.5, 8n, [8], Infinity, NaN], needsQuotes), [true, refused('missing')], [null, undefined]],
  [int({ requireText, lastWins: true }), [['1', '2'], 2], [[1, '2'], needsQuotes]],
  [int({ requireText, max: 5, clamp: true }), ['9', 5], [9, needsQuotes]],
  [float({ requireText, units: { '%': 0.01 } }), ['35%', 0.35], [35, needsUnit]],
  [bigint({ requireText }), ['8', 8n], [0n, 0n], [8n, needsQuotes]],
  [bytes({ requireText }), ['512', 512], [512, needsQuotes]],
  [duration({ clock: 'hh:mm', requireText }), ['10:00', 36e6], [600, needsQuotes]],
  [wait, ['30s', 30_000], [0, 0], [30, needsUnit]],
  [list(count), ['1,2', [1, 2]], [['1', 2], needsQuotes], [2, needsQuotes]],
  [tuple([int(), wait]), [[1, '1s'], [1, 1000]], [[1, 1], needsUnit]],
  [range(wait), ['1s+1s', [1000, 2000]], [[0, '1s'], [0, 1000]], ...each([5, [5], ['1s', 2000]], needsUnit)],
  [range(count, { unbounded: true }), [['1', null], [1, Infinity]], [['1', Infinity], needsQuotes]],
  [range(int({ min: 1, max: 9, requireText })), ['all', [1, 9]], ['r2-', [8, 9]]],
  [oneOf([wait, { none: Infinity }]), [Infinity, Infinity], [30, needsUnit]],
  [oneOf([wait, int().map((times) => ({ times }))]), [30, { times: 30 }]],
  [oneOf([list(int()), { all: [] }], { requireText }), ['1,2', [1, 2]], [['1', [2]], needsQuotes]],
  [oneOf([{ 1: 'one' }], { requireText }), ['1', 'one'], [1, needsQuotes]],
  [oneOf([String], { requireText }), ['644', '644'], [0, '0'], [420, needsQuotes]],
  [tuple([int(), optional(wait, 500)]), ['1', [1, 500]], [[1, 500], needsUnit]],
  [tuple([int(), optional(range(wait), [1, 2])], { separator: ';' }), ['1', [1, [1, 2]]]],
  [tuple([int(), optional(oneOf([int()], { requireText }), 5)]), ['1', [1, 5]]],
], { readsBack: false });

test('contains takes a number, and a fallback is still held to the limits', () => {
  expect([wait.contains(30), wait.contains(-30)]).toEqual([true, false]);
  expect(() => optional(wait, -30)).toThrow(RangeError);
});

test('a fallback that only just fits still gives way to a later member', () => {
  const row = tuple([int(), optional(duration({ requireUnit: true }), '0')]);
  expect(oneOf([row, int()])('5')).toBe(5);
});

test('a sequence refuses such an item, and a range gives an example with it', () => {
  expect(() => sequence(count)).toThrow(new TypeError('sequence: the item cannot use requireText'));
  expect(range(wait).description).toBe('a range of durations, such as 30s-1h30m (a duration needs a unit)');
});

test('checkValues names the key and the file', () => {
  expect(() => checkValues({ wait: { coerce: wait } }, { wait: 30 }, { from: 'a.yml' })).toThrow(
    'for wait: "30" (from a.yml) is a number',
  );
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('a typed number is text, and one from config or a default is not', () => {
    const cli = (line, x) => withNegativeNumbers(yargs)(line).options({ x });
    expect(cli('-x 8', { coerce: count }).parseSync().x).toBe(8);
    expect(cli('', { coerce: count, default: '8' }).parseSync().x).toBe(8);
    expect(() =>
      quiet(cli('', { coerce: count }))
        .config({ x: 8 })
        .parseSync(),
    ).toThrow('must be text');
    expect(() => quiet(cli('', { coerce: count, default: 8 })).parseSync()).toThrow('must be text');
  });

  test.each([
    ['a duration', wait],
    ['a oneOf', oneOf([duration()], { requireText })],
  ])('help does not dress up a default that %s will refuse', async (_title, coerce) => {
    const cli = withNegativeNumbers(yargs)([]).locale('en').option('x', { coerce, default: 90_000 });
    let help;
    cli.fail(() => {}).showHelp((text) => (help = text));
    expect(help).toContain('[default: 90000]');
  });
});
