// A line of help says only what holds, and says it once.
import { expect, test } from 'vitest';
import { bytes, duration, float, int, list, oneOf, optional, range, tuple } from 'yargs-numeric';
import { helpFor } from '../support/help.js';

const share = float({ within: '(0, 1]', units: { '': 1, '%': 0.01 } });
const examples = 'a duration such as 30s or 1h30m';
const inSeconds = duration({ unit: 's' });
const whole = duration({ unit: 's', integer: true });
const side = oneOf([int({ min: 1 }), { '': null }]);
const thousands = { '': 1, k: 1000, M: 1e6 };

// prettier-ignore
test.each([
  ...['Timeout', 'Timeout in seconds', 'Timeout (ms)'].map((text) => [text, `${examples}; a plain number is seconds`, inSeconds]),
  ['Span', 'a range of numbers, such as 1-5; an end may be left out, as in ..5 or 5-', range(float(), { unbounded: true })],
  ['Span', 'a range of numbers above 0, such as 1-5; an end may be left out, as in 5-', range(float({ within: '(0, inf)' }), { unbounded: true })],
  ['Span', 'a range of numbers above 0 and below 9, such as 1-5; an end may be left out', range(float({ within: '(0, 9)' }), { unbounded: true })],
  ['Clip', `${['seconds', 'seconds', 'milliseconds'].map((unit) => `${examples} (a plain number is ${unit})`).join(', then ')}, written N,N,N`, tuple([inSeconds, inSeconds, duration()])],
  ['Timeout in seconds', 'a duration in whole seconds, such as 30s or 1h30m', whole],
  ['Timeout in seconds', `${examples}; a duration needs a unit`, duration({ unit: 's', requireUnit: true })],
  ['Timeout in seconds', `${examples}, or none; a plain number is seconds`, oneOf([inSeconds, { none: null }])],
  ['Heap in MiB', 'a size such as 1.5GiB or 10MB; a plain number is MiB', bytes({ unit: 'MiB' })],
  ['Delays', `${examples}, then a duration of at most 1m, such as 30s, written N,N; a plain number is seconds`, tuple([inSeconds, duration({ unit: 's', max: 60 })])],
  ['Clip', '2 numbers, written from,to; a plain number is seconds', tuple([duration({ unit: 's', name: 'from' }), duration({ unit: 's', name: 'to', max: 60 })])],
  ['Size', 'up to 1e308; a number must end in p', float({ max: 1e308, units: { p: 1e-9 } })],
  ['Share', 'up to 1, where 1 is 100%', share],
  ['Size', '2 integers of at least 1, written <VALUE>x<VALUE>; a value may be empty', tuple([side, side], { separator: 'x' })],
  ['Ids', 'values, each an integer, separated by commas', list(oneOf([int()]))],
  ['Gaps', 'values, each an empty value, separated by commas', list(oneOf([{ '': 0 }]))],
  ['Side', 'at least 1, or an empty value', side],
  ['Sides', 'values, each an integer, an empty value, or auto, separated by commas', list(oneOf([int(), { '': 0 }, { auto: 0 }]))],
  ['Rows', '1 to 5000, where 5000 is 5k; a number may end in k or M', int({ min: 1, max: 5000, units: thousands })],
  ['Rows', '1 to 500; a number may end in k or M', int({ min: 1, max: 500, units: thousands })],
  ['Rows', 'at least 0, with the optional suffix k or M', int({ min: 0, units: thousands })],
  ['Gain', '-120 to 24, with the optional suffix dB', float({ min: -120, max: 24, units: { '': 1, dB: 1 } })],
  ['Size', 'up to 24; a number may end in B or k', int({ max: 24, units: { '': 1, B: 1, k: 1000 } })],
  ['Length', 'up to 1; a number must end in yd', float({ max: 1, units: { yd: 3 } })],
  ['Delay', 'up to 5000ms, in ms or s', int({ max: 5000, units: { ms: 1, s: 1000 } })],
])('help says "%s (%s)"', (describe, constraint, coerce) => {
  expect(helpFor({ coerce, describe })).toBe(`${describe} (${constraint})`);
});

test('a description that has the phrase already gets no second one', () => {
  const describe = `Timeout (${examples}; a plain number is seconds)`;
  expect(helpFor({ coerce: inSeconds, describe })).toBe(describe);
});

test.each([
  [oneOf([float(), duration()]), /^(?!.*plain number)/],
  [oneOf([duration(), bytes({ base: 1024 })]), /; a plain number is milliseconds; 1k is 1024$/],
  [oneOf([float(), oneOf([{ none: 0 }, bytes({ base: 1024 })])]), /1\.5GiB; 1k is 1024$/],
  ...[
    oneOf([int({ min: -1, max: -1 }), duration()]),
    oneOf([float({ min: 0, max: 1 }), duration()]),
    oneOf([float({ within: ['[0, 1]', '[5, inf)'] }), duration()]),
    oneOf([float({ min: 0 }), duration({ min: -5 })]),
    oneOf([float().map(Math.sqrt), duration()]),
    oneOf([Number, duration()]),
    oneOf([float(), list(duration())]),
    oneOf([float(), tuple([duration(), duration()])]),
  ].map((coerce) => [coerce, /; any other plain number is milliseconds$/]),
  [tuple([int({ name: 'w' }), optional(int({ name: 'h' }))], { separator: 'x' }), /written <w>\[x<h>\]$/],
  [tuple([int({ name: 'w' }), int({ name: 'h' })], { separator: ':' }), /written w:h$/],
  [duration({ unit: 'h', max: 10 / 60 }), /^a duration of at most 10m,/],
  [
    oneOf([{ none: 0 }, float({ units: { '%': 0.01 } }), tuple([int(), int()]), duration()]),
    /; a plain number is milliseconds$/,
  ],
  [oneOf([bytes({ requireUnit: true }), duration({ unit: 'h' })]), /a plain number is hours/],
  [
    tuple([int(), duration()]),
    /^an integer, then a duration [^;]* \(a plain number is milliseconds\), written N,N$/,
  ],
  [tuple([duration(), duration()]), /written N,N; a plain number is milliseconds$/],
  [
    tuple([bytes({ name: 'size' }), duration({ name: 'time' })]),
    /for size, a plain number is bytes; for time, a plain number is milliseconds$/,
  ],
  [list(tuple([String, int()], { description: 'a pair' })), /^a pair; may be given several times$/],
  [list(tuple([int(), int()], { description: 'a pair' })), /^values, each a pair, separated by spaces$/],
  [list(oneOf([int(), { false: 0 }])), /^(?!.*--no-x)/],
  [duration({ unit: 'd' }), /^a duration such as 2d or 30s; a plain number is days$/],
  [bytes({ unit: 'MiB' }), /^a size such as 1\.5GiB or 10MB; a plain number is MiB$/],
  [duration({ requireUnit: true }), /1h30m; a duration needs a unit$/],
  [duration({ clock: 'hh:mm' }), /one colon is hh:mm$/],
])('help says only what holds: $1', (coerce, help) => {
  expect(helpFor({ coerce })).toMatch(help);
});
