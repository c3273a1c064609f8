import { expect, test } from 'vitest';
import { bigint, float, int } from 'yargs-numeric';
import { numberCases } from '../../fixtures/cases/numbers.js';
import { testCases } from '../support/cases.js';

testCases(numberCases);

test.each([
  [int(), 'an integer'],
  [int({ min: 1, max: 500 }), 'an integer from 1 to 500'],
  [int({ within: '(0, 10)' }), 'an integer from 1 to 9'],
  [int({ within: ['[8, 9]', '[0, 0]'] }), 'an integer equal to 0 or from 8 to 9'],
  [bigint({ min: 0n }), 'an integer of at least 0'],
  [float({ within: '(0, 1]' }), 'a number above 0 and at most 1'],
  [float({ within: '(-inf, 1)' }), 'a number below 1'],
])('a description reads $1', (coercer, description) => {
  expect(coercer.description).toBe(description);
});

test('contains tells whether a number is allowed, and never throws', () => {
  expect(float({ min: 0, max: 1 }).contains(0.5)).toBe(true);
  expect(bigint({ min: 0n }).contains(2n ** 70n)).toBe(true);
  expect(int({ max: 5, clamp: true }).contains(9)).toBe(false);
  expect(
    [1.25, NaN, Infinity, 2 ** 53, '1', null, Symbol(), Object.create(null)].filter(int().contains),
  ).toEqual([]);
});

test.each([
  [{ min: 2, max: 1 }, RangeError],
  [{ min: NaN }, RangeError],
  [{ min: Infinity }, RangeError],
  [{ within: '[2, 1]' }, RangeError],
  [{ within: '(1, 1]' }, RangeError],
  [{ within: [] }, RangeError],
  [{ within: '[0, 1]', min: 2 }, RangeError],
  [{ within: '0, 1' }, TypeError],
  [{ within: '[0, x]' }, TypeError],
  [{ within: '[0, 1, 2]' }, TypeError],
  [{ within: [[0, 1]] }, TypeError],
  [{ within: '(0, 1]', clamp: true }, TypeError],
  [{ minimum: 1 }, TypeError],
  [{ min: '1' }, TypeError],
  [5, TypeError],
])('the factories refuse %j', (settings, errorType) => {
  for (const factory of [int, float, bigint]) expect(() => factory(settings)).toThrow(errorType);
});

test('limits that hold no integer are refused', () => {
  expect(() => int({ within: '(0, 1)' })).toThrow(RangeError);
  expect(() => int({ min: 1e20 })).toThrow(RangeError);
});

test('a bigint limit that may have been rounded is refused', () => {
  expect(() => bigint({ max: 2 ** 64 - 1 })).toThrow(/bigint/);
});
