// `--gain -- -14` is what people try when they hear that -14 looks like a flag.
import { describe, expect, test } from 'vitest';
import { float, int, list, oneOf, range, withNegativeNumbers } from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

const gain = { coerce: float(), alias: 'g', default: -15 };
const declare = (changes) => (cli) => cli.option('gain', { ...gain, ...changes });
const plain = declare({});
const by = (cli) => cli.command('by <n>', '', (command) => command.positional('n', { coerce: int() }));
const late = (cli) => cli.middleware(() => void cli.coerce('gain', float()), true);
const halting = (cli) => plain(cli).parserConfiguration({ 'halt-at-non-option': true });
const eating = (cli) => plain(cli).nargs('other', 1).parserConfiguration({ 'nargs-eats-options': true });
const unknownAsText = (cli) =>
  declare({ coerce: list(String), array: true })(cli).parserConfiguration({
    'unknown-options-as-args': true,
  });

describe.each(versions)('on yargs %s', (_version, yargs) => {
  // Otherwise every bare flag is refused.
  const hooked = withNegativeNumbers(yargs, { requireValues: false });
  const parse = (line, setUp) => setUp(quiet(hooked(line))).parseSync();

  // prettier-ignore
  test.each([
    ['--gain -- -14', plain, '--gain -14'],
    ['--gain  --  -14 more', plain, '--gain -14'],
    [['--gain', '--', -14], plain, '--gain -14'],
    ['-g -- -.5', plain, '-g -.5'],
    ['-vg -- -2e-3', (cli) => plain(cli).boolean('v'), '-vg -2e-3'],
    ['--gain 2 --gain -- -14', plain, '--gain -14'],
    ['--gain -- -14', declare({ default: undefined }), '--gain -14'],
    ['--gain -- -1,2', declare({ coerce: list(int()), array: true }), '--gain -1,2'],
    ['--gain -- -14', declare({ requiresArg: true }), '--gain -14'],
    ['--gain -- -14 -- more', plain, '--gain -14'],
    ['--gain -14 --gain -- -14', plain, '--gain -14'],
    ['--mainOut.gain -- -14', (cli) => cli.coerce('main-out.gain', float()), '--mainOut.gain -14'],
    ['by 1 --gain -- -14', (cli) => by(plain(cli)), '--gain -14'],
    ['by 1 --gain -- -14', (cli) => by(late(cli.default('gain', 1))), '--gain -14'],
  ])('%j is refused', (line, setUp, advice) => {
    const { message, cause } = thrownBy(() => parse(line, setUp));
    expect(message).toMatch(/^Invalid value for \S*gain: no value was given; leave out the --, as in /);
    expect([cause.code, message.split('as in ')[1]]).toEqual(['missing', advice]);
  });

  test('the advice is the same with no settings', () => {
    const cli = plain(quiet(withNegativeNumbers(yargs)('--gain -- -14')));
    expect(() => cli.parseSync()).toThrow('leave out the --, as in --gain -14');
  });

  test('an option that requires a value is still refused when a positional takes the number', () => {
    const setUp = (cli) => by(declare({ requiresArg: true })(cli));
    expect(() => parse('by --gain -- -14', setUp)).toThrow('Not enough arguments following: gain');
  });

  test('the error is for the option whose flag is bare', () => {
    const setUp = (cli) => plain(cli).coerce('max', float());
    expect(() => parse('--gain -1 --max -- -1', setUp)).toThrow(/^Invalid value for max: .* --max -1$/);
  });

  // prettier-ignore
  test.each([
    ['--gain -- -14', { coerce: int({ min: 1 }) }, 'an integer of at least 1'],
    ['--gain -- -14', { coerce: int().map(() => NaN) }, 'an integer'],
    ['--gain -- -1 5', { coerce: range(), nargs: 2 }, 'integers'],
    [`--gain -- -${'1'.repeat(99)}`, {}, 'a number'],
  ])('%j gets no advice that would be refused', (line, changes, expected) => {
    const { message } = thrownBy(() => parse(line, declare(changes)));
    expect(message).toMatch(/^Invalid value for gain: no value was given; expected .*; a word after -- is not its value$/);
    expect(message).toContain(expected);
  });

  test("the error has the coercer's name", () => {
    const setUp = declare({ coerce: float({ name: 'the gain' }) });
    expect(() => parse('--gain -- -1', setUp)).toThrow(/^Invalid value for the gain: /);
  });

  // prettier-ignore
  test.each([
    ['--gain 2 -- -14', plain, 2],
    ['--gain=2 -- -14', declare({ coerce: list(int()), array: true }), [2]],
    ['--gain -1 -- -14', declare({ coerce: list(int()), array: true }), [-1]],
    ['--gain -- 14', plain, -15],
    ['--gain -- -x', plain, -15],
    ['--gain -- sox -14', plain, -15],
    ['--other -- -14', plain, -15],
    ['-- --gain -- -14', plain, -15],
    ['--gain -1 -v -- -1', (cli) => plain(cli).boolean('v'), -1],
    ['--gain -1 --other -- -1', declare({ coerce: list(int()), array: true }), [-1]],
    ['--gain a --other -- -1', unknownAsText, ['a', '--other', '--', '-1']],
    ['--gain -1 --other --gain -- -1', eating, -1],
    ['--gain -- -9 pid', (cli) => plain(cli).parserConfiguration({ 'populate--': true }), -15],
    ['--gain -- -14', halting, -15],
    ['--gain 2 child --gain -- -14', halting, 2],
    ['by --gain -- -14', (cli) => by(plain(cli)), -15],
    ['by --gain -- -14', (cli) => by(late(cli.default('gain', 1))), 1],
    ['--gain -- -14', declare({ coerce: oneOf([float(), { true: 1 }]), default: undefined }), 1],
    ['--gain -- -14', declare({ count: true, default: undefined }), 1],
    ['--gain -- -14', declare({ coerce: (value) => value, type: 'string' }), -15],
  ])('%j is left as it is', (line, setUp, expected) => {
    expect(parse(line, setUp).gain).toEqual(expected);
  });
});
