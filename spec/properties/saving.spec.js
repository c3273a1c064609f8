// What `formatValues` writes gives the same values again, through JSON or YAML, as config or in `checkValues`.
import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import * as numeric from 'yargs-numeric';
import { valueOrCode, valueOrError } from '../support/outcomes.js';
import { holdsFor, holdsForPicks } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';
import { anyCoercer, anyInput } from './arbitraries.js';
import { NAMINGS, stored } from './stored-values.js';
import { KINDS, randomTree } from './trees.js';

const { checkValues, formatValues, int, list, NumberSequence, oneOf, optional, tuple } = numeric;

const FILES = [
  (values) => JSON.parse(JSON.stringify(values)),
  (values) => YAML.parse(YAML.stringify(values)),
];
const OWN_KINDS = KINDS.filter((kind) => kind !== 'mapped' && kind !== 'function');

/** The numbers that a lazy sequence or a selection stands for, kept apart from an array of them. */
function meaningOf(value) {
  if (value instanceof NumberSequence) return { lazy: [...value] };
  if (value?.resolve) return { selected: [3, 9].map((count) => valueOrCode(() => value.resolve(count))) };
  return Array.isArray(value) ? value.map(meaningOf) : value;
}

/** Gives `undefined` for a `RangeError` that the manual allows: one from a function, or from members that overlap. */
function formatted(options, values, { hasFunction, isShadowed }, title) {
  try {
    return formatValues(options, values);
  } catch (error) {
    const isAllowed =
      hasFunction || (isShadowed?.() && /reads back as (another|this) value/.test(error.message));
    if (isAllowed && error instanceof RangeError) return undefined;
    throw new Error(`${title}: ${error.message}`, { cause: error });
  }
}

/** One tree or two, in the compounds that `randomTree` lacks. `input` gives something that it may accept. */
function combined(pick, parts) {
  const [first, second] = [parts(), parts()];
  const keywords = pick([
    { nil: null, '': 'empty' },
    { 7: 'seven', most: Infinity },
    { false: 0, none: [] },
  ]);
  const [coerce, code] = pick([
    () => [first.isText ? oneOf([first.coercer]) : first.coercer, 'first'],
    () => [oneOf([first.coercer, second.coercer]), 'oneOf'],
    () => [oneOf([keywords, first.coercer, second.coercer]), `oneOf ${inspect(keywords)}`],
    () => [
      tuple([first.coercer, optional(oneOf([second.coercer, keywords]), pick([undefined, null]))]),
      'tuple',
    ],
    () => [list(oneOf([first.coercer, second.coercer, keywords]), { separator: '^' }), 'list'],
  ])();
  const inputs = [];
  function input() {
    const { text, words = [text] } = pick([first, second]).sample();
    const odd = pick(['07', '7', 'most', 'nil', '', '[]', [], [[]], [null]]);
    inputs.push(text, ...words, odd);
    return pick([text, text, words, words, `[${text}]`, odd]);
  }
  return {
    coerce,
    input: () => (/tuple|list/.test(code) ? pick([input(), [first.sample().text, input()]]) : input()),
    code: `${code} of ${first.code} and ${second.code}`,
    hasFunction: first.hasFunction || second.hasFunction,
    /** Whether the first member of a `oneOf` takes what the second writes for a value of its own. */
    isShadowed: () =>
      /oneOf|list/.test(code) &&
      inputs.some((given) => {
        const { value } = valueOrCode(() => second.coercer(given));
        const text = value && formatValues({ x: { coerce: second.coercer } }, { x: value }).x;
        return text && !valueOrCode(() => first.coercer(text)).code;
      }),
  };
}

function randomCoercer(pick) {
  const kinds = pick([OWN_KINDS, OWN_KINDS, KINDS]);
  return combined(pick, () => randomTree(pick, pick([0, 0, 1, 1, 2]), kinds));
}

test("any result of a tree is written, unless it has a function of the author's, and reads back", () => {
  const seen = new Set();
  holdsForPicks(4000, (pick) => {
    const { coerce, input, code, ...facts } = randomCoercer(pick);
    const given = input();
    const { value } = valueOrCode(() => coerce(given));
    if (value === undefined) return;
    const title = `${code}, given ${inspect(given)}`;
    const saved = formatted({ x: { coerce } }, { x: value }, facts, title);
    seen.add(saved && typeof saved.x);
    if (saved) expect(meaningOf(coerce(pick(FILES)(saved).x)), title).toStrictEqual(meaningOf(value));
  });
  expect(seen).toEqual(new Set(['string', 'object', undefined]));
});

test('so is the result of any input', () => {
  holdsFor(6000, anyCoercer, anyInput, ([coerce], input) => {
    const { value } = valueOrCode(() => coerce(input));
    if (value === undefined) return;
    const saved = formatted(
      { x: { coerce } },
      { x: value },
      { hasFunction: /values|text/.test(coerce.description) },
      'x',
    );
    if (saved) expect(meaningOf(coerce(saved.x))).toStrictEqual(meaningOf(value));
  });
});

const SHAPES = [{}, {}, { array: true }, { nargs: 2 }, { array: true, nargs: 2 }, { count: true }];
const valueAt = (values, key) => meaningOf(key.split('.').reduce((group, step) => group?.[step], values));

test('a whole table loads again, as config under the hook and with checkValues', () => {
  let loaded = 0;
  holdsForPicks(1500, (pick) => {
    const [key, alias, parentAlias, paths] = pick(NAMINGS);
    const { coerce, input, code, ...facts } = randomCoercer(pick);
    const shape = pick(SHAPES);
    const options = {
      ...(parentAlias && { [key.split('.')[0]]: { alias: parentAlias } }),
      [key]: { coerce, alias, ...shape },
      'log-level': { coerce: oneOf([int(), { loud: 9 }]), count: true, alias: 'l' },
      'db.host': { string: true, default: 'here' },
      tls: { boolean: true },
    };
    const [yargsVersion, yargs] = pick(versions);
    const parse = (line, config) =>
      quiet(numeric.withNegativeNumbers(yargs)(line)).options(options).config(config).parseSync();

    const given = input();
    const line = pick([[], ['-ll', '--tls'], ['--log-level=loud', '--db.host', '007']]);
    const typed = [`--${key}`, ...[given].flat(9).map(String)];
    const isTyped = pick([true, false]);
    const first = valueOrError(() =>
      isTyped ? parse([...line, ...typed], {}) : parse(line, stored(pick(paths), given, pick)[1]),
    ).value;
    fc.pre(first !== undefined);
    const title = `${yargsVersion} ${key} ${inspect(shape)} ${code}, given ${inspect(given)} ${isTyped}`;
    const saved = formatted(options, first, facts, title);
    if (!saved) return;
    const file = pick(FILES)(saved);
    const keys = [key, 'log-level', 'db.host', 'tls'];
    // yargs links no name to a spelling such as `my-db.maxWait`, and leaves the value under just that.
    const expected = keys.map((each) =>
      (each === key && key.startsWith('my-db') ? paths : [each])
        .map((path) => valueAt(first, path))
        .find((value) => value !== undefined),
    );
    // `null` in config gives a count no value, so it is left out, and is 0 again.
    fc.pre(!shape.count || expected[0] !== undefined);
    for (const again of [checkValues(options, file), parse([], file)]) {
      expect(
        keys.map((each) => valueAt(again, each)),
        title,
      ).toStrictEqual(expected);
    }
    loaded++;
  });
  expect(loaded).toBeGreaterThan(100);
});

const TYPES = [
  {},
  { number: true },
  { type: 'string' },
  { boolean: true },
  { count: true },
  { array: true },
  { array: true, number: true },
  { array: true, string: true },
  { array: true, boolean: true },
];
const OTHER_VALUES = [
  ...[
    0,
    1,
    2.5,
    Infinity,
    NaN,
    null,
    true,
    false,
    '',
    'a',
    'true',
    '80',
    '007',
    '1e3',
    '0x1f',
    5n,
    new Date(0),
  ],
  ...[[], [1, 'a'], ['80'], [null], [true], [[1], ['80']], [{ a: '80' }], [Infinity]],
  ...[
    {},
    { a: 1 },
    { a: '80' },
    { a: null },
    { 'a.b': 1 },
    { a_b: 1 },
    { 'a-b': 1 },
    { 'a-b': 1, aB: 1 },
    { a: {} },
    { a: [] },
  ],
];

test('an option with no coercer is written just if it loads again, and otherwise left out only as its default', () => {
  const seen = new Set();
  holdsForPicks(2500, (pick) => {
    const [key, value, type] = [pick(['x', 'max-x', 'db.x']), pick(OTHER_VALUES), pick(TYPES)];
    // yargs would load this as `{ 'max-x': { 'a-b': 1 }, maxX: { aB: 1 } }`, so no one value comes back.
    fc.pre(key !== 'max-x' || !value?.['a-b']);
    const fallback = pick([{}, {}, { default: value }, { default: 7 }]);
    const options = { [key]: { ...type, ...fallback }, 'db.port': { coerce: int() } };
    const values = key === 'db.x' ? { db: { x: value } } : { [key]: value };
    const comesBack = versions.slice(0, 2).every(([, yargs]) => {
      const cli = quiet(numeric.withNegativeNumbers(yargs)([])).options({ ...options, [key]: type });
      const loaded = valueOrError(() => valueAt(cli.config(FILES[0](values)).parseSync(), key));
      return isDeepStrictEqual(loaded, { value });
    });

    const { value: saved } = valueOrError(() => formatValues(options, values));
    const outcome = saved ? (valueAt(saved, key) === undefined ? 'left out' : 'written') : 'refused';
    const isDefault =
      'default' in fallback &&
      isDeepStrictEqual(type.array ? [fallback.default].flat() : fallback.default, value);
    const title = inspect([options[key], values], { depth: 5 });
    if (comesBack) expect(saved, title).toStrictEqual(values);
    else expect(outcome, title).toBe(isDefault ? 'left out' : 'refused');
    seen.add(outcome);
  });
  expect(seen.size).toBe(3);
});
