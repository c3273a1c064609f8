import { expect, test } from 'vitest';
import { bigint, float, int, sequence } from 'yargs-numeric';
import { sequenceCases } from '../../fixtures/cases/sequences.js';
import { testCases } from '../support/cases.js';

testCases(sequenceCases);

test.each([
  [int({ clamp: true, max: 1 }), {}, TypeError],
  [Number, {}, TypeError],
  [{ maxSize: 5 }, {}, TypeError],
  [int(), { lazy: true, sort: true }, TypeError],
  [int(), { lazy: true, unique: true }, TypeError],
  [int(), { max: 5 }, TypeError],
  [int(), { maxSize: 0 }, RangeError],
  [int(), { maxSize: 1.5 }, RangeError],
])('the factory refuses the settings $1', (item, settings, errorType) => {
  expect(() => sequence(item, settings)).toThrow(errorType);
});

test.each([
  [int({ min: 1, max: 500 }), {}, '1,3-5'],
  [int({ min: 1, max: 3 }), {}, '1-3'],
  [int({ max: -10 }), {}, '-14,-12--10'],
  [int(), { maxSize: 2 }, '1,2'],
  [float({ within: '(0, 1)' }), {}, '0.1,0.3-0.5/0.1'],
  [float({ within: '(1e-230, 1e-200)' }), {}, '5e-201'],
  [float({ min: 1e300 }), {}, '1e300'],
  [bigint({ min: 100n }), {}, '100,102-104'],
])('the description holds an example that is valid: %#', (item, settings, example) => {
  const coercer = sequence(item, settings);
  expect(/such as (\S+)/.exec(coercer.description)[1]).toBe(example);
  expect(coercer(example).length).toBeGreaterThan(0);
});
