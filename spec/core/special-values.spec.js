// Empty text, booleans, zero and `Infinity`, which an existing CLI may rely on.
import { float, int, list, oneOf, sequence } from 'yargs-numeric';
import { refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';

testCases([
  [oneOf([int(), { '': 0 }]), ['', 0], [' ', 0], [true, refused('missing')]],
  [oneOf([int(), { on: true, off: false }]), ['TRUE', true]],
  [int({ units: { s: 1000 } }), ['0', 0], ['-0.0', 0], ['1', refused('syntax', /has no unit/)]],
  [int({ min: 1, units: { s: 1000 } }), ['0', refused('out-of-range')]],
  ...[float(), sequence(), list(int()), oneOf([int(), { auto: 0 }])].map((coercer) => [
    coercer,
    ['Infinity', refused('syntax', /is not a finite number/)],
    [-Infinity, refused('unrepresentable', /is not a finite number/)],
    [false, refused('missing', /cannot be switched off/)],
  ]),
]);
