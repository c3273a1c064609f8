import { beforeAll, expect, test } from 'vitest';
import { list, int, sequence } from 'yargs-numeric';
import { oversizedCases } from '../../fixtures/cases/oversized.js';
import { runNode } from '../support/node.js';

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
