import { beforeAll, expect, test } from 'vitest';
import { checkValues, int, list, oneOf, range, sequence, tuple, withNegativeNumbers } from 'yargs-numeric';
import { nested, oversizedCases, shared } from '../../fixtures/cases/oversized.js';
import { runNode } from '../support/node.js';
import { versions } from '../support/yargs.js';

let outcomes;
beforeAll(() => {
  const { stdout, stderr } = runNode(['--max-old-space-size=256', 'spec/support/refuse-oversized.mjs']);
  expect(stderr).toBe('');
  outcomes = JSON.parse(stdout);
});

test.each(oversizedCases)('refuses %s under a 256 MB heap, in few words', (title, _coercer, _make, code) => {
  const outcome = outcomes.find((each) => each.title === title);
  expect(outcome.code).toBe(code);
  expect(outcome.message.length).toBeLessThan(300);
});

test('input right at the caps is accepted', () => {
  expect(sequence()('1-1000000')).toHaveLength(1e6);
  expect(sequence(int(), { maxSize: 2e6 })('1-2000000')).toHaveLength(2e6);
  expect(list(int())(Array(1e6).fill(1))).toHaveLength(1e6);
  expect(int()('7'.padEnd(4e6))).toBe(7);
  expect(int()('7'.padStart(1000, '0'))).toBe(7);
});

test('shared arrays are accepted as far as the caps on values allow', () => {
  const times = (count, entry) => Array(count).fill(entry);
  expect(list(int())(shared(6, 1))).toHaveLength(1e6);
  expect(list(range())(times(1e5, [[[1, 2]]]))).toHaveLength(1e5);
  // More repeats than a plain list may have.
  const row = oneOf([{ none: 0 }, tuple(times(100, int()))]);
  expect(list(row, { separator: ';' })(times(41_000, times(100, 1)))).toHaveLength(41_000);
  expect(list(int(), { maxSize: 2e6 })(times(6, shared(6, [])))).toEqual([]);
  // What is written out is not repeated.
  expect(int({ lastWins: true })(times(4_000_002, 1))).toBe(1);
});

test('shared and deep arrays are refused by each way in, under a 256 MB heap', () => {
  const { stdout, stderr } = runNode(['--max-old-space-size=256', 'spec/support/shared-arrays.mjs']);
  expect(stderr).toBe('');
  const all = JSON.parse(stdout);
  expect(all.length).toBeGreaterThan(50);
  for (const { way, title, outcome } of all) {
    expect(outcome, `${way}: ${title}`).toBe(title.startsWith('fits') ? 'accepted' : 'too-large');
  }
});

test('each group in a shared array is converted, under each path that leads to it', () => {
  const options = { 'db.port': { coerce: int() }, 'db.pool.max': { coerce: int() } };
  const groups = [{ port: '1', max: '2' }];
  const values = { db: [groups, groups, { pool: groups }] };
  const expected = [[{ port: 1, max: '2' }], [{ port: 1, max: '2' }], { pool: [{ port: '1', max: 2 }] }];
  expect(checkValues(options, values).db).toEqual(expected);
  expect(withNegativeNumbers(versions[0][1])([]).options(options).config(values).parseSync().db).toEqual(
    expected,
  );
  expect(groups).toEqual([{ port: '1', max: '2' }]);
});

test('the rows of one key share the cap on values, and other keys have their own', () => {
  const options = { 's.ids': { coerce: sequence() }, 's.more': { coerce: sequence() } };
  const byHook = (values) =>
    withNegativeNumbers(versions[0][1])([]).options(options).config(values).fail(false).parseSync();
  const rows = (count) => ({
    s: Array.from({ length: count }, () => ({ ids: '1-500000', more: '1-500000' })),
  });
  for (const check of [byHook, (values) => checkValues(options, values)]) {
    expect(check(rows(2)).s[1].more).toHaveLength(500_000);
    expect(() => check(rows(60))).toThrow('too many values in all');
  }
});

test('a key of many dashed levels is found in its usual spellings', () => {
  const steps = Array.from({ length: 40 }, (_, index) => `level-x${index}`);
  const options = { [steps.join('.')]: { coerce: int() } };
  for (const path of [steps.join('.'), steps.join('.').replaceAll('-x', 'X')]) {
    expect(checkValues(options, { [path]: '5' })).toEqual({ [path]: 5 });
  }
});

test('groups that are too deep are wiped out of a result, and the error names their file', () => {
  const [options, values] = [{ 'db.port': { coerce: int() } }, { db: nested(1001, { port: 'x' }) }];
  expect(() => checkValues(options, values, { from: 'a.yml' })).toThrow(/for db: .* deeply \(from a.yml\)/);
  const cli = withNegativeNumbers(versions[0][1])([]).options(options).config(values);
  expect(cli.fail(() => {}).parseSync()).toHaveProperty('db', undefined);
});

test.each([
  ['a mapped list from config', 256, /^"Invalid value for ids: the list has 2,000,000 items/],
  ['a range of very many items', 64, /has 1,000,001 items/],
  ['a second parse', 64, /^1000000$/m],
  ['a variable of 40,000 levels', 64, /^\{\}$/m],
  ['a Buffer where a group of options may stand', 64, /^5000000$/m],
])('%s fits a heap of %d MB', (program, megabytes, output) => {
  const flag = `--max-old-space-size=${megabytes}`;
  const { stdout, stderr } = runNode([flag, 'spec/support/large-values.mjs', program]);
  expect([stdout, stderr]).toEqual([expect.stringMatching(output), '']);
});
