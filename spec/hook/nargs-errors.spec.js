// What an error says to someone who types one word for each member.
import { describe, expect, test } from 'vitest';
import { float, int, list, oneOf, range, tuple, withNegativeNumbers } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

describe.each(versions)('on yargs %s, an option with nargs: 2', (_version, yargs) => {
  const pair = tuple([float(), float()]);

  test.each([
    [pair, '-p 1,5 2,5', /: "1,5" \(member 1\) could be one number or a list/],
    [pair, '-p 1 2 -p 3 4', /: it was given 2 times instead of once; expected N N: 2 numbers$/],
    [oneOf([pair, { none: [] }]), '-p a b', /expected N N: 2 numbers, or none$/],
    [tuple([pair, int()]), '-p 1,2,3 4', /\(member 1\) has 3 values; expected N,N: 2 numbers$/],
    [list(pair), '-p 1 2,3', /expected N N: 2 numbers/],
    [range(), '-p 1-3 5', /: "1-3" is a whole range.*; expected 2 integers, the lower first$/],
  ])('is not told to use one word: %#', (coerce, line, message) => {
    const cli = withNegativeNumbers(yargs)(line).option('p', { coerce, nargs: 2 });
    expect(thrownBy(() => quiet(cli).parseSync()).message).toMatch(message);
  });
});
