// The packages of earlier releases, as they were published.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './node.js';

const folder = join(root, 'fixtures/released');

function load(tarball) {
  const cwd = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
  try {
    run('tar', ['-xzf', tarball], { cwd });
    return createRequire(import.meta.url)(join(cwd, 'package'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Rows of [version, its exports]. */
export const releases = readdirSync(folder)
  .map((version) => [version, join(folder, version, 'package.tgz')])
  .filter(([, tarball]) => existsSync(tarball))
  .map(([version, tarball]) => [version, load(tarball)]);
