// What people see under the hook: empty variables, the names in messages, and the help.
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  bigint,
  float,
  int,
  list,
  oneOf,
  optional,
  selection,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);
  const jobs = (line = '', more = {}) =>
    quiet(hooked(line))
      .env('ADOPT')
      .option('max-jobs', { coerce: int({ min: 1 }), ...more });

  describe('an empty variable', () => {
    test('is unset, so that config and then the default apply', () => {
      vi.stubEnv('ADOPT_MAX_JOBS', '');
      const parses = [
        jobs(),
        jobs('', { default: 3 }),
        jobs('', { default: 3 }).config({ maxJobs: 5 }),
        jobs('go').command('go', ''),
      ];
      expect(parses.map((cli) => cli.parseSync().maxJobs)).toEqual([undefined, 3, 5, undefined]);
      expect(() => jobs('', { demandOption: true }).parseSync()).toThrow(/^Missing required/);
      expect(process.env.ADOPT_MAX_JOBS).toBe('');
    });

    test('is unset under an alias, a dotted key, an array and a variadic too', () => {
      for (const name of ['J', 'WAIT__LOAD', 'IDS', 'REST']) vi.stubEnv(`ADOPT_${name}`, '');
      const argv = jobs('go a', { alias: 'j', default: 3 })
        .options({ 'wait.load': { coerce: int(), default: 4 }, ids: { coerce: list(int()), array: true } })
        .command('go <a> [rest..]', '', (c) => c.coerce('rest', list(int())))
        .parseSync();
      expect([argv.j, argv.wait, argv.ids, argv.rest]).toEqual([3, { load: 4 }, undefined, []]);
    });

    test.each([true, undefined, ''])('is unset under env(%j) too', (prefix) => {
      vi.stubEnv('ADOPTED', '');
      const cli = quiet(hooked([])).env(prefix).option('adopted', { coerce: int(), default: 3 });
      expect(cli.parseSync().adopted).toBe(3);
      vi.stubEnv('ADOPTED', 'x');
      expect(() => cli.parseSync()).toThrow('(from ADOPTED)');
    });

    test('stays empty for an option with no coercer, and a typed empty value is refused', () => {
      vi.stubEnv('ADOPT_TITLE', '');
      expect(jobs().option('title', { type: 'string', default: 'a' }).parseSync().title).toBe('');
      expect(() => jobs('--max-jobs=', { default: 3 }).parseSync()).toThrow(/no value was given/);
      expect(jobs('--max-jobs=', { coerce: oneOf([int(), { '': 0 }]) }).parseSync().maxJobs).toBe(0);
    });
  });

  describe('a message', () => {
    test('names the variable that a bad value came from, unless that value was typed', () => {
      vi.stubEnv('ADOPT_MAX_JOBS', '0');
      expect(() => jobs().parseSync()).toThrow('for max-jobs: "0" (from ADOPT_MAX_JOBS) is too low');
      expect(() => jobs('--max-jobs 0').parseSync()).toThrow('for max-jobs: "0" is too low');
      expect(() => jobs('go 0').command('go <max-jobs>', '').parseSync()).toThrow(
        'for max-jobs: "0" is too low',
      );
    });

    test('names it when a selection is resolved too', () => {
      vi.stubEnv('ADOPT_PAGES', '7');
      const { pages } = jobs().option('pages', { coerce: selection() }).parseSync();
      expect(() => pages.resolve(3)).toThrow('for pages: "7" (from ADOPT_PAGES) is too high');
    });

    test('names a one-letter key by its long alias', () => {
      const option = { alias: ['q', 'port'], coerce: int() };
      for (const cli of [
        hooked('-p x').option('p', option),
        hooked('-p x')
          .options({ p: { coerce: int() } })
          .alias('p', 'port'),
      ]) {
        expect(() => quiet(cli).parseSync()).toThrow(/^Invalid value for port:/);
      }
    });

    test('tells --no-x that the option cannot be switched off', () => {
      for (const more of [{}, { coerce: list(int()), array: true }]) {
        expect(() => jobs('--no-max-jobs', more).parseSync()).toThrow(
          /for max-jobs: it cannot be switched off/,
        );
      }
    });
  });

  describe('help', () => {
    const lineOf = async (cli) => /--row +(.*)/.exec(await cli.wrap(null).getHelp())[1].replace(/ +\[/, ' [');
    const time = int({ min: 1, units: { ms: 1, s: 1000, m: 60_000 } });
    const share = float({ within: '(0, 1]', units: { '%': 0.01 } });

    test.each([
      [float(), 'Offset [number]'],
      [int(), 'Offset (an integer) [number]'],
      [float({ within: '(0, 1]' }), 'Offset (above 0 and up to 1) [number]'],
      [
        bigint({ within: ['[1, 2]', '[5, 5]'], lastWins: true }),
        'Offset (1 to 2 or 5; if repeated, the last counts) [number]',
      ],
      [int({ min: 1, description: 'in rows' }), 'Offset (in rows) [number]'],
      [oneOf([time, { none: Infinity }]), 'Offset (at least 1ms, in ms, s or m; or none)'],
      [
        oneOf([int({ min: 1 }), share, { auto: 8, false: 1 }]),
        'Offset (at least 1, up to 100%, or auto; --no-row is allowed)',
      ],
      [oneOf([int({ min: 0 }), { true: 1, false: 0 }]), 'Offset (at least 0; the value may be left out)'],
      [list(int({ min: 1 })), 'Offset (integers of at least 1, separated by commas)'],
      [
        tuple([String, optional(int())], { separator: ':' }),
        'Offset (text, then optionally an integer, written TEXT[:N])',
      ],
    ])('help reads $1', async (coerce, line) => {
      const options = { row: { describe: 'Offset', coerce } };
      expect(await lineOf(hooked().options(options))).toBe(line);
    });

    test('can be left as it is', async () => {
      const options = { row: { describe: 'Offset', coerce: int({ min: 1 }) } };
      const silent = withNegativeNumbers(yargs, { help: false });
      const before = await yargs()
        .options({ row: { describe: 'Offset' } })
        .getHelp();
      for (const cli of [silent().options(options), withNegativeNumbers(silent)().options(options)]) {
        expect(await cli.getHelp()).toBe(before);
        expect(() => quiet(cli).parseSync('--row 0')).toThrow(/for row: "0" is too low/);
      }
    });
  });
});
