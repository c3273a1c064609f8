// Limits as text, whole results, and how a default is shown.
import { describe, expect, test, vi } from 'vitest';
import { bytes, duration, int, oneOf, withNegativeNumbers } from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';
import { versions } from '../support/yargs.js';

// prettier-ignore
testCases([
  [duration({ min: '1s', max: '24d' }), ['24d', 2_073_600_000], ['500', refused('out-of-range', /from 1s to 24d/)]],
  [duration({ unit: 'm', max: '2h', clamp: true }), ['1d', 120], ['-1', 0]],
  [duration({ unit: 'm', clock: 'hh:mm', min: '-12:00', max: '90' }), ['-12h', -720], ['91', refused('out-of-range')]],
  [duration({ unit: 'm', min: '20s', max: '50s' }), ['20s', 1 / 3], ['50s', 5 / 6]],
  [bytes({ base: 1024, max: '1k' }), ['1024', 1024], ['1025', refused('out-of-range')]],
  [bytes({ unit: 'MiB', max: '1GiB' }), ['1024', 1024], ['1025', refused('out-of-range')]],

  [
    duration({ unit: 's', integer: true }),
    ...each(['1.5m', '90000ms', '0:01:30.000', 90], 90),
    ...each(['500ms', '0.5', 0.5, '1.0000000000000000001s'], refused('not-integer', /whole number of seconds/)),
    ['10.000', refused('ambiguous')],
    ['1e16', refused('unrepresentable')],
  ],
  [duration({ unit: 's', integer: true, max: 2.5, clamp: true }), ['1m', 2], ['2.5', refused('not-integer')]],
  [bytes({ unit: 'MiB', integer: true }), ['1.5GiB', 1536], ['1GB', refused('not-integer', /whole number of MiB/)]],
  [bytes({ integer: true }), ['7.6GiB', 8_160_437_862]],

  [
    duration(),
    ...each(['6.00:00:00', '6:00:00:00', '6-00:00:00'], refused('syntax', /did you mean 6d\?$/)),
    ['1.02:00:05.5', refused('syntax', /did you mean 1d2h5\.5s\?$/)],
    ['1.23:59:59', refused('syntax', /did you mean 1d23h59m59s\?$/)],
    ['1.24:00:00', refused('syntax', /is not a duration; expected/)],
    ['0-00:00:00', refused('syntax', /did you mean 0\?$/)],
    ['1.5:00:00', refused('syntax', /is not a duration; expected/)],
  ],
  [duration({ min: '-9d' }), ['-1.00:00:00', refused('syntax', /did you mean -1d\?$/)]],
  [
    bytes(),
    ['1024 * 1024', refused('syntax', /is not a size; did you mean 1048576\?$/)],
    ['4k-16k', refused('syntax', /is not a size/)],
    ['4 bits', refused('syntax', /has an unknown unit/)],
  ],
  [int({ units: { '': 1, k: 1000 } }), ['2*3*4', refused('syntax', /is not a number; expected/)]],
]);

test.each([
  [bytes, { max: 'a lot' }],
  [bytes, { min: '' }],
  [bytes, { max: '1h' }],
  [duration, { max: 'Infinity' }],
  [duration, { max: '2:30' }],
  [duration, { max: '5', requireUnit: true }],
  [duration, { max: '1.5s', unit: 's', integer: true }],
  [duration, { max: 5n }],
  [int, { max: '5' }],
])('a limit that the coercer does not read is a TypeError: %#', (make, settings) => {
  expect(() => make(settings)).toThrow(TypeError);
  expect(() => make(settings)).toThrow(Object.keys(settings)[0]);
});

test('a later change to the settings does not reach the wording', () => {
  const settings = { unit: 's' };
  const coercer = duration(settings);
  settings.integer = true;
  expect(coercer.description).toBe('a duration such as 30s or 1h30m (a plain number is seconds)');
});

test('limits as text are compared by their values', () => {
  expect(() => duration({ min: '2s', max: '1000' })).toThrow(/min .* is above max/);
  expect(() => duration({ max: '-1s' })).toThrow(/max is below 0/);
});

test.each([
  [
    duration({ unit: 'm', max: '20s' }),
    'a duration of at most 20s, such as 500ms (a plain number is minutes)',
  ],
  [duration({ unit: 'h', max: 10 / 60 }), 'a duration of at most 10m, such as 30s (a plain number is hours)'],
  [duration({ unit: 's', integer: true, max: '1s' }), 'a duration in whole seconds of at most 1s'],
  [duration({ unit: 'm', integer: true }), 'a duration in whole minutes, such as 1h30m or 5m'],
  [
    duration({ unit: 's', integer: true, max: 20, within: '[0, inf)' }),
    'a duration in whole seconds of at most 20s, such as 5s',
  ],
  [bytes({ unit: 'TiB', integer: true }), 'a size in whole TiB, such as 5TiB'],
])('a description reads $1', (coercer, expected) => expect(coercer.description).toBe(expected));

describe.each(versions)('a default in the help on yargs %s', (_version, yargs) => {
  function shownBy(cli) {
    const print = vi.fn();
    cli.locale('en').wrap(null).showHelp(print);
    return /\[default: (.*)\]/.exec(print.mock.calls[0][0])[1];
  }
  const hooked = (settings) => withNegativeNumbers(yargs, settings)([]);
  const wait = { coerce: duration(), default: 90_000 };

  const cli = (x, settings) => hooked(settings).options({ x });

  test.each(
    [
      [wait, '1m30s'],
      [{ coerce: bytes(), default: 2 ** 29, alias: 'size' }, '512MiB'],
      [{ coerce: duration({ unit: 'm' }), default: 1 / 3 }, '20s'],
      [{ ...wait, coerce: duration().map(String) }, '1m30s'],
      [{ ...wait, coerce: oneOf([{ none: null }, duration()]) }, '1m30s'],
      [{ ...wait, coerce: oneOf([int(), duration()]) }, '90000'],
      [{ ...wait, coerce: oneOf([{ '1m30s': 5 }, duration()]) }, '90000ms'],
      [{ ...wait, coerce: duration({ max: '1m', clamp: true }) }, '90000'],
      [{ ...wait, coerce: duration({ max: '1m' }) }, '90000'],
      [{ ...wait, coerce: duration({ description: '' }) }, '90000'],
      [{ ...wait, coerce: int() }, '90000'],
      [{ ...wait, default: ' 90s' }, '" 90s"'],
      [{ ...wait, defaultDescription: 'long' }, 'long'],
    ].map(([option, expected]) => [option.coerce.description, option.default, expected, option]),
  )('for "%s", %j is shown as %s', (_description, _default, expected, option) =>
    expect(shownBy(cli(option))).toBe(expected),
  );

  test('stays with help: false', () => expect(shownBy(cli(wait, { help: false }))).toBe('90000'));

  test('it follows a default that is replaced', () => {
    const x = wait;
    expect(shownBy(hooked().options({ x }).default('x', 5000))).toBe('5s');
    expect(shownBy(hooked().options({ x: { ...x, defaultDescription: 'long' } }))).toBe('long');
  });
});
