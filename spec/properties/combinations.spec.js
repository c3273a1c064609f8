// The laws that hold for any nesting of coercers. selections.spec.js has those of `trim`.
import DecimalBase from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { duration, float, int, list, selection, sequence, tuple } from 'yargs-numeric';
import { valueOrCode } from '../support/outcomes.js';
import { holdsFor, holdsForPicks } from '../support/property.js';
import { calls, KINDS, plain, randomTree } from './trees.js';

/**
 * `check` gets a tree, and the function that makes further choices. Half of the leaves are of the `favoured` kinds,
 * however many kinds there are. A run that `fc.pre` skips does not count.
 */
function forEveryTree(runs, favoured, check) {
  const kinds = KINDS.flatMap((kind, index) => [kind, favoured[index % favoured.length]]);
  holdsForPicks(runs, (pick) => {
    const tree = randomTree(pick, pick([1, 2, 2, 3]), kinds);
    fc.pre(!tree.isText);
    check(tree, pick);
  });
}

const codeOf = (run) => valueOrCode(run).code ?? 'accepted';

/** A sample in which `respell` has changed one leaf of the given kinds. Skips the run if there is no such leaf. */
function withOneLeaf(tree, pick, kinds, respell) {
  let toSkip = pick([0, 0, 1, 2]);
  const sample = tree.sample((kind, text) =>
    kinds.includes(kind) && toSkip-- === 0 ? respell(text) : undefined,
  );
  fc.pre(toSkip < 0);
  return sample;
}

test("a compound gives what its members give, and the author's functions run once, never on a fallback", () => {
  forEveryTree(4000, ['int', 'sequence', ...KINDS], (tree) => {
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
  forEveryTree(1000, KINDS, (tree, pick) => {
    const { text } = withOneLeaf(tree, pick, KINDS, () => pick(['?', '1?', '1.5.5']));
    expect(
      codeOf(() => tree.coercer(text)),
      `${tree.code} ${text}`,
    ).not.toBe('accepted');
  });
});

test('a number with a thousands separator is never read as two, and passes without it', () => {
  const kinds = ['int', 'mapped', 'sequence', 'lazy', 'bytes', 'duration'];
  forEveryTree(2000, kinds, (tree, pick) => {
    const { text } = withOneLeaf(tree, pick, kinds, () => 'HERE');
    const codeFor = (number) => codeOf(() => tree.coercer(text.replace('HERE', number)));
    const title = `${tree.code} ${text}`;
    expect([codeFor('1,080'), codeFor('25 000')], title).not.toContain('accepted');
    // Among durations and sizes, `5m 1080` and `1080,5k` have two readings of their own.
    if (!/duration|clip|bytes/.test(tree.code)) expect(codeFor('1080'), title).toBe('accepted');
  });
});

test('a duration with a blank between its terms is never read as two', () => {
  forEveryTree(1000, ['duration'], (tree, pick) => {
    const { text, value } = withOneLeaf(tree, pick, ['duration'], (typed) => typed.replace('m', 'm '));
    const isAccepted = codeOf(() => tree.coercer(text)) === 'accepted';
    if (isAccepted) expect(plain(tree.coercer(text)), `${tree.code} ${text}`).toEqual(value);
  });
  expect(codeOf(() => list(duration())('1m 30s'))).toBe('ambiguous');
  expect(tuple([duration(), int()], { separator: ';' })('1m 30s;5')).toEqual([90_000, 5]);
});

test.each([
  [1, 'accepted'],
  [2, 'too-large'],
])('the cap on values holds through any nesting: %d times 520,000 is %s', (times, expected) => {
  forEveryTree(75, ['sequence'], (tree) => {
    let left = times;
    const { text } = tree.sample((kind) => (kind === 'sequence' && left-- > 0 ? '1-520000' : undefined));
    fc.pre(left <= 0 && !tree.code.includes('map()'));
    expect(
      codeOf(() => tree.coercer(text)),
      `${tree.code} ${text}`,
    ).toBe(expected);
  });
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
  holdsFor(1000, coercer, fc.array(item, { minLength: 1, maxLength: 2 }), (read, items) => {
    fc.pre(codeOf(() => plain(read(items))) === 'accepted');
    expect(plain(read(String(read(items))))).toEqual(plain(read(items)));
  });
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
