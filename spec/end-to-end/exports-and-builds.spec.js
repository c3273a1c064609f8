import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import yargs from 'yargs';
import * as numeric from 'yargs-numeric';
import { thrownBy } from '../support/cases.js';
import { root } from '../support/node.js';
import { quiet } from '../support/yargs.js';

test('exports exactly the documented names', () => {
  expect(Object.keys(numeric).sort().join(' ')).toBe(
    'NumberSequence NumericError bigint bytes checkEnv checkValues duration float formatSequence formatValues int list oneOf optional range restoreArgv rewriteArgv selection sequence tuple withNegativeNumbers',
  );
});

test.each(['index.js', 'index.cjs'])(
  '%s imports nothing, so the only parser is the one that yargs brings',
  (file) => {
    const bundle = readFileSync(join(root, 'dist', file), 'utf8');
    expect(bundle).toContain('withNegativeNumbers');
    expect(bundle.replace(/\/\*[^]*?\*\//g, '')).not.toMatch(
      /\b(import\b[^;]*from|import\s*[("']|require\()/,
    );
  },
);

test.each(['index.js', 'index.cjs'])('%s has the names and lines of its source', (file) => {
  const lines = readFileSync(join(root, 'dist', file), 'utf8').split('\n');
  expect(lines).toContain('function readLiteral(cursor) {');
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(400);
});

test('a bundler keeps at most 33.5 kB for int alone, and that still works', () => {
  const stdin = { contents: "export { int } from './dist/index.js';", resolveDir: root };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'cjs',
    write: false,
  }).outputFiles;
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(33_500);
  const module = {};
  new Function('module', text)(module);
  expect(module.exports.int({ max: 5 })('0x3')).toBe(3);
  expect(() => module.exports.int({ max: 5 })('6')).toThrow(/too high/);
});

describe('a program that loads both builds', () => {
  const common = createRequire(import.meta.url)('yargs-numeric');

  test('gets two copies with the same exports', () => {
    expect(common.int).not.toBe(numeric.int);
    expect(Object.keys(common).sort()).toEqual(Object.keys(numeric).sort());
  });

  describe.each([
    ['CommonJS inside an ES module', numeric, common],
    ['an ES module inside CommonJS', common, numeric],
  ])('%s', (_title, outer, inner) => {
    test('can mix coercers', () => {
      const pair = outer.tuple([inner.int({ max: 5 }), inner.optional(inner.float(), 1)], { separator: ':' });
      expect(inner.list(pair)('"1:2.5,3"')).toEqual([
        [1, 2.5],
        [3, 1],
      ]);
      expect(outer.sequence(inner.bigint({ max: 3n }))('2-end')).toEqual([2n, 3n]);
      expect(outer.oneOf([inner.int(), inner.float()])('1.5')).toBe(1.5);
      expect(outer.sequence()(inner.sequence(inner.int(), { lazy: true })('1-2'))).toEqual([1, 2]);
      expect(() => outer.list(inner.int)).toThrow('call the factory');
    });

    test('has one NumericError and one NumberSequence', () => {
      const error = thrownBy(() => outer.list(inner.int())('1,x'));
      expect([error instanceof outer.NumericError, error instanceof inner.NumericError]).toEqual([
        true,
        true,
      ]);
      expect(error.message).toContain('"x" in "1,x" (item 2)');
      expect(inner.sequence(undefined, { lazy: true })('1') instanceof outer.NumberSequence).toBe(true);
      class Special extends outer.NumericError {}
      expect([
        new Error() instanceof outer.NumericError,
        null instanceof outer.NumericError,
        error instanceof Special,
      ]).toEqual([false, false, false]);
    });

    test("can use one's hook with the other's options", () => {
      const hooked = outer.withNegativeNumbers(inner.withNegativeNumbers(yargs));
      const cli = hooked(['--a.b', '-1e1', '--x', '1e-999']).options({ 'a.b': { coerce: outer.int() } });
      expect(cli.parseSync().a).toEqual({ b: -10 });
      expect(() => quiet(cli).coerce('x', inner.float()).parseSync()).toThrow(/for x: "1e-999"/);
    });
  });
});
