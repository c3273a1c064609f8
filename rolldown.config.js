import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

/** The constants that the source expects. See lib/core/tag.ts. */
export const define = { RELEASE: JSON.stringify(version) };

// One set of declarations serves both builds. An ES module can import CommonJS types, but not the other way round.
const typesForBoth = {
  name: 'types-for-both',
  generateBundle(_options, bundle) {
    this.emitFile({ type: 'asset', fileName: 'index.d.cts', source: bundle['index.d.ts'].code });
    bundle['index.d.ts'].code = "export * from './index.cjs';\n";
  },
};

export default defineConfig([
  {
    input: 'lib/index.ts',
    transform: { define },
    // Names and lines stay as they are written: they are what a stack trace shows.
    optimization: { inlineConst: false },
    output: [
      { dir: 'dist', format: 'esm', entryFileNames: 'index.js', cleanDir: true, minify: false },
      { dir: 'dist', format: 'cjs', entryFileNames: 'index.cjs', minify: false },
    ],
  },
  // Only the declarations that the exports lead to.
  {
    input: 'lib/index.ts',
    // The compiler takes most of the time, which is no cause for a warning.
    checks: { bundlerTimings: false },
    plugins: [dts({ emitDtsOnly: true }), typesForBoth],
    output: { dir: 'dist' },
  },
]);
