// Runs each row of the checklists in docs/recipes.md.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, describe, expect, test, vi } from 'vitest';
import yargs18 from 'yargs';
import { checkValues, duration, int, list, oneOf, withNegativeNumbers } from 'yargs-numeric';
import { quiet } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const require = createRequire(import.meta.url);
const FACTORIES = { 17: require('yargs17/yargs'), 18: yargs18 };

const REFUSAL = /^Invalid value for x/;
const REFUSED = Symbol('refused');

/** `cli` makes an instance, and `x` gives the value of the option `x` or the refusal. */
function onYargs(version) {
  const bare = FACTORIES[version];
  const cli = (line, options, settings) =>
    quiet(withNegativeNumbers(bare, settings)(line)).env('PORTED').options(options);
  function x(line, coerce, more = {}, config = {}) {
    try {
      return cli(line, { x: { coerce, ...more } })
        .config(config)
        .parse().x;
    } catch (error) {
      if (!REFUSAL.test(error.message)) throw error;
      return REFUSED;
    }
  }
  return { version, bare, cli, x };
}

const or = (keywords) => oneOf([int(), keywords]);

function helpOf(instance) {
  const print = vi.fn();
  instance.showHelp(print);
  return print.mock.calls[0][0];
}

/** By the first cell of each row. */
const ROWS = {
  '`--no-x`'({ x }) {
    expect([x('--no-x', int()), x('--no-x', or({ false: 0 }))]).toEqual([REFUSED, 0]);
  },
  'A bare `--x`'({ x }) {
    expect([x('--x', int()), x('--x', or({ true: 1 }))]).toEqual([REFUSED, 1]);
  },
  'A bare `--x` that gave the default'({ x, cli }) {
    const option = { coerce: int(), default: 4 };
    expect([x('--x', int(), option), cli('--x', { x: option }, { requireValues: false }).parse().x]).toEqual([
      REFUSED,
      4,
    ]);
  },
  'Junk that gave NaN, and then a default through `\\|\\|`'({ x, bare }) {
    expect(bare('--x junk').number('x').parse().x || 4).toBe(4);
    const lenient = oneOf([int(), () => 4]);
    expect([x('--x junk', int()), x('--x junk', lenient), x('--x 2', lenient)]).toEqual([REFUSED, 4, 2]);
  },
  'A bare `--x` that gave `undefined`'({ x }) {
    expect(x('--x', int(), { type: 'number' })).toBe(REFUSED);
    expect(x('--x', or({ true: undefined }), { type: 'number' })).toBeUndefined();
  },
  'An empty variable that gave 0'({ x }) {
    vi.stubEnv('PORTED_X', '');
    expect(x('', int())).toBe(undefined);
    expect(x('', int(), { default: 0 })).toBe(0);
  },
  '`--x=`, or `""` in config'({ x }) {
    const both = (coerce) => [x('--x=', coerce), x('', coerce, {}, { x: '' })];
    expect([both(int()), both(or({ '': 0 }))]).toEqual([
      [REFUSED, REFUSED],
      [0, 0],
    ]);
  },
  '`Infinity`, also as a default'({ x }) {
    expect([int(), or({ Infinity })].map((coerce) => x('', coerce, { default: Infinity }))).toEqual([
      REFUSED,
      Infinity,
    ]);
    expect([x('--x Infinity', int()), x('--x Infinity', or({ Infinity }))]).toEqual([REFUSED, Infinity]);
  },
  'The last of repeats'({ x }) {
    expect([x('--x 5 --x 1', int()), x('--x 5 --x 1', int({ lastWins: true }))]).toEqual([REFUSED, 1]);
  },
  'All repeats'({ x }) {
    expect([x('--x 5 --x 1', int()), x('--x 5 --x 1', list(int()))]).toEqual([REFUSED, [5, 1]]);
  },
  '`array: true`'({ x }) {
    const both = (coerce) => ['--x 5', '--x 5 1'].map((line) => x(line, coerce, { array: true }));
    expect([both(int()), both(list(int()))]).toEqual([
      [5, REFUSED],
      [[5], [5, 1]],
    ]);
  },
  'A value, or an array if repeated'({ x }) {
    const oneOrMore = list(int()).map((all) => (all.length === 1 ? all[0] : all));
    expect([x('--x 80', oneOrMore), x('--x 80 --x 443', oneOrMore)]).toEqual([80, [80, 443]]);
  },
  '`default: null`'({ x }) {
    expect(x('', int(), { default: null })).toBeUndefined();
  },
  '`null` in config, which gave 0'({ x, bare }) {
    const option = { type: 'number', default: 3 };
    expect(bare([]).option('x', option).config({ x: null }).parse().x).toBe(0);
    expect([x('', int(), option, { x: null }), x('', int(), {}, { x: null })]).toEqual([REFUSED, undefined]);
  },
  'The exact help text'({ bare, cli }) {
    const option = { type: 'number', describe: 'Jobs' };
    const before = helpOf(bare([]).option('x', option));
    const after = (coerce, settings) => helpOf(cli([], { x: { ...option, coerce } }, settings));
    expect(after(int())).toContain('Jobs (an integer)');
    expect([after(int(), { help: false }), after(int({ description: '' }))]).toEqual([before, before]);
  },

  'Parses first, or calls `coerce` itself'({ cli }) {
    const { jobs } = cli('--jobs many', { jobs: { type: 'string' } }).parse();
    expect(() => int()(jobs)).toThrow(/^Invalid value:/);
    expect(() => int({ name: 'jobs' })(jobs)).toThrow(/^Invalid value for jobs:/);
  },
  'Prints `error.stack` in `.fail`'({ bare }) {
    const fail = vi.fn();
    withNegativeNumbers(bare)('--x a')
      .options({ x: { coerce: int() } })
      .fail(fail)
      .parse();
    expect(fail.mock.calls[0][1]).toMatchObject({ name: 'YError', stack: expect.stringContaining('"a"') });
  },
  'Ignores errors in `.fail`'({ bare }) {
    const fail = vi.fn();
    withNegativeNumbers(bare)('--x a')
      .options({ x: { coerce: int() } })
      .fail(fail)
      .parse();
    expect([fail.mock.calls.length, process.exitCode]).toEqual([1, undefined]);
  },
  'Has tests that assert its old messages'({ cli, bare }) {
    const parse = (instance) => () => instance.locale('en').parse();
    expect(parse(quiet(bare('--x')).option('x', { requiresArg: true }))).toThrow('Not enough arguments');
    expect(parse(cli('--x a', { x: { coerce: int() } }))).toThrow('Invalid value for x');
  },
  'Has a `boolean` that is to get a coercer'({ x }) {
    expect(() => x('', int(), { type: 'boolean' })).toThrow(TypeError);
    expect(['--x', '--x=3', '--no-x'].map((line) => x(line, or({ true: 1, false: 0 })))).toEqual([1, 3, 0]);
  },
  "Has an option of `type: 'string'`"({ x }) {
    expect([int(), int().map(String)].map((coerce) => x('--x 80', coerce, { type: 'string' }))).toEqual([
      80,
      '80',
    ]);
  },
  "Has `type: 'number'` on a duration or size"({ cli }) {
    const helpWith = (type) => helpOf(cli([], { x: { coerce: duration(), describe: 'Wait', type } }));
    expect(['number', undefined].map((type) => helpWith(type).includes('[number]'))).toEqual([true, false]);
  },
  'Has middleware that is added with `true`'({ cli }) {
    const seen = [true, false].map((isEarly) => {
      const step = vi.fn(({ port }) => ({ next: port + 1 }));
      const options = { port: { type: 'number', coerce: int() } };
      cli('serve --port 8080', {}).middleware(step, isEarly).command('serve', '', options).parse();
      return step.mock.results[0].value.next;
    });
    expect(seen).toEqual(['80801', 8081]);
  },
  'Reads an rc file or a variable itself'() {
    expect(checkValues({ x: { coerce: duration({ unit: 's' }) } }, { x: '2m' })).toEqual({ x: 120 });
  },
  'Converts a second `.argv` itself'({ cli }) {
    const instance = cli('--out a', { out: { coerce: (path) => `/${path}` } });
    expect([instance.argv.out, instance.argv.out]).toEqual(['/a', '/a']);
  },
  'Parses the whole line to find a child command'({ cli }) {
    const line = ['--branches', '90', 'git', 'log', '--branches', 'main'];
    const options = { branches: { coerce: int() } };
    expect(() => cli(line, options).parse()).toThrow(/for branches:/);
    const halting = cli(line, options).parserConfiguration({ 'halt-at-non-option': true });
    expect(halting.parse()).toMatchObject({ branches: 90, _: ['git', 'log', '--branches', 'main'] });
    const [child] = cli(line, { branches: {} }).parse()._;
    expect(cli(line.slice(0, line.indexOf(child)), options).parse().branches).toBe(90);
  },
  'Calls `new Yargs()`'({ version }, skip) {
    skip(version === 18, 'yargs 18 has no constructor');
    const Yargs = require('yargs17');
    const instance = withNegativeNumbers(Yargs)();
    expect(instance.options({ x: { coerce: int() } }).parse('--x -2e3').x).toBe(-2000);
  },
  'Uses the singleton of yargs 17'({ version }, skip) {
    skip(version === 18, 'yargs 18 has no singleton');
    const singleton = require('yargs17');
    const instance = withNegativeNumbers(singleton)(['--x', '-2e3']).options({ x: { coerce: int() } });
    expect(instance.parse().x).toBe(-2000);
    expect(helpOf(singleton)).toContain('an integer');
  },
};

test('each row of the checklists is run', () => {
  const page = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
  const [section] = page.split('## Converting an existing CLI')[1].split('\n## ');
  const tables = section.match(/(?<=-- \|\n)(\|.*\n)+/g).join('');
  expect(tables.match(/(?<=^\| ).*?(?= +\|)/gm)).toEqual(Object.keys(ROWS));
});

describe.each([17, 18])('on yargs %s', (version) => {
  test.for(Object.keys(ROWS))('%s', (row, { skip }) => ROWS[row](onYargs(version), skip));
});
