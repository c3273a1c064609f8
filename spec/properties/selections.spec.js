import DecimalBase from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { float, int, selection, sequence } from 'yargs-numeric';
import { valueOrCode } from '../support/outcomes.js';
import { holdsFor, SCALE } from '../support/property.js';

const fromEnd = fc.record({ back: fc.integer({ min: 1, max: 14 }) });
const bound = fc.oneof({ weight: 3, arbitrary: fc.integer({ min: 1, max: 14 }) }, fromEnd);
const item = fc.oneof(
  fc.record({ word: fc.constantFrom('all', 'odd', 'even') }),
  { weight: 2, arbitrary: fc.record({ start: bound, excludes: fc.boolean() }) },
  {
    weight: 5,
    arbitrary: fc
      .record({
        start: fc.oneof({ weight: 5, arbitrary: bound }, fc.constant('lowest')),
        end: fc.oneof({ weight: 5, arbitrary: bound }, fc.constant('open')),
        step: fc.option(fc.integer({ min: 1, max: 4 }), { freq: 2, nil: undefined }),
        excludes: fc.boolean(),
      })
      .filter(
        ({ start, end, step, excludes }) => !(excludes && step) && !(start === 'lowest' && end === 'open'),
      ),
  },
);

function textOf({ word, start, end, step, excludes }) {
  const write = (at) => (at.back ? (at.back === 1 ? 'end' : `r${at.back}`) : at === 'open' ? '' : at);
  if (word) return word;
  const span =
    start === 'lowest'
      ? `..${write(end)}`
      : end === undefined
        ? write(start)
        : `${write(start)}-${write(end)}`;
  return `${excludes ? 'x' : ''}${span}${step ? `:${step}` : ''}`;
}

const REFUSED = 'refused';

/** What the manual says, worked out on arrays. */
function model(items, { first, count, descending }) {
  const all = Array.from({ length: count }, (_, index) => first + index);
  const last = first + count - 1;
  const at = (place) =>
    place.back ? last + 1 - place.back : place === 'lowest' ? first : place === 'open' ? last : place;
  let values = items[0].excludes ? all : [];
  for (const { word, start, end = start, step = 1, excludes } of items) {
    if (word) {
      values = [...values, ...all.filter((n) => word === 'all' || n % 2 === (word === 'odd' ? 1 : 0))];
      continue;
    }
    const [from, to] = [at(start), at(end)];
    const countsDown = to < from;
    if (countsDown && (!descending || end === 'open' || start === 'lowest')) return REFUSED;
    if (countsDown && end.back && !all.includes(to)) return REFUSED;
    const run = [];
    for (let n = from; countsDown ? n >= to : n <= to; n += countsDown ? -step : step) run.push(n);
    if (!run.every((n) => all.includes(n))) return REFUSED;
    values = excludes ? values.filter((n) => !run.includes(n)) : [...values, ...run];
  }
  return values;
}

const numbersOrRefusal = (run) => valueOrCode(() => [...run()]).value ?? REFUSED;

const items = fc.array(item, { minLength: 1, maxLength: 6 });
const setting = fc.record({
  first: fc.constantFrom(0, 1),
  count: fc.oneof(fc.nat(15), fc.constant(15)),
  descending: fc.boolean(),
});

test('an array model agrees with eager, lazy and resolve', () => {
  let accepted = 0;
  holdsFor(4000, items, setting, (given, { count, ...settings }) => {
    const { first, descending } = settings;
    const text = given.map(textOf).join();
    const expected = model(given, { count, ...settings });
    if (expected !== REFUSED) accepted++;
    expect(numbersOrRefusal(() => selection(settings)(text).resolve(count))).toEqual(expected);
    if (count === 0) return;
    for (const lazy of [false, true]) {
      const parse = sequence(int({ min: first, max: first + count - 1 }), { descending, lazy });
      expect(numbersOrRefusal(() => parse(text))).toEqual(expected);
    }
  });
  expect(accepted).toBeGreaterThan(600 * SCALE);
});

test('trim changes no result that is valid without it, and gives only items that exist', () => {
  const counts = { valid: 0, trimmed: 0 };
  holdsFor(4000, fc.array(item, { minLength: 1, maxLength: 3 }), setting, (given, { count, ...settings }) => {
    const text = given.map(textOf).join();
    const [plain, trimmed] = [false, true].map((trim) =>
      numbersOrRefusal(() => selection({ ...settings, trim })(text).resolve(count)),
    );
    if (trimmed !== REFUSED) counts[plain === REFUSED ? 'trimmed' : 'valid']++;
    if (plain !== REFUSED) expect(trimmed).toEqual(plain);
    if (trimmed !== REFUSED) {
      expect(trimmed.filter((n) => n < settings.first || n >= settings.first + count)).toEqual([]);
    }
  });
  expect(Math.min(counts.valid, counts.trimmed)).toBeGreaterThan(500 * SCALE);
});

test('trim gives what a longer file would, less the items that are missing', () => {
  const place = fc.integer({ min: 1, max: 14 });
  const range = fc.tuple(place, place, fc.constantFrom('', '/2', '/3', '*2'));
  holdsFor(2000, fc.array(range, { minLength: 1, maxLength: 3 }), fc.nat(15), (ranges, count) => {
    const select = (text, size, trim) =>
      numbersOrRefusal(() => selection({ descending: true, trim })(text).resolve(size));
    const kept = (values, change = (n) => n) =>
      values === REFUSED ? values : values.map(change).filter((n) => n >= 1 && n <= count);
    const fromStart = ranges.map(([a, b, step]) => `${a}-${b}${step}`).join();
    expect(select(fromStart, count, true)).toEqual(kept(select(fromStart, 20, false)));
    // Counted from the end, it is the first items of the longer file that are missing.
    const fromEnd = ranges.map(([a, b, step]) => `r${a}-r${b}${step.replace('*', '/')}`).join();
    expect(select(fromEnd, count, true)).toEqual(kept(select(fromEnd, 20, false), (n) => n - 20 + count));
  });
});

test("a lazy sequence's and a selection's toString() read back the same", () => {
  const lazy = sequence(int({ min: 1, max: 15 }), { lazy: true, descending: true });
  const select = selection({ descending: true, trim: true });
  holdsFor(2000, items, fc.nat(15), (given, count) => {
    const text = given.map(textOf).join(', ');
    expect(select(String(select(text))).resolve(count)).toEqual(select(text).resolve(count));
    if (numbersOrRefusal(() => lazy(text)) !== REFUSED) {
      expect([...lazy(String(lazy(text)))]).toEqual([...lazy(text)]);
    }
  });
});

test('exclusions agree with filtering, for decimals of any width', () => {
  const [eager, lazy] = [false, true].map((isLazy) => sequence(float(), { descending: true, lazy: isLazy }));
  const scale = fc.constantFrom('e-1', 'e-3', 'e-30', 'e15', 'e22', '00000000000000001e-18');
  const number = fc.integer({ min: -60, max: 60 });
  const range = fc.tuple(number, number, fc.integer({ min: 1, max: 9 }));
  holdsFor(
    1000,
    scale,
    fc.array(range, { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(number, fc.nat(8)), { maxLength: 8, minLength: 1 }),
    (suffix, ranges, gaps) => {
      const kept = ranges
        .map(([start, end, step]) => `${start}${suffix}..${end}${suffix}/${step}${suffix}`)
        .join();
      const ends = gaps.map(([low, width]) =>
        [low, low + width].map((n) => `${n}${suffix}`).sort((a, b) => a - b),
      );
      const text = `${kept},${ends.map(([low, high]) => `x${low}..${high}`)}`;
      fc.pre(numbersOrRefusal(() => eager(kept)) !== REFUSED);
      const expected = eager(kept).filter(
        (value) => !ends.some(([low, high]) => value >= Number(low) && value <= Number(high)),
      );
      expect([eager(text), [...lazy(text)], eager(String(lazy(text)))]).toEqual([
        expected,
        expected,
        expected,
      ]);
    },
  );
});

test('factors agree with decimal.js, also past 1,000 digits', () => {
  const Decimal = DecimalBase.clone({ precision: 5000 });
  const start = fc
    .tuple(fc.bigInt(1n, 10n ** 18n), fc.integer({ min: -40, max: 5 }))
    .map(([digits, power]) => new Decimal(`${digits}e${power}`));
  const factor = fc.oneof(
    fc.constantFrom('2', '10', '1.1', '1.25', '2.5'),
    fc.bigInt(1n, 10n ** 30n).map((digits) => `1.${digits}`),
  );
  const parse = sequence(float());
  holdsFor(
    300,
    start,
    factor,
    fc.integer({ min: 1, max: 60 }),
    fc.constantFrom('on', 'below'),
    (first, by, count, where) => {
      const exact = [first];
      while (exact.length <= count) exact.push(exact.at(-1).times(by));
      const last = exact[count].toSignificantDigits(200, Decimal.ROUND_DOWN);
      const end = where === 'on' ? last : last.minus(last.times('1e-150')).toSignificantDigits(200);
      const expected = exact.filter((value) => value.lte(end)).map((value) => value.toNumber());
      expect(parse(`${first}..${end}*${by}`)).toEqual(expected);
    },
  );
});
