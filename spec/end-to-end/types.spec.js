import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, runNode } from '../support/node.js';

test('the built declarations infer the right types and refuse wrong settings', () => {
  const result = runNode(['node_modules/typescript/bin/tsc', '--project', 'spec/types']);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('the declarations hold no any, but for the spare parameters of a hooked factory', () => {
  const files = readdirSync(join(root, 'dist'), { recursive: true }).filter((file) =>
    /\.d\.c?ts$/.test(file),
  );
  const code = (file) => readFileSync(join(root, 'dist', file), 'utf8').replace(/\/\*[^]*?\*\//g, '');
  expect(files).toContain('index.d.cts');
  expect(files.flatMap((file) => code(file).match(/\S* ?\bany\b/g) ?? [])).toEqual(['...rest: any']);
});

test('the declarations hold no internal type', () => {
  const declarations = readFileSync(join(root, 'dist/index.d.cts'), 'utf8');
  expect(declarations).toContain('interface Coercer<T>');
  expect(declarations).not.toMatch(/\b(Reader|Traits|ParserRun|Span)\b/);
});
