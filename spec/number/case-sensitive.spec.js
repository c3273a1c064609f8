import { expect, test } from 'vitest';
import { bigint, float, int, list, oneOf, range, tuple } from 'yargs-numeric';
import { each, refused } from '../../fixtures/cases/refused.js';
import { testCases } from '../support/cases.js';

const units = { 'kB/s': 1e3, Mbps: 125_000 };
const rate = float({ units, caseSensitive: true });
const listsUnits = refused('syntax', /has an unknown unit; expected (a number in )?kB\/s or Mbps[^;]*$/);

// prettier-ignore
testCases([
  [rate, ['8Mbps', 1e6], ['8 \uff2dbps', 1e6], ['0', 0], ...each(['8MBps', '8 mbps', '8kb/s', '8x'], listsUnits)],
  // With no setting, only the letters whose case has a meaning count, and only where both units have a capital.
  [float({ units }), ...each(['8MBps', '8mBps', '8 Kb/s'], listsUnits), ...each(['8mbps', '8MbPS', '1000KB/S'], 1e6)],
  [float({ units: { MW: 1e6, W: 1 } }), ['5mW', refused('syntax')], ['5mw', 5e6], ['5Mw', 5e6]],
  [float({ units: { mW: 1, Nm: 2 } }), ['5MW', refused('syntax')], ['5NM', 10]],
  [int({ units: { mb: 1 } }), ['5MB', 5]],
  ...[list(float({ units })), range(float({ units })), oneOf([float({ units }), String])].map((coercer) => [coercer, ['8MBps', listsUnits]]),
  [float({ units, caseSensitive: true, description: 'a rate' }), ['8MBps', listsUnits]],
  [float({ units, caseSensitive: false }), ['8MBps', 1e6], ['8x', refused('syntax', /expected a number in kB\/s or Mbps$/)]],
  [int({ units: { Mb: 1, MB: 8 }, caseSensitive: true }), ['1Mb', 1], ['1MB', 8], ['1mb', refused('syntax')]],
  [int({ units: { '': 1 }, caseSensitive: true }), ['1k', refused('syntax', /expected a number$/)]],
  [bigint({ units: { '': 1, k: 1000 }, caseSensitive: true }), ['2k', 2000n], ['2K', refused('syntax', /expected k,/)]],
  [range(rate), ['1kB/s-8Mbps', [1e3, 1e6]], ...each(['1kB/s-8MBps', '1-8MBps', '8MBps+1Mbps', ['1kb/s', '8Mbps']], listsUnits)],
  [list(rate), ['1 kB/s,8 Mbps', [1e3, 1e6]], ['1 kB/s 8 MBps', listsUnits]],
  [tuple([int(), rate]), ['1,8Mbps', [1, 1e6]], ['1,8MBps', listsUnits]],
  [oneOf([rate, { off: 0 }]), ['OFF', 0], ['8MBps', listsUnits]],
], { readsBack: false });

test('what format writes is read back', () => {
  expect([rate.format(2e3), rate(rate.format(1e6))]).toEqual(['2kB/s', 1e6]);
});

test.each([int, float, bigint])('the setting needs units', (make) => {
  expect(() => make({ caseSensitive: true })).toThrow(
    new TypeError(`${make.name}: caseSensitive needs units`),
  );
  expect(() => make({ units, caseSensitive: 'yes' })).toThrow(TypeError);
});
