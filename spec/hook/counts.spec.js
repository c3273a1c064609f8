// yargs makes 1 of anything that is given to a count. With a coercer, the hook reads what was given.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bigint, checkEnv, checkValues, float, int, oneOf, withNegativeNumbers } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { matching, valueOrMessage } from '../support/outcomes.js';
import { configured, quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const upToFive = int({ min: 0, max: 5 });
const withKeywords = oneOf([
  int(),
  { loud: 9, off: -1, true: 7, false: -2, all: 'all', most: Infinity, half: 0.5 },
]);
const levels = oneOf([{ 0: 'warn', 1: 'info', 2: 'debug' }]);
const tenfold = int().map((n) => n * 10);
const TYPES = [undefined, 'number', 'boolean', 'string'];

/** Rows of [a value, the count or the error, a coercer]. */
// prettier-ignore
const VALUES = [
  ...['true', 't', 'yes', 'y', 'on', 'YES', ' On ', '"y"', 'ｙ'].map((word) => [word, 1]),
  ...['false', 'f', 'no', 'n', 'off', 'False'].map((word) => [word, 0]),
  ['0', 0], ['1', 1], ['3', 3], ['0x2', 2], ['02', 2],
  ['9', /"9".* is too high/], ['-1', /is too low/], ['1.5', /is not an integer/], ['loud', /"loud".* is not a number/],
  ['yess', /is not a number/], ['1e-999', /1e-999/, float()], ['9007199254740993', 9007199254740993n, bigint()],
  ['off', /"0".* is too low/, int({ min: 1 })],
  ['loud', 9, withKeywords], ['OFF', -1, withKeywords], ['true', 7, withKeywords], ['no', 0, withKeywords],
  ['2', 'debug', levels], ['2', 4, oneOf([{ 1: 2, 2: 4 }])], ['2', 20, tenfold], ['yes', 10, tenfold],
  ['2', 2, int({ requireText: true })], ['9', /"9".* is too high/, int({ max: 5, requireText: true })],
];
const NOT_TEXT = [
  [true, 1],
  [false, 0],
  [2, 2],
  [null, undefined],
  [false, -2, withKeywords],
  [['yes'], /"yes".* is not a number/],
];

describe.each([...VALUES, ...NOT_TEXT])('the value %o', (value, expected, coerce = upToFive) => {
  const options = { verbose: { coerce, count: true } };
  const isText = typeof value === 'string';

  test('in checkValues and checkEnv', () => {
    expect(valueOrMessage(() => checkValues(options, { verbose: value }).verbose)).toEqual(
      matching(expected),
    );
    if (isText) {
      expect(valueOrMessage(() => checkEnv(options, { VERBOSE: value }).verbose)).toEqual(matching(expected));
    }
  });

  test.each(versions)('from each source on yargs %s, which an error names', (_version, yargs) => {
    const sources = [
      ['config', (cli) => cli.config({ verbose: value }).parseSync()],
      ['config file a.yml', (cli) => cli.config('rc', () => ({ verbose: value })).parseSync('--rc a.yml')],
      ['the default', (cli) => cli.default('verbose', value).parseSync()],
      isText && [
        'COUNT_VERBOSE',
        (cli) => (vi.stubEnv('COUNT_VERBOSE', value), cli.env('COUNT').parseSync()),
      ],
      isText && [undefined, (cli) => cli.parseSync([`--verbose=${value}`])],
    ];
    for (const [type, origin, parse] of TYPES.flatMap((type) =>
      sources.filter(Boolean).map((each) => [type, ...each]),
    )) {
      const cli = quiet(withNegativeNumbers(yargs)([])).option('verbose', { ...options.verbose, type });
      const result = valueOrMessage(() => parse(cli).verbose);
      expect(result, `${type}, ${origin}`).toEqual(matching(expected));
      if (expected instanceof RegExp) expect(/\(from (.*?)\)/.exec(result)?.[1]).toBe(origin);
    }
  });
});

test.each([{ boolean: true }, { type: 'boolean' }])(
  'a coercer beside %j is a TypeError, but for a count',
  (type) => {
    const bail = { coerce: int(), ...type };
    const parse = (option, yargs) =>
      withNegativeNumbers(yargs)('--bail=3').option('bail', option).parseSync();
    for (const check of [
      ...versions.map(
        ([, yargs]) =>
          (option) =>
            parse(option, yargs),
      ),
      (option) => checkValues({ bail: option }, { bail: '3' }),
    ]) {
      expect(() => check(bail)).toThrow(/^option bail: a boolean cannot have a coercer/);
      expect(check({ ...bail, count: true }).bail).toBe(3);
    }
  },
);

test.each(versions)(
  'on yargs %s, a count with a coercer and requiresArg is a TypeError',
  (_version, yargs) => {
    const cli = (more) =>
      withNegativeNumbers(yargs)('-v 3').option('v', { count: true, requiresArg: true, ...more });
    expect(() => cli({ coerce: int() }).parseSync()).toThrow(
      /^option v: a count with a coercer cannot have requiresArg/,
    );
    expect(cli({}).coerce('n', int()).parseSync().v).toBe(1);
  },
);

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const declared = (option) => ({ verbose: { coerce: upToFive, count: true, alias: 'v', ...option } });
  const cli = (line, option) =>
    quiet(withNegativeNumbers(yargs)(line)).options(declared(option)).boolean('q');

  // prettier-ignore
  test.each([
    ['', 0], ['-vv --verbose', 3], ['-v3', 3], ['-v=3', 3], ['-qv2', 2], ['-v0x2', 2], ['--verbose="3"', 3],
    ['--verbose=2 -v', 3], ['-v2  -vq -qv', 4], ['-vv -v=0', 0], ['-vv --no-verbose', 0], ['--no-verbose -v', 1],
    ['-v --verbose=on', 2], ['-v3 --verbose=off -v', 1], ['-v2 -v 3', 3], ['-v2 -v -3 -v -2e-3 -v -', 5],
    ['-v2 --verbose false', 0], ['-v2 -qv true', 3], ['-v2 -vq false', 3], ['-v2 -v False -v no', 4], ['-v2 -v "false"', 3],
    ['-v2 -v -- --verbose=0', 3], ['\t-v2\n', 2],
    ['--verbose=5 -v', /"6" is too high/], ['--verbose=', /no value was given/],
    ['--verbose=loud -v2', /"loud" is not a number/], ['--verbose=9 --no-verbose', /"9" is too high/],
    ['-v2q', /"2q" is not a number/], ['--verbose.x=2', /an object was given/], ['-v2 --verbose.x=2', /2 values were given/],
    ['-v', 1, withKeywords], ['-v true', 7, withKeywords], ['--no-verbose', -2, withKeywords], ['--verbose=loud -vv', 11, withKeywords],
    ['--verbose=most -v', Infinity, withKeywords], ['--verbose=all -v2', 2, withKeywords],
    ['--verbose=all -v', /^Invalid value for verbose: "all" cannot be counted up/, withKeywords],
    ['--verbose=half -v', /"half" cannot be counted up/, withKeywords],
    ['-v1 -v', 'debug', levels], ['-v0x1 -v', 'debug', oneOf([{ '0x1': 'info', 2: 'debug' }])], ['-v2 -v', 30, tenfold],
    ['-v2 -v', 3n, bigint()], ['-v=9007199254740993 -v', /cannot be counted up/, bigint()],
  ])('%j gives %s', (line, expected, coerce = upToFive) => {
    for (const type of TYPES) {
      const action = () => cli(line, { coerce, type }).parseSync();
      expect(valueOrMessage(() => action().verbose), type).toEqual(matching(expected));
      if (!(expected instanceof RegExp)) expect(action().v).toEqual(expected);
    }
  });

  // prettier-ignore
  test.each([
    ["a child's flags", '-q true -v2 -v true -v ls --verbose=0', configured({ 'halt-at-non-option': true }), 4],
    ['a flag that another option takes', '--x -v --y 1 -v -v3', configured({ 'nargs-eats-options': true }, (y) => y.nargs({ x: 1, y: 2 })), 3],
    ['no arrays for repeats', '-v2 -v', configured({ 'duplicate-arguments-array': false }), 3],
    ['another negation', '-vv --not-verbose', configured({ 'negation-prefix': 'not-' }), 0],
    ['no groups', '-verbose=2 -v', configured({ 'short-option-groups': false }), 3],
    ['a digit that is a flag', '-v1q', (y) => y.boolean('1'), 1],
    ['config, which the line beats', '-v', (y) => y.config({ verbose: 3 }), 1],
    ['a boolean too', '--verbose=3', (y) => y.boolean('verbose'), 3],
    ['a digit for an alias', '--x -1 -1 --verbose=3 -1 -- -1', (y) => y.alias('v', '1').boolean('v'), 4],
    ['a dot in a short alias', '-v2 -l.v false', (y) => y.alias('v', 'l.v'), 3],
    ['that, before a child', '-v2 -l.v false', configured({ 'halt-at-non-option': true }, (y) => y.alias('v', 'l.v')), 3],
    ['that, with no groups', '-v -l.v false', configured({ 'short-option-groups': false }, (y) => y.alias('v', 'l.v')), 0],
    ["the author's own function", '--verbose=3', (y) => y.coerce('verbose', Number), 1],
    ['a positional', 'go 3', (y) => y.command('go [verbose]', ''), 3],
  ])('with %s, %j', (_title, line, setUp, expected) => {
    expect(setUp(cli(line)).parseSync().verbose).toBe(expected);
  });

  test('the next word stays a positional', () => {
    expect(cli('-v2 --verbose 3 -v file').parseSync()).toMatchObject({ verbose: 4, _: [3, 'file'] });
  });

  test('a boolean count with no coercer stays as in yargs', () => {
    expect(cli('--verbose=3 -v false', { type: 'boolean', coerce: undefined }).parseSync().verbose).toBe(2);
  });

  test.each([{ array: true }, { nargs: 2 }])('yargs still refuses a count with %j', (option) => {
    expect(() => cli('', option).parseSync()).toThrow('Invalid configuration');
  });

  test('the error for a count that was left out names no source', () => {
    const { message } = thrownBy(() =>
      cli('', { coerce: int({ min: 1 }) })
        .config({ q: true })
        .parseSync(),
    );
    expect(message).toMatch(/^Invalid value for verbose: "0" is too low/);
  });

  test("a value from a context is not laid at a variable's door", () => {
    vi.stubEnv('COUNT_VERBOSE', 'on');
    expect(() => cli('').env('COUNT').parseSync('', { verbose: 9 })).toThrow('"9" is too high');
    const noCount = cli('', { count: false, coerce: int({ min: 2 }) }).env('COUNT');
    expect(() => noCount.parseSync('', { verbose: 1 })).toThrow('"1" is too low');
  });

  test.each([
    ['true', 1],
    ['1', 1],
    ['', 0],
    ['123456789', 123456789],
  ])('middleware that comes first sees a number for the variable %j', (value, count) => {
    vi.stubEnv('COUNT_VERBOSE', value);
    const seen = [];
    const instance = withNegativeNumbers(yargs)([]).middleware((argv) => void seen.push(argv.v), true);
    instance
      .options(declared({ coerce: int() }))
      .env('COUNT')
      .parseSync();
    expect(seen).toEqual([count]);
  });

  test('a config file is read once, and each line stands alone', () => {
    const load = vi.fn(() => ({ verbose: '3' }));
    const instance = cli('').config('rc', load);
    const counts = ['--rc a', '--rc a -v2 -v -v', '-q', '--verbose=0'].map(
      (line) => instance.parseSync(line).v,
    );
    expect([counts, load.mock.calls.length]).toEqual([[3, 4, 0, 0], 2]);
  });

  describe.each([
    ['go -v2 -v', {}, 30],
    ['go', { verbose: 'yes' }, 10],
    ['go', { verbose: '4' }, 40],
    ['go', {}, 0],
  ])('%j with the config %j', (line, config, expected) => {
    const start = () => quiet(withNegativeNumbers(yargs)(line)).config(config);

    test('in a command', () => {
      expect(
        start()
          .command('go', '', declared({ coerce: tenfold }))
          .parseSync().v,
      ).toBe(expected);
    });

    test('with a late coercer', () => {
      const instance = start()
        .options(declared({ coerce: undefined }))
        .command('go', '');
      expect(instance.middleware(() => void instance.coerce('verbose', tenfold)).parseSync().v).toBe(
        expected,
      );
    });

    test.each([true, false])('with a second parse, before the coercer: %s', (isFirst) => {
      const instance = start();
      let calls = 0;
      const addStage = () =>
        instance.middleware(() => (calls++ === 0 ? instance.parseSync() : undefined), true);
      if (isFirst) addStage();
      instance.options(declared({ coerce: tenfold }));
      if (!isFirst) addStage();
      expect(instance.parseSync().v).toBe(expected);
    });
  });

  describe('under a dotted key', () => {
    class Log {
      constructor(entries) {
        Object.freeze(Object.assign(this, entries));
      }
    }
    const dotted = (line, log) =>
      quiet(withNegativeNumbers(yargs)(line))
        .options({ log: { alias: 'trace', ...(log !== undefined && { default: log }) } })
        .option('log.level', { coerce: int(), count: true })
        .parseSync();

    test.each([
      ['', undefined, { level: 0 }],
      ['', { file: 'a' }, { file: 'a', level: 0 }],
      ['', new Log({ file: 'a' }), new Log({ file: 'a', level: 0 })],
      ['', new Log({ level: 'yes' }), new Log({ level: 1 })],
      ['', null, { level: 0 }],
      ['--log a --log b', undefined, ['a', 'b', { level: 0 }]],
      ['--no-log', undefined, [false, { level: 0 }]],
      ['--log.level=2 --log.level', undefined, { level: 3 }],
      ['--trace.level 3', undefined, { level: 3 }],
    ])('%j with the default %j', (line, log, expected) => {
      expect(dotted(line, log).log).toStrictEqual(expected);
    });

    test('with dot-notation off, the 0 stands under the flat key', () => {
      const instance = withNegativeNumbers(yargs)([]).parserConfiguration({ 'dot-notation': false });
      const argv = instance.option('log.level', { coerce: int(), count: true }).parseSync();
      expect([argv['log.level'], argv.log]).toEqual([0, undefined]);
    });

    test('a plain default is left as it is, and its 0 gets no alias', () => {
      const [empty, word, zero] = [{}, { level: 'yes' }, { level: 0 }];
      expect([empty, word].map((log) => dotted('', log).log.level)).toEqual([0, 1]);
      expect([empty, word]).toEqual([{}, { level: 'yes' }]);
      const instance = withNegativeNumbers(yargs)([]).default({ log: zero });
      expect(
        instance.option('log.level', { coerce: int(), count: true, alias: 'l' }).parseSync(),
      ).not.toHaveProperty('l');
    });
  });

  describe.each([false, true])(
    'in a default that is an instance, with a coercer that is late: %s',
    (isLate) => {
      class Log {}
      const isLoud = int().map((count) => count > 1);
      function start(log, coerce) {
        const instance = quiet(withNegativeNumbers(yargs)()).command('go', '');
        instance.default({ log }).option('log.level', { count: true, alias: 'l' });
        const declare = () => void instance.coerce('log.level', coerce);
        if (isLate) instance.middleware(declare);
        else declare();
        return instance;
      }

      // prettier-ignore
      test.each([
      [{}, int(), 0], [{ level: '2' }, int(), 2], [{ level: 'yes' }, int(), 1],
      [{}, int().map((count) => count + 1), 1], [{ level: 2 }, isLoud, true], [{ level: '2' }, isLoud, true],
    ])('%j gives the same on each line', (fields, coerce, level) => {
      const instance = start(Object.assign(new Log(), fields), coerce);
      for (const line of ['go', 'go', 'go']) {
        expect(instance.parseSync(line).log).toStrictEqual(Object.assign(new Log(), { level }));
      }
    });
    },
  );
});

test.each(versions)('on yargs %s, only a free -1 is a use of a count with that alias', (_version, yargs) => {
  const options = { v: { coerce: int(), count: true, boolean: true, alias: '1' }, gain: { coerce: int() } };
  const countIn = (line) => withNegativeNumbers(yargs)(line).options(options).parseSync().v;
  expect(['--gain -1 -v=3', 'v -v=3', '-v=3 -1'].map(countIn)).toEqual([3, 3, 4]);
});
