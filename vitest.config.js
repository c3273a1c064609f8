import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: ['spec/**/*.spec.js'],
    // Only there to stop a hang: no test measures speed.
    testTimeout: mode === 'long' ? 3_600_000 : 300_000,
    hookTimeout: 300_000,
    // Lets Node load the built package itself, as it does for users.
    server: { deps: { external: [/\/dist\/index\.c?js$/] } },
  },
}));
