// A tuple with a member left out, as in the image size `x256`.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  duration,
  float,
  int,
  list,
  oneOf,
  optional,
  range,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';
import { holdsFor } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';

const orEmpty = (member) => oneOf([member, { '': null }]);
const side = orEmpty(int({ min: 1 }));
const size = tuple([side, side], { separator: 'x' });
const span = tuple([side, side], { separator: '-' });
const time = orEmpty(duration());
const wait = duration({ requireUnit: true });
const stray = refused('syntax', /is a stray separator/);

// prettier-ignore
testCases([
  [
    size,
    ...each(['x256', ' x 256', 'X256', '\u00d7256', '(x256)', ['x256'], ['', '256']], [null, 256]),
    ...each(['100x', '100 x ', '[100x]', "'100x'"], [100, null]),
    ['x', [null, null]],
    ['', refused('missing')],
    ['x0', refused('out-of-range', /"0" in "x0" \(member 2\)/)],
    ...each(['100', '1xx2', 'x1x2'], refused('count')),
    ...each(['100xx', '100x200x', '[,5]'], stray),
  ],
  [tuple([int(), side], { separator: 'x' }), ['5x', [5, null]], ['x5', stray]],
  [tuple([side, optional(int(), 7)], { separator: 'x' }), ['5x', stray]],
  [
    tuple([side, side, optional(side)], { separator: ',' }),
    ['1,,3', [1, null, 3]],
    ['(,,3)', [null, null, 3]],
    ...each(['1,', '1,2, ', '1\uff0c', '1\u3001'], refused('syntax', /quote the whole value if more follows/)),
  ],
  [tuple([side, side]), [',2', stray]],
  [tuple([String, String], { separator: '=' }), ['A=', stray]],
  [tuple([list(side), side], { separator: ':' }), ['1,2:', [[1, 2], null]], [':2', stray]],
  [list(side), ['1,,2', stray]],
  [list(side, { separator: ';' }), ['1;;2', stray]],
  [
    list(size),
    ...each(['100x,x200', '[100x, x200]', '(100x) (x200)', ['100x', 'x200']], [[100, null], [null, 200]]),
    ['100x 200', [[100, 200]]],
    ['100x x200', refused('count')],
    ['100x,,x200', stray],
  ],

  // Any other member comes first, also one that only just takes the text.
  [oneOf([size, { auto: 0 }]), ['x256', [null, 256]]],
  [oneOf([span, int()]), ['-5', -5], ['5-', [5, null]]],
  [oneOf([span, range(int({ max: 9 }))]), ['5-', [5, 9]]],
  [oneOf([span, { none: -1 }]), ['-1', -1], ['-2', [null, 2]]],
  [oneOf([oneOf([span, { auto: 'auto' }]), { none: -1 }]), ['-1', -1]],
  [oneOf([size, span]), ['-5', [null, 5]], ['x5', [null, 5]]],
  // A tuple fits only as well as its worst part, whichever comes last.
  [oneOf([tuple([side, wait], { separator: '-' }), wait]), ['-0', 0]],
  [
    list(oneOf([tuple([sequence(), side], { separator: ';' })]), { separator: '|' }),
    ['1-600000;|1-600000;', refused('too-large')],
  ],
]);

// prettier-ignore
testCases([
  // Of two members that fit equally well, the first wins. How an earlier part fitted has no say.
  [oneOf([size.map(() => 'first'), size]), ['x5', 'first']],
  [tuple([size, oneOf([wait, { 0: 'all' }])], { separator: ';' }), ['x5;0', [[null, 5], 'all']]],
  [oneOf([size, String]), ['x256', 'x256'], ['1x2', [1, 2]], [['', '2'], [null, 2]]],
  [tuple([side, optional(side, 7)], { separator: '::' }), ['5::', [5, null]], ['5', [5, 7]], ['::5', [null, 5]]],
  [oneOf([list(size), String]), ['1x2,3x', '1x2,3x']],
  [tuple([String, orEmpty(String)], { separator: '=' }), ['A=', ['A', null]], ['=1', stray]],
  [tuple([side.map((n) => n ?? 'auto'), side], { separator: 'x' }), ['x5', ['auto', 5]]],

  // A cut that may go through one value is refused here too, unless only the joined text needs an empty member.
  [list(tuple([side, optional(side)], { separator: 'x' })), ['1,080x', refused('ambiguous')]],
  [list(tuple([time, optional(time)], { separator: ';' })), ['1m 30s;', refused('ambiguous')]],
  [tuple([size, int(), optional(int())], { separator: ',' }), ['x5,1,080', refused('ambiguous')]],
  [list(oneOf([size, String]), { separator: ' ' }), ['1 080x', ['1', '080x']]],
  [
    tuple([size, list(oneOf([size, String]), { separator: ' ' })], { separator: ';' }),
    ['x5;1 080x', [[null, 5], ['1', '080x']]],
  ],
  [list(oneOf([String, tuple([time, time], { separator: ';' })]), { separator: ' ' }), ['; 1m', [';', '1m']]],
], { readsBack: false });

test('each value stays in its place, whichever members are empty', () => {
  const member = fc.constantFrom(
    [int(), '-7', -7],
    [float(), '2.5e1', 25],
    [duration(), '1m 30s', 90_000],
    [String, 'a b', 'a b'],
  );
  const row = fc.array(fc.tuple(member, fc.boolean()), { minLength: 2, maxLength: 4 });
  holdsFor(
    1000,
    row,
    fc.constantFrom(';', '|', '::'),
    fc.constantFrom('', ' '),
    (parts, separator, blank) => {
      const coercer = tuple(
        parts.map(([[read]]) => orEmpty(read)),
        { separator },
      );
      const text = parts
        .map(([[, typed], isEmpty]) => (isEmpty ? '' : typed))
        .join(blank + separator + blank);
      const values = parts.map(([[, , value], isEmpty]) => (isEmpty ? null : value));
      expect(coercer(text)).toEqual(values);
      expect(list(coercer, { separator: '&' })(`${text}&${text}`)).toEqual([values, values]);
    },
  );
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test.each([
    ['--size x256', [null, 256]],
    ['--size=100x', [100, null]],
    ['-s100x', [100, null]],
    ['fit x256', [null, 256]],
    ['fit -- 100x', [100, null]],
  ])('%s', (line, expected) => {
    const cli = quiet(withNegativeNumbers(yargs)(line)).option('size', { alias: 's', coerce: size });
    expect(cli.command('fit [size]', '').parseSync().size).toEqual(expected);
  });
});
