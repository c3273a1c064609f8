// Before 17, the parser runs coerce functions itself. `numericOptions` works on 16; the hook does not.
import { createRequire } from 'node:module';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bigint, float, int, list, numericOptions, tuple, withNegativeNumbers } from 'yargs-numeric';
import { throwing } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const require = createRequire(import.meta.url);
const yargs16 = require('yargs16/yargs');
const cliOn16 = (args) => throwing(yargs16(args)).env('OLD');

/** Rows of [option, words, the value or a pattern for the error]. */
const values = [
  [{ coerce: int().map((count) => count * 1000) }, ['-2e1'], -20_000],
  [{ coerce: int().map(String) }, ['1_0'], '10'],
  [{ coerce: bigint(), type: 'number' }, ['9007199254740993'], 9007199254740993n],
  [{ coerce: list(int()), array: true }, ['5', '1'], [5, 1]],
  [{ coerce: tuple([float(), float()]), nargs: 2 }, ['-2e-3', '1'], [-0.002, 1]],
  [{ coerce: float() }, ['1e-999'], /"1e-999" is so small/],
  [{ coerce: int() }, ['10.000'], /"10.000" could have/],
];

/** Rows of [key, its variable, where a program finds its value]. */
const keys = [
  ['wait', 'OLD_WAIT', (argv) => argv.wait],
  ['max-wait', 'OLD_MAX_WAIT', (argv) => argv.maxWait],
  ['plot.min-x', 'OLD_PLOT__MIN_X', (argv) => argv.plot.minX],
];

/** Rows of [where, the words before the option, a set-up]. */
const places = [
  ['at the top level', [], (cli, options) => cli.options(options)],
  ['above a command', ['go'], (cli, options) => cli.options(options).command('go', '')],
  ['in a default command', [], (cli, options) => cli.command('$0', '', options)],
  [
    'in a nested command',
    ['a', 'b'],
    (cli, options) => cli.command('a', '', (c) => c.command('b', '', options)),
  ],
];

function expectValue(read, expected) {
  if (expected instanceof RegExp) expect(read).toThrow(expected);
  else expect(read()).toEqual(expected);
}

describe.each(places)('on yargs 16, %s', (_place, before, setUp) => {
  describe.each([{}, { 'strip-dashed': true }, { 'strip-aliased': true }])('with %j', (configuration) => {
    test.each(keys)('%s is checked from every source', (key, variable, valueIn) => {
      for (const [option, words, expected] of values) {
        const raw = words.length > 1 ? words : words[0];
        const check = (args, more, config = {}) => {
          const cli = cliOn16([...before, ...args])
            .parserConfiguration(configuration)
            .config(config);
          expectValue(
            () => valueIn(setUp(cli, numericOptions({ [key]: { ...option, ...more } })).parse()),
            expected,
          );
        };
        check([`--${key}`, ...words]);
        check([], { default: raw });
        check(
          [],
          {},
          key.split('.').reduceRight((inner, step) => ({ [step]: inner }), raw),
        );
        vi.stubEnv(variable, words.join());
        check([], { default: '1' });
        vi.unstubAllEnvs();
      }
    });
  });
});

const positional = (word) =>
  cliOn16(['go', word])
    .command('go <n>', '', numericOptions({ n: { coerce: int() } }))
    .parse().n;

test('on yargs 16, a positional gets its text as typed, and help says what is accepted', () => {
  expect(positional('1e3')).toBe(1000);
  expect(() => positional('10.000')).toThrow(/for n: "10.000"/);
  const print = vi.fn();
  yargs16([])
    .options(numericOptions({ jobs: { coerce: int({ min: 1 }), describe: 'Jobs' } }))
    .showHelp(print);
  expect(print.mock.calls[0][0]).toMatch(/--jobs +Jobs \(at least 1\) +\[number\]/);
});

test('on yargs 16, the hook says what to use, however it is asked to parse', () => {
  const cli = withNegativeNumbers(yargs16)(['--x', '-2e0']).option('x', { coerce: int() });
  for (const parse of [() => cli.parse(), () => cli.parseSync(), () => cli.argv]) {
    expect(parse).toThrow(/^This version of yargs is not supported.*yargs 17 and later; numericOptions/);
  }
});
