// The TypeScript examples of the manual. spec/end-to-end/types.spec.js checks their types.
import { expect, test, vi } from 'vitest';
import { duration, int, list, oneOf, tuple } from 'yargs-numeric';
import { angle } from '../../fixtures/examples/angle.ts';
import { color } from '../../fixtures/examples/color.ts';
import { cli, serve } from '../../fixtures/examples/serve.ts';
import { FLOAT } from '../../lib/number/kind.js';
import { numberCoercer } from '../../lib/number/number-coercer.js';
import { UnitTable } from '../../lib/number/unit-table.js';
import { helpFor } from '../support/help.js';

test('the coercer from "Adding a coercer" works alone and in compounds', () => {
  expect(angle({ max: 360 })('0.1turn')).toBe(36);
  expect(angle()('7gon')).toBe(6.3);
  expect(list(angle())('90 2 turn,-45')).toEqual([90, 720, -45]);
  expect(tuple([oneOf([angle(), { north: 0 }]), int()], { separator: '@' })('north@5')).toEqual([0, 5]);
  expect(() => angle({ max: 360 })('2turn')).toThrow('is too high; expected an angle of at most 360deg');
  expect(() => list(angle())('1rad')).toThrow('"1rad" (item 1) has an unknown unit');
  expect(helpFor({ coerce: list(angle()) })).toMatch(/^angles.*separated by commas$/);
  expect(() => list(angle)).toThrow('angle()');
});

test('the example coercer for a color works alone and in compounds', () => {
  expect(['#F80', ' #ff8800 ', ['#f80']].map(color())).toEqual(Array(3).fill('#ff8800'));
  expect(list(color())('#000, #fff "#123"')).toEqual(['#000000', '#ffffff', '#112233']);
  expect(tuple([oneOf([color(), { none: '' }]), int()], { separator: '@' })('#f00@5')).toEqual([
    '#ff0000',
    5,
  ]);
  expect(() => list(color(), { name: 'inks' })('#000,red')).toThrow(
    'for inks: "red" in "#000,red" (item 2) is not a color; expected a color such as #f80',
  );
  expect(() => list(color(), { separator: '#' })).toThrow('cannot be the separator');
  expect(helpFor({ coerce: list(color()) })).toBe('colors such as #f80, separated by commas');
  expect(() => list(color)).toThrow('color()');
});

test('help knows whether a table of units takes a plain number', () => {
  const helpAfter = (...names) => {
    const table = new UnitTable(names.map((name) => ({ name, factor: 1 })));
    const describe = () => ({ one: 'a length', many: 'lengths' });
    const length = numberCoercer(FLOAT, {}, { traits: table.traits, read: (number) => number, describe });
    return helpFor({ coerce: oneOf([length, duration()]) });
  };
  expect(helpAfter('px')).toContain('a plain number is milliseconds');
  expect(helpAfter('px', '')).not.toContain('a plain number is milliseconds');
});

test('the command module from the recipes runs', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  cli(['serve', '--port', 'auto', '--grace', '1m']).command(serve).parseSync();
  expect(log.mock.calls).toEqual([['port auto, 60.0 s to stop']]);
  log.mockRestore();
});
