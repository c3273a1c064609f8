// Instances that parse many lines, as in a REPL, a bot or a server.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { int, tuple, withNegativeNumbers } from 'yargs-numeric';
import { after } from '../support/async.js';
import { root } from '../support/node.js';
import { quiet, versions } from '../support/yargs.js';

const n = { coerce: int() };
const pause = () => Promise.resolve();
const locales = readdirSync(join(root, 'node_modules/yargs/locales')).map((file) => file.slice(0, -5));

/** The error's message and the output that a parse callback gets. */
function answerTo(cli, line) {
  const answers = [];
  cli.parse(line, (error, _argv, output) => answers.push({ error: error?.message, output }));
  expect(answers).toHaveLength(1);
  return answers[0];
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);
  const mover = (handler) =>
    hooked().command('move <from> [to]', 'Move it', (c) => c.coerce(['from', 'to'], int()), handler);

  describe('a later line', () => {
    test('is not shifted by a refusal', () => {
      const seen = [];
      const cli = mover(({ from, to }) => seen.push([from, to]));
      for (const line of ['move 1 2', 'move x', 'move 3 4']) answerTo(cli, line);
      expect(seen).toEqual([
        [1, 2],
        [3, 4],
      ]);
    });

    test.each(['move x', 'move', 'move 0'])('finds its command after "%s" has thrown', (line) => {
      const cli = quiet(mover(({ from }) => 1n / BigInt(from)));
      expect(() => cli.parseSync(line)).toThrow();
      expect(cli.parseSync('move 3 4')).toMatchObject({ from: 3, to: 4 });
    });

    test('gets help after help was written, and keeps no coercer of the default command', async () => {
      const cli = hooked().command('$0', '', { n }).command('echo', '');
      await cli.getHelp();
      cli.showHelp(() => {});
      expect(answerTo(cli, '--help').output).toMatch(/-n +.*\[number\]/);
      expect(cli.parseSync('echo --n abc').n).toBe('abc');
    });

    test('finds its command after the help of another was written', async () => {
      const handler = vi.fn();
      const cli = hooked(['a']).command('a', '', { n }).command('b', '', {}, handler);
      expect(await cli.getHelp()).toMatch(/-n /);
      cli.parseSync('b');
      expect(handler).toHaveBeenCalledOnce();
    });

    test('has the coercers that were declared right after getHelp() was called', async () => {
      const cli = quiet(hooked());
      const help = cli.getHelp();
      cli.option('n', n);
      await help;
      expect(() => cli.parseSync('-n x')).toThrow(/for n: "x"/);
    });

    test("keeps nothing of a command's parser configuration", () => {
      const cli = hooked().command('raw', '', (c) => c.parserConfiguration({ 'parse-numbers': false }));
      expect([cli.parseSync('raw --x 1').x, cli.parseSync('--x 1').x]).toEqual(['1', 1]);
    });
  });

  describe('a line that a handler parses', () => {
    test('is not shifted by a refusal in the one before', async () => {
      const seen = [];
      const cli = hooked(['shell']).command('shell', '', {}, async () => {
        await pause();
        cli.command(
          'move <to>',
          '',
          (c) => c.coerce('to', int()),
          ({ to }) => seen.push(to),
        );
        for (const line of ['move x', 'move 1_0']) seen.push(answerTo(cli, line).error);
      });
      await cli.parseAsync();
      expect(seen).toEqual([expect.stringContaining('"x"'), 10, undefined]);
    });

    test('has its refusal reported, also under skipValidation', () => {
      const cli = quiet(hooked()).option('n', n).skipValidation('skip');
      cli.command('go', '', {}, () => cli.parseSync('--n x --skip'));
      expect(() => cli.parseSync('go')).toThrow(/for n: "x"/);
    });
  });

  test('help that waits for a builder is whole, and leaves nothing behind', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const builder = async (c) => (
      c.option('n', n),
      await pause(),
      c.option('m', { coerce: int({ max: 5 }) })
    );
    const cli = quiet(hooked()).command('$0 [file]', 'Convert', builder).command('echo', '');
    cli.parse('--help');
    await vi.waitFor(() => expect(log).toHaveBeenCalled());
    expect(log.mock.calls).toEqual([[expect.stringMatching(/\[file\][^]*-n +an integer[^]*-m +up to 5/)]]);
    log.mockRestore();
    expect(cli.parseSync('echo -n x -m y')).toMatchObject({ n: 'x', m: 'y' });
  });

  describe('after a parse', () => {
    const go = () => quiet(hooked()).command('go', '', { n: { coerce: int({ max: 5 }), describe: 'Size' } });

    test("help is the command's, with its constraints, also after an error", async () => {
      const [passed, failed] = [go(), go()];
      passed.parseSync('go');
      expect(() => failed.parseSync('go --n 9')).toThrow(/too high/);
      for (const cli of [passed, failed]) expect(await cli.getHelp()).toMatch(/-n +Size \(up to 5\)/);
    });
  });

  describe('a refusal', () => {
    test.each(['--n x', 'go --n x', '--n x --help', 'go --n x --help', 'go --n', '--n x --skip'])(
      'in "%s" lets none of the later middleware, checks or handlers run',
      (line) => {
        const later = vi.fn(() => true);
        const cli = hooked()
          .option('n', { ...n, default: 1, requiresArg: true })
          .option('skip', { skipValidation: true })
          .middleware((argv) => later(argv), true)
          .middleware((argv) => later(argv))
          .check(later)
          .command('go', '', {}, later);
        const { error, output } = answerTo(cli, line);
        expect(later).not.toHaveBeenCalled();
        expect([!!error, output.split('Options:').length - 1]).toEqual([!line.includes('--help'), 1]);
      },
    );

    test('gives way to help where a tuple is left out', () => {
      const cli = hooked().command('go <p..>', '', (c) =>
        c.positional('p', { coerce: tuple([int(), int()]) }),
      );
      expect(answerTo(cli, 'go --help')).toEqual({
        error: undefined,
        output: expect.stringContaining('Positionals'),
      });
    });

    test('of a missing value reaches .fail once in every locale', async () => {
      expect(locales).toEqual(expect.arrayContaining(['zh_CN', 'tr']));
      for (const locale of locales) {
        const fail = vi.fn();
        const builder = async (c) => c.option('n', { ...n, requiresArg: true });
        await hooked(['go', '--n']).locale(locale).command('go', '', builder).fail(fail).parseAsync();
        expect(fail, locale).toHaveBeenCalledOnce();
      }
      hooked().locale('en');
    });
  });

  test("after another failure in a command, no middleware sees the command's raw values", () => {
    const [fail, later] = [vi.fn(), vi.fn()];
    const builder = (c) => c.options({ n, s: { requiresArg: true } }).middleware((argv) => later(argv));
    const argv = hooked().command('go', '', builder).fail(fail).parseSync('go --n 1_0 -s');
    expect([argv.n, fail.mock.calls.length, later.mock.calls.length]).toEqual([10, 1, 0]);
  });

  test('the result of another instance that an async builder hands back is checked too', async () => {
    const cli = quiet(hooked(['go', '--n', 'x'])).option('n', n);
    await expect(cli.command('go', '', async () => yargs(['go', '--n', 'x'])).parseAsync()).rejects.toThrow(
      /for n: "x"/,
    );
  });

  test('a hooked instance that an async builder hands back runs its own commands', async () => {
    const handler = vi.fn();
    const other = () => hooked(['top', 'go', '-n', '1_0']).command('go', '', { n }, handler);
    await hooked(['top'])
      .command('top', '', async (c) => c.argv && other())
      .parseAsync();
    expect(handler.mock.calls.map(([argv]) => argv.n)).toEqual([10]);
  });

  describe('overlapping parses', () => {
    test('with no command each get their own result or failure', async () => {
      const fail = vi.fn();
      const cli = hooked().middleware(pause, true).option('n', n).choices('role', ['guest']).fail(fail);
      const results = await Promise.all(
        ['--n x', '--n 5 --role admin', '--n 1_0'].map((line) => cli.parseAsync(line)),
      );
      expect(results.map((argv) => argv.n)).toEqual([undefined, 5, 10]);
      expect(fail.mock.calls.map(([message]) => /"x"|admin/.exec(message)[0]).sort()).toEqual([
        '"x"',
        'admin',
      ]);
    });

    test.each([0, 1, 2, 3, 4, 6, 9, 14])(
      'cannot take the coercers from a builder, by ending after %i turns',
      async (turns) => {
        for (const [typed, expected] of [
          ['1_0', [[10, 10]]],
          ['x', []],
        ]) {
          const handled = [];
          const builder = (c) =>
            c.positional('n', n) && after(6, () => void c.option('m', { ...n, alias: 'k' }));
          const cli = quiet(hooked())
            .middleware((argv) => (argv._[0] === 'hello' ? after(turns, () => {}) : undefined), true)
            .command('go <n>', '', builder, (argv) => handled.push([argv.n, argv.k]));
          const [, second] = await Promise.allSettled(
            ['hello', `go ${typed} -k ${typed}`].map((line) => cli.parseAsync(line)),
          );
          expect([handled, second.reason?.message]).toEqual([
            expected,
            typed === 'x' ? expect.stringContaining('"x"') : undefined,
          ]);
          expect(cli.parseSync('-n x').n).toBe('x');
        }
      },
    );

    test("do not check a line with the coercers of another line's command", async () => {
      const cli = quiet(hooked()).middleware(pause, true);
      cli.command('go', '', (c) => c.option('n', n) && after(20, () => {}));
      const results = await Promise.all(['hello -n x', 'go -n 1_0'].map((line) => cli.parseAsync(line)));
      expect(results.map((argv) => argv.n)).toEqual(['x', 10]);
    });

    test('leave the values checked if a builder does not wait for its own parse', async () => {
      const handler = vi.fn();
      const cli = quiet(hooked(['go', '--n', '1_0'])).middleware(pause, true);
      await cli
        .command('go', '', (c) => void c.middleware(pause, true).option('n', n).argv, handler)
        .parseAsync();
      expect(handler.mock.calls.map(([argv]) => argv.n)).toEqual([10]);
    });

    test('let an async builder look at its line', async () => {
      const seen = [];
      const builder = async (c) => (await pause(), seen.push(c.option('n', n).parseSync().n));
      seen.push((await hooked(['go', '--n', '1_0']).command('go', '', builder).parseAsync()).n);
      expect(seen).toEqual([10, 10]);
    });
  });

  describe('nothing is taken for an unsupported yargs, or touched', () => {
    test('in a context or a default', () => {
      expect(hooked().parse('say --text "hi"', { words: ['say', '--text', '"hi"'] }).text).toBe('hi');
      expect(hooked().default('null-text', '""').parse('--name ""').name).toBe('');
    });

    test("among a context's getters", () => {
      const get = vi.fn();
      const context = { app: Object.defineProperty({}, 'db', { get, enumerable: true }) };
      const argv = hooked().command('go <a>', '', { a: n }).parse('go -2e3 --n -1e3', context);
      expect([argv.a, argv.n, get.mock.calls.length]).toEqual([-2000, -1000, 0]);
    });
  });
});
