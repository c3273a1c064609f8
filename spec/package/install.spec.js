// Installs the package as users do, in folders outside the checkout. Needs git and the npm registry.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root, run, runNode } from '../support/node.js';

const SOURCES = [
  'lib',
  'spec',
  'fixtures',
  'docs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'README.md',
  'CHANGELOG.md',
  'LICENSE',
];
const MAIN_JOB = `
const { float, numericOptions, sequence, withNegativeNumbers } = numeric;
const options = numericOptions({ scale: { coerce: float() }, frames: { coerce: sequence() } });
const { scale, frames } = withNegativeNumbers(yargs)(process.argv.slice(2)).options(options).strict().parseSync();
console.log(JSON.stringify([scale, frames]));`;
const PROGRAMS = {
  'cli.mjs': `import yargs from 'yargs'; import * as numeric from 'yargs-numeric';${MAIN_JOB}`,
  'cli.cjs': `const yargs = require('yargs'); const numeric = require('yargs-numeric');${MAIN_JOB}`,
};

const scratch = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
const source = join(scratch, 'source');
const specs = { 'a git URL': `git+${pathToFileURL(source)}` };

function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = run(command, args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

// A copy, because packing rebuilds dist/ while other tests are reading it.
beforeAll(() => {
  for (const name of SOURCES) cpSync(join(root, name), join(source, name), { recursive: true });
  const git = (...args) =>
    succeed(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Test');
  symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
  succeed(source, 'npm', 'pack', '--pack-destination', scratch);
  specs['the tarball'] = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
});

afterAll(() => rmSync(scratch, { recursive: true }));

test('the tarball holds the bundle, its declarations and four documents', () => {
  const files = succeed(scratch, 'tar', '-tzf', specs['the tarball']).trim().split(/\r?\n/);
  expect(files.filter((file) => !/^package\/dist\/.*\.d\.ts$/.test(file)).sort()).toEqual(
    ['CHANGELOG.md', 'LICENSE', 'README.md', 'dist/index.js', 'package.json'].map(
      (file) => `package/${file}`,
    ),
  );
});

test.each([
  ['the tarball', '17'],
  ['the tarball', '18'],
  ['a git URL', '17'],
  ['a git URL', '18'],
])('%s installs beside yargs %s and runs by import and by require', (origin, version) => {
  const cwd = join(scratch, `${origin} ${version}`);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  succeed(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', `yargs@${version}`, specs[origin]);
  for (const [name, program] of Object.entries(PROGRAMS)) {
    writeFileSync(join(cwd, name), program);
    const result = runNode([name, '--scale', '-2e-3', '--frames', '-5--3,7'], { cwd });
    expect(result, result.stderr).toMatchObject({ status: 0, stdout: '[-0.002,[-5,-4,-3,7]]\n' });
  }
});
