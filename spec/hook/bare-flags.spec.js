// A flag can lose its value before any coercer sees it, as in `--jobs $UNSET`.
import { describe, expect, test } from 'vitest';
import { int, list, oneOf, tuple, withNegativeNumbers } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { configured, quiet, versions } from '../support/yargs.js';

const jobs = { coerce: int({ min: 1 }), alias: 'j', default: 4 };
const declare = (changes) => (cli) => cli.option('jobs', { ...jobs, ...changes });
const plain = declare({});
const many = declare({ coerce: list(int()), array: true, default: [4] });
const pair = declare({ coerce: tuple([int(), int()]), nargs: 2, default: undefined });

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);
  const parse = (line, setUp) => setUp(quiet(hooked(line)).boolean('v')).parseSync();

  // prettier-ignore
  test.each([
    ['--jobs', plain], ['--jobs -v', plain], ['-jv', plain], ['-j', plain], ['--jobs -- 3', plain], ['-j -- 3', plain],
    ['--jobs -inf', plain], ['--jobs --jobs 2', declare({ coerce: int({ lastWins: true }) })],
    ['--jobs --jobs 2', configured({ 'duplicate-arguments-array': false }, plain)],
    ['--jobs', configured({ 'strip-aliased': true, 'set-placeholder-key': true }, plain)],
    ['--jobs', declare({ default: undefined })], ['--jobs', (cli) => plain(cli).config({ jobs: 2 })],
    ['--jobs', (cli) => cli.option('jobs', { coerce: oneOf([int(), { '': 0 }]) })],
    ['--jobs', many], ['-j 1 -j', many], ['-jv', many],
    ['-j 1 -j', configured({ 'flatten-duplicate-arrays': false }, many)],
    ['--jobs', declare({ requiresArg: true })], ['-j 2 -j', declare({ requiresArg: true })],
    ['-x -- --jobs', configured({ 'nargs-eats-options': true }, (cli) => plain(cli).nargs('x', 1))],
    ['--jobs', pair], ['-j 1 2 -j -v', pair],
    ['go --jobs', (cli) => plain(cli).command('go', '')], ['go --jobs', (cli) => cli.command('go', '', plain)],
    ['go --jobs', (cli) => cli.command('go', '', (y) => declare({ requiresArg: true })(y))],
    ['--jobs', (cli) => cli.default('jobs', 4).middleware(() => void cli.coerce('jobs', int()), true)],
    ['--db --db.jobs', (cli) => cli.coerce('db.jobs', int())], ['--db.jobs --db --db.jobs 2', (cli) => cli.coerce('db.jobs', int())],
    ['--my-db.maxJobs', (cli) => cli.option('my-db.max-jobs', { coerce: int(), default: 4 })],
  ])('%j is refused (%#)', (line, setUp) => {
    const { message, cause } = thrownBy(() => parse(line, setUp));
    expect(message).toMatch(/^Invalid value for \S*jobs: no value was given; expected .*integer/);
    expect(cause.code).toBe('missing');
  });

  // prettier-ignore
  test.each([
    ['', plain, 4], ['-vj3', plain, 3], ['', many, [4]], ['-j 1 2 -j3', many, [1, 2, 3]], ['-j 1 2', pair, [1, 2]],
    ['-- --jobs', plain, 4], ['ls --jobs', configured({ 'halt-at-non-option': true }, plain), 4],
    ['', configured({ 'set-placeholder-key': true }, plain), 4],
    ['--jobs', declare({ coerce: oneOf([int(), { true: 8 }]), default: undefined }), 8],
    ['--jobs=', declare({ coerce: oneOf([int(), { '': 0 }]) }), 0],
    [['--jobs', ''], declare({ coerce: oneOf([int(), { '': 0 }]) }), 0],
    ['-jj', declare({ count: true }), 2],
    ['--jobs', declare({ coerce: undefined }), 4], ['--jobs', declare({ coerce: Number }), 4],
  ])('%j is left as it is (%#)', (line, setUp, expected) => {
    expect(parse(line, setUp).jobs).toEqual(expected);
  });

  test.each([
    ['--coverage --coverage.lines 80', [true, { lines: 80 }]],
    ['--coverage.lines 80 --no-coverage', [{ lines: 80 }, false]],
  ])('a flag for a declared parent is not bare: %j', (line, expected) => {
    expect(parse(line, (cli) => cli.option('coverage', {}).coerce('coverage.lines', int())).coverage).toEqual(
      expected,
    );
  });

  test.each(['--my-db.max-jobs 5', '--myDb.maxJobs=5', '--my-db.maxJobs 5', '--myDb.max-jobs 5', '-j 5'])(
    'a key with several spellings and an alias is not bare in %j',
    (line) => {
      const argv = parse(line, (cli) => cli.option('my-db.max-jobs', jobs));
      expect([argv['my-db'], argv.myDb].flatMap(Object.values)).toContain(5);
    },
  );

  test('too few words are still for yargs to report, and the error is not about another option', () => {
    expect(() => parse('--jobs 1', pair)).toThrow('Not enough arguments following: jobs');
    const text = declare({ coerce: oneOf([String]), nargs: 1 });
    const eating = configured({ 'nargs-eats-options': true }, (cli) => text(cli).nargs('x', 1));
    expect(() => parse('--jobs -v -x', eating)).toThrow('Not enough arguments following: x');
  });

  test('the error asks for as many words as the option takes', () => {
    const expected = (line) => thrownBy(() => parse(line, pair)).message.split('expected ')[1];
    expect(expected('--jobs')).toBe('N N: 2 integers');
  });

  test.each(['--jobs --help', 'go --jobs --help', '--get-yargs-completions go --jobs'])(
    '%j is answered as without it',
    (line) => {
      function answer(factory) {
        let answered;
        plain(factory())
          .command('go', '')
          .completion()
          .parse(line, (error, _argv, output) => (answered = [error, output]));
        return answered;
      }
      expect(answer(hooked)).toEqual(answer(withNegativeNumbers(yargs, { requireValues: false })));
    },
  );

  test('of two wrappers, the outer one that has the setting decides', () => {
    const jobsWith = (settings) => () =>
      plain(quiet(withNegativeNumbers(hooked, settings)('--jobs'))).parseSync().jobs;
    expect(jobsWith({})).toThrow('no value was given');
    expect(jobsWith({ requireValues: false })()).toBe(4);
    const lenient = withNegativeNumbers(withNegativeNumbers(yargs, { requireValues: false }));
    expect(plain(lenient('--jobs')).parseSync().jobs).toBe(4);
  });
});
