// A keyword whose result is null, which JSON can store.
import { describe, expect, test } from 'vitest';
import {
  duration,
  int,
  list,
  oneOf,
  optional,
  range,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { testCases } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

const timeout = oneOf([duration(), { none: null }]);
const side = oneOf([int(), { '': null }]);

// prettier-ignore
testCases([
  [timeout, [null, null], [undefined, undefined], ['none', null]],
  [oneOf([timeout, { auto: 0 }]), [null, null]],
  [oneOf([int(), { none: null }], { lastWins: true }), [null, null]],
  [oneOf([String, range(), sequence(), tuple([side]), list(side), { off: null }]), [null, null]],
  [timeout.map((wait) => wait ?? Infinity), [null, Infinity]],

  [oneOf([duration(), { none: 0 }]), [null, undefined]],
  [oneOf([list(side), { none: 0 }]), [null, undefined]],
  [list(oneOf([list(side), { none: 0 }]), { separator: ';' }), [[null], [[null]]]],
  [list(side), [null, undefined], [[null], [null]]],
  [tuple([side, side], { separator: 'x' }), [null, undefined]],
  [tuple([side, optional(side, 7)]), [[5, null], [5, 7]]],
], { readsBack: false });

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line, options) => withNegativeNumbers(yargs)(line).options(options);

  test.each([
    ['wait', { coerce: timeout, default: '30s' }],
    ['max-wait', { coerce: timeout, default: '30s' }],
    ['wait', { coerce: oneOf([list(duration()), { none: null }]), array: true }],
    ['db.wait', { coerce: timeout, default: '30s' }],
  ])('the result of --%s none is saved as JSON and loaded again: %#', (key, option) => {
    const valueIn = (argv) => key.split('.').reduce((group, step) => group[step], argv);
    const saved = JSON.stringify({
      [key]: valueIn(quiet(cli(`--${key} none`, { [key]: option })).parseSync()),
    });
    const loaded = quiet(cli('', { [key]: option })).config(JSON.parse(saved));
    expect(valueIn(loaded.parseSync())).toBeNull();
  });

  test('null can be the default', () => {
    expect(cli('', { wait: { coerce: timeout, default: null } }).parseSync().wait).toBeNull();
  });
});
