// ESLint keeps the folders of lib/ in order. This keeps the files inside each from importing in a circle.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/node.js';

const lib = join(root, 'lib');
const importsOf = (file) =>
  [...readFileSync(join(lib, file), 'utf8').matchAll(/from '(\.[^']*)\.js'/g)].map(([, path]) =>
    join(dirname(file), `${path}.ts`),
  );

test('no import, not even of a type, leads back to its file', () => {
  let left = readdirSync(lib, { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(left.flatMap(importsOf)).toContain(join('core', 'reader.ts'));
  // Take away the files that import none of the rest, until only circles and what leads to them remain.
  for (let before; left.length !== before;) {
    before = left.length;
    left = left.filter((file) => importsOf(file).some((other) => left.includes(other)));
  }
  expect(left).toEqual([]);
});
