// The TypeScript examples of the manual. spec/end-to-end/types.spec.js checks their types.
import { expect, test, vi } from 'vitest';
import { int, list, numericOptions, oneOf, tuple } from 'yargs-numeric';
import { angle } from '../../fixtures/examples/angle.ts';
import { cli, serve } from '../../fixtures/examples/serve.ts';

test('the coercer from "Adding a coercer" works alone and in compounds', () => {
  expect(angle({ max: 360 })('0.1turn')).toBe(36);
  expect(list(angle())('90 2 turn,-45')).toEqual([90, 720, -45]);
  expect(tuple([oneOf([angle(), { north: 0 }]), int()], { separator: '@' })('north@5')).toEqual([0, 5]);
  expect(() => angle({ max: 360 })('2turn')).toThrow('is too high; expected an angle of at most 360');
  expect(() => list(angle())('1rad')).toThrow('"1rad" (item 1) has an unknown unit');
  expect(numericOptions({ x: { coerce: list(angle()) } }).x.describe).toMatch(
    /^angles.*separated by commas$/,
  );
  expect(() => list(angle)).toThrow('angle()');
});

test('the command module from the recipes runs', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  cli(['serve', '--port', 'auto', '--grace', '1m']).command(serve).parseSync();
  expect(log.mock.calls).toEqual([['port auto, 60.0 s to stop']]);
  log.mockRestore();
});
