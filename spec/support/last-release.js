// The package of the last release, as it was published.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './node.js';

const folder = join(root, 'fixtures/released');
const tarballOf = (version) => join(folder, version, 'package.tgz');

function load(tarball) {
  const cwd = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
  try {
    run('tar', ['-xzf', tarball], { cwd });
    return createRequire(import.meta.url)(join(cwd, 'package'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const lastVersion = readdirSync(folder).find((version) => existsSync(tarballOf(version)));
export const lastRelease = load(tarballOf(lastVersion));
