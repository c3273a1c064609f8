// The property "read back" tries each form with each kind of item.
import { expect, test } from 'vitest';
import { bigint, duration, float, int, list, range } from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';
import { helpFor } from '../support/help.js';

const unbounded = true;
const clip = range(duration({ unit: 's', clock: 'mm:ss' }), { unbounded });

// prettier-ignore
testCases([
  [
    clip,
    ...each(['1:30-', '1:30-end', ['1:30', 'end'], [90, Infinity], [90, null], '[90,null]', '[ 1:30 , null ]', [[90, null]]], [90, Infinity]),
    ['all', [0, Infinity]],
    [[null, 90], [0, 90]],
    ...each(['end', 'end-', 'r2-', '1:30-r2', [Infinity, 90], [90, -Infinity], '[null]', '90,null', '[1,2,null]'], refused('syntax')),
    ['[null,1,2]', refused('count')],
    [[null], refused('missing')],
    ['1:30- 2:00', refused('ambiguous')],
    ['-1s-', refused('out-of-range')],
  ],
  [range(float(), { unbounded }), ...each(['..5', [null, 5], [-Infinity, 5], '[null,5]'], [-Infinity, 5]), ['all', [-Infinity, Infinity]], ['1e999-', refused('unrepresentable')]],
  [range(int({ max: 9 }), { unbounded }), ...each(['5-', [5, null]], [5, 9]), ['..r2', [-Infinity, 8]], ['..10', refused('out-of-range')], ['1.5-', refused('not-integer')]],
  [range(float({ within: '(0, 10)' }), { unbounded }), ...each(['5-', '..5', [5, null]], refused('syntax', /needs a/))],
  [list(range(int(), { unbounded })), ['1-3,7-', [[1, 3], [7, Infinity]]]],
  [range(float()), ['5-', refused('syntax')], ['[5,null]', refused('syntax')], [[5, null], refused('missing')], [[5, Infinity], refused('unrepresentable')]],
]);

test('a bigint has no Infinity', () => {
  expect(() => range(bigint(), { unbounded })).toThrow(TypeError);
  expect(range(bigint(), { unbounded: false })('1-2')).toEqual([1n, 2n]);
});

test.each([
  ['an end may be left out', undefined],
  ['the second may be "end"', 2],
])('help says that %s', (phrase, nargs) => {
  expect(helpFor({ coerce: clip, nargs })).toContain(phrase);
  expect(helpFor({ coerce: range(), nargs })).not.toContain(phrase);
});
