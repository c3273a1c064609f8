// Option objects with a coercer, beside yargs' other settings.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bigint, float, int, list, sequence, tuple, withNegativeNumbers } from 'yargs-numeric';
import { optionCases } from '../../fixtures/cases/command-lines.js';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = (args = []) => quiet(withNegativeNumbers(yargs)(args));

  test.each(optionCases.map(([setUp, ...rest]) => [...rest, setUp]))('%s', (line, expected, setUp) => {
    expectOutcome(() => setUp(hooked(line.split(' '))).parseSync(), expected);
  });

  test.each([
    [{ coerce: float() }, '1e-3', ['--v', '0.001'], 0.001],
    [{ coerce: bigint() }, '5', ['--v', '5'], 5n],
    [{ coerce: sequence() }, '5,1-2', ['--v', '5', '--v', '1', '--v', '2'], [5, 1, 2]],
    [{ coerce: tuple([int(), int()]), nargs: 2 }, '5,1', ['--v', '5', '1'], [5, 1]],
    [
      { coerce: list(tuple([int(), int()])), array: true },
      '1,3 4,6',
      ['--v', '1,3', '--v', '4,6'],
      [
        [1, 3],
        [4, 6],
      ],
    ],
  ])('every source gives the same result: %#', (option, text, words, expected) => {
    const parse = (args, extra, setUp = (y) => y) =>
      setUp(hooked(args).options({ v: { ...option, ...extra } })).parseSync().v;
    vi.stubEnv('SOURCE_V', text);
    const results = [
      parse(words),
      parse([], {}, (y) => y.env('SOURCE')),
      ...[text, expected].flatMap((v) => [parse([], { default: v }), parse([], {}, (y) => y.config({ v }))]),
    ];
    expect(results).toEqual(Array(6).fill(expected));
  });

  test.each([false, true])('null in config means no value, with array: %s', (array) => {
    const options = { v: { coerce: list(int()), array } };
    expect(hooked().options(options).config({ v: null }).parseSync().v).toBeUndefined();
    expect(() =>
      hooked()
        .options(options)
        .config({ v: [1, null] })
        .parseSync(),
    ).toThrow(/item 2/);
  });

  test('a default is checked too', () => {
    expect(() =>
      hooked()
        .options({ n: { coerce: int(), default: 0.5 } })
        .parseSync(),
    ).toThrow(/for n:/);
  });

  test('serves positionals, variadics and builder objects', async () => {
    const [n, rest] = [{ coerce: bigint() }, { coerce: sequence() }];
    const go = (line) =>
      hooked()
        .command('go <n> [rest..]', '', (c) => c.positional('n', n).positional('rest', rest))
        .parseSync(line);
    expect(go('go -9007199254740993 5 1 -2--1')).toMatchObject({
      n: -9007199254740993n,
      rest: [5, 1, -2, -1],
    });
    expect(go('go 1').rest).toEqual([]);
    expect(() => go('go 1e-999')).toThrow(/for n: "1e-999"/);

    const handler = vi.fn();
    await hooked(['go', '--n', '7']).command({ command: 'go', builder: { n }, handler }).parseAsync();
    expect(handler).toHaveBeenCalledWith(expect.objectContaining({ n: 7n }));
  });

  test('a variadic positional that is left out is an empty array, unless its default is undefined', () => {
    const parse = (extra) => {
      const at = { coerce: tuple([int(), int()]), ...extra };
      return hooked(['go'])
        .command('go [at..]', '', (c) => c.positional('at', at))
        .parseSync().at;
    };
    expect(parse).toThrow(/0 values were given/);
    expect(parse({ default: undefined })).toBeUndefined();
  });

  test('a positional declared as a number still arrives as text', () => {
    const n = { coerce: float(), type: 'number' };
    const cli = hooked(['go', '1e-999']).command('go <n>', '', (c) => c.positional('n', n));
    expect(() => cli.parseSync()).toThrow(/would become 0/);
  });

  test('errors reach a fail handler', () => {
    const fail = vi.fn();
    withNegativeNumbers(yargs)(['--n', 'x'])
      .options({ n: { coerce: int() } })
      .fail(fail)
      .parseSync();
    expect(fail.mock.calls[0][0]).toBe('Invalid value for n: "x" is not a number; expected an integer');
  });

  test('dotted keys are checked', () => {
    const options = {
      'plot.min-x': { coerce: int() },
      'plot.axis.max': { coerce: int(), default: '1e1' },
    };
    const parse = (...args) => hooked(args).options(options).strict().parseSync();
    expect(parse('--plot.min-x', '-1').plot).toEqual({ 'min-x': -1, minX: -1, axis: { max: 10 } });
    expect(() => parse('--plot.axis.max', 'x')).toThrow(/for plot\.axis\.max:/);
  });

  test('help shows each constraint, with [number] beside plain numbers only', async () => {
    const { n, ...options } = {
      n: { coerce: int({ min: 1, max: 500 }), describe: 'Copies' },
      pages: { coerce: sequence(int({ min: 1 })), desc: 'Pages' },
      size: { coerce: tuple([int(), int()], { separator: 'x' }) },
      ids: { coerce: list(bigint()), default: [1n, 2n] },
    };
    const help = await hooked(['go'])
      .wrap(null)
      .command('go <n>', '', (c) => c.positional('n', n).options(options))
      .getHelp();
    expect(help).toMatch(/n +Copies \(1 to 500\) +\[number\]/);
    expect(help).toMatch(/--pages +Pages \(integers of at least 1, such as 1,3-5\)/);
    expect(help).toMatch(/--size +2 integers, written NxN$/m);
    expect(help).toContain('[default: 1,2]');
    expect(help).not.toContain('[string]');
  });
});

describe.each(versions)('an async map on a dotted key, on yargs %s', (_version, yargs) => {
  const port = int().map(async (n) => (n > 5 ? Promise.reject(new Error('no such port')) : n * 2));
  const options = { 'my-db.port': { coerce: port }, 'my-db.tries': { coerce: int() } };
  const parse = async (line, handler, more) =>
    quiet(withNegativeNumbers(yargs)(line))
      .options({ ...options, ...more })
      .command('$0', '', {}, handler)
      .parseAsync();

  test.each([
    ['--my-db.port 3 --my-db.tries 1e1', {}, { port: 6, tries: 10 }],
    ['--my-db.port 3', { 'my-db': { coerce: (db) => `host:${db.port}` } }, 'host:6'],
  ])('is awaited: %s', async (line, more, expected) => {
    const handler = vi.fn();
    await parse(line, handler, more);
    expect(handler.mock.calls.map(([argv]) => argv.myDb)).toEqual([expected]);
  });

  test.each([
    ['--my-db.port 9', /no such port/],
    ['--my-db.port 9 --my-db.tries x', /no such port/],
    ['--my-db.port 3 --my-db.tries x', /for my-db.tries: "x"/],
  ])('%s ends the parse', async (line, message) => {
    const handler = vi.fn();
    await expect(parse(line, handler)).rejects.toThrow(message);
    expect(handler).not.toHaveBeenCalled();
  });
});
