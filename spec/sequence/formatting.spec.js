import { expect, test } from 'vitest';
import { float, formatSequence, int, sequence } from 'yargs-numeric';
import { formatCases } from '../../fixtures/cases/sequences.js';
import { thrownBy } from '../support/cases.js';

test.each(formatCases)('%j is %s', (values, text) => {
  expect(formatSequence(values)).toBe(text);
  expect(sequence(float())(text)).toEqual(values);
});

test.each([511, 512, 513, 1024])('writes all of %i separate values', (length) => {
  const falling = Array.from({ length }, (_, index) => length - index);
  expect(formatSequence(falling)).toBe(falling.join(','));
});

test('takes any iterable, and bigints', () => {
  expect(formatSequence(new Set([1, 2, 3]))).toBe('1-3');
  expect(formatSequence(Float64Array.of(0.5, 1, 1.5))).toBe('0.5-1.5/0.5');
  expect(formatSequence([2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 2n])).toBe(
    '9007199254740992-9007199254740994',
  );
  expect(formatSequence([])).toBe('');
});

test('writes a lazy sequence without visiting a huge one, and never as a falling range', () => {
  const lazy = sequence(int(), { lazy: true, descending: true });
  expect(formatSequence(lazy('1-1e15'))).toBe('1-1000000000000000');
  expect(formatSequence(lazy('3-1'))).toBe('3,2,1');
  expect(thrownBy(() => formatSequence(lazy('1e15-1'))).code).toBe('too-large');
});

test.each([
  [NaN, 'syntax'],
  ['1', 'syntax'],
  [Infinity, 'unrepresentable'],
  [10n ** 1000n, 'too-large'],
])('refuses a value that would not read back: %#', (value, code) =>
  expect(thrownBy(() => formatSequence([1, value])).code).toBe(code),
);
