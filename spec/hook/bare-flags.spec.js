// A flag can lose its value before any coercer sees it: `--jobs $UNSET`, `--floor -inf`, `-t.5s`.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { duration, float, int, list, numericOptions, oneOf, tuple, withNegativeNumbers } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { releases, isBefore } from '../support/releases.js';
import { configured, expectOutcome, quiet, versions } from '../support/yargs.js';

const jobs = { coerce: int({ min: 1 }), alias: 'j', default: 4 };
const declare = (changes) => (cli) => cli.option('jobs', { ...jobs, ...changes });
const plain = declare({});
const many = declare({ coerce: list(int()), array: true, default: [4] });
const pair = declare({ coerce: tuple([int(), int()]), nargs: 2, default: undefined });

describe.each(versions)('on yargs %s, with requireValues', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs, { requireValues: true });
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
    ['--jobs', (cli) => cli.options(numericOptions({ jobs }))], ['-j 2 -j', declare({ requiresArg: true })],
    ['-x -- --jobs', configured({ 'nargs-eats-options': true }, (cli) => plain(cli).nargs('x', 1))],
    ['--jobs', pair], ['-j 1 2 -j -v', pair],
    ['go --jobs', (cli) => plain(cli).command('go', '')], ['go --jobs', (cli) => cli.command('go', '', plain)],
    ['go --jobs', (cli) => cli.command('go', '', (y) => y.options(numericOptions({ jobs })))],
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
    ['-jj', declare({ count: true }), 2], ['--jobs', declare({ boolean: true, coerce: oneOf([{ on: true }]) }), true],
    ['--jobs', declare({ coerce: undefined }), 4], ['--jobs', declare({ coerce: Number }), 4],
  ])('%j is left as it is (%#)', (line, setUp, expected) => {
    expect(parse(line, setUp).jobs).toEqual(expected);
  });

  test.each([
    ['--coverage --coverage.lines 80', [true, { lines: 80 }]],
    ['--coverage.lines 80 --no-coverage', [{ lines: 80 }, false]],
  ])('a flag for the parent is not bare: %j', (line, expected) => {
    expect(parse(line, (cli) => cli.coerce('coverage.lines', int())).coverage).toEqual(expected);
  });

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
      expect(answer(hooked)).toEqual(answer(withNegativeNumbers(yargs)));
    },
  );

  test('of two wrappers, the outer one that has the setting decides', () => {
    const jobsWith = (settings) => () =>
      plain(quiet(withNegativeNumbers(hooked, settings)('--jobs'))).parseSync().jobs;
    expect(jobsWith({})).toThrow('no value was given');
    expect(jobsWith({ requireValues: false })()).toBe(4);
  });
});

test.each(releases.filter(([version]) => isBefore(version, '1.5.0')))(
  'requireValues is not passed over in silence on the hook of %s',
  (_version, earlier) => {
    const inner = earlier.withNegativeNumbers(versions[0][1]);
    expect(withNegativeNumbers(inner, { requireValues: true })).toThrow('requireValues cannot work');
    expect(plain(withNegativeNumbers(inner, { requireValues: false })('--jobs')).parseSync().jobs).toBe(4);
  },
);

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const floorOf = (table) => oneOf([float(), table]);
  const floor = floorOf({ '-inf': -Infinity });
  const option = (coerce, more) => (cli) => cli.option('floor', { coerce, alias: 'o', default: 0, ...more });
  const one = option(floor);
  const withFlags = (cli) => one(cli).boolean(['i', 'n', 'f', 'v']);
  const positional = (cli) =>
    cli.command('go <floor> [rest]', '', (y) => y.positional('floor', { coerce: floor }));
  const late = (cli) => cli.middleware(() => void cli.coerce('n', int()), true);
  const lateFloor = (setUp) => (cli) => setUp(cli).middleware(() => void one(cli), true);
  const lateWait = (cli) => cli.middleware(() => void cli.coerce('t', duration()), true);
  const dash = floorOf({ '-': null });
  const dashes = (settings) => option(tuple([dash, dash], settings), { default: undefined });
  const mustBeJoined = /^"-\w+" must be joined to its option with =$/;
  const noGroups = (setUp) => configured({ 'short-option-groups': false }, setUp);

  // prettier-ignore
  test.each([
    ['--floor -inf', one, { floor: -Infinity, i: undefined }],
    ['-o -INF', one, { floor: -Infinity }],
    ['--floor -infinity', one, { floor: -Infinity }],
    ['--floor -inf,5', option(tuple([floor, floor]), { default: undefined }), { floor: [-Infinity, 5] }],
    ['--floor 1 -inf 2', option(list(floor), { array: true }), { floor: [1, -Infinity, 2] }],
    ['--name -inf', one, { name: '-inf' }],
    ['-inf', one, { _: ['-inf'] }],
    ['go -inf -inf', positional, { floor: -Infinity, rest: '-inf', i: undefined }],
    ['--floor -inf', (cli) => cli.middleware(() => void one(cli), true), { floor: -Infinity, i: undefined, f: undefined }],
    ['--floor -inf', lateFloor((cli) => cli.option('force', { type: 'boolean', alias: 'f' })), mustBeJoined],
    ['--floor -inf', lateFloor((cli) => cli.config({ n: 3 })), mustBeJoined],
    ['--floor -inf -f 2', lateFloor((cli) => cli), mustBeJoined],
    ['-inf', lateFloor(configured({ 'halt-at-non-option': true })), mustBeJoined],
    ['--floor -inf/5', one, /"-inf\/5" is not valid/],
    ['--name -inf', lateFloor((cli) => cli), mustBeJoined],
    ['--floor=-inf -- -inf', lateFloor((cli) => cli.boolean('f')), { floor: -Infinity, f: undefined }],
    ['--floor -inf', lateFloor((cli) => cli.middleware((argv) => void (argv.n = 5), true)), { n: 5, f: undefined }],
    ['--floor -inf', lateFloor((cli) => cli.boolean('v').count('c')), { floor: -Infinity, c: 0 }],
    ['--floor -inf -n 2 3', (cli) => one(cli).middleware(() => void cli.option('n', { coerce: list(int()), nargs: 2 }), true), { floor: -Infinity }],
    ['-t5s', lateWait, { t: 5000, s: undefined }],
    ['-t5s', (cli) => lateWait(cli.boolean('s')), mustBeJoined],
    ['-t5s file', lateWait, mustBeJoined],
    ['-t=5s file', (cli) => lateWait(cli.boolean('s')), { t: 5000, _: ['file'] }],
    ['--floor -ｉnf', one, { floor: -Infinity }],
    ['-@=8', (cli) => option(dash)(cli).option('threads', { alias: '@', coerce: int() }), { threads: 8, _: [] }],
    ['--floor -@ 8 -é', option(dash), { floor: 0, '@': 8, é: true, _: [] }],
    ['--floor -,5', dashes(), { floor: [null, 5] }],
    ['--floor -×5', dashes({ separator: 'x' }), { floor: [null, 5] }],
    ['-@=8', (cli) => dashes({ separator: '@' })(cli).number('@'), { '@': 8, _: [] }],
    ['--floor -inf file', (cli) => cli.middleware(() => void one(cli), true), /^"-inf" must be joined to its option with =$/],
    ['go -inf', (cli) => cli.command('go [floor]', '').middleware(() => void one(cli)), /"-inf" must be joined/],
    ['go --floor=-inf', (cli) => cli.command('go [floor]', '').middleware(() => void one(cli)), { floor: -Infinity }],
    ['-n.5 file', late, /is not an integer/],
    ['--floor -inf -n 2', (cli) => late(one(cli)), { floor: -Infinity, n: 2 }],
    ['--floor -inf', noGroups(one), { floor: -Infinity }],
    ['--floor -', option(floorOf({ '-': null })), { floor: null, _: [] }],
    ['--name -', option(floorOf({ '-': null })), { name: true, _: ['-'] }],
    ['--floor --name', option(floorOf({ '-': null })), { floor: 0, name: true }],
    ['-a.b -1', option(floorOf({ unlimited: -1 })), { a: { b: true }, _: [-1] }],
    ['--floor -inf', option(floorOf({ none: null })), { floor: 0, i: true }],
    ['--floor -infx', one, { floor: 0, x: true }],
    ['--floor -inf=2', one, { floor: 0, f: 2 }],
    ['--floor -inf', option(floor, { count: true }), { floor: 1, i: true }],
    // A program that has those flags keeps them.
    ['-inf', withFlags, { floor: 0, i: true, _: [] }],
    ['-v -inf', withFlags, { i: true, _: [] }],
    ['--top -inf', (cli) => withFlags(cli).option('top', { coerce: floorOf({ '-max': 1 }), default: 9 }), { top: 9, i: true }],
    ['go -inf', withFlags, { i: true, _: ['go'] }],
    ['-inf', (cli) => one(cli).boolean('i'), { i: undefined, _: ['-inf'] }],
    ['-inf', noGroups((cli) => one(cli).boolean('inf')), { inf: true }],
    ['--floor  -inf', withFlags, { floor: -Infinity, i: undefined }],
    ['-vo -inf', withFlags, { floor: -Infinity, i: undefined }],
    ['-t.5s', (cli) => cli.coerce('t', duration()), { t: 500 }],
    ['-t.5 x', (cli) => cli.coerce('t', float()), { t: 0.5, _: ['x'] }],
    ['-vt.5s', (cli) => cli.coerce('t', duration()), { t: 500, v: true }],
    ['-t.5 x', one, { t: { 5: 'x' } }],
    ['-t.max 5', (cli) => cli.coerce('t', float()), /an object was given/],
  ])('%j (%#)', (line, setUp, expected) => {
    expectOutcome(() => setUp(quiet(withNegativeNumbers(yargs)(line))).parseSync(), expected);
  });

  test('help wins over the refusal of a late keyword', () => {
    const [fail, print] = [vi.fn(), vi.spyOn(console, 'log').mockImplementation(() => {})];
    onTestFinished(() => print.mockRestore());
    const cli = withNegativeNumbers(yargs)('--floor -inf file --help').exitProcess(false).fail(fail);
    cli.middleware(() => void one(cli)).parseSync();
    expect([print.mock.calls.length, fail.mock.calls]).toEqual([1, []]);
  });

  test("a late keyword's flags are refused after an async map too", async () => {
    const cli = quiet(withNegativeNumbers(yargs)('--floor -inf')).boolean('f');
    cli.middleware(
      () =>
        void cli.coerce(
          'floor',
          floor.map(async (value) => value),
        ),
    );
    await expect(async () => cli.parseAsync()).rejects.toThrow(mustBeJoined);
  });
});
