import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function run(command, args, { cwd = root, env } = {}) {
  const options = { cwd, env: { ...process.env, LC_ALL: 'en_US', ...env }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, stdout, stderr };
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** Rows of [version, the flags with which a child process loads it as `yargs`]. */
export const flagsForYargs = [
  ['18', []],
  ['17', ['--import', './spec/support/use-yargs17.mjs']],
];
