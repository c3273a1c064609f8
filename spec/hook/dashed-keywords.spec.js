// Values that yargs would cut into flags unless it knew the coercer, as in `--floor -inf` and `-t.5s`. If middleware
// declares that coercer, they have been cut already.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { duration, float, int, list, oneOf, tuple, withNegativeNumbers } from 'yargs-numeric';
import { configured, expectOutcome, quiet, versions } from '../support/yargs.js';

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
  const mustBeJoined = /^"-[\w.]+" must be joined to its option with =$/;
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
    ['--floor -inf', (cli) => cli.middleware(() => void one(cli), true), mustBeJoined],
    ['--floor -inf', lateFloor((cli) => cli.option('force', { type: 'boolean', alias: 'f' })), mustBeJoined],
    ['--floor -inf', lateFloor((cli) => cli.config({ n: 3 })), mustBeJoined],
    ['--floor -inf -f 2', lateFloor((cli) => cli), mustBeJoined],
    ['-inf', lateFloor(configured({ 'halt-at-non-option': true })), mustBeJoined],
    ['--floor -inf/5', one, /"-inf\/5" is not valid/],
    ['--floor=-inf child -inf', lateFloor(configured({ 'halt-at-non-option': true })), { floor: -Infinity }],
    ['--name -inf', lateFloor((cli) => cli), mustBeJoined],
    ['--floor=-inf -- -inf', lateFloor((cli) => cli.boolean('f')), { floor: -Infinity, f: undefined }],
    ['--floor -inf', lateFloor((cli) => cli.middleware((argv) => void (argv.n = 5), true)), mustBeJoined],
    ['--floor -inf', lateFloor((cli) => cli.boolean('v').count('c')), mustBeJoined],
    ['--floor -inf -n 2 3', (cli) => one(cli).middleware(() => void cli.option('n', { coerce: list(int()), nargs: 2 }), true), { floor: -Infinity }],
    ['-t5s', lateWait, mustBeJoined],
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
    ['-n.5 file', late, mustBeJoined],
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
    // A flag that is left bare then shows as the default.
    const hooked = withNegativeNumbers(yargs, { requireValues: false });
    expectOutcome(() => setUp(quiet(hooked(line))).parseSync(), expected);
  });

  test('help wins over the refusal of a late keyword', () => {
    const [fail, print] = [vi.fn(), vi.spyOn(console, 'log').mockImplementation(() => {})];
    onTestFinished(() => print.mockRestore());
    const cli = withNegativeNumbers(yargs)('--floor -inf file --help').exitProcess(false).fail(fail);
    cli.middleware(() => void one(cli)).parseSync();
    expect([print.mock.calls.length, fail.mock.calls]).toEqual([1, []]);
  });
});
