// In `4,8,16g`, people mean the last unit for all. The rule is the same for lists, tuples and ranges.
import { expect, test, vi } from 'vitest';
import { bytes, duration, int, list, oneOf, optional, range, tuple } from 'yargs-numeric';
import { each, refused, says } from '../../fixtures/cases/refused.js';
import { expectRefusal, testCases } from '../support/cases.js';

const [size, time] = [bytes(), duration({ unit: 's', clock: 'mm:ss' })];
const ambiguous = refused('ambiguous', /has no unit, but/);

// prettier-ignore
testCases([
  [
    list(size),
    ['4,8,16g', says('ambiguous', 'write 4g,8g,16g or 4B,8B,16g')],
    ['4\n8g', says('ambiguous', 'write 4g 8g or 4B 8g')],
    [['4', '4', '8g'], says('ambiguous', 'write 4g or 4B')],
    [['4', '  8,16g'], says('ambiguous', 'write 8g,16g or 8B,16g')],
    ['1k,2,4g', says('ambiguous', 'write 2g,4g or 2B,4g')],
    [`${'1,'.repeat(12)}2k`, says('ambiguous', `write ${'1B,'.repeat(8)}2k`)],
    ['1,5GB', says('ambiguous', 'a decimal mark must be a dot, as in 1.5; write 1GB,5GB or 1B,5GB')],
    ...each([['4', '8', '16g'], [4, 8, '16g'], [['8'], ['16g']]], says('ambiguous', 'write 8g or 8B')),
    ...each(['4 8 GB', '[4, 8g]', '4,0g'], ambiguous),
    ['0,8k', [0, 8000]], ['4,0,8k', [4, 0, 8000]], ['4,8B', [4, 8]], ['8k,4', [8000, 4]], ['4,8', [4, 8]],
  ],
  [list(time), ['5,10s', [5, 10]], ['5,10 seconds', [5, 10]], ['1m,30', [60, 30]], ...each(['5,10m', '5,1:30', '5,1s0ms'], ambiguous)],
  [list(bytes({ unit: 'kB' })), ['0.0001,1MB', [0.0001, 1000]]],
  [tuple([size, size]), ...each(['4,8g', ['4', '8g'], [4, '8g']], ambiguous)],
  [tuple([size, bytes({ unit: 'MB' })]), ['4,8MB', ambiguous]],
  [tuple([bytes({ unit: 'MB' }), size]), ['4,8MB', [4, 8e6]]],
  [tuple([time, size, size]), ['5,4,8g', says('ambiguous', 'write 5,4g,8g or 5,4B,8g')]],
  [tuple([size, time]), ['4,8m', [4, 480]]],
  [tuple([int(), size]), ['4,8k', [4, 8000]]],
  [tuple([size, int(), size]), ['4,1,8k', [4, 1, 8000]]],
  [tuple([size, optional(size, '8k')]), ['4', [4, 8000]]],
  [tuple([int(), optional(range(size), [4, '8k'])]), ['1', [1, [4, 8000]]]],
  [list(oneOf([int(), size])), ['4,8k', [4, 8000]]],
  [list(oneOf([{ auto: 0 }, size])), ['4,8k', ambiguous], ['4,auto,8k', [4, 0, 8000]]],
  [list(int({ units: { '': 1, k: 1000 } })), ['500,2k', [500, 2000]]],
  [list(range(size)), ['4,8k', ambiguous]],
  [range(size), ['512-4k', says('ambiguous', 'write 512B-4k')]],
]);

test.each([
  [list(size), '4,8g'],
  [tuple([size, size]), '4,8g'],
  [range(size), '4-8g'],
])('the refusal ends a oneOf: %#', (member, text) => {
  expectRefusal(() => oneOf([member, String])(text), ambiguous);
  expectRefusal(() => oneOf([oneOf([member]), String])(text), ambiguous);
});

test('a member that does not fit anyway lets the next have the text', () => {
  expect(oneOf([list(size), String])('4,8g,file')).toBe('4,8g,file');
  expect(oneOf([range(size), String])('4k-9000')).toBe('4k-9000');
});

test.each([
  [range(size), '4-8k'],
  [list(size), '4,8k'],
  [int({ units: { Mbps: 1 } }), '8MBps'],
])('a fallback with two readings is refused at once: %#', (member, text) => {
  expect(() => optional(member, text)).toThrow(/^optional: the fallback must be/);
});

test("the author's map does not get a doubtful value", () => {
  const convert = vi.fn();
  expectRefusal(() => int({ units: { Mbps: 1 } }).map(convert)('8MBps'), refused('syntax'));
  expect(convert).not.toHaveBeenCalled();
});
