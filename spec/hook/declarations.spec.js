import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { bigint, float, int, list, sequence, tuple, withNegativeNumbers } from 'yargs-numeric';
import { configured, expectOutcome, quiet, versions } from '../support/yargs.js';

const small = { coerce: int({ max: 5 }) };
const summing = { coerce: (wait) => ({ ...wait, twice: wait.load + wait.load }) };
const go = (usage, key, option) => (y) => y.command(usage, '', (c) => c.positional(key, option));
const twoCalls = (y) => y.options({ 'wait.load': small }).options({ 'wait.idle': small });
const pages = go('go <p..>', 'p', { coerce: sequence() });

/** Rows of [behaviour, set-up, line, a part of the result or a pattern for the error]. */
const hookedCases = [
  ['repeats are not added up', (y) => y.coerce('x', int()), '--x 5 --x 1', /for x: 2 values/],
  [
    'several keys share a coercer',
    (y) => y.coerce(['x', 'y'], float()),
    '--x 1 --y 1e-999',
    /for y: "1e-999"/,
  ],
  [
    'a table of coercers',
    (y) => y.coerce({ x: int() }),
    '--x 1.00000000000000001',
    /for x: .*not an integer/,
  ],
  [
    'a type set later',
    (y) => y.coerce('x', bigint()).number('x'),
    '--x 9007199254740993',
    { x: 9007199254740993n },
  ],
  ['no value beside a default', (y) => y.option('x', { coerce: int(), default: 7 }), '--x', /x: no value/],
  ['no value and no default', (y) => y.option('x', { coerce: int(), type: 'number' }), '--x', /x: no value/],
  ['a count', (y) => y.option('v', { ...small, count: true }), '-vvv', { v: 3 }],
  ['a count declared later', (y) => y.coerce('v', small.coerce).count('v'), '-vvvvvv', /for v: "6"/],
  ['an absent count', (y) => y.options({ v: { ...small, type: 'count' } }), '', { v: 0 }],
  [
    'an absent array',
    (y) => y.option('x', { coerce: list(int()), array: true, default: undefined }),
    '',
    { x: undefined },
  ],
  ['a later coercer replaces ours', (y) => y.option('x', small).coerce('x', int()), '--x 9', { x: 9 }],
  [
    "an author's function replaces ours",
    (y) => y.option('x', small).coerce('x', String),
    '--x 9',
    { x: '9' },
  ],
  ["ours replaces an author's function", (y) => y.coerce('x', () => 9).option('x', small), '--x 1', { x: 1 }],
  [
    'a command replaces a coercer',
    (y) => y.option('x', small).command('go', '', { x: { coerce: int() } }),
    'go --x 9',
    { x: 9 },
  ],
  [
    'earlier middleware may change the text',
    (y) => y.middleware((argv) => void (argv.x = '2'), true).option('x', { ...small, alias: 'y' }),
    '--x auto',
    { x: 2, y: 2 },
  ],
  [
    'middleware may replace _',
    (y) => y.middleware((argv) => void (argv._ = []), true).option('x', small),
    'a --x 1',
    { _: [], x: 1 },
  ],
  ['a coercer on _', (y) => y.coerce('_', list(float())), '1 1e-999', /for _: "1e-999"/],
  ['dotted keys in two calls', twoCalls, '--wait.load 4 --wait.idle 2', { wait: { load: 4, idle: 2 } }],
  ['the first of two calls', twoCalls, '--wait.load abc --wait.idle 2', /for wait\.load: "abc"/],
  [
    'dotted keys at two levels',
    (y) => y.option('wait.load', small).command('go', '', { 'wait.idle': small }),
    'go --wait.load 9',
    /too high/,
  ],
  [
    'a dotted key under strict',
    (y) => y.option('wait.load', small).strict(),
    '--wait.load 4',
    { wait: { load: 4 } },
  ],
  [
    "a parent's alias",
    (y) => y.option('wait.load', { coerce: float() }).alias('wait', 'w'),
    '--w.load 1e-999',
    /"1e-999"/,
  ],
  [
    'a mixed spelling beats the default',
    (y) => y.option('a-b.c-d', { ...small, default: 1 }),
    '--aB.c-d 4',
    { 'a-b': { 'c-d': 4 } },
  ],
  [
    'an array of groups',
    (y) => y.option('wait.load', small).config({ wait: [{ load: '1' }, { load: '2' }] }),
    '',
    { wait: [{ load: 1 }, { load: 2 }] },
  ],
  [
    'a frozen default',
    (y) => y.option('wait.load', small).default('wait', Object.freeze({ load: '1' })),
    '',
    { wait: { load: 1 } },
  ],
  [
    'a parent declared first',
    (y) => y.option('wait', summing).options({ 'wait.load': small }),
    '--wait.load 4',
    { wait: { load: 4, twice: 8 } },
  ],
  [
    'a parent declared last',
    (y) => y.option('wait.load', small).option('wait', summing),
    '--wait.load 4',
    { wait: { load: 4, twice: 8 } },
  ],
  [
    'a parent in the same call',
    (y) => y.options({ wait: summing, 'wait.load': small }),
    '--wait.load 4',
    { wait: { load: 4, twice: 8 } },
  ],
  ['a positional alias', go('go <n|num>', 'num', { coerce: float() }), 'go 1e-999', /for num: "1e-999"/],
  ['a positional under both names', go('go <n|num>', 'num', small), 'go 0x3', { n: 3, num: 3 }],
  [
    'a positional with .coerce()',
    (y) => y.coerce('n', float()).command('go <n>', ''),
    'go 1e-999',
    /"1e-999"/,
  ],
  ['a lone dash', pages, 'go 5 - 7', /for p: "-"/],
  [
    'a variadic with duplicates off',
    (y) => pages(configured({ 'duplicate-arguments-array': false })(y)),
    'go 5 7',
    { p: [5, 7] },
  ],
  ['a variadic also typed as an option', pages, 'go 5 --p 7', { p: [7, 5] }],
  ['a positional also typed as an option', go('go <n>', 'n', small), 'go 1 --n 2', /for n: 2 values/],
  ['a positional beats config', (y) => go('go <n>', 'n', small)(y.config({ n: 2 })), 'go 1', { n: 1 }],
  [
    'a local option stays unknown in a command',
    (y) =>
      y
        .option('x', { ...small, global: false })
        .command('go', '')
        .strict(),
    'go --x 1',
    /Unknown argument: x/,
  ],
  [
    'and gets no placeholder there',
    (y) =>
      configured({ 'set-placeholder-key': true })(y)
        .option('x', { ...small, global: false })
        .command('go', '')
        .strict(),
    'go',
    { _: ['go'] },
  ],
  [
    "a command may take over a local option's alias",
    (y) =>
      y.option('x', { ...small, alias: 'y', global: false }).command('go', '', { y: { type: 'string' } }),
    'go -y abc',
    { y: 'abc' },
  ],
  ['a boolean takes no joined value', (y) => y.boolean('f').strict(), '-f1,2', /Unknown argument/],
  [
    'nor does a count by its alias',
    (y) => y.option('loud', { count: true, alias: 'v' }),
    '-v1,2',
    { loud: 1, 1: ',2' },
  ],
  [
    'a checked short flag takes all that is joined',
    (y) => y.option('t', { ...small, default: 1 }),
    '-t5s',
    /for t: "5s"/,
  ],
  [
    'skipValidation skips no coercer',
    (y) => y.option('x', small).option('skip', { skipValidation: true }),
    '--x 0x3 --skip',
    { x: 3 },
  ],
  [
    'nor its errors',
    (y) => y.option('x', small).option('skip', { skipValidation: true }),
    '--x 9 --skip',
    /too high/,
  ],
  [
    'bigint choices',
    (y) => y.option('x', { coerce: bigint(), choices: [1n, 2n] }),
    '--x 3',
    /Given: 3, Choices: 1, 2/,
  ],
  ['a coercer as the option', (y) => y.option('x', int()), '', /\.option\('x', \{ coerce/],
  ['a factory that was not called', (y) => y.coerce('x', int), '', /int\(\)/],
];

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);
  const wordsOf = (line) => line.split(' ').filter(Boolean);

  test.each(hookedCases)('%s', (_title, setUp, line, expected) => {
    expectOutcome(() => setUp(quiet(hooked(wordsOf(line)))).parseSync(), expected);
  });

  test('typed form feeds reach text members', () => {
    const option = { coerce: tuple([String, String]), nargs: 2 };
    expect(hooked(['--t', '\f5x', '\f-1e3']).option('t', option).parseSync().t).toEqual(['\f5x', '\f-1e3']);
  });

  test('hooking twice is hooking once', () => {
    const twice = withNegativeNumbers(withNegativeNumbers(yargs, { digitFlags: ['1'] }));
    const cli = twice(['ls', '--s', '-1,2', '-1a']).command('ls', '', (c) => c.boolean(['1', 'a']));
    expect(cli.parseSync()).toMatchObject({ s: '-1,2', 1: true, a: true });
  });

  test('a coercer runs once, under nested commands, for all names and on each parse', () => {
    const member = vi.fn(String);
    const coerce = list(member);
    const cli = hooked()
      .options({ 'my-tag': { coerce, alias: 't' } })
      .coerce(['a', 'b'], coerce)
      .alias('a', 'b')
      .command('top', '', (c) => c.command('go', ''));
    for (const line of ['top go -t x -a y', '-t x -a y']) cli.parseSync(line);
    expect(member.mock.calls.flat()).toEqual(['x', 'y', 'x', 'y']);
  });

  test('checks keep their place among middleware and other coerce functions', () => {
    const calls = [];
    const note = (name) => () => void calls.push(name);
    const ours = (name) => int().map(note(name));
    hooked('-a 1 -b 1 -c 1 -d 1 -e 1')
      .coerce({ a: ours('a'), b: ours('b') })
      .middleware(note('middleware'), true)
      .coerce({ c: ours('c'), d: note('d'), e: ours('e') })
      .parseSync();
    expect(calls).toEqual(['a', 'b', 'middleware', 'c', 'd', 'e']);
  });

  test("a command's coercer is forgotten after the parse", () => {
    const cli = quiet(hooked())
      .option('x', small)
      .command('go', '', { x: { coerce: int() }, y: small });
    expect(cli.parseSync('go --x 9').x).toBe(9);
    expect(cli.parseSync('--y 9').y).toBe(9);
    expect(() => cli.parseSync('--x 9')).toThrow(/too high/);
  });

  test('a builder that parses does not use up the check', () => {
    const builder = (c) => void c.option('x', small).parseSync();
    expect(hooked(['go', '--x', '0x3']).command('go', '', builder).parseSync().x).toBe(3);
  });

  test('a builder may return a promise from another realm', async () => {
    const builder = (c) => c.option('x', small) && runInNewContext('Promise.resolve()');
    expect((await hooked(['go', '--x', '03']).command('go', '', builder).parseAsync()).x).toBe(3);
  });

  test('after --help a value is checked or gone', () => {
    const argv = hooked()
      .options({ x: small, y: small })
      .parse('--x 0x3 --y abc --help', () => {});
    expect([argv.x, argv.y]).toEqual([3, undefined]);
  });

  describe('help', () => {
    const helpOf = (setUp) => setUp(hooked([]).wrap(null)).getHelp();

    test.each([
      ['an option object', (y) => y.option('x', { ...small, describe: 'Size' })],
      ['a description given before', (y) => y.describe('x', 'Size').coerce('x', small.coerce)],
      ['a description given after', (y) => y.option('x', small).describe('x', 'Size')],
      [
        'a positional',
        (y) => y.command('$0 [x]', '', (c) => c.positional('x', { ...small, describe: 'Size' })),
      ],
    ])('shows the constraint once for %s', async (_title, setUp) => {
      const cli = setUp(hooked([]).wrap(null));
      await cli.getHelp();
      expect(await cli.getHelp()).toMatch(/x +Size \(up to 5\) +\[number\]$/m);
    });

    test('an option object keeps an earlier description where bare yargs does', async () => {
      const redeclare = (y) => y.describe('x', 'Size').option('x', small);
      const [ours, bare] = [await helpOf(redeclare), await redeclare(yargs([])).getHelp()];
      expect(ours).toMatch(bare.includes('Size') ? /x +Size \(up to 5\)/ : /x +up to 5/);
    });

    test('prints bigint choices and defaults', async () => {
      const help = await helpOf((y) =>
        y.option('x', { coerce: list(bigint()), choices: [1n, 2n], default: [1n, 2n] }),
      );
      expect(help).toContain('[choices: 1, 2] [default: 1,2]');
    });

    test("keeps an author's parent option visible", async () => {
      expect(await helpOf((y) => twoCalls(y.describe('wait', 'Waits')))).toMatch(/--wait +Waits/);
    });
  });

  test.each([
    [{ coerce: int() }, /\.option\('name', \{ coerce/],
    [{ pages: sequence() }, /\.option\('pages', \{ coerce/],
    [{ x: { coerce: int } }, /as in int\(\)/],
    [{ x: { coerce: list } }, /as in list\(int\(\)\)/],
  ])("an author's slip throws a TypeError with the right call: %#", (options, rightCall) => {
    expect(() => hooked().options(options)).toThrow(TypeError);
    expect(() => hooked().options(options)).toThrow(rightCall);
  });
});
