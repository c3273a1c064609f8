import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { define } from './rolldown.config.js';

/** The specs that test what is shipped, or run it in another process. */
const NEEDS_BUILD = ['spec/end-to-end/**/*.spec.js', 'spec/package/**/*.spec.js'];
const PROPERTIES = ['spec/properties/**/*.spec.js'];

export default defineConfig(({ mode }) => {
  // Only there to stop a hang: no test measures speed.
  const timeouts = { testTimeout: mode === 'long' ? 3_600_000 : 300_000, hookTimeout: 300_000 };
  const onSource = (name, include, exclude) => ({
    // Each project takes the entries out of the object that it is given.
    define: { ...define },
    resolve: { alias: { 'yargs-numeric': fileURLToPath(new URL('lib/index.ts', import.meta.url)) } },
    // Loading the source and four copies of yargs anew for each file takes a third of the time.
    test: { ...timeouts, name, include, exclude, isolate: false, env: { MODE: mode } },
  });
  const source = onSource('source', ['spec/**/*.spec.js'], [...NEEDS_BUILD, ...PROPERTIES]);
  const properties = onSource('properties', PROPERTIES, []);
  // Lets Node load the built package itself, as it does for users.
  const server = { deps: { external: [/\/dist\/index\.c?js$/] } };
  const build = { test: { ...timeouts, name: 'build', include: NEEDS_BUILD, server } };
  // By default vitest leaves one core idle, which on a machine with two is half.
  const coverage = { include: ['lib/**'], reporter: ['text'] };
  return { test: { projects: [source, properties, build], maxWorkers: '100%', coverage } };
});
