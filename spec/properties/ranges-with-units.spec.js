// Each end is what the item makes of it alone, and all else is as for a range of floats.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bigint, bytes, duration, float, int, range } from 'yargs-numeric';
import { valueOrCode } from '../support/outcomes.js';
import { holdsFor } from '../support/property.js';

const count = fc.oneof(fc.nat(90).map(String), fc.constantFrom('0.5', '2.25', '1e2', '25e-1', '1_000'));
const sign = fc.constantFrom('', '', '', '-');
const blank = fc.constantFrom('', '', ' ');
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const term = (...units) => joined(count, blank, fc.constantFrom(...units));
const sixty = fc.nat(62).map((n) => String(n).padStart(2, '0'));

const time = fc.oneof(
  term('ms', 's', 'sec', 'm', 'H', 'days', '\u00b5s', 'parsecs'),
  joined(term('h', 'hours'), blank, fc.nat(99).map(String), blank, fc.constantFrom('m', 'mins', 's')),
  joined(fc.nat(99).map(String), fc.constant(':'), sixty, fc.constantFrom('', ':00', ':30.5')),
);
const size = term('B', 'k', 'kB', 'KiB', 'm', 'GiB', 'bits');

/** Each is a factory, its settings apart from the limits, and texts with a unit for it. */
const ITEMS = [
  [duration, {}, time],
  [duration, { unit: 'm', clock: 'hh:mm' }, time],
  [duration, { unit: 's', clock: 'mm:ss', requireUnit: true }, time],
  [duration, { unit: 's', integer: true }, time],
  [bytes, {}, size],
  [bytes, { unit: 'MiB', base: 1024 }, size],
  [float, { units: { '%': 0.01 } }, term('%')],
  [
    int,
    { units: { '': 1, k: 1000, 'fl oz': 30, 'w-h': 3600, m2: 4, x: 2 } },
    term('k', 'fl oz', 'w-h', 'm2', 'x'),
  ],
  [bigint, { units: { k: 1000n } }, term('k')],
];

const design = fc.constantFrom(...ITEMS).chain(([make, settings, text]) =>
  fc.record({
    make: fc.constant(make),
    settings: fc.constant(settings),
    limits: fc.constantFrom({ min: -1e15 }, { min: -1e15, max: 1e15 }, { min: 0, max: 5000 }, { min: -60 }),
    descending: fc.boolean(),
    ends: fc.array(fc.oneof({ weight: 9, arbitrary: joined(sign, text) }, fc.constant('0')), {
      minLength: 2,
      maxLength: 2,
    }),
  }),
);

const FORMS = [
  (a, b) => `${a}-${b}`,
  (a, b) => `${a}..${b}`,
  (a, b) => ` ${a} - ${b} `,
  (a, b) => `${a} .. ${b}`,
  (a, b) => `${a}\u2013${b}`,
  (a, b) => `[${a}, ${b}]`,
  (a, b) => [a, b],
  (a) => a,
  (a) => `${a}-`,
  (a) => `${a}-end`,
  (a) => `..${a}`,
  (a, b) => `${a} -${b}`,
  (a, b) => `${a}- ${b}`,
  (a, b) => `${a}, ${b}`,
  (a, b) => `${a}-${b}-${a}`,
  (a, b) => `x${a}-${b}`,
];

const numbersOrCode = (action) => valueOrCode(() => [action()].flat().map(Number));

test('a range with units is the range of floats between what its item makes of each end', () => {
  holdsFor(8000, design, fc.constantFrom(...FORMS), ({ make, settings, limits, descending, ends }, form) => {
    const typed = form(...ends);
    const outcome = numbersOrCode(() => range(make({ ...settings, ...limits }), { descending })(typed));
    const used = ends.slice(0, form.length);
    const alone = used.map((end) => numbersOrCode(() => make({ ...settings, min: -Infinity })(end)));
    const title = JSON.stringify(typed);
    if (alone.some(({ code }) => code)) {
      expect(outcome, title).toHaveProperty('code');
      if (FORMS.indexOf(form) < 4) expect(alone, title).toContainEqual(outcome);
      return;
    }
    // The sign stays as typed, even on a 0, since the grammar looks at it.
    const numbers = used.map(
      (end, index) => (end.startsWith('-') ? '-' : '') + Math.abs(alone[index].value[0]),
    );
    expect(outcome, title).toEqual(
      numbersOrCode(() => range(float(limits), { descending })(form(...numbers))),
    );
  });
});

test('a plain number beside a unit is taken only if it means the same with that unit', () => {
  const units = fc.constantFrom('ms', 's', 'm', 'h', 'd');
  holdsFor(
    2000,
    units,
    units,
    count,
    count,
    fc.constantFrom(...FORMS.slice(0, 7)),
    (unit, typed, a, b, form) => {
      const item = duration({ unit });
      const coercer = range(item, { descending: true });
      const isClear = item(a) === item(a + typed);
      for (const ends of [
        [a, b + typed],
        [b + typed, a],
      ]) {
        const expected = isClear ? { value: ends.map((end) => item(end)) } : { code: 'ambiguous' };
        expect(numbersOrCode(() => coercer(form(...ends)))).toEqual(expected);
      }
      const ends = [item(a), item(b + typed)];
      const asArray = numbersOrCode(() => coercer([item(a), b + typed]));
      expect(asArray).toEqual(isClear ? { value: ends } : { code: 'ambiguous' });
      expect(coercer([b + typed, item(a)])).toEqual(ends.reverse());
    },
  );
});
