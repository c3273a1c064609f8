// Plays a user who knows nothing but the help: the separators that it states must be the ones that work.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import yargs from 'yargs';
import * as numeric from 'yargs-numeric';
import { holdsFor } from '../support/property.js';
import { quiet } from '../support/yargs.js';
import { helpFor } from '../support/help.js';

const { bytes, duration, float, int, list, oneOf, optional, range, sequence, tuple } = numeric;

/** Each is a coercer, a text for it, and the value of that text. */
const LEAVES = {
  int: [int(), '7', 7],
  float: [float(), '2.5', 2.5],
  duration: [duration({ unit: 's' }), '1m', 60],
  bytes: [bytes(), '2k', 2000],
  range: [range(), '3-5', [3, 5]],
  word: [oneOf([int(), { auto: 0 }]), 'auto', 0],
  text: [String, 'abc', 'abc'],
  sequence: [sequence(), '1-2,9', [1, 2, 9]],
  'sequence or word': [oneOf([sequence(), { none: [] }]), '1-2,9', [1, 2, 9]],
};
const leaf = fc.constantFrom('int', 'int', 'text', ...Object.keys(LEAVES));
const separator = fc.constantFrom(undefined, undefined, undefined, ',', ' ', ';', '=', '|');
const design = fc.record({
  shape: fc.constantFrom('tuple', 'list', 'list of tuples', 'list of tuples'),
  leaves: fc.array(leaf, { minLength: 1, maxLength: 3 }),
  lastIsOptional: fc.boolean(),
  leavesLastOut: fc.boolean(),
  inner: separator,
  outer: separator,
  hasNargs: fc.boolean(),
  isMapped: fc.boolean(),
});

/** The option, the texts of one item's members, and what they should give. `undefined` if a factory refuses it. */
function build({ shape, leaves, lastIsOptional, leavesLastOut, inner, outer, hasNargs, isMapped }) {
  const parts = leaves.slice(0, shape === 'list' ? 1 : undefined).map((name) => LEAVES[name]);
  const hasOptional = lastIsOptional && parts.length > 1;
  const nargs = hasNargs && parts.length > 1 && !hasOptional ? parts.length : undefined;
  const typed = hasOptional && leavesLastOut ? parts.slice(0, -1) : parts;
  const values = parts.map((_, index) => typed[index]?.[2]);
  try {
    const members = parts.map(([coercer], index) =>
      hasOptional && index === parts.length - 1 ? optional(coercer) : coercer,
    );
    const plain = shape === 'list' ? members[0] : tuple(members, { separator: inner });
    const item = isMapped && plain.map ? plain.map((value) => value) : plain;
    const coerce = shape === 'tuple' ? item : list(item, { separator: outer });
    const one = shape === 'list' ? values[0] : values;
    return {
      option: { coerce, nargs },
      texts: typed.map(([, text]) => text),
      expected: shape === 'tuple' ? one : [one, one],
    };
  } catch (error) {
    if (!/separator/.test(error.message)) throw error;
    return undefined;
  }
}

/** The words for one tuple or item: one text if the help has a notation for it, else a word for each member. */
function wordsForItem(help, texts) {
  const [, mark] = /written (?:N-N|N|TEXT|RANGES|VALUE)\[?(.)\[?(?:N|TEXT|RANGES|VALUE)/.exec(help) ?? [];
  return mark ? [texts.join(mark)] : texts;
}

function argumentsFrom(help, texts) {
  const words = wordsForItem(help, texts);
  const once = ['-x', ...words];
  const [, gap] = /separated by (commas|spaces|"[^"]+")/.exec(help) ?? [];
  if (gap) return ['-x', [words, words].flat().join({ commas: ',', spaces: ' ' }[gap] ?? JSON.parse(gap))];
  return help.includes('may be given several times') ? [...once, ...once] : once;
}

test('what the help says about separators leads to the value that was meant', () => {
  const seen = new Set();
  holdsFor(1500, design, (given) => {
    const built = build(given);
    fc.pre(built !== undefined);
    const { option, texts, expected } = built;
    const help = helpFor(option);
    const args = argumentsFrom(help, texts);
    // A tuple that the help has no notation for is given as words.
    const array = !option.nargs && !/written|separated/.test(help);
    const { x } = quiet(numeric.withNegativeNumbers(yargs)(args))
      .option('x', { ...option, array })
      .parseSync();
    expect(x, `${help}: ${JSON.stringify(args)}`).toEqual(expected);
    for (const [statement] of help.matchAll(/by commas|by spaces|by "|several times|written/g)) {
      seen.add(statement);
    }
  });
  expect(seen.size).toBe(5);
});
