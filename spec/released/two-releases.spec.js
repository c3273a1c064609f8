// A plug-in may bring its own copy of the package, from an earlier release or a later one.
import { describe, expect, test } from 'vitest';
import * as today from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { releases, releasesFrom } from '../support/releases.js';
import { quiet, versions } from '../support/yargs.js';

test('the packages of earlier releases are there', () => {
  expect(releases.map(([version]) => version)).toEqual(
    expect.arrayContaining(['1.0.0', '1.1.0', '1.2.0', '1.3.0', '1.4.0', '1.5.0']),
  );
});

const pairs = releases.flatMap(([version, earlier]) => [
  [`${version} inside this release`, today, earlier],
  [`this release inside ${version}`, earlier, today],
]);

describe.each(pairs)('%s', (_title, host, plugIn) => {
  const seconds = plugIn.int().map((count) => count * 1000);
  const needsUnit = plugIn.duration({ requireUnit: true });

  test('coercers can be members and items', () => {
    const pair = host.tuple([plugIn.int(), plugIn.optional(plugIn.float(), 1)], { separator: ':' });
    expect(plugIn.list(pair)('1:2.5,3').flat()).toEqual([1, 2.5, 3, 1]);
    expect(host.list(plugIn.bytes())('1 kB 2k')).toEqual([1000, 2000]);
    expect(host.range(plugIn.int({ max: 9 }))('5-')).toEqual([5, 9]);
    expect(host.sequence()(plugIn.sequence(plugIn.int(), { lazy: true })('1-2'))).toEqual([1, 2]);
    expect(host.sequence(host.int({ max: 3 }))(plugIn.sequence()('1-2'))).toEqual([1, 2]);
    expect(() => host.list(plugIn.int)).toThrow('call the factory');
  });

  test('an error is a NumericError to both, and keeps its code', () => {
    const error = thrownBy(() => plugIn.int({ max: 5 })('6'));
    expect(error).toBeInstanceOf(host.NumericError);
    const wrapped = host.list((text) => plugIn.int({ max: 5 })(text));
    expect(thrownBy(() => wrapped('1,6'))).toMatchObject({ code: 'out-of-range', offset: 2 });
    expect(plugIn.sequence(undefined, { lazy: true })('1')).toBeInstanceOf(host.NumberSequence);
  });

  test('the cap on values holds for the value as a whole', () => {
    const lists = host.list(plugIn.sequence(), { separator: ';' });
    expect(thrownBy(() => lists('1-600000;1-600000')).code).toBe('too-large');
  });

  test('a member that only just takes a text gives way', () => {
    expect(host.oneOf([needsUnit, { 0: 'all' }])('0')).toBe('all');
    expect(host.oneOf([plugIn.oneOf([needsUnit, { off: -1 }]), { 0: 'all' }])('0')).toBe('all');
    const row = host.tuple([plugIn.oneOf([needsUnit]), plugIn.oneOf([needsUnit, { 0: 'all' }])]);
    expect(row('0,0')).toEqual([0, 'all']);
  });

  describe.each(versions)('on yargs %s', (_version, yargs) => {
    const cli = (line, factory = yargs) => quiet(host.withNegativeNumbers(factory)(line));

    test('the hook runs a coercer on the text as typed', () => {
      expect(() => cli('--wait 5').coerce('wait', needsUnit).parseSync()).toThrow(
        /for wait: "5" has no unit/,
      );
    });

    test('it gives a number after -- to a positional', () => {
      const builder = (command) => command.positional('amount', { coerce: plugIn.int(), default: 1 });
      expect(cli('inc -- -3').command('inc [amount]', '', builder).parseSync().amount).toBe(-3);
    });

    test('an instance is hooked once, and a map runs once', () => {
      const instance = cli('--wait 2', plugIn.withNegativeNumbers(yargs));
      expect(instance.coerce('wait', seconds).parseSync().wait).toBe(2000);
    });

    test.each([
      ['the hook', (options) => cli('').options(options)],
      ['numericOptions', (options) => yargs().options(host.numericOptions(options))],
    ])('%s takes prepared options', (_way, declare) => {
      const options = plugIn.numericOptions({
        'max-wait': { coerce: seconds },
        'db.wait': { coerce: seconds },
      });
      expect(declare(options).parseSync('--max-wait 2 --db.wait 3')).toMatchObject({
        maxWait: 2000,
        db: { wait: 3000 },
      });
    });
  });
});

test.each(releases)('a list from %s holds a tuple with an empty member', (_version, earlier) => {
  const side = today.oneOf([today.int(), { '': null }]);
  const sizes = earlier.list(today.tuple([side, today.optional(side)], { separator: 'x' }));
  expect(sizes('x5')).toEqual([[null, 5]]);
  expect(thrownBy(() => sizes('1,080x')).code).toBe('ambiguous');
});

test.each(releasesFrom('1.2.0'))('a range from %s keeps to caseSensitive', (_version, earlier) => {
  const rates = earlier.range(today.float({ units: { Mbps: 125_000 }, caseSensitive: true }));
  expect(rates('8Mbps-16Mbps')).toEqual([1e6, 2e6]);
  expect(thrownBy(() => rates('8Mbps-16MBps')).code).toBe('syntax');
});

test.each(releases)('beside coercers from %s, a subtitle time is still refused', (_version, earlier) => {
  const clip = earlier.oneOf([today.tuple([today.duration(), today.optional(today.int())])]);
  const pair = today.tuple([today.duration(), earlier.duration()]);
  const nested = today.tuple([today.duration(), today.oneOf([earlier.duration()])]);
  for (const each of [clip, pair, nested]) {
    expect(thrownBy(() => each('00:01:30,640')).code).toBe('ambiguous');
  }
});

test.each(releasesFrom('1.2.0'))(
  'a duration from %s is not offered the opposite window',
  (_version, earlier) => {
    expect(() => today.range(earlier.duration())('17h-9h')).toThrow('cannot wrap around');
  },
);

test.each(pairs)('with %s, a list refuses a duration that may lack its last unit', (_title, host, plugIn) => {
  expect(thrownBy(() => host.list(plugIn.duration())('1m 30')).code).toBe('ambiguous');
});
