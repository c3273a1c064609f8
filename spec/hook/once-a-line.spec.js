// A function of the author's may open a file, so reading `.argv` again must not call it again.
import { describe, expect, test, vi } from 'vitest';
import { int, list, withNegativeNumbers } from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line) => quiet(withNegativeNumbers(yargs)(line));
  const opener = () => vi.fn((path) => ({ path }));

  test.each([
    ['a coerce function', (y, open) => y.coerce('out', open), '--out a', (argv) => argv.out],
    [
      'one with an alias',
      (y, open) => y.option('out', { coerce: open, alias: 'o' }),
      '-o a',
      (argv) => argv.o,
    ],
    ['one on repeats', (y, open) => y.coerce('out', open), '--out a --out b', (argv) => argv.out],
    [
      'one in nested commands',
      (y, open) => y.coerce('out', open).command('top', '', (c) => c.command('go', '')),
      'top go --out a',
      (argv) => argv.out,
    ],
    [
      'one that a builder peeks at',
      (y, open) => y.coerce('out', open).command('go', '', (c) => void c.argv),
      'go --out a',
      (argv) => argv.out,
    ],
    [
      'one on a group',
      (y, open) => y.options({ out: { coerce: open }, 'out.n': { coerce: int() } }),
      '--out.n 1',
      (argv) => argv.out,
    ],
    ['a member of a list', (y, open) => y.coerce('out', list(open)), '--out a', (argv) => argv.out[0]],
    ['the argument of map', (y, open) => y.coerce('out', int().map(open)), '--out 1', (argv) => argv.out],
  ])('%s runs once for each line, and its result stands', (_title, setUp, line, resultIn) => {
    const open = opener();
    const instance = setUp(cli(line), open);
    const results = [instance.argv, instance.argv, instance.parseSync()].map(resultIn);
    expect(open).toHaveBeenCalledOnce();
    for (const result of results) expect(result).toBe(open.mock.results[0].value);
    expect(resultIn(instance.parseSync(line))).toBe(open.mock.results[1].value);
    expect(open).toHaveBeenCalledTimes(2);
  });

  test('a function that changes its input is not called again', () => {
    const sort = vi.fn((words) => words.sort());
    const instance = cli('--x b --x a').coerce('x', sort);
    expect([instance.argv.x, instance.argv.x, sort.mock.calls.length]).toEqual([['a', 'b'], ['a', 'b'], 1]);
  });

  test('a function that changes its input deep inside is not called again', () => {
    const sort = vi.fn(({ tags }) => tags.sort());
    const instance = cli('--x.tags b --x.tags a').coerce('x', sort);
    expect([instance.argv.x, instance.argv.x, sort.mock.calls.length]).toEqual([['a', 'b'], ['a', 'b'], 1]);
  });

  test('a function that changes a shared default is not called again', () => {
    const complete = vi.fn((settings) => Object.assign(settings, { isComplete: true }));
    const instance = cli('').option('x', { coerce: complete, default: [{}] });
    expect([instance.argv.x === instance.argv.x, complete.mock.calls.length]).toEqual([true, 1]);
  });

  test.each([
    ['a coerce function', (load) => load],
    ['an async one', (load) => async (name) => load(name)],
    ['the argument of map', (load) => int().map(load)],
    ['an async map', (load) => int().map(async (id) => load(id))],
  ])('%s that threw is asked again', async (_title, make) => {
    let isKnown = false;
    const instance = cli('--id 7').coerce(
      'id',
      make((id) => (isKnown ? `<${id}>` : JSON.parse('{'))),
    );
    await expect(async () => instance.parseAsync()).rejects.toThrow(/JSON/);
    isKnown = true;
    expect((await instance.parseAsync()).id).toBe('<7>');
  });

  test('a function may read argv itself', () => {
    const instance = cli('--dir a --out b').coerce('out', (path) => `${instance.argv.dir}/${path}`);
    expect(instance.argv.out).toBe('a/b');
  });

  test('a function that throws in a nested command fails once', () => {
    const fail = vi.fn();
    const instance = withNegativeNumbers(yargs)('top go --out a').coerce('out', () => JSON.parse('{'));
    instance
      .command('top', '', (c) => c.command('go', ''))
      .fail(fail)
      .parseSync();
    expect(fail).toHaveBeenCalledOnce();
  });

  test('once an async function has settled, argv is sync', async () => {
    const instance = cli('--out a').coerce('out', async (path) => `<${path}>`);
    expect([(await instance.parseAsync()).out, instance.argv.out]).toEqual(['<a>', '<a>']);
  });

  test('a value that has changed between two parses of a line is converted anew', () => {
    const instance = cli('').option('out', { coerce: (path) => `<${path}>`, default: 'a' });
    expect([instance.argv.out, instance.config({ out: 'b' }).argv.out]).toEqual(['<a>', '<b>']);
  });

  test.each([
    ['a longer array', ['a'], ['a', 'b']],
    ['one with another key', { a: 1 }, { b: 1 }],
    ['one that differs deep inside', [{ a: [1] }], [{ a: [2] }]],
    ['one that differs in a row that stood there twice', Array(2).fill([1]), [[1], [2]]],
    ['an object in place of text', 'a', ['a']],
  ])('a default that is replaced by %s is converted anew', (_title, first, second) => {
    const instance = cli('').option('x', { coerce: (value) => JSON.stringify(value), default: first });
    expect([instance.argv.x, instance.default('x', second).argv.x]).toEqual(
      [first, second].map((value) => JSON.stringify(value)),
    );
  });

  test('a value that holds itself is no trouble', () => {
    function loop() {
      const value = [1];
      value.push(value);
      return value;
    }
    const instance = cli('').option('x', { coerce: ([first]) => first, default: loop() });
    expect([instance.argv.x, instance.default('x', loop()).argv.x]).toEqual([1, 1]);
  });

  test('a coercer with no function of the author gives a new array each time', () => {
    const instance = cli('--x 1,2').coerce('x', list(int()));
    instance.argv.x.pop();
    expect(instance.argv.x).toEqual([1, 2]);
  });
});
