import { expect, test } from 'vitest';
import { float, int, optional, sequence, tuple } from 'yargs-numeric';
import { tupleCases } from '../../fixtures/cases/compounds.js';
import { testCases } from '../support/cases.js';

testCases(tupleCases);

test.each([
  ['no members', () => tuple([]), TypeError],
  ['a member that is no function', () => tuple([int(), 5]), TypeError],
  ['a factory that was not called', () => tuple([int, int]), TypeError],
  ['an optional member before a required one', () => tuple([optional(int(), 1), int()]), TypeError],
  ['an empty separator', () => tuple([int(), int()], { separator: '' }), TypeError],
  ['a separator that is part of numbers', () => tuple([float(), float()], { separator: '.' }), TypeError],
  ['a separator that is part of sequences', () => tuple([sequence(), int()], { separator: ',' }), TypeError],
  ['a fallback outside the limits', () => optional(int({ max: 5 }), 50), RangeError],
])('the factory refuses %s', (_title, make, errorType) => {
  expect(make).toThrow(errorType);
});

test('results do not share a fallback array', () => {
  const coercer = tuple([String, optional(sequence(), [1])]);
  coercer('a')[1].push(2);
  expect(coercer('a')).toEqual(['a', [1]]);
});
