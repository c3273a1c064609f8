// `00:19:24,500` is one time in a subtitle file, and two values where a comma separates.
import { expect, test } from 'vitest';
import { bytes, duration, float, int, list, oneOf, optional, range, tuple } from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';

const time = duration({ unit: 's', clock: 'mm:ss' });
const ambiguous = refused('ambiguous', /decimal comma/);

// prettier-ignore
testCases([
  [
    list(time),
    ['00:19:24,500', refused('ambiguous', /write 00:19:24\.500 for one time, or 00:19:24, 500 for two values$/)],
    ...each(['1s,0:19:00,000', '00:19:24,500,1s', '00:19:24,500 60', '[00:19:24,500]', '00:19:24\uff0c500', [['1s'], '0:00:01,500']], ambiguous),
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
  [tuple([time, float({ units: { '%': 0.01 } })]), ['00:25:00,100%', [1500, 1]]],
  [range(time, { descending: true }), ['[00:19:00,000]', ambiguous], ['[00:19:24, 000]', [1164, 0]]],
  [range(time, { unbounded: true }), ['[00:00:00,000]', ambiguous]],
  [oneOf([list(time), String]), ['00:19:24,500', ambiguous]],

  // The digits can be milliseconds if a duration would take them, even one that is too short for them as such.
  [tuple([time, duration({ unit: 's', min: 1 })]), ['00:01:30,640', ambiguous]],
  [tuple([time, range(time)], { separator: ',' }), ['00:01:30,100-200', refused('ambiguous', /00:01:30, 100-200 for two/)]],
  // Or if the whole value would do with a dot.
  [tuple([time, optional(int(), 1)]), ...each(['00:01:30,640', '"00:01:30,640"', ['00:01:30,640']], refused('ambiguous', /00:01:30\.640/))],
  [oneOf([tuple([time, int()]), time]), ['00:01:30,640', ambiguous]],
  [tuple([time, int(), time, optional(int())]), ['00:01:30,640,00:02:00,100', refused('ambiguous', /"00:02:00,100"/)]],
  [list(tuple([time, optional(int())]), { separator: ';' }), ['00:01:30,640;'.repeat(40) + '1s', ambiguous]],
  [tuple([time, optional(String)], { separator: ',' }), ['00:01:30,001', ambiguous], ['00:01:30,001.png', [90, '001.png']]],
  [tuple([time, tuple([time, optional(int())])]), ...each([['"1m"', '00:01:30,640'], ['1m', '00:01:30,640']], ambiguous)],
  [list(list(time, { separator: '@' }), { separator: ',' }), ['1s@00:01:30,640', ambiguous]],

  // They cannot be here.
  [tuple([int(), time, int()]), ['1,00:25:00,100', [1, 1500, 100]]],
  [tuple([time, int({ units: { '': 1, ms: 1 } })]), ['00:01:30,640', [90, 640]]],
  [tuple([time, oneOf([time, { '720p': 720 }])]), ['00:01:30,720p', [90, 720]]],
  [tuple([time, tuple([int(), int()], { separator: 'x' })], { separator: ',' }), ['00:01:30,640x480', [90, [640, 480]]]],
  [tuple([time, oneOf([duration({ requireUnit: true }), int()])]), ['00:01:30,640', [90, 640]]],
  [tuple([time, duration({ requireUnit: true }), String], { separator: ',' }), ['00:19:00,000,a', ambiguous]],
  [tuple([time, oneOf([bytes(), int({ units: { ms: 1 } })])]), ['00:01:30,640', [90, 640]]],
  [list(oneOf([time, String])), ['00:01:30,101.png', [90, '101.png']], ['00:01:30,001.png', refused('ambiguous', /00:01:30,1\.png for separate/)]],
  [tuple([int(), optional(tuple([time, int()]), '00:01:30,640')], { separator: '@' }), ...each(['1', ['1']], [1, [90, 640]])],
  [oneOf([tuple([time, int()]), String]), ['00:01:30,640', [90, 640]]],
  [list(tuple([int(), time], { separator: '@' })), [Array(40).fill('100@00:01:00').join(), Array(40).fill([100, 60])]],

  // No duration reads the clock here.
  [list(String), ['00:19:24,500', ['00:19:24', '500']]],
  [tuple([String, time], { separator: ',' }), ['00:19:24,500', ['00:19:24', 500]]],
  // What was refused already keeps its code.
  [list(duration({ requireUnit: true })), ['00:19:24,500', refused('syntax')]],
  [range(time), ['00:19:24,500', refused('count')]],
]);

test('a long list is not read again for each of its clocks, which would take hours', () => {
  const stages = list(tuple([int(), time], { separator: '@' }));
  expect(stages(Array(50_000).fill('100@00:01:00').join())).toHaveLength(50_000);
});

test('the sixteenth clock of a value is still tried with a dot', () => {
  const row = tuple([...Array(15).fill([time, int()]).flat(), time, optional(int())]);
  const text = `${'00:01:30,640,'.repeat(15)}00:02:00,100`;
  expect(() => row(text)).toThrow(/"00:02:00,100".* decimal comma/);
});
