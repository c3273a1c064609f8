import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { int, list, sequence, withNegativeNumbers } from 'yargs-numeric';
import { dashCases } from '../../fixtures/cases/command-lines.js';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);
  const cli = (line = '') => quiet(hooked(line.split(' ').filter(Boolean)));
  const snapshot = (seen) => (argv) => seen.push(structuredClone(argv)) && true;

  test.each(dashCases.map(([setUp, ...rest]) => [...rest, setUp]))('%s', (line, expected, setUp) => {
    for (const args of [line, line.split(' ')]) {
      expectOutcome(() => setUp(quiet(hooked(args))).parseSync(), expected);
      expectOutcome(() => setUp(quiet(hooked())).parse(args), expected);
    }
  });

  test('serves parseAsync, argv and quoted strings', async () => {
    expect((await cli().parseAsync(['--x', '-2e-3'])).x).toBe(-0.002);
    expect(cli('--x -2e-3').argv.x).toBe(-0.002);
    const command = cli().command('$0 <a>', '', (c) => c.positional('a', { type: 'number' }));
    expect(command.parseSync('-2e-3 --say "-a b"')).toMatchObject({ a: -0.002, say: '-a b' });
  });

  test('an error while the hook is put in place is kept as the cause', () => {
    const factory = withNegativeNumbers((args) => {
      const bare = yargs(args);
      Object.freeze(bare.getInternalMethods().getUsageInstance());
      return bare;
    });
    const cause = expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(/read only/) });
    expect(factory).toThrow(expect.objectContaining({ cause }));
  });

  test('quotes that yargs itself keeps are no sign of an unsupported version', () => {
    const instance = cli().normalize('a.b').default('c', '"d"');
    expect(instance.parseSync('--a.b "x y" "d"')).toMatchObject({ a: { b: 'x y' }, c: '"d"', _: ['"d"'] });
  });

  test('shows the right call when given an instance', () => {
    expect(() => withNegativeNumbers(yargs([]))).toThrow(/withNegativeNumbers\(yargs\)\(args\)/);
  });

  describe('digit flags', () => {
    const ls = (y) => y.command('ls', '', (c) => c.boolean(['1', 'a']));

    test('are found at the top level, also as aliases', () => {
      expect(cli('-1a').boolean(['1', 'a']).parseSync()).toMatchObject({ 1: true, a: true });
      expect(cli('-1a --x -1e3').option('one', { alias: '1', type: 'boolean' }).parseSync()).toMatchObject({
        one: true,
        x: -1000,
      });
    });

    test('of a command must be named, and the error says so', () => {
      expect(() => ls(cli('ls -1a')).parseSync()).toThrow(/"-1a".*digitFlags: \['1'\]/);
      expect(ls(cli('ls --x -1e3 -- -1a')).parseSync().x).toBe(-1000);
      const named = withNegativeNumbers(yargs, { digitFlags: ['1'] })(['ls', '-1a']);
      expect(ls(named).parseSync()).toMatchObject({ 1: true, a: true });
    });

    test('without groups, a declared name that starts with a digit stays an option', () => {
      const instance = cli('-2fa -utf8-only x').parserConfiguration({ 'short-option-groups': false });
      expect(instance.boolean(['2fa', 'utf8-only']).parseSync()).toMatchObject({
        '2fa': true,
        'utf8-only': true,
        _: ['x'],
      });
    });
  });

  describe('the marker is not seen', () => {
    const clean = expect.objectContaining({ x: '-1,2' });

    test('by middleware, checks, handlers and async builders', async () => {
      const seen = [];
      const see = (argv) => void snapshot(seen)(argv);
      const builder = async (c) => c.middleware(see, true).check(snapshot(seen));
      await cli('go -3,4 --x -1,2')
        .middleware(see, true)
        .middleware(see)
        .command('go <a>', '', builder, see)
        .parseAsync();
      expect(seen).toEqual(Array(5).fill(expect.objectContaining({ x: '-1,2', a: '-3,4' })));
    });

    test('by a builder that looks at the arguments', () => {
      const seen = [];
      cli('go --x -1,2')
        .command('go', '', (c) => snapshot(seen)(c.parseSync()))
        .parseSync();
      expect(seen).toEqual([clean]);
    });

    test.each(['--help', '--version', '--skip', '--unknown'])('by a parse callback, with %s', (flag) => {
      const seen = [];
      const instance = hooked().string('x').boolean('skip').skipValidation('skip').strict();
      const argv = instance.parse(['--x', '-1,2', flag], (_error, given) => snapshot(seen)(given));
      expect([...seen, argv]).toEqual([clean, clean]);
    });

    test('by completion functions', async () => {
      const seen = [];
      const complete = (current, argv) => [seen.push(current, structuredClone(argv)) && current];
      let output;
      hooked()
        .completion('c', complete)
        .parse(['--get-yargs-completions', 'cli', '--x', '-1,2'], (_e, _a, text) => (output = text));
      expect(await cli().completion('c', complete).getCompletion(['--x', '-1,2'])).toEqual(['-1,2']);
      expect([output, ...seen]).toEqual(['-1,2', '-1,2', clean, '-1,2', clean]);
    });

    test('in messages', () => {
      expect(() => cli('--x -1,2').choices('x', ['a']).parseSync()).toThrow('Given: "-1,2"');
      expect(() => cli('--config -1.json').config().parseSync()).toThrow(/file: -1\.json$/);
    });

    test('in the path of a config file', () => {
      const seen = [];
      const load = (path) => seen.push(path) && {};
      expect(cli('--config -1.json').config('config', load).parseSync().config).toBe('-1.json');
      expect(seen).toEqual([resolve('-1.json')]);
    });
  });

  test("the user's own form feeds stay", () => {
    const typed = ['\f-1e3', '\f\v\f-1e3', '-p\f1-5', '\f'];
    const args = [...typed.map((text) => `--own=${text}`), '--x', '-1e3'];
    expect(hooked(args).config({ stored: '\f-1e3' }).parseSync()).toMatchObject({
      own: typed,
      stored: '\f-1e3',
      x: -1000,
    });
  });

  describe('a later parse', () => {
    test('is checked like the first, before the same middleware', () => {
      const seen = [];
      const instance = cli()
        .coerce({ p: sequence(int({ max: 5 })) })
        .middleware(({ p }) => void seen.push(p), true);
      instance.parseSync('-p 1-2');
      instance.parseSync('-p 3-4');
      expect(seen).toEqual([
        [1, 2],
        [3, 4],
      ]);
      expect(() => instance.parseSync('-p 9')).toThrow(/too high/);
      expect(instance.parseSync('-p 5').p).toEqual([5]);
    });

    test('coerces once in nested commands', () => {
      const options = {
        tags: { coerce: list((text) => `<${text}>`) },
        'a.b': { coerce: int() },
      };
      const instance = cli()
        .options(options)
        .command('top', '', (c) => c.command('go', ''));
      for (const tag of 'ab') {
        expect(instance.parseSync(`top go --tags ${tag} --a.b 1`)).toMatchObject({
          tags: [`<${tag}>`],
          a: { b: 1 },
        });
      }
    });
  });
});

test('on 17, the singleton stands for the hooked instance', () => {
  const singleton = createRequire(import.meta.url)('yargs17');
  withNegativeNumbers(singleton)([]);
  singleton.coerce('x', list(int()));
  expect(singleton.parse(['--x', '-5e0', '--x', '1']).x).toEqual([-5, 1]);
});

test('on 17, other files can go on using the singleton for the arguments and for help', () => {
  const singleton = createRequire(import.meta.url)('yargs17');
  withNegativeNumbers(singleton)(['-x', '-2e0']).option('x', { coerce: int({ max: 5 }), describe: 'X' });
  let help;
  singleton.showHelp((text) => (help = text));
  expect([singleton.argv.x, help]).toEqual([-2, expect.stringContaining('X (up to 5)')]);
});

test('on 17, the factory can be called with new, as the bare one can', () => {
  const Yargs = createRequire(import.meta.url)('yargs17');
  const Hooked = withNegativeNumbers(Yargs);
  expect([new Yargs(['-x', '-5']).parse().x, new Hooked(['-x', '-5e0']).parse().x]).toEqual([-5, -5]);
});
