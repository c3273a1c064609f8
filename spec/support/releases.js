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

export const tarballOf = (version) => join(folder, version, 'package.tgz');

/** Rows of [version, its exports]. */
export const releases = readdirSync(folder)
  .filter((version) => existsSync(tarballOf(version)))
  .map((version) => [version, load(tarballOf(version))]);

export const isBefore = (a, b) => a.localeCompare(b, 'en', { numeric: true }) < 0;

/** Those of `releases` from this version on. */
export const releasesFrom = (first) => releases.filter(([version]) => !isBefore(version, first));
