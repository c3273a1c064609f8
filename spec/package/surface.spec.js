import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as numeric from 'yargs-numeric';
import { root } from '../support/node.js';

test('exports exactly the documented names', () => {
  expect(Object.keys(numeric).sort().join(' ')).toBe(
    'NumberSequence NumericError bigint float formatSequence int list numericOptions optional restoreArgv rewriteArgv sequence tuple withNegativeNumbers',
  );
});

test('imports nothing, so that the only parser is the one that yargs brings', () => {
  const bundle = readFileSync(join(root, 'dist/index.js'), 'utf8');
  expect(bundle.match(/^import .*|\b(import|require)\(.*/gm)).toBeNull();
});
