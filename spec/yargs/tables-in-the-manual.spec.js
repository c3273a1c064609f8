// Runs each row of the checklists in docs/recipes.md and docs/yargs.md under the hook, and under `numericOptions` alone.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, describe, expect, test, vi } from 'vitest';
import yargs18 from 'yargs';
import {
  bytes,
  checkValues,
  duration,
  int,
  list,
  numericOptions,
  oneOf,
  withNegativeNumbers,
} from 'yargs-numeric';
import { throwing } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const require = createRequire(import.meta.url);
const FACTORIES = { 16: require('yargs16/yargs'), 17: require('yargs17/yargs'), 18: yargs18 };
const SINGLETONS = { 16: require('yargs16'), 17: require('yargs17') };

const REFUSAL = /^(Invalid value for x|Not enough arguments following: x)/;
const REFUSED = Symbol('refused');

/** One way to adopt the package. `cli` makes an instance, and `x` gives the value of the option `x` or the refusal. */
function wayIn(version, isHooked) {
  const bare = FACTORIES[version];
  const adopt = (factory, settings) => (isHooked ? withNegativeNumbers(factory, settings) : factory);
  const prepare = (options, settings) => (isHooked ? options : numericOptions(options, settings));
  const cli = (line, options, settings) =>
    throwing(adopt(bare, settings)(line)).env('PORTED').options(prepare(options, settings));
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
  return { version, isHooked, bare, adopt, prepare, cli, x };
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
  'A bare `--x` that gave `undefined`'({ x }) {
    expect(x('--x', int(), { type: 'number' })).toBe(REFUSED);
    expect(x('--x', or({ true: undefined }), { type: 'number' })).toBeUndefined();
  },
  'An empty variable that gave 0'({ x, isHooked }) {
    vi.stubEnv('PORTED_X', '');
    expect(x('', int())).toBe(isHooked ? undefined : REFUSED);
    expect(x('', int(), { default: 0 })).toBe(isHooked ? 0 : REFUSED);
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
    expect(x('', int(), option, { x: null })).toBeUndefined();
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
  'Prints `error.stack` in `.fail`'({ adopt, bare, prepare }) {
    const fail = vi.fn();
    adopt(bare)('--x a')
      .options(prepare({ x: { coerce: int() } }))
      .fail(fail)
      .parse();
    expect(fail.mock.calls[0][1]).toMatchObject({ name: 'YError', stack: expect.stringContaining('"a"') });
  },
  'Ignores errors in `.fail`'({ adopt, bare, prepare }) {
    const fail = vi.fn();
    adopt(bare)('--x a')
      .options(prepare({ x: { coerce: int() } }))
      .fail(fail)
      .parse();
    expect([fail.mock.calls.length, process.exitCode]).toEqual([1, undefined]);
  },
  'Has tests that assert its old messages'({ cli, bare }) {
    const parse = (instance) => () => instance.locale('en').parse();
    expect(parse(throwing(bare('--x')).option('x', { requiresArg: true }))).toThrow('Not enough arguments');
    expect(parse(cli('--x a', { x: { coerce: int() } }))).toThrow('Invalid value for x');
  },
  'Calls `.describe()` after `numericOptions`'({ cli, isHooked }) {
    const help = helpOf(cli([], numericOptions({ x: { coerce: int() } })).describe('x', 'Jobs'));
    expect(help.includes('an integer')).toBe(isHooked);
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
  'Has middleware that is added with `true`'({ cli, prepare, version }, skip) {
    skip(version === 16, 'yargs 16 coerces while it parses');
    const seen = [true, false].map((isEarly) => {
      const step = vi.fn(({ port }) => ({ next: port + 1 }));
      const options = prepare({ port: { type: 'number', coerce: int() } });
      cli('serve --port 8080', {}).middleware(step, isEarly).command('serve', '', options).parse();
      return step.mock.results[0].value.next;
    });
    expect(seen).toEqual(['80801', 8081]);
  },
  'Reads an rc file or a variable itself'({ prepare }) {
    expect(checkValues(prepare({ x: { coerce: duration({ unit: 's' }) } }), { x: '2m' })).toEqual({ x: 120 });
  },
  'Loops over its table of options'() {
    const options = { 'max-count': { coerce: int() } };
    expect([numericOptions(options), options].map(Object.keys)).toEqual([
      ['max-count', 'maxCount'],
      ['max-count'],
    ]);
  },
  'Converts a second `.argv` itself'({ cli, version, isHooked }) {
    const instance = cli('--out a', { out: { coerce: (path) => `/${path}` } });
    expect([instance.argv.out, instance.argv.out]).toEqual(['/a', isHooked || version === 16 ? '/a' : 'a']);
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
  'Calls `new Yargs()`'({ adopt, prepare, version, isHooked }, skip) {
    skip(version === 18, 'yargs 18 has no constructor');
    const Yargs = SINGLETONS[version];
    const instance = isHooked ? adopt(Yargs)() : new Yargs();
    expect(instance.options(prepare({ x: { coerce: int() } })).parse('--x -2e3').x).toBe(-2000);
  },
  'Uses the singleton of yargs 17'({ adopt, prepare, version }, skip) {
    skip(version === 18, 'yargs 18 has no singleton');
    const singleton = SINGLETONS[version];
    const instance = adopt(singleton)(['--x', '-2e3']).options(prepare({ x: { coerce: int() } }));
    expect(instance.parse().x).toBe(-2000);
    expect(helpOf(singleton)).toContain('an integer');
  },

  'Reading `.argv` twice, on 17 or 18'({ cli, version, isHooked }) {
    const instance = cli('--x 80', { x: { coerce: int() } });
    expect([instance.argv.x, instance.argv.x]).toEqual([80, isHooked || version === 16 ? 80 : '80']);
  },
  'An empty variable'({ x, isHooked }) {
    vi.stubEnv('PORTED_X', '');
    expect(x('', or({ '': 0 }))).toBe(isHooked ? undefined : 0);
  },
  'A bare `--x` with a default'({ x, isHooked }) {
    expect(x('--x', int(), { default: 3 })).toBe(isHooked ? 3 : REFUSED);
  },
  'An empty value, with the keyword `true`'({ x, isHooked }) {
    const bail = oneOf([int({ min: 0 }), { true: undefined, false: 0, '': 0, Infinity }]);
    expect(['--x', '--no-x', '--x Infinity'].map((line) => x(line, bail))).toEqual([undefined, 0, Infinity]);
    expect([x('--x=', bail), x('', bail, {}, { x: '' })]).toEqual(isHooked ? [0, 0] : [undefined, undefined]);
    expect(x('--x=', or({ true: 1 }))).toBe(isHooked ? REFUSED : 1);
    vi.stubEnv('PORTED_X', '');
    expect(x('', or({ true: 1 }))).toBe(isHooked ? undefined : 1);
  },
  'Help for an option with no `type`'({ cli, isHooked }) {
    const help = helpOf(cli([], { x: { coerce: int(), describe: 'Jobs' } }, { help: false }));
    expect(/Jobs +\[number\]/.test(help)).toBe(!isHooked);
  },
};

test('each row of the checklists is run', () => {
  const sectionOf = (page, heading) =>
    readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')
      .split(`## ${heading}`)[1]
      .split('\n## ')[0];
  const section =
    sectionOf('recipes.md', 'Converting an existing CLI') + sectionOf('yargs.md', 'What the hook mends');
  const tables = section.match(/(?<=-- \|\n)(\|.*\n)+/g).join('');
  expect(tables.match(/(?<=^\| ).*?(?= +\|)/gm)).toEqual(Object.keys(ROWS));
});

describe.each([
  ['the hook on 17', wayIn(17, true)],
  ['the hook on 18', wayIn(18, true)],
  ['numericOptions on 16', wayIn(16, false)],
  ['numericOptions on 17', wayIn(17, false)],
  ['numericOptions on 18', wayIn(18, false)],
])('with %s', (_title, way) => {
  test.for(Object.keys(ROWS))('%s', (row, { skip }) => ROWS[row](way, skip));

  describe('a unit that the shell has cut off', () => {
    const options = (settings) => ({
      timeout: { coerce: duration(settings) },
      size: { coerce: bytes(settings) },
    });

    test.each([
      ['--timeout 5 minutes', { timeout: 5 }],
      ['--size 10 MB', { size: 10 }],
    ])('%s is refused under strict', (line, otherwise) => {
      expect(way.cli(line, options()).parse()).toMatchObject(otherwise);
      const strict = (before) => way.cli(before + line, options()).strict();
      expect(() => strict('run ').command('run', '').parse()).toThrow(/Unknown argument/);
      if (way.version > 16) expect(() => strict('').parse()).toThrow(/Unknown argument/);
      else expect(strict('').parse()).toMatchObject(otherwise);
      expect(() => strict('').demandCommand(0, 0).parse()).toThrow(/Too many non-option/);
    });

    test.each(['--timeout 5 minutes', '--size 10 MB'])('beside a variadic, %s needs requireUnit', (line) => {
      const parse = (settings) =>
        way.cli(`run ${line}`, options(settings)).command('run [files..]', '').strict().parse();
      expect(parse().files).toHaveLength(1);
      expect(() => parse({ requireUnit: true })).toThrow(/has no unit/);
    });
  });
});
