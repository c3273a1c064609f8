import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

// One set of declarations serves both builds. An ES module can import CommonJS types, but not the other way round.
const typesForBoth = {
  name: 'types-for-both',
  generateBundle(_options, bundle) {
    const { code } = bundle['index.d.ts'];
    if (!code.startsWith('import { Options } from "yargs";')) this.error('The import from yargs has moved');
    const source = `// @ts-ignore Without @types/yargs, options are simply not checked.\n${code}`;
    this.emitFile({ type: 'asset', fileName: 'index.d.cts', source });
    bundle['index.d.ts'].code = "export * from './index.cjs';\n";
  },
};

export default defineConfig([
  {
    input: 'lib/index.ts',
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
    external: ['yargs'],
    // The compiler takes most of the time, which is no cause for a warning.
    checks: { bundlerTimings: false },
    plugins: [dts({ emitDtsOnly: true }), typesForBoth],
    output: { dir: 'dist' },
  },
]);
