// A plug-in may bring its own copy of the package, from another release. That one reads values by other rules.
import { describe, expect, test } from 'vitest';
import * as today from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { lastRelease } from '../support/last-release.js';
import { versions } from '../support/yargs.js';

function expectRefused(action) {
  const error = thrownBy(action);
  expect([error.name, error.message]).toEqual(['TypeError', expect.stringMatching(/install only one$/)]);
}

describe.each([
  ['the last release inside this one', today, lastRelease],
  ['this release inside the last', lastRelease, today],
])('%s', (_title, host, plugIn) => {
  const seconds = plugIn.int().map((count) => count * 1000);
  const options = { wait: { coerce: seconds } };

  test.each([
    ['an item of a list', () => host.list(seconds)],
    ['a member of a tuple', () => host.tuple([seconds])],
    ['an optional member', () => host.tuple([host.int(), plugIn.optional(plugIn.int())])],
    ['a member of a choice', () => host.oneOf([plugIn.duration({ requireUnit: true })])],
    ['an item of a range', () => host.range(plugIn.int())],
    ['an item of a sequence', () => host.sequence(plugIn.int())],
    ['a factory that was not called', () => host.list(plugIn.int)],
    ['an option for checkValues', () => host.checkValues(options, { wait: 2 })],
    ['an option for checkEnv', () => host.checkEnv(options, { WAIT: '2' })],
    ['an option for formatValues', () => host.formatValues(options, { wait: 2000 })],
  ])('is refused as %s', (_role, action) => expectRefused(action));

  test.each(versions)('is refused by the hook on yargs %s', (_version, yargs) => {
    const hooked = host.withNegativeNumbers(yargs);
    expectRefused(() => hooked('--wait 2').options(options));
    expectRefused(() => hooked('--wait 2').coerce('wait', seconds));
    expectRefused(() => host.withNegativeNumbers(plugIn.withNegativeNumbers(yargs))('--wait 2'));
  });

  test('its errors and results are just strangers', () => {
    expect(thrownBy(() => seconds('x')) instanceof host.NumericError).toBe(false);
    const lazy = plugIn.sequence(undefined, { lazy: true })('1-2');
    expect(lazy instanceof host.NumberSequence).toBe(false);
    expect(thrownBy(() => host.sequence()(lazy)).code).toBe('syntax');
  });
});

test('a later release finds the keys under which it will look for this one', () => {
  for (const prefix of ['1.0', '1.1']) {
    expectRefused(() => today.int()[Symbol.for(`yargs-numeric ${prefix} reader`)]);
  }
});
