// Programs that parse in two stages, or wrap a factory of their own. The properties of the same name try many more.
import { describe, expect, test, vi } from 'vitest';
import { int, list, withNegativeNumbers } from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

const seconds = () => int().map((count) => count * 1000);

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line) => quiet(withNegativeNumbers(yargs)(line));

  test.each([
    ["the author's own function", (count) => count * 1000, 2000],
    ['a coercer', seconds(), 2000],
    ['a list of them', list(seconds()), [2000]],
  ])('%s does not get its result back from middleware that parses again', (_title, coerce, expected) => {
    let calls = 0;
    const instance = cli('--wait 2').middleware(() => (calls++ === 0 ? instance.parseSync() : {}), true);
    expect(instance.coerce('wait', coerce).parseSync().wait).toEqual(expected);
  });

  test('a value from another line that middleware has parsed keeps its result', () => {
    const instance = cli().middleware((argv) => {
      argv.wait ??= instance.parseSync('--wait 7').wait;
    }, true);
    expect(instance.coerce('wait', seconds()).parseSync('').wait).toBe(7000);
  });

  test('a result that middleware has capped stays capped', () => {
    const instance = cli().coerce('wait', seconds());
    instance.middleware(() => void instance.coerce('wait', seconds()));
    instance.middleware((argv) => void (argv.wait = Math.min(argv.wait, 5000)));
    expect(['--wait 9', '--wait 2'].map((line) => instance.parseSync(line).wait)).toEqual([5000, 2000]);
  });

  test.each([true, false])(
    'text from middleware is input on every line (before validation: %s)',
    (isEarly) => {
      const declare = (argv, c) => void ((argv.wait = '3'), c.coerce('wait', seconds()));
      const instance = cli().middleware(declare, isEarly);
      expect(['--wait 9', '--wait 9', ''].map((line) => instance.parseSync(line).wait)).toEqual([
        3000, 3000, 3000,
      ]);
    },
  );

  test('a list of texts from middleware is input, where the result is a list of numbers', () => {
    const declare = (argv, c) => void ((argv.wait = ['3']), c.coerce('wait', list(seconds())));
    const instance = cli().middleware(declare);
    expect(['--wait 9', '--wait 9'].map((line) => instance.parseSync(line).wait)).toEqual([[3000], [3000]]);
  });

  test("a late coercer that replaces the author's function gets the text as typed", () => {
    const parse = (line) =>
      cli(line)
        .coerce('wait', (count) => count + 1)
        .middleware((_argv, c) => void c.coerce('wait', seconds()))
        .parseSync();
    expect(parse('--wait 2').wait).toBe(2000);
    expect(() => parse('--wait 1e-999')).toThrow(/"1e-999"/);
  });

  test('a number from middleware is input, though an earlier stage has converted the default', () => {
    let config = {};
    const instance = cli('').middleware(() => config, true);
    expect(instance.option('wait', { coerce: seconds(), default: 2 }).parseSync().wait).toBe(2000);
    config = { wait: 3 };
    expect(instance.parseSync().wait).toBe(3000);
  });

  test('a number from middleware is input, though another line is parsed meanwhile', async () => {
    const instance = cli().middleware(({ slow }) => slow && Promise.resolve({ wait: 3 }), true);
    instance.coerce('wait', seconds());
    const results = await Promise.all(['--slow', '--wait 2'].map((line) => instance.parseAsync(line)));
    expect(results.map(({ wait }) => wait)).toEqual([3000, 2000]);
  });

  test('options of the wrapped factory are checked on every line, in their order among its middleware', () => {
    const seen = [];
    const see = ({ maxWait }) => void seen.push(maxWait);
    const options = { 'max-wait': { coerce: seconds(), type: 'string' } };
    const base = (args) => quiet(yargs(args)).middleware(see, true).options(options).middleware(see, true);
    const instance = withNegativeNumbers(base)();
    for (const n of [1, 2]) {
      expect(instance.parseSync(`--max-wait ${n}`).maxWait).toBe(n * 1000);
    }
    expect(seen).toEqual(['1', 1000, '2', 2000]);
    expect(() => instance.parseSync('--max-wait abc')).toThrow(/"abc" is not a number/);
  });

  test("the factory's own async function runs once a line", async () => {
    const open = vi.fn(async (path) => ({ path }));
    const instance = withNegativeNumbers((args) => yargs(args).coerce('out', open))('--out a');
    const results = [await instance.argv, await instance.argv, await instance.parse('--out b')];
    expect([results.map(({ out }) => out.path), open.mock.calls]).toEqual([
      ['a', 'a', 'b'],
      [['a'], ['b']],
    ]);
  });

  test('a factory that gives a hooked instance adds its settings, and no second check', async () => {
    const base = (args) => withNegativeNumbers(yargs)(args).option('wait', { coerce: seconds() });
    const instance = withNegativeNumbers(base, { digitFlags: ['1'], help: false })();
    instance.command('ls', '', (c) => c.boolean(['1', 'a']));
    expect(await instance.getHelp()).not.toContain('[number]');
    expect(instance.parseSync('ls -1a --wait 2')).toMatchObject({ 1: true, a: true, wait: 2000 });
  });

  test("a handler's this is the command, as on bare yargs", () => {
    const selves = (factory) => {
      const handler = vi.fn();
      const instance = factory().command({ command: 'tick', handler });
      for (const line of ['tick', 'tick']) instance.parseSync(line);
      return handler.mock.contexts;
    };
    const [first, second] = selves(withNegativeNumbers(yargs));
    expect(second).toBe(first);
    expect({ ...first, handler: 0 }).toEqual({ ...selves(yargs)[0], handler: 0 });
  });
});
