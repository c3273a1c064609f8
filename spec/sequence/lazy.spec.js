import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { bigint, float, int, NumberSequence, sequence } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';

const lazy = (item, text, settings) => sequence(item, { lazy: true, ...settings })(text);

test('answers for a huge range without expanding it', () => {
  const odd = lazy(int(), '1-1e12/2');
  expect(odd).toBeInstanceOf(NumberSequence);
  expect(odd.size).toBe(5e11);
  expect([999999999999, 999999999998, 1.5, NaN, '1'].map((value) => odd.has(value))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect([0, -1, 5e11, -5e11 - 1].map((index) => odd.at(index))).toEqual([
    1,
    999999999999,
    undefined,
    undefined,
  ]);
  const [first, second] = odd;
  expect([first, second]).toEqual([1, 3]);
  expect(thrownBy(() => odd.toArray()).code).toBe('too-large');
});

test('keeps decimal steps exact, and has takes a tolerance', () => {
  const tenths = lazy(float(), '0-1e9/0.1');
  expect(tenths.at(3)).toBe(0.3);
  expect([tenths.has(0.3), tenths.has(0.1 + 0.2), tenths.has(0.1 + 0.2, 1e-9)]).toEqual([true, false, true]);
  expect([tenths.has(-0.5, 0.5), tenths.has(-0.5, 0.4)]).toEqual([true, false]);
  expect(() => tenths.has(1, -1)).toThrow(RangeError);
});

test('holds bigints', () => {
  const values = lazy(bigint(), '1e20+1e12/3');
  expect(values.at(1)).toBe(10n ** 20n + 3n);
  expect([values.has(10n ** 20n + 3n), values.has(10n ** 20n + 4n), values.has(10n ** 20n + 4n, 1n)]).toEqual(
    [true, false, true],
  );
});

test('checks gaps between intervals in a huge range', () => {
  const item = int({ within: ['[0, 1e14)', '(1e14, 1e15]'] });
  expect(lazy(item, '1-1e15/2').size).toBe(5e14);
  expect(thrownBy(() => lazy(item, '0-1e15/2')).message).toContain('includes 100000000000000');
});

test('prints as text that reads back', () => {
  const values = lazy(float(), '7, 0..1/.3 9-1/4', { descending: true });
  expect(JSON.stringify(values)).toBe('"7,0-0.9/0.3,9-1/4"');
  expect(inspect(values)).toBe('NumberSequence(7,0-0.9/0.3,9-1/4)');
});

test('is checked again when handed to another coercer', () => {
  expect(sequence()(lazy(int(), '1-3'))).toEqual([1, 2, 3]);
  expect(thrownBy(() => sequence(int({ max: 2 }))(lazy(int(), '1-3'))).code).toBe('out-of-range');
});

test('maxSize caps the sequence and toArray alike', () => {
  expect(lazy(int(), '1-1500000', { maxSize: 2e6 }).toArray()).toHaveLength(1.5e6);
  expect(thrownBy(() => lazy(int(), '1-4', { maxSize: 3 })).code).toBe('too-large');
});
