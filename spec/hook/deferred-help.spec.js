// The help that yargs keeps after a handler is laid out late, and must be the same as if it had been at once.
import { setImmediate } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bigint, duration, int, list, withNegativeNumbers } from 'yargs-numeric';
import { versions } from '../support/yargs.js';

afterEach(() => {
  vi.restoreAllMocks();
  // All instances share one locale, also with the specs that run after this one.
  for (const [, yargs] of versions) yargs().locale('en');
});

const plain = {
  name: {
    alias: 'n',
    describe: `\u65e5\u672c\u8a9e, $& and a description that must be wrapped ${'again '.repeat(20)}`,
  },
  mode: { choices: ['a', 'b'], default: 'a', group: 'Modes:' },
};
const checked = {
  wait: { coerce: duration({ unit: 's' }), describe: 'Time\tlimit', default: 30, alias: 'w' },
  ids: { coerce: list(bigint()), default: [1n, 2n] },
  'max-jobs': { coerce: int({ min: 1 }), describe: 'Jobs' },
};

/** Rows of [when help is shown, how the handler ends, a function that gives the help]. */
const readers = [
  ['by getHelp', () => {}, (cli) => (cli.parseSync(), cli.getHelp())],
  [
    'by showHelp, twice',
    () => {},
    (cli) => (cli.parseSync(), cli.showHelp(() => {}), new Promise((resolve) => cli.showHelp(resolve))),
  ],
  [
    'after the program has changed',
    () => {},
    (cli) => (cli.parseSync(), cli.option('more', {}).wrap(30).scriptName('other').locale('de').getHelp()),
  ],
  [
    'to a fail handler after an async handler fails',
    () => setImmediate().then(() => Promise.reject(new Error('late'))),
    (cli) =>
      new Promise((resolve) => {
        cli.fail((_message, _error, usage) => resolve(usage.help()));
        cli.parseAsync().catch(() => {});
      }),
  ],
  [
    'by yargs after an async handler fails',
    () => setImmediate().then(() => Promise.reject(new Error('late'))),
    async (cli) => {
      const print = vi.spyOn(console, 'error').mockImplementation(() => {});
      await expect(cli.parseAsync()).rejects.toThrow('late');
      return print.mock.calls.splice(0)[0][0];
    },
  ],
];

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);

  function program(factory, options, width, handler) {
    const builder = (c) => c.options(options).example('$0 go', 'An example').epilog('The end \n');
    const cli = factory('top go 1').scriptName('cli').locale('en').wrap(width).exitProcess(false);
    return cli.command('top', 'Top', (c) => c.command('go <to>', 'Go there', builder, () => handler(cli)));
  }

  describe.each([null, 50, 80])('at a width of %s', (width) => {
    test.each(readers)('help that is shown %s is that of bare yargs', async (_title, end, read) => {
      const expected = await read(program(yargs, plain, width, end));
      expect(expected).toMatch(/^cli top go <to>[^]*The end$/);
      expect(await read(program(hooked, plain, width, end))).toBe(expected);
    });

    test.each(readers)(
      'with coercers, help that is shown %s is as if written at once',
      async (_title, end, read) => {
        const options = { ...plain, ...checked };
        let atOnce;
        program(hooked, options, width, (cli) => void cli.showHelp((text) => (atOnce = text))).parseSync();
        expect(atOnce).toMatch(/Jobs \(at\s+least\s+1\)/);
        expect(await read(program(hooked, options, width, end))).toBe(atOnce);
      },
    );
  });

  test('nothing is laid out until it is read, and a later line drops it', async () => {
    const cli = program(hooked, checked, 80, () => {});
    const { shim } = cli.getInternalMethods().getCommandInstance();
    const { cliui } = shim;
    const layOut = vi.spyOn(Object.getPrototypeOf(cliui({ width: 80 })), 'toString');
    cli.parseSync();
    cli.parseSync();
    expect([layOut.mock.calls.length, shim.cliui]).toEqual([0, cliui]);
    await Promise.all([cli.getHelp(), cli.getHelp()]);
    expect(layOut).toHaveBeenCalledOnce();
    cli.parseSync();
    cli.parseSync('');
    expect(await cli.getHelp()).toMatch(/^cli \[command\]/);
  });

  test('an empty help is not kept, as on bare yargs', async () => {
    const helpAfter = (factory) => {
      const cli = factory('go').command('go', 'Go', (c) => c.usage('').hide('help').hide('version'));
      return (cli.parseSync(), cli.getHelp());
    };
    expect(await helpAfter(hooked)).toBe(await helpAfter(yargs));
  });
});
