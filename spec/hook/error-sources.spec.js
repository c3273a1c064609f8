// What an error tells about a bad value: where it came from, and its code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { int, list, NumericError, oneOf, selection, withNegativeNumbers } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { root } from '../support/node.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const coerce = int({ max: 8 });
const setting = (key, value) => (cli) => cli.middleware((argv) => void (argv[key] = value), true);

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = (line = '') => withNegativeNumbers(yargs)(line);
  const sourceIn = ({ message }) =>
    /^Invalid value.*?(?:from ([\w ]+)\) |"\d+" |\(item \d\) )is too (?:high|low)/.exec(message)[1];

  /** Rows of [title, line, a set-up before the option is declared, more for that option, the source named]. */
  // prettier-ignore
  const rows = [
    ['a config object', '', (cli) => cli.config({ 'max-jobs': 9 }), {}, 'config'],
    ['its other spelling', '', (cli) => cli.config({ maxJobs: '9' }), {}, 'config'],
    ['an alias', '', (cli) => cli.config({ j: 9 }), { alias: 'j' }, 'config'],
    ['config beside the same default', '', (cli) => cli.config({ maxJobs: 9 }), { default: 9 }, 'config'],
    ['an array', '', (cli) => cli.config({ maxJobs: [1, 9] }), { coerce: list(coerce), array: true }, 'config'],
    ['a config file', '--rc a', (cli) => cli.config('rc', () => ({ maxJobs: 9 })), {}, 'config file a'],
    ['a default config file', '', (cli) => cli.config('rc', () => ({ maxJobs: 9 })).alias('rc', 'c').default('c', 'a'), {}, 'config file a'],
    ['a file that a variable names', '', (cli) => cli.env('FILE').config('rc', () => ({ maxJobs: 9 })).default('rc', 'a'), {}, 'config file b'],
    ['the default file, for an empty path', '--rc=', (cli) => cli.config('rc', () => ({ maxJobs: 9 })).alias('rc', 'c').default('c', 'a'), {}, 'config file a'],
    ['a file that names another', '', (cli) => cli.config('rc', () => ({ maxJobs: 9, rc: 'b' })).default('rc', 'a'), {}, 'config file a'],
    ['a file beside an object for other options', '--rc a', (cli) => cli.config({ other: 9 }).config('rc', () => ({ maxJobs: 9 })), {}, 'config file a'],
    ['a file beside placeholders', '--rc a', (cli) => cli.parserConfiguration({ 'set-placeholder-key': true }).config('rc', () => ({ maxJobs: 9 })), {}, 'config file a'],
    ['one file of two that may be given', '--two b', (cli) => cli.config('one', () => ({})).config('two', () => ({ maxJobs: 9 })), {}, 'config file b'],
    ['a file beside one that middleware adds', '--rc a', (cli) => cli.config('rc', () => ({ maxJobs: 9 })).middleware(() => void cli.config('late', () => ({})), true).default('late', 'b'), {}, 'config file a'],
    ['config in a command', 'go', (cli) => cli.config({ maxJobs: 9 }).command('go [max-jobs]', ''), {}, 'config'],
    ['a typed value', '--max-jobs 9', (cli) => cli.config({ maxJobs: '9' }), {}, undefined],
    ['a positional', 'go 9', (cli) => cli.config({ maxJobs: '9' }).command('go [max-jobs]', ''), {}, undefined],
    ['a default', '', (cli) => cli.config({ other: 9 }), { default: 9 }, 'the default'],
    ['the default of an alias', '', (cli) => cli.default('j', 9), { alias: 'j' }, 'the default'],
    ['the default of an array', '', (cli) => cli, { coerce: list(coerce), array: true, default: 9 }, 'the default'],
    ['config beside a good default', '', (cli) => cli.config({ maxJobs: 9 }), { default: 1 }, 'config'],
    ['a typed value beside the same default', '--max-jobs 9', (cli) => cli, { default: '9' }, undefined],
    ['a 0 from config', '', (cli) => cli.config({ maxJobs: 0 }), { coerce: int({ min: 1 }) }, 'config'],
    ['config beside an empty variable', '', (cli) => cli.env('BLANK').config({ maxJobs: 9 }), {}, 'config'],
    ['an item that middleware adds', '', (cli) => cli.config({ maxJobs: [1] }).middleware(({ maxJobs, 'max-jobs': same }) => void [maxJobs.push(9), same.push(9)], true), { coerce: list(coerce) }, undefined],
    ['a count that was left out', '', (cli) => cli.config({}), { coerce: int({ min: 1 }), count: true }, undefined],
    ['a value from middleware', '', (cli) => setting('max-jobs', 9)(cli.config({ maxJobs: 2 })), {}, undefined],
    ['a variable', '', (cli) => cli.env('SOURCES').config({ maxJobs: '9' }), {}, 'SOURCES_MAX_JOBS'],
  ];

  test.each(rows)('%s', (_title, line, setUp, option, source) => {
    vi.stubEnv('SOURCES_MAX_JOBS', '9');
    vi.stubEnv('BLANK_MAX_JOBS', '');
    vi.stubEnv('FILE_RC', 'b');
    const cli = setUp(quiet(hooked(line))).option('max-jobs', { coerce, ...option });
    expect(sourceIn(thrownBy(() => cli.parseSync()))).toBe(source);
  });

  test.each([
    ['1', {}],
    ['', {}],
    ['1', { array: true }],
  ])('a variable "%s" below an option %j is not config', (text, option) => {
    vi.stubEnv('BELOW_JOBS__HTTP', text);
    const cli = quiet(hooked())
      .env('BELOW')
      .config({})
      .option('jobs', { coerce, ...option });
    expect(() => cli.parseSync()).toThrow('(from BELOW_JOBS__HTTP)');
  });

  test("it is named also beside the option's own variable", () => {
    vi.stubEnv('BELOW_JOBS', '3');
    vi.stubEnv('BELOW_JOBS__HTTP', '1');
    const cli = quiet(hooked()).env('BELOW').coerce('jobs', coerce);
    expect(() => cli.parseSync()).toThrow('(from BELOW_JOBS__HTTP)');
  });

  test.each([[9], [[[9]]], [new Date(0)]])(
    'nor is it blamed for the value %j, which it has not made',
    (jobs) => {
      vi.stubEnv('BELOW_JOBS__HTTP', '1');
      const cli = quiet(hooked()).env('BELOW').parserConfiguration({ 'dot-notation': false });
      expect(() => cli.config({ jobs }).coerce('jobs', coerce).parseSync()).toThrow('(from config)');
    },
  );

  test('the name of a file or a variable is shortened and escaped', () => {
    const name = `\x1b${'x'.repeat(5000)}.yml`;
    vi.stubEnv(`LONG_JOBS__${name}`, '1');
    const inFile = quiet(hooked(['--rc', name])).config('rc', () => ({ jobs: 9 }));
    for (const cli of [inFile, quiet(hooked()).env('LONG')]) {
      expect(() => cli.coerce('jobs', coerce).parseSync()).toThrow(
        /\(from [\w ]+\\u001bx{1,50}…x{1,50}\.yml\)/,
      );
    }
  });

  test('a default is not config, even if middleware has since set a variable to the same', () => {
    const cli = quiet(hooked()).env('LATER');
    cli.middleware(() => void vi.stubEnv('LATER_JOBS', '9'), true).option('jobs', { coerce, default: '9' });
    expect(sourceIn(thrownBy(() => cli.parseSync()))).toBe('the default');
  });

  test('a typed alias is not config, even beside the placeholder of its key', () => {
    const cli = quiet(hooked('go --the-jobs 9')).parserConfiguration({ 'set-placeholder-key': true });
    cli.option('jobs', { coerce, alias: 'the-jobs', global: false }).command('go', '');
    expect(sourceIn(thrownBy(() => cli.parseSync()))).toBeUndefined();
  });

  test.each(['', 'go'])('a context is not config, in "%s"', (line) => {
    const cli = quiet(hooked()).command('go', '').config({ jobs: 2 }).coerce('jobs', coerce);
    expect(sourceIn(thrownBy(() => cli.parseSync(line, { jobs: 9 })))).toBeUndefined();
  });

  test.each([
    ['config', (cli) => cli.config({ db: { jobs: 9 } }), 'config'],
    ["its parent's default", (cli) => cli.default('db', { jobs: 9 }), 'the default'],
    [
      'middleware that changes the group in place',
      (cli) => cli.config({ db: { jobs: 2 } }).middleware(({ db }) => void (db.jobs = 9), true),
      undefined,
    ],
  ])('a dotted key from %s', (_title, setUp, source) => {
    const cli = setUp(quiet(hooked())).coerce('db.jobs', coerce);
    expect(sourceIn(thrownBy(() => cli.parseSync()))).toBe(source);
  });

  test('a late coercer, an async map and a selection name config too', async () => {
    const cli = () => quiet(hooked()).config({ n: 9 });
    const late = cli().middleware((_argv, instance) => void instance.coerce('n', coerce));
    expect(() => late.parseSync()).toThrow('(from config)');
    const refusing = int().map(() => Promise.reject(new Error('no')));
    await expect(cli().coerce('n', refusing).parseAsync()).rejects.toThrow('(from config)');
    expect(() => cli().coerce('n', selection()).parseSync().n.resolve(3)).toThrow('(from config)');
  });

  test.each([
    ['the line', '--ids 9', '', [1]],
    ['config, beside the line', '--ids 1', '', [9]],
    ['a variable', '', '9', [1]],
    ['config, beside a variable', '', '1', [9]],
  ])('with combine-arrays, a bad item from %s gets no source', (_title, line, variable, ids) => {
    vi.stubEnv('COMBINED_IDS', variable);
    const cli = quiet(hooked(line)).parserConfiguration({ 'combine-arrays': true }).env('COMBINED');
    cli.config({ ids }).option('ids', { coerce: list(coerce), array: true });
    expect(() => cli.parseSync()).toThrow(/"9" \(item \d\) is too high/);
  });

  test.each([2, 9])('a config file that holds %i is read as often as on bare yargs', (jobs) => {
    const reads = [yargs, withNegativeNumbers(yargs)].map((factory) => {
      const read = vi.fn(() => ({ jobs }));
      factory('--rc a')
        .config('rc', read)
        .coerce('jobs', coerce)
        .fail(() => {})
        .parseSync();
      return read.mock.calls.length;
    });
    expect(reads).toEqual([1, 1]);
  });

  describe.each([
    ['at the top', '--jobs 9', (cli) => cli],
    ['in a command', 'go --jobs 9', (cli) => cli.command('go', '')],
    [
      'after async middleware',
      'go --jobs 9',
      (cli) => cli.middleware(async () => {}, true).command('go', ''),
    ],
  ])('the code of a refusal %s', (_title, line, setUp) => {
    const cli = () => setUp(hooked(line).exitProcess(false)).options({ jobs: { coerce } });
    function expectCause(error) {
      expect([error.name, error.cause.code]).toEqual(['YError', 'out-of-range']);
      expect(error.cause).toBeInstanceOf(NumericError);
      expect(Object.keys(error)).not.toContain('cause');
    }

    test('reaches .fail', async () => {
      const fail = vi.fn();
      await cli().fail(fail).parseAsync();
      expectCause(fail.mock.lastCall[1]);
    });

    test('is thrown by parse', async () => {
      expectCause(await (async () => cli().fail(false).parseAsync())().catch((error) => error));
    });
  });

  test("the manual's .fail handler copes with a misspelt flag", () => {
    const page = readFileSync(join(root, 'docs/errors-and-limits.md'), 'utf8');
    const handler = new Function(`let refusal; return ${/\.fail\((.*)\);/.exec(page)[1]}`)();
    const fail = vi.fn(handler);
    hooked('--jbos 1').option('jobs', { coerce }).strict().fail(fail).parseSync();
    expect(fail).toHaveReturnedWith(undefined);
  });

  test("yargs' own refusal has no cause", () => {
    const cli = quiet(hooked('go --jobs 1')).command('go', '', { jobs: { coerce, nargs: 2 } });
    expect('cause' in thrownBy(() => cli.parseSync())).toBe(false);
  });
});

test.each(versions)(
  'on yargs %s, the keyword true takes no value away from a mixed spelling',
  (_version, yargs) => {
    const cli = () =>
      withNegativeNumbers(yargs)([]).option('my-db.max-wait', { coerce: oneOf([int(), { true: 1 }]) });
    const results = ['5', true].map((maxWait) => cli().config({ 'my-db': { maxWait } }).parseSync()['my-db']);
    expect(results).toMatchObject([{ maxWait: 5 }, { maxWait: 1 }]);
    const aliased = quiet(withNegativeNumbers(yargs)([])).config({ db: { wait: { a: 1 } } });
    aliased.option('db.wait', { coerce: oneOf([int(), { true: 1 }]), alias: 'w' });
    expect(() => aliased.parseSync()).toThrow(/is not valid/);
  },
);

test.each(versions)('on yargs %s, only a flag with no value is told that it has none', (_version, yargs) => {
  const parse = (factory, line, config) => () =>
    quiet(factory(line)).config(config).coerce('jobs', coerce).parseSync();
  const hooked = withNegativeNumbers(yargs);
  expect(parse(hooked, '', { jobs: true })).toThrow('true was given in place of a value (from config)');
  expect(parse(hooked, '', { jobs: 'true' })).toThrow('is not a number');
  expect(parse(hooked, '--jobs', {})).toThrow('no value was given');
  expect(parse(yargs, '--jobs', {})).toThrow('no value was given');
});
