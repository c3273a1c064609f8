import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** The specs that test what is shipped, or run it in another process. */
const NEEDS_BUILD = ['spec/end-to-end/**/*.spec.js', 'spec/package/**/*.spec.js'];

export default defineConfig(({ mode }) => {
  // Only there to stop a hang: no test measures speed.
  const timeouts = { testTimeout: mode === 'long' ? 3_600_000 : 300_000, hookTimeout: 300_000 };
  const source = {
    resolve: { alias: { 'yargs-numeric': fileURLToPath(new URL('lib/index.ts', import.meta.url)) } },
    test: {
      ...timeouts,
      name: 'source',
      include: ['spec/**/*.spec.js'],
      exclude: NEEDS_BUILD,
      env: { MODE: mode },
    },
  };
  // Lets Node load the built package itself, as it does for users.
  const server = { deps: { external: [/\/dist\/index\.c?js$/] } };
  const build = { test: { ...timeouts, name: 'build', include: NEEDS_BUILD, server } };
  // By default vitest leaves one core idle, which on a machine with two is half.
  const coverage = { include: ['lib/**'], reporter: ['text'] };
  return { test: { projects: [source, build], maxWorkers: '100%', coverage } };
});
