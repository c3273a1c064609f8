// Advice keeps what was meant.
import { describe } from 'vitest';
import { bytes, duration, float, int, list, oneOf, range, sequence } from 'yargs-numeric';
import { each, refused, says } from '../../fixtures/cases/refused.js';
import { causeCases } from '../../fixtures/cases/doubts-and-causes.js';
import { adviceCases } from '../../fixtures/cases/typed-text.js';
import { testCases } from '../support/cases.js';

const seconds = duration({ unit: 's', clock: 'mm:ss' });
const share = float({ within: '(0, 1]', units: { '': 1, '%': 0.01 } });
const noWrapping = says(
  'descending',
  'runs backwards; the lower end comes first, and a range cannot wrap around',
);
const noAdvice = (code) => refused(code, /^(?!.*(did you mean|write))/);
const aDate = refused('syntax', /^Invalid value: a date or time was given without quotes.*; expected/);

// prettier-ignore
testCases([
  [
    range(seconds),
    ['90-00:02:00', says('ambiguous', 'both as clocks; write 1m30s-00:02:00 if it means 1m30s')],
    ['500-00:02:00', says('ambiguous', 'give each a unit, or write both as clocks')],
    ['1:30-45', says('ambiguous', 'write both as clocks')],
    ['00:00:04,800-00:00:07,400', says('ambiguous', 'a decimal mark must be a dot, as in 00:00:04.800')],
    ['00:19:24,500', says('count', 'as in 00:19:24.500')],
    ...each(['22:00:00-07:00:00', '17h-9h', '2h-1h', '59:00-1:30', '25h-2h', '2h+-1h', '20-10', ['22h', '7h']], noWrapping),
  ],
  [range(duration({ unit: 'h' })), ...each(['22-7', [22, 7], '48-24'], noWrapping)],
  [
    seconds,
    ...each(['3 days, 9:05:10', '3 day 09:05:10', '3d 9:05:10', '3d9:05:10', '3 09:05:10', '3:9:5:10'], says('syntax', 'did you mean 3d9h5m10s?')),
    ['10:4:20:48', says('syntax', 'did you mean 10d4h20m48s?')],
    ['1 day, 0:00:00.250000', says('syntax', 'did you mean 1d0.250000s?')],
    ['00:00:10:12', says('syntax', 'could have days or frames; give frames as a fraction of a second; write 10m12s if it starts with days')],
    ...each(['01:30:10:12', '00:00:10;12'], refused('syntax', /has frames; give frames as a fraction of a second$/)),
    ...each(['1000 * 60 * 15', '60*15', '60 * 15m'], noAdvice('syntax')),
  ],
  ...[duration(), seconds, oneOf([seconds, { none: null }])].map((coercer) => [
    coercer,
    ...each(['3-12:30', '3d12:30', '3 days, 12:30.5', '3-25:00:00'], refused('syntax', /is not a duration, as a clock has no days; expected/)),
    ['3-12', refused('syntax', /has a sign that does not come first/)],
  ]),
  [range(seconds, { descending: true }), ['2:30-1', says('ambiguous', 'write 2:30-1s if it means 1s')]],
  [range(bytes()), ['4-10g', says('ambiguous', '10g has; write 4g-10g or 4B-10g')]],
  [range(float(), { descending: true }), ['5,-5', says('count', 'did you mean 5..-5?')]],
  [sequence(float()), ['-0.1--0.5', says('descending', 'did you mean -0.5..-0.1/0.1?')]],
  [oneOf([int(), { TRUE: 8 }]), ['a.ttf', says('syntax', 'is not valid; expected an integer (the value may be left out)')]],
  [oneOf([int(), { true: 8, false: 0 }]), ['a', says('syntax', 'expected an integer, or false (the value may be left out)')]],
  [oneOf([{ true: 1, false: 0 }]), ['a', says('syntax', 'expected true or false (the value may be left out)')]],
  // Inside a list, the word must be typed.
  [list(oneOf([int(), { true: 8 }])), ['1,a', says('syntax', 'expected an integer, or true')], [true, says('missing', 'an integer, or true')]],
  [bytes(), ...each(['60 * 15', '60*15', '9_0 * 10'], says('syntax', 'did you mean 900?')), ['60 * 15k', noAdvice('syntax')]],
  [duration({ min: -Infinity }), ['-1 day, 23:00:00', noAdvice('syntax')], ['-1.02:00:00', says('syntax', 'did you mean -1d2h?')]],
  [oneOf([seconds, { none: null }]), ['00:00:10:12', refused('syntax', /could have days or frames/)]],
  [range(duration({ unit: 'm', clock: 'hh:mm', max: '24h' })), ...each(['22:00-07:00', '00:30-00:10'], noWrapping)],
  [list(oneOf([range(duration()), { none: 0 }])), ['none,17h-9h', noAdvice('descending')]],
  [range(bytes()), ['16k-4k', says('descending', 'did you mean 4k-16k?')]],
  [range(int({ min: 0, max: 23 })), ['22-7', noWrapping]],
  [sequence(int({ min: 0, max: 24 })), ['1,22-7', noWrapping]],
  [range(int({ min: 0, max: 359 })), ['350-10', noWrapping]],
  [range(float({ within: '[0, 360)' })), ['350-10', noWrapping]],
  [range(float({ min: -180, max: 180 })), ['170..-170', noWrapping]],
  [range(float()), ['-5,5', says('count', 'as in -5.5; did you mean -5..5?')], ['5,-5', noAdvice('count')], ['5--5', says('descending', 'did you mean -5..5?')], ['1-5,5', says('count', 'as in 5.5')]],
  [sequence(float()), ['1-10,000', refused('ambiguous', /^(?!.*decimal mark)/)]],
  [
    range(bytes({ max: '1TB' })),
    ['5GB:', says('syntax', 'is not a size; did you mean 5GB-?')],
    ['1GB:5GB', says('syntax', 'write 1GB-5GB for a range that includes its end')],
  ],
  [range(duration({ max: '1h' })), ['5m:', says('syntax', 'did you mean 5m-?')]],
  [share, ...each(['80', 80], says('out-of-range', 'did you mean 80%?')), ...each(['1.5', '200', '120%'], noAdvice('out-of-range'))],
  [list(share), ['0.5,12.5', says('out-of-range', 'did you mean 12.5%?')]],
  [range(share), ['20-80', says('out-of-range', 'did you mean 20%-80%?')], ['0.5-80', noAdvice('out-of-range')], ['80%-20%', says('descending', 'did you mean 20%-80%?')]],
  [range(float({ min: 0, max: 1, units: { '': 1, '%': 0.01 } })), ['0-80', says('out-of-range', 'did you mean 0%-80%?')]],
  // 80 workers are not 80% of the cores.
  [oneOf([int({ max: 64 }), share]), ['80', noAdvice('out-of-range')]],
  [oneOf([int({ max: 64, units: { '': 1, dozen: 12 } }), share]), ['80', noAdvice('out-of-range')]],
  ...[seconds, list(seconds), range(seconds), oneOf([seconds, { none: null }])].map((coercer) => [coercer, [new Date(0), aDate]]),
]);

describe('advice on typed text', () => testCases(adviceCases));
describe('an error names the likely cause, and makes no harmful guess', () => testCases(causeCases));
