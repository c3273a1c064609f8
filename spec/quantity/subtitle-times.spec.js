// `00:19:24,500` is one time in a subtitle file, and two values where a comma separates.
import { duration, float, int, list, oneOf, range, tuple } from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';

const time = duration({ unit: 's', clock: 'mm:ss' });
const ambiguous = refused('ambiguous', /decimal comma/);

// prettier-ignore
testCases([
  [
    list(time),
    ['00:19:24,500', refused('ambiguous', /write 00:19:24\.500 for one time, or 00:19:24, 500 for two values$/)],
    ...each(['1s,0:19:00,000', '00:19:24,500,1s', '00:19:24,500 1:00', '[00:19:24,500]', '00:19:24\uff0c500', [['1s'], '0:00:01,500']], ambiguous),
    ...each(['00:19:24, 500', '00:19:24 ,500', '00:19:24,500s', '00:19:24,500 s', ['00:19:24,', '500'], '19:24,500', '1164,500'], [1164, 500]),
    ['00:19:24,50', [1164, 50]],
    ['00:19:24,5000', [1164, 5000]],
    ['00:19:24,500_000', [1164, 500_000]],
    ['00:19:24,500.5', [1164, 500.5]],
    ['00:19:24,500e1', [1164, 5000]],
    ['00:19:24,100:00', [1164, 6000]],
    ['00:19:24.5,500', [1164.5, 500]],
  ],
  [list(time, { separator: ';' }), ['00:19:24;500', [1164, 500]]],
  [list(oneOf([time, { off: 0 }])), ['00:19:24,500 off', ambiguous]],
  [list(range(time)), ['1s-00:19:24,500', ambiguous]],
  [list(tuple([time, time], { separator: '@' })), ['1s@00:19:24,500@1s', ambiguous]],
  [list(tuple([time, time])), ['1s,2s 00:19:24,500', ambiguous]],
  [tuple([time, time]), ['00:25:00,000', ambiguous]],
  [tuple([int(), time, int()]), ['1,00:25:00,100', ambiguous]],
  [tuple([time, float({ units: { '%': 0.01 } })]), ['00:25:00,100%', [1500, 1]]],
  [range(time, { descending: true }), ['[00:19:00,000]', ambiguous], ['[00:19:24, 000]', [1164, 0]]],
  [range(time, { unbounded: true }), ['[00:00:00,000]', ambiguous]],
  [oneOf([list(time), String]), ['00:19:24,500', ambiguous]],

  // No duration reads the clock here.
  [list(String), ['00:19:24,500', ['00:19:24', '500']]],
  [tuple([String, time], { separator: ',' }), ['00:19:24,500', ['00:19:24', 500]]],
  // What was refused already keeps its code.
  [list(duration({ requireUnit: true })), ['00:19:24,500', refused('syntax')]],
  [range(time), ['00:19:24,500', refused('count')]],
]);
