// Ranges whose item has units. The property "ranges with units" tries many more texts.
import { describe, expect, test } from 'vitest';
import {
  bigint,
  bytes,
  duration,
  float,
  int,
  list,
  oneOf,
  range,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { each, refused, says } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';
import { expectOutcome, quiet, versions } from '../support/yargs.js';
import { helpFor } from '../support/help.js';

const sizes = range(bytes({ max: '1TB' }));
const waits = range(duration());
const clip = range(duration({ unit: 's', clock: 'mm:ss' }));
const percent = { units: { '%': 0.01 } };

// prettier-ignore
testCases([
  [
    sizes,
    ...each(['4k-16k', '4 kB - 16 kB', '4k+12k', '[4k, 16k]', '4000-16000', ['4k', '16k']], [4000, 16_000]),
    [[4000, '16k'], says('ambiguous', 'write 4kB')],
    [[4, '10g'], says('ambiguous', 'write 4g or 4B')],
    ['0-10g', [0, 1e10]],
    ['10g-', [1e10, 1e12]],
    ['all', [0, 1e12]],
    ['r2-1TB', [1e12 - 1, 1e12]],
    ['4-10g', says('ambiguous', 'write 4g-10g or 4B-10g')],
    ['4g-10', says('ambiguous', 'write 4g-10g')],
    ['1.5-2g', says('ambiguous', 'write 1.5g-2g')],
    ['[4, 10g]', says('ambiguous', 'write [4g, 10g] or [4B, 10g]')],
    ...each([['4', '10g'], ["'4'", '10 GB']], refused('ambiguous', /write 4(g|GB) or 4B$/)),
    ['1k-r2', [1000, 1e12 - 1]],
    ['4-10x', refused('syntax', /"10x" in "4-10x" has an unknown unit/)],
    ['10g-4g', says('descending', 'did you mean 4g-10g?')],
    ['2k+-1k', says('descending', 'did you mean 1kB-2k?')],
    ['end-5k', says('descending', 'did you mean 5k-end?')],
    ['1g-2tb', refused('out-of-range', /includes 2tb, which is too high; expected a range of sizes from 0 to 1TB/)],
    ['4k 16k', says('count', 'did you mean 4k-16k?')],
    ['4k~16k', says('syntax', 'did you mean 4k-16k?')],
    ['4 kB to 16 kB', says('syntax', 'did you mean 4 kB-16 kB?')],
    ['10g+', says('syntax', 'did you mean 10g-?')],
    ['1,000k', says('ambiguous', 'write 1000k for one number')],
    ['5-2 parsecs', refused('syntax')],
    ['1.000k-2k', refused('ambiguous')],
    ['1k-2k/1k', refused('syntax')],
  ],
  [
    waits,
    ['100-500ms', [100, 500]],
    ['.5s-.75s', [500, 750]],
    ...each(['1s...5s', '1hr.30min-2h', '1h .5m-2h'], refused('ambiguous')),
    ['1m 30s - 1 hour', [90_000, 3_600_000]],
    ...each(['1s-5', '1s+5', '0s-5'], refused('ambiguous')),
    ['1s-', refused('syntax', /needs an end/)],
    ['1-00:00:00', says('ambiguous', 'give each a unit, or write both as clocks')],
    ['1e308+1e308', refused('unrepresentable')],
  ],
  [
    clip,
    ['1:30-2:45', [90, 165]],
    ['1:30+10s', [90, 100]],
    ['1-2:30', says('ambiguous', 'write 1s-2:30 if it means 1s')],
    ['1-1m30s', says('ambiguous', 'write 1m-1m30s or 1s-1m30s')],
    ['2:45-1:30', says('descending', 'the lower end comes first, and a range cannot wrap around')],
    ['1:30 2:45', says('count', 'did you mean 1:30-2:45?')],
  ],
  // The distance is no end, so it may be below the minimum. And a fraction that never ends is not rounded twice.
  [
    range(duration({ unit: 'm', min: '20s' })),
    ['5-10m0s', refused('ambiguous')],
    ['20s+40s', [1 / 3, 1]],
    ['50s+10s', [5 / 6, 1]],
    [['50s', 5 / 6], [5 / 6, 5 / 6]],
  ],
  [
    range(duration({ unit: 's', integer: true })),
    ['0:00:10.000-1m', [10, 60]],
    ['1s+500ms', refused('not-integer', /"500ms" in "1s\+500ms" is not a whole number of seconds/)],
  ],
  [range(duration({ requireUnit: true })), ['100-500ms', says('syntax', 'did you mean 100ms-500ms?')]],
  [
    range(float(percent)),
    ...each(['10%-35%', [0.1, 0.35]], [0.1, 0.35]),
    ['10-35%', says('syntax', 'did you mean 10%-35%?')],
  ],
  [
    range(float({ units: { '': 1, E: 1e18 } })),
    ['1E-2E', says('ambiguous', 'write 1 E-2E for a range, or 0.01E for one number')],
    ['1E-2E-2E', [1e16, 2e18]],
    ['1e-2', [0.01, 0.01]],
    ['2E', [2e18, 2e18]],
  ],
  [waits, ['1e-2s', [10, 10]]],
  [range(), ['10.000 to 20', says('ambiguous', 'write 10 or 10000')]],
  [
    list(waits),
    ...each(['1s-2s 3s-4s', '1 s - 2 s, 3s..4s'], [[1000, 2000], [3000, 4000]]),
    ['1s-1m 30s', says('ambiguous', 'write 1s-1m30s for one value, or 1s-1m,30s for two')],
    ['0:01:00 0', [[60_000, 60_000], [0, 0]]],
    ['1s-1m 30', says('ambiguous', 'write 1s-1m30s for one value, or 1s-1m,30 for two')],
    ['[1s,5s]', refused('ambiguous')],
  ],
  [tuple([sizes, int()]), ['1 k - 2 k 5', [[1000, 2000], 5]]],
]);

test('beside a unit, a plain 0 does not give way to the next member', () => {
  const coercer = oneOf([range(duration({ requireUnit: true })), String]);
  expect([coercer('0-1s'), coercer('0')]).toEqual([[0, 1000], '0']);
});

test.each(
  [
    [{ coerce: waits }, 'a range of durations, such as 30s-1h30m; a plain number is milliseconds'],
    [
      { coerce: waits, nargs: 2 },
      '2 durations such as 30s or 1h30m, the lower first; a plain number is milliseconds',
    ],
    [{ coerce: range(duration({ min: '3d' })) }, /^a range of durations of at least 3d, such as 3d-6d;/],
    [{ coerce: range(duration({ min: '-1h', max: '-1m' })) }, /such as -1h\.\.-1m;/],
    [{ coerce: range(float(percent)) }, 'a range of numbers in %, such as 1%-5%'],
    [{ coerce: range(bigint({ units: { k: 1000n } })) }, 'a range of numbers in k, such as 1k-5k'],
    [{ coerce: range(int({ units: { d: 3 }, min: 1, max: 2 })) }, /^(?!.*such as)/],
    [
      { coerce: range(duration({ within: '(29000, 31000)' })) },
      /^a range of durations above .*, such as 30s;/,
    ],
  ].map((row) => row.toReversed()),
)('the help of a range says %s', (expected, option) => {
  expect(helpFor(option)).toMatch(expected);
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const coerce = range(duration({ unit: 'm', min: '-1h' }));

  test.each([
    ['--around -10m-5m', {}, { around: [-10, 5] }],
    ['--around -10m 5m', { nargs: 2 }, { around: [-10, 5] }],
    ['--around 1 2h', { nargs: 2 }, /"1" has no unit/],
    ['--around 1m --around 5m', {}, /2 times/],
    ['look -- -10m..-5m', {}, { around: [-10, -5] }],
    ['', { default: [-10, '1h'] }, { around: [-10, 60] }],
  ])('%s', (line, option, expected) => {
    const cli = quiet(withNegativeNumbers(yargs)(line)).option('around', { coerce, ...option });
    expectOutcome(() => cli.command('look [around]', '').parseSync(), expected);
  });
});
