import { describe, expect, test, vi } from 'vitest';
import yargs from 'yargs';
import {
  float,
  int,
  list,
  oneOf,
  optional,
  selection,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { authorsCodeCases, combinationCases } from '../../fixtures/cases/combinations.js';
import { testCases, thrownBy } from '../support/cases.js';
import { quiet } from '../support/yargs.js';

testCases(combinationCases);
testCases(authorsCodeCases, { readsBack: false });

test("asking whether a text would fit uncut runs none of the author's functions", () => {
  const [convert, member] = [vi.fn((n) => n), vi.fn(String)];
  const coercer = list(tuple([member, optional(int({ max: 999 }).map(convert))], { separator: ':' }));
  expect(coercer('a:1,000')).toEqual([
    ['a', 1],
    ['000', undefined],
  ]);
  expect([member.mock.calls.flat(), convert.mock.calls.flat()]).toEqual([['a', '000'], [1]]);
});

test('a member that fits before a doubtful cut runs once', () => {
  const convert = vi.fn((n) => n);
  const coercer = tuple([int().map(convert), int({ max: 999 }), optional(int())], { separator: ' ' });
  expect([coercer('5 1 000'), convert.mock.calls]).toEqual([[5, 1, 0], [[5]]]);
});

test('a word for a bare flag means nothing inside a list', () => {
  const coerce = list(oneOf([int(), { true: 1 }]));
  const cli = withNegativeNumbers(yargs, { requireValues: true })('-n').option('n', { coerce, default: [1] });
  expect(() => quiet(cli).parseSync()).toThrow('no value was given');
});

test('results share no array of a fallback that is used as it is', () => {
  const coercer = tuple([int(), optional(list(String), ['a'])]);
  coercer('1')[1].push('b');
  expect(coercer('1')).toEqual([1, ['a']]);
});

test('a selection inside a tuple keeps its own name', () => {
  const [pages] = tuple([selection({ name: 'pages' })], { name: 'job' })('9');
  expect(() => pages.resolve(3)).toThrow(/for pages: "9"/);
});

test('a unit that reads as an exponent is refused', () => {
  expect(() => int({ units: { 'e-1': 5 } })).toThrow(TypeError);
});

describe('one budget covers a whole value', () => {
  const by = { separator: ';' };
  const orNone = oneOf([sequence(), { none: [] }]);
  const lazyInts = sequence(int(), { lazy: true });

  test.each([
    ['a choice in a list', list(orNone, by), '1-1e6;1'],
    ['a tuple', tuple([sequence(), sequence()], by), '1-1e6;1'],
    [
      'mapped sequences',
      list(
        sequence().map(({ length }) => length),
        by,
      ),
      '1-1e6;1',
    ],
    ['fallbacks', list(tuple([int(), optional(sequence(), '1-6e5')], { separator: '=' }), by), '1;2'],
    ['lists in a list', list(list(int()), by), [Array(6e5).fill(1), Array(6e5).fill(1)]],
    ['plain lists in a tuple', tuple([list(int()), list(int())]), Array(2).fill(`${'1,'.repeat(6e5)}1`)],
    ['ranges of lazy sequences', list(lazyInts, by), Array(2).fill(`${'1,'.repeat(6e5)}1`)],
    ['a choice that could fall back on text', list(oneOf([sequence(), String]), by), '1-1e6;1'],
    [
      'members that fail late',
      list(oneOf([tuple([sequence(), int()], { separator: '=' }), String]), by),
      Array(30).fill('1-1e6=a'),
    ],
    [
      'values that unique drops',
      list(sequence(int(), { unique: true }), by),
      Array(30).fill('1-1000,'.repeat(999) + 1),
    ],
  ])('the budget runs out for %s', (_title, coercer, input) => {
    expect(thrownBy(() => coercer(input)).code).toBe('too-large');
  });

  test.each([
    ['a million values and an empty one', list(orNone, by), '1-5e5;none;[];1-5e5', 1e6],
    [
      'a million values in a thousand lists',
      list(list(int()), by),
      Array(1000).fill(Array(1000).fill(1)),
      1e6,
    ],
    [
      'what is left after unique',
      list(sequence(int(), { unique: true }), by),
      Array(2).fill('1-4e5,1-4e5'),
      8e5,
    ],
    ['what is left after exclusions', list(sequence(), by), Array(500).fill('1-1e6,x2-1e6'), 500],
    [
      'the values of the member that wins',
      oneOf([tuple([sequence(), int()], by), list(sequence(), by)]),
      '1-9e5;1-2',
      900_002,
    ],
    [
      'more powers than one sequence may have',
      list(sequence(float()), by),
      Array(3).fill('1-2*1.0001'),
      3 * 6932,
    ],
    ['what a raised maxSize allows', list(sequence(), { ...by, maxSize: 2e6 }), '1-1e6;1-1e6', 2e6],
    ["what a member's raised maxSize allows", tuple([sequence(int(), { maxSize: 2e6 })]), '1-2e6', 2e6],
    [
      'two raised maxSizes',
      tuple(Array(2).fill(sequence(int(), { maxSize: 11e5 })), by),
      '1-11e5;1-11e5',
      22e5,
    ],
    [
      'values that were also read on trial',
      list(list(int({ max: 999 }), by)),
      Array(1000)
        .fill(`000${';1'.repeat(999)}`)
        .join(),
      1e6,
    ],
    ['lazy sequences of any size', list(lazyInts, by), '1-1e12;1-1e12', 2],
  ])('the budget has room for %s', (_title, coercer, input, size) => {
    expect(coercer(input).flat()).toHaveLength(size);
  });
});
