import { describe, expect, test, vi } from 'vitest';
import { int, withNegativeNumbers } from 'yargs-numeric';
import { versions } from '../support/yargs.js';

const MESSAGE = 'Invalid value for n: "x" is not a number; expected an integer';
const options = { n: { coerce: int(), demandOption: true, requiresArg: true } };
const pause = async () => {};

/** Rows of [title, command words, set-up]. `handler` must never run. */
const programs = [
  ['no command', [], (y) => y.options(options)],
  ['async middleware', [], (y) => y.middleware(pause, true).options(options)],
  ['a command', ['go'], (y, handler) => y.command('go', '', options, handler)],
  ['an async builder', ['go'], (y, handler) => y.command('go', '', async (c) => c.options(options), handler)],
  [
    'nested commands',
    ['top', 'go'],
    (y, handler) => y.options(options).command('top', '', (c) => c.command('go', '', {}, handler), handler),
  ],
  [
    'nested async commands',
    ['top', 'go'],
    (y, handler) =>
      y.command(
        'top',
        '',
        async (c) => c.middleware(pause, true).command('go', '', options, handler),
        handler,
      ),
  ],
];

describe.each(versions)('on yargs %s', (_version, yargs) => {
  describe.each(programs)('with %s', (_title, words, setUp) => {
    function start(typed = ['--n', 'x']) {
      const handler = vi.fn();
      return {
        handler,
        cli: setUp(withNegativeNumbers(yargs)([...words, ...typed]).detectLocale(false), handler),
      };
    }

    test('a fail handler that returns is called once, and no unchecked value comes back', async () => {
      const [{ cli, handler }, fail] = [start(), vi.fn()];
      const argv = await cli.fail(fail).parseAsync();
      expect(fail.mock.calls.map(([message, error]) => [message, error.name])).toEqual([[MESSAGE, 'YError']]);
      expect(handler).not.toHaveBeenCalled();
      expect(argv.n).toBeUndefined();
    });

    test('a fail handler that throws is called once', async () => {
      const { cli, handler } = start();
      const fail = vi.fn((_message, error) => {
        throw error;
      });
      await expect(async () => cli.fail(fail).parseAsync()).rejects.toThrow(MESSAGE);
      expect([fail.mock.calls.length, handler.mock.calls.length]).toEqual([1, 0]);
    });

    test('a parse callback gets the error and the output once', async () => {
      const [{ cli, handler }, callback] = [start(), vi.fn()];
      await cli.parse([...words, '--n', 'x'], callback);
      expect(
        callback.mock.calls.map(([error, argv, output]) => [
          error.message,
          argv.n,
          output.split(MESSAGE).length,
        ]),
      ).toEqual([[MESSAGE, undefined, 2]]);
      expect(handler).not.toHaveBeenCalled();
    });

    test('a missing value is reported once too', async () => {
      const fail = vi.fn();
      await start(['--n']).cli.fail(fail).parseAsync();
      expect(fail.mock.calls.map(([message]) => message)).toEqual([
        expect.stringContaining('for n: no value was given'),
      ]);
    });
  });
});
