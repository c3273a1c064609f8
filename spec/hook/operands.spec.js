// Numbers after `--`. The properties of the same name try many more lines.
import { describe, expect, test, vi } from 'vitest';
import { duration, float, int, list, oneOf, sequence, tuple, withNegativeNumbers } from 'yargs-numeric';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

const amount = { amount: { coerce: int(), default: 1 } };
const point = { x: { coerce: float() }, y: { coerce: float() } };
const values = { values: { coerce: list(float()) } };
const time = { time: { coerce: duration({ unit: 's', max: 60 }) } };

/** Rows of [usage, positionals, ...[line, what the handler gets or a pattern for the error]]. */
const commands = [
  [
    'inc <key> [amount]',
    amount,
    ['inc k -- -3', { key: 'k', amount: -3, _: ['inc'] }],
    ['inc k -- +3', { amount: 3 }],
    ['inc k -- \u22123', { amount: -3 }],
    ['inc k -- "-3"', { amount: -3 }],
    ['inc k -- 1e3', { amount: 1000 }],
    ['inc -- k -3 more -4', { key: 'k', amount: -3, _: ['inc', 'more', -4] }],
    ['inc -- -k -3', { key: '-k', amount: -3 }],
    ['inc -- --key -3', { key: '--key', amount: -3 }],
    ['inc -- -- -3', { key: '--', amount: -3 }],
    ['inc k -- -3x', /for amount: "-3x"/],
    ['inc k -- 2.5', /for amount: "2.5"/],
    ['inc k -- 1e-3', /for amount: "1e-3"/],
    ['inc -- k', /Not enough non-option/],
    ['inc k --', { amount: 1 }],
    ['inc k -- 7z a', { amount: 1, _: ['inc', '7z', 'a'] }],
    ['inc k -- node 5', { amount: 1, _: ['inc', 'node', 5] }],
    ['inc k 2 -- -5', { amount: 2, _: ['inc', -5] }],
    ['inc k --amount 2 -- -5', { amount: 2, _: ['inc', -5] }],
  ],
  ['move [x] [y]', point, ['move -- -2e-3 -.5', { x: -0.002, y: -0.5 }], ['move -- 1 abc', /for y: "abc"/]],
  ['$0 <at>', { at: { coerce: tuple([float(), float()]) } }, ['-- -33.9,151.2', { at: [-33.9, 151.2] }]],
  [
    'sum <values..>',
    values,
    ['sum 1 2 -- -3 4', { values: [1, 2, -3, 4], _: ['sum'] }],
    ['sum -- 1 x 4', /for values: "x"/],
    ['sum 1 -- echo 2', { values: [1], _: ['sum', 'echo', 2] }],
  ],
  [
    'span [ends..]',
    { ends: { coerce: tuple([duration(), duration()]), default: undefined } },
    ['span -- 1s 2s', { ends: [1000, 2000] }],
    ['span 1s -- 2s', { ends: [1000, 2000] }],
    ['span -- 7z a', { ends: undefined, _: ['span', '7z', 'a'] }],
  ],
  [
    'wait [time]',
    time,
    ['wait -- 5s', { time: 5 }],
    ['wait -- 5m', /"5m" is too high/],
    ['wait -- 2to3 a.py', { time: undefined, _: ['wait', '2to3', 'a.py'] }],
  ],
  ['print [pages]', { pages: { coerce: sequence() } }, ['print -- 1-1e9', /for pages: "1-1e9"/]],
  ['run [script] [amount]', amount, ['run -- 5 6', { script: undefined, amount: 1, _: ['run', 5, 6] }]],
  [
    'seek <x> [files..]',
    { x: point.x },
    ['seek -- -3 a.txt --all -v -1,2', { x: -3, files: ['a.txt', '--all', '-v', '-1,2'] }],
  ],
  [
    'go <jobs> <x>',
    { jobs: { coerce: oneOf([int(), { auto: 8 }]) }, x: point.x },
    ['go -- auto -3', { jobs: 8, x: -3 }],
  ],
  ['go [amount] <files..>', amount, ['go a -- 3', { files: ['a'], amount: 1, _: ['go', 3] }]],
  ['go [n|amount]', amount, ['go -- -3', { n: -3, amount: -3 }]],
  ['go [maxCount]', { 'max-count': { coerce: int() } }, ['go -- -3', { maxCount: -3 }]],
  ['go [amount]', { amount: { type: 'number', default: 1 } }, ['go -- -3', { amount: 1, _: ['go', -3] }]],
  ['go [amount]', { amount: { coerce: Number, default: 1 } }, ['go -- -3', { amount: 1, _: ['go', -3] }]],
];

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = () => quiet(withNegativeNumbers(yargs)());
  const declaring = (positionals) => (c) =>
    Object.entries(positionals).forEach(([key, settings]) => c.positional(key, settings));

  describe.each(commands.map(([usage, positionals, ...rows]) => [usage, positionals, rows]))(
    '%s',
    (usage, positionals, rows) => {
      test.each(rows)('%s', (line, expected) => {
        for (const args of [line, line.split(' ')]) {
          const handler = vi.fn();
          const instance = cli().command(usage, '', declaring(positionals), handler);
          expectOutcome(() => (instance.parseSync(args), handler.mock.calls[0][0]), expected);
        }
      });
    },
  );

  test.each([
    ['populate--', 'go -- -5', { amount: 1, '--': [-5] }],
    ['halt-at-non-option', '-- -5', { amount: 1, _: [-5] }],
  ])('%s leaves every word to be passed on', (setting, line, expected) => {
    const instance = cli().command(['go [amount]', '$0'], '', declaring(amount));
    expect(instance.parserConfiguration({ [setting]: true }).parseSync(line)).toMatchObject(expected);
  });

  test('a function of the author is called once, and only with a number', () => {
    const convert = vi.fn((ms) => ms / 1000);
    const instance = cli().command('go [t]', '', declaring({ t: { coerce: duration().map(convert) } }));
    expect([instance.parseSync('go -- 5s').t, instance.parseSync('go -- 7z').t]).toEqual([5, undefined]);
    expect(convert.mock.calls).toEqual([[5000]]);
  });

  test('a coercer that middleware declares comes too late for such a number, and says so', () => {
    const handler = vi.fn();
    const parse = (line) =>
      cli()
        .command('go [amount]', '', {}, handler, [(_argv, c) => void c.options(amount)])
        .parseSync(line);
    expect(() => parse('go -- -3')).toThrow('"-3" must come before --');
    expect(handler).not.toHaveBeenCalled();
    expect(parse('go -3 -- node')).toMatchObject({ amount: -3, _: ['go', 'node'] });
    expect(() => parse(['go', '--', '-3\u001b[2J'])).toThrow('"-3\\u001b[2J" must come before --');
    expect(() => parse(['go', '--', '9'.repeat(5000)])).toThrow(/^"9.{1,100}" must come before --$/);
  });

  test('once all words after -- are taken, middleware sees no trace of it, as for a line without one', () => {
    const seen = (line) => {
      const copy = {};
      const see = (argv) => void Object.assign(copy, argv);
      cli().command('go [amount]', '', declaring(amount)).middleware(see, true).parseSync(line);
      return copy;
    };
    expect(seen('go -- -3')).toEqual(seen('go -3'));
    expect(seen('go -- -3 more')['--']).toEqual(['more']);
  });
});

test.each(versions)(
  'on yargs %s, a word after -- with no dash is read as yargs reads it',
  (_version, yargs) => {
    const builder = (command) => command.positional('by', { coerce: int() }).boolean('save');
    const cli = quiet(withNegativeNumbers(yargs)('move -- -3 false')).command(
      'move <by> [save]',
      '',
      builder,
    );
    expect(cli.parseSync()).toMatchObject({ by: -3, save: false });
  },
);
