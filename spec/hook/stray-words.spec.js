// The shell cuts `--wait 5 minutes` in two, and yargs takes the second half for a positional.
import { describe, expect, test, vi } from 'vitest';
import {
  bytes,
  duration,
  float,
  int,
  list,
  oneOf,
  range,
  selection,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { configured, expectOutcome, quiet, versions } from '../support/yargs.js';

const option = (coerce, more) => (cli) => cli.option('wait', { coerce, alias: 'w', ...more });
const [wait, ports] = [option(duration()), option(sequence())];
const pair = tuple([int(), int()], { separator: 'x' });
const rate = float({ units: { '': 1, Mbps: 1e6 } });
const hex = (text) => (/^h\w+$/.test(text) ? text : NaN);

/** A set-up with a command. `positionals` are its options by name. */
const command =
  (usage, setUp, positionals = {}) =>
  (cli) =>
    setUp(cli).command(usage, '', (builder) => {
      for (const [key, each] of Object.entries(positionals)) builder.positional(key, each);
    });
const timer = (usage, more) => command(usage, (cli) => cli, { wait: { coerce: duration() }, ...more });
const demanding = (count) => (cli) => ports(cli).demandCommand(count);

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const parse = (line, setUp) => setUp(quiet(withNegativeNumbers(yargs)(line)).boolean('v')).parseSync();

  // prettier-ignore
  test.each([
    ['--wait 5 minutes', wait, '5minutes', 'write 5ms minutes'],
    ['-vw5 s file', wait, '5s', 'write 5ms s'],
    ['--wait=5 minutes', wait, '5minutes', 'write 5ms minutes'],
    ['file -w 1 -w 5 s', option(duration({ lastWins: true })), '5s', 'write 5ms s'],
    ['-w 1 -w 5 s', configured({ 'duplicate-arguments-array': false }, wait), '5s', 'write 5ms s'],
    ['-w 5 -w 5 s', configured({ 'duplicate-arguments-array': false }, wait), '5s', 'write 5ms s'],
    ['-w 1d 4h', wait, '1d4h', 'put 4h before --wait'],
    ['-w 5 minutes', option(duration({ requireUnit: true })), '5minutes', 'put minutes before --wait'],
    ['-w 5 minutes', option(oneOf([duration(), { never: null }])), '5minutes', 'write 5ms minutes'],
    ['-w 5 minutes', option(oneOf([duration(), hex])), '5minutes', 'write 5ms minutes'],
    ['-w 5 minutes', option(duration().map(String)), '5minutes', 'write 5ms minutes'],
    ['-w 10 GB', option(bytes()), '10GB', 'write 10B GB'],
    ['-w 10 megabytes', option(bytes()), '10MB', 'write 10B megabytes'],
    ['-w 10 \uff27B', option(bytes()), '10GB', 'write 10B \uff27B'],
    ['-w 8 Mbps', option(rate), '8Mbps', 'put Mbps before --wait'],
    ['-w 10 000', option(int()), '10000', 'write --wait=10 000'],
    ['-w 1m 000', option(list(duration(), { separator: ';' })), '"1m;000"', 'write --wait=1m 000'],
    ['-w -5 s', option(duration({ min: '-1h' })), '-5s', 'write -5ms s'],
    ['-t.max 5 s', (cli) => cli.coerce('t.max', duration({ name: 't' })), '5s', 'write 5ms s'],
    ['-t.max -5 s', configured({ 'short-option-groups': false }, (cli) => cli.coerce('t.max', duration({ name: 't', min: '-1h' }))), '-5s', 'write -5ms s'],
    ['go a -w 5 s', command('go [n] <files..>', wait, { n: { coerce: int() } }), '5s', 'write 5ms s'],
    ['-w 80 443', ports, '80,443', 'write --wait=80 443'],
    ['-w 1 -5', ports, '1,-5', 'put -5 before --wait'],
    ['-w 1 -2e3', ports, '1,-2e3', 'put -2e3 before --wait'],
    ['-w=80 1-3', ports, '80,1-3', 'put 1-3 before --wait'],
    ['-w 80 443', option(sequence(), { nargs: 1 }), '80,443', 'write --wait=80 443'],
    ['-w 80 443', configured({ 'greedy-arrays': false }, option(sequence(), { array: true })), '80,443', 'write --wait=80 443'],
    ['-w 80 443', option(list(int(), { separator: ';' })), '"80;443"', 'write --wait=80 443'],
    ['-w 1-3 5', option(selection()), '1-3,5', 'write --wait=1-3 5'],
    ['-w 1:30 2:45', option(range(duration({ clock: 'mm:ss' }))), '1:30-2:45', 'write 1m30s-1m30s 2:45'],
    ['-w 640 480', option(pair), '640x480', 'write --wait=640 480'],
    ['-t 80 443', (cli) => cli.coerce('t', sequence()), '80,443', 'write -t=80 443'],
    ['-w 5 s', (cli) => cli.middleware(() => void wait(cli), true), '5s', 'write 5ms s'],
    ['-1 -w 5 s', (cli) => wait(cli).boolean('1'), '5s', 'write 5ms s'],
    ['go -w 5 s', command('go', wait), '5s', 'write 5ms s'],
    ['go -w 5 s', command('go [file]', wait), '5s', 'write 5ms s'],
    ['go a -w 5 s', command('go <files..>', wait), '5s', 'write 5ms s'],
    ['go a -w 80 443', command('go <file>', ports), '80,443', 'write --wait=80 443'],
    ['go -w 80 443 a', command('go [n]', ports, { n: { coerce: int() } }), '80,443', 'write --wait=80 443'],
    ['a -w 80 443', demanding(1), '80,443', 'write --wait=80 443'],
    ['-w 80 443 -- a', demanding(1), '80,443', 'write --wait=80 443'],
    ['go 5 minutes', timer('go <wait>'), '5minutes', 'write 5ms minutes'],
    ['go 1d 4h', timer('go <wait>'), '1d4h', 'put 4h after --'],
    ['go 1d 4h', timer('go <wait> [note..]'), '1d4h', 'write --note=4h'],
    ['5 minutes', timer('$0 <wait> [note]'), '5minutes', 'write 5ms minutes'],
  ])('%j is refused (%#)', (line, setUp, asOne, apart) => {
    for (const args of [line, line.split(' ')]) {
      const { message, cause } = thrownBy(() => parse(args, setUp));
      expect(message).toMatch(/^Invalid value for (wait|t): ".+ .+" is two words, but may be one value/);
      expect([cause.code, message.split('; ').at(-1)]).toEqual([
        'ambiguous',
        `write ${asOne} for one value, or ${apart} to keep the words apart`,
      ]);
    }
  });

  // prettier-ignore
  test.each([
    ['-w 5 hours', option(duration({ max: '1m' })), /one value that is too high; expected a duration of at most 1m.*; write 5ms hours to/],
    ['-w 3 months', wait, /one value that is in months or years, which have no fixed length; give it in days; write 3ms months to/],
    ['-w 3 months', option(oneOf([duration(), { never: null }])), /is two words/],
    ['-w 10 000', option(int({ max: 99 })), /one value that is too high/],
    ['-w 8 MBps', option(rate), /one value; expected .*Mbps; put MBps before --wait to/],
    ['-w 8 mbps', option(float({ units: { '': 1, Mbps: 1e6 }, caseSensitive: true })), /is two words/],
    ['-w 20 80%', option(range(float({ units: { '': 1, '%': 0.01 } }))), /one value; expected a range .*; write 20-20 80% to/],
  ])('so is %j, which would be refused as one value too', (line, setUp, message) => {
    expect(() => parse(line, setUp)).toThrow(message);
  });

  // prettier-ignore
  test.each([
    ['-w 5 file', wait, { wait: 5, _: ['file'] }],
    ['-w 5 s.txt', wait, { wait: 5 }],
    ['-w 5 secret', wait, { wait: 5 }],
    ['-w 5 10', wait, { wait: 5, _: [10] }],
    ['-w 5 10', option(duration({ lastWins: true })), { wait: 5 }],
    ['-w h1 5', option(list(hex)), { wait: ['h1'] }],
    ['-w 10 000', option(pair), /"10" has 1 value/],
    ['-w 80 443', configured({ 'halt-at-non-option': true, 'unknown-options-as-args': true }, ports), { wait: [80] }],
    ['-w 5ms minutes', wait, { wait: 5 }],
    ['-w 1h 2d', wait, { wait: 3_600_000 }],
    ['-w 5 -v s', wait, { wait: 5 }],
    ['-w 5 --name 5 s', wait, { wait: 5, name: 5 }],
    ['-w 5 --name=5 s', wait, { wait: 5 }],
    ['s -w 5', wait, { wait: 5 }],
    ['-w 5 file 5 s', wait, { wait: 5 }],
    ['-w 10 100', option(int()), { wait: 10 }],
    ['-w 10 0000', option(int()), { wait: 10 }],
    ['-w 1.5k 000', option(bytes()), { wait: 1500 }],
    ['-w 5 007.png', option(int()), { wait: 5 }],
    ['-w 5 e3', option(int()), { wait: 5 }],
    ['-w 1-9 x86', option(sequence(int({ max: 99 }))), { _: ['x86'] }],
    ['-w 1 all', option(sequence(int({ min: 1, max: 3 }))), { wait: [1] }],
    ['-w 80 70000', option(sequence(int({ max: 65_535 }))), { wait: [80] }],
    ['-w 80 1,000', ports, { wait: [80] }],
    ['-w 80 7z', ports, { wait: [80] }],
    ['-w 10 5', option(range()), { wait: [10, 10] }],
    ['-w 1x2 3', option(pair), { wait: [1, 2] }],
    ['--wait=80 443', ports, { wait: [80], _: [443] }],
    ['-w 80 -- 443', ports, { wait: [80] }],
    ['-w 80 443', configured({ 'halt-at-non-option': true }, ports), { wait: [80] }],
    ['-w 80 443 8080', option(list(int()), { nargs: 2 }), { wait: [80, 443] }],
    ['-w 80 443', option(sequence(), { array: true }), { wait: [80, 443] }],
    ['-w 80 443', option(list(String)), { wait: ['80'] }],
    ['-w 5 minutes', option(oneOf([duration(), String])), { wait: 5 }],
    ['-w 80 443', option(Number), { wait: 80 }],
    ['-w 80 -1', (cli) => ports(cli).boolean('1'), { wait: [80], 1: true }],
    ['-w2 3', option(oneOf([sequence()]), { count: true }), { _: [3] }],
    ['-w 5 s', command('s', wait), { wait: 5 }],
    ['-w 5 s', command('s [file]', wait), { wait: 5 }],
    ['-w 5 s more', (cli) => wait(cli).command(['start', 's'], ''), { wait: 5 }],
    ['go -w 5 s more', (cli) => wait(cli).command('go', '', (go) => go.command('s', '')), { wait: 5 }],
    ['go -w 5 s', command('go <file>', wait), { wait: 5, file: 's' }],
    ['go a -w 5 s', command('go <a> <b>', wait), { b: 's' }],
    ['go -w 5 s', command('go <files..>', wait), { files: ['s'] }],
    ['-w 80 443', demanding(1), { wait: [80] }],
    ['a -w 80 443', demanding(2), { wait: [80] }],
    ['go a -w 80 443', (cli) => ports(cli).command('go [a]', '', (go) => go.demandCommand(1)), { wait: [80] }],
    ['go -w 80 443', command('go [port]', ports), { port: 443 }],
    ['go a -w 80 443', command('go [files..]', ports), { wait: [80] }],
    ['go -w 1d 4h', command('go [more]', wait, { more: { coerce: duration() } }), { more: 14_400_000 }],
    ['go -w 5 s', command('go [size]', wait, { size: { choices: ['s', 'm'] } }), { size: 's' }],
    ['go 5 s', timer('go <wait> <note>'), { wait: 5, note: 's' }],
    ['go 5 -v s', timer('go <wait> [note]'), { wait: 5, note: 's' }],
    ['go 5 s', timer('go [n] [note]'), { n: 5, note: 's' }],
    ['go 80 443', command('go <wait..>', ports), { wait: [80, 443] }],
  ])('%j is left as it is (%#)', (line, setUp, expected) => {
    for (const args of [line, line.split(' ')]) expectOutcome(() => parse(args, setUp), expected);
  });

  test('the error is for the option that has lost the word', () => {
    const setUp = (cli) => wait(cli.coerce('n', duration()).coerce('m', duration()));
    expect(() => parse('-n 5 -w 5 s -m 5', setUp)).toThrow(/^Invalid value for wait: "5 s"/);
  });

  test('quotes in a line are no part of the words', () => {
    expect(() => parse('-w "5" "minutes"', wait)).toThrow('write 5minutes for one value');
  });

  test('a second parse inside a command, which knows no positionals, refuses nothing', () => {
    const cli = quiet(withNegativeNumbers(yargs)('go -w 5 s'));
    const again = vi.fn().mockImplementationOnce(() => void cli.parse());
    expect(command('go <file>', wait)(cli).middleware(again).parseSync().wait).toBe(5);
  });

  test('another line that is parsed inside a command is checked', () => {
    const cli = wait(quiet(withNegativeNumbers(yargs)('go')));
    cli.command('go', '', {}, () => cli.parse('-w 5 s'));
    expect(() => cli.parseSync()).toThrow('is two words');
  });

  test('help is still given', () => {
    const answer = vi.fn();
    wait(withNegativeNumbers(yargs)()).parse('-w 5 s --help', answer);
    expect(answer.mock.calls).toEqual([[undefined, expect.anything(), expect.stringContaining('--wait')]]);
  });
});
