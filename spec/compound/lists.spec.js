import { expect, test } from 'vitest';
import { int, list, optional, sequence, tuple } from 'yargs-numeric';
import { listCases } from '../../fixtures/cases/compounds.js';
import { testCases } from '../support/cases.js';

testCases(listCases);

test.each([
  ['tuples of text with an optional member', () => list(tuple([String, optional(int(), 1)])), TypeError],
  ['tuples of numbers with an optional member', () => list(tuple([int(), optional(int(), 1)])), TypeError],
  ['sequences without a separator', () => list(sequence()), TypeError],
  ['lists without a separator', () => list(list(int())), TypeError],
  ['the separator of its tuples', () => list(tuple([int(), int()]), { separator: ',' }), TypeError],
  ['an optional item', () => list(optional(int(), 1)), TypeError],
  ['a factory that was not called', () => list(int), TypeError],
  ['minSize above maxSize', () => list(int(), { minSize: 3, maxSize: 2 }), RangeError],
])('the factory refuses %s', (_title, make, errorType) => {
  expect(make).toThrow(errorType);
});
