// The laws that hold for any nesting of coercers. selections.spec.js has those of `trim`.
import DecimalBase from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { float, int, NumericError, selection, sequence } from 'yargs-numeric';
import { holdsFor, SCALE } from '../support/property.js';
import { calls, plain, randomTree } from './trees.js';

/** `check` gets a tree, and the function that makes further choices. */
function forEveryTree(runs, check) {
  // Shrinking so many choices takes minutes, so a failure names its tree and text instead.
  holdsFor(runs, fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }))), (seed) => {
    const pick = (choices) => choices[(seed = (seed * 48271) % (2 ** 31 - 1)) % choices.length];
    const tree = randomTree(pick, pick([1, 2, 2, 3]));
    fc.pre(!tree.isText);
    check(tree, pick);
  });
}

function codeOf(run) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof NumericError)) throw error;
    return error.code;
  }
  return 'accepted';
}

/** A sample in which one leaf of the given kinds is spelled `text`; `undefined` if it has none. */
function withOneLeaf(tree, pick, kinds, text) {
  let toSkip = pick([0, 0, 1, 2]);
  const sample = tree.sample((kind) =>
    (kinds?.includes(kind) ?? true) && toSkip-- === 0 ? text : undefined,
  );
  return toSkip < 0 ? sample : undefined;
}

test("a compound gives what its members give, and the author's functions run once, never on a fallback", () => {
  forEveryTree(4000, (tree) => {
    const { text, words, value, calls: expected } = tree.sample();
    for (const input of words ? [text, words] : [text]) {
      const title = `${tree.code} ${JSON.stringify(input)}`;
      calls.length = 0;
      let result;
      expect(
        codeOf(() => (result = tree.coercer(input))),
        title,
      ).toBe('accepted');
      expect([plain(result), plain(calls)], title).toEqual([value, expected]);
      if (!tree.hasFunction) expect(plain(tree.coercer(result)), `${title}, again`).toEqual(value);
    }
  });
});

test('a piece that its member refuses is never dropped', () => {
  let tried = 0;
  forEveryTree(1500, (tree, pick) => {
    const sample = withOneLeaf(tree, pick, undefined, pick(['?', '1?', '1.5.5']));
    if (!sample) return;
    tried++;
    expect(
      codeOf(() => tree.coercer(sample.text)),
      `${tree.code} ${sample.text}`,
    ).not.toBe('accepted');
  });
  expect(tried).toBeGreaterThan(500 * SCALE);
});

test('a number with a thousands separator is never read as two', () => {
  let guarded = 0;
  forEveryTree(4000, (tree, pick) => {
    const sample = withOneLeaf(
      tree,
      pick,
      ['int', 'mapped', 'sequence', 'lazy', 'bytes', 'duration'],
      pick(['1,080', '25 000']),
    );
    if (!sample) return;
    const code = codeOf(() => tree.coercer(sample.text));
    expect(code, `${tree.code} ${sample.text}`).not.toBe('accepted');
    if (code === 'ambiguous') guarded++;
  });
  expect(guarded).toBeGreaterThan(500 * SCALE);
});

test('a duration with a blank between its terms is never read as two', () => {
  let guarded = 0;
  forEveryTree(4000, (tree) => {
    let isFirst = true;
    const { text, value } = tree.sample((kind, typed) => {
      if (kind !== 'duration' || !isFirst) return undefined;
      isFirst = false;
      return typed.replace('m', 'm ');
    });
    const code = codeOf(() => tree.coercer(text));
    if (code === 'accepted') expect(plain(tree.coercer(text)), `${tree.code} ${text}`).toEqual(value);
    if (code === 'ambiguous') guarded++;
  });
  expect(guarded).toBeGreaterThan(20 * SCALE);
});

test('the cap on values holds through any nesting', () => {
  const outcomes = { accepted: 0, 'too-large': 0 };
  forEveryTree(600, (tree) => {
    let sequences = 0;
    const { text } = tree.sample((kind) => (kind === 'sequence' && ++sequences ? '1-520000' : undefined));
    if (sequences === 0 || tree.code.includes('map()')) return;
    const expected = sequences > 1 ? 'too-large' : 'accepted';
    outcomes[expected]++;
    expect(
      codeOf(() => tree.coercer(text)),
      `${tree.code} ${text}`,
    ).toBe(expected);
  });
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(10 * SCALE);
});

test('a sequence or selection that is printed and read back is the same', () => {
  const end = fc.constantFrom('0', '1', '2', '5', '9', '0.5', '2.25', '9.5', 'end', 'r1', 'r3', '');
  const item = fc
    .tuple(
      fc.constantFrom('', '', '', 'x'),
      end,
      fc.constantFrom('-', '-', '..', '+'),
      end,
      fc.constantFrom('', '', '/2', '/0.25', '*2', '*1.5'),
    )
    .map((parts) => parts.join(''));
  const lazily = (number) => sequence(number, { lazy: true, descending: true });
  const coercer = fc.constantFrom(
    lazily(int({ min: 0, max: 9 })),
    lazily(float({ min: 0, max: 9.5 })),
    lazily(float({ within: '[0, 10)' })),
    selection({ first: 0, descending: true }),
    selection({ trim: true, descending: true }),
  );
  let accepted = 0;
  holdsFor(4000, coercer, fc.array(item, { minLength: 1, maxLength: 2 }), (read, items) => {
    if (codeOf(() => plain(read(items))) !== 'accepted') return;
    accepted++;
    expect(plain(read(String(read(items))))).toEqual(plain(read(items)));
  });
  expect(accepted).toBeGreaterThan(500 * SCALE);
});

test('clamp gives the nearest allowed value, as decimal.js finds it', () => {
  const Decimal = DecimalBase.clone({ precision: 200 });
  const tenths = fc.integer({ min: -30, max: 30 });
  const intervals = fc.array(fc.tuple(tenths, fc.nat(8)), { minLength: 1, maxLength: 4 });
  const value = fc.oneof(
    fc
      .tuple(fc.integer({ min: -80, max: 80 }), fc.constantFrom(0, 0, '1e-25', '-1e-25'))
      .map(([n, off]) => new Decimal(n).div(20).plus(off)),
    fc.constantFrom('1e17', '-1e17', '1e100').map((text) => new Decimal(text)),
  );
  holdsFor(3000, intervals, value, (given, typed) => {
    const ends = given.map(([low, width]) => [low, low + width].map((n) => new Decimal(n).div(10)));
    const candidates = ends.map(([low, high]) => typed.clamp(low, high));
    const [nearest] = candidates.sort((a, b) => a.minus(typed).abs().cmp(b.minus(typed).abs()) || a.cmp(b));
    const coercer = float({ within: ends.map(([low, high]) => `[${low}, ${high}]`), clamp: true });
    expect(coercer(String(typed))).toBe(nearest.toNumber() + 0);
  });
});
