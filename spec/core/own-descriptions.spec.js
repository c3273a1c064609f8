// The setting `description`.
import { expect, test } from 'vitest';
import { int, list, oneOf, sequence, tuple } from 'yargs-numeric';
import { refused } from '../../fixtures/cases/refused.js';
import * as numeric from 'yargs-numeric';
import { testCases } from '../support/cases.js';
import { helpFor } from '../support/help.js';

const port = int({ min: 1, max: 65535, description: 'a port' });

test.each([
  ...['int', 'float', 'bigint', 'duration', 'bytes', 'selection'].map((name) => [name]),
  ['sequence', undefined],
  ['range', undefined],
  ['list', int()],
  ['tuple', [int(), int()]],
  ['oneOf', [int(), { auto: 0 }]],
])("%s takes the author's description", (name, ...args) => {
  const coercer = numeric[name](...args, { description: 'my phrase' });
  expect([coercer.description, coercer.map(String).description]).toEqual(['my phrase', 'my phrase']);
  for (const text of ['?', '?,1']) expect(() => coercer(text)).toThrow(/; expected my phrase$/);
  expect(helpFor({ coerce: coercer, describe: 'N' })).toBe('N (my phrase)');
  expect(() => numeric[name](...args, { description: 5 })).toThrow(TypeError);
});

testCases([
  ...[
    port,
    list(port),
    list(port, { description: 'ports' }),
    oneOf([port, { any: -1 }], { description: 'a port or any' }),
    sequence(port),
    tuple([port]),
  ].map((coercer) => [coercer, ['70000', refused('out-of-range', /from 1 to 65535/)]]),
  [list(port, { description: 'ports' }), ['80,http', refused('syntax', /\(item 2\) .*; expected a port$/)]],
  [
    list(int({ max: 9 }), { description: 'digits' }),
    ['10', refused('out-of-range', /expected an integer of at most 9$/)],
  ],
]);

test("description: '' leaves the help alone, and errors still say what is expected", () => {
  const coerce = int({ min: 1, description: '' });
  expect([coerce.description, helpFor({ coerce, describe: 'X' })]).toEqual(['', 'X']);
  expect(() => coerce('x')).toThrow(/expected an integer of at least 1$/);
  expect(() => list(coerce)('1,x')).toThrow(/expected an integer of at least 1$/);
});
