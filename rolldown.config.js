import { defineConfig } from 'rolldown';

// One set of declarations serves both builds. An ES module can import CommonJS types, but not the other way round.
const entryTypes = "export * from './types/index.js';\n";
const extraFiles = {
  'index.d.ts': entryTypes,
  'index.d.cts': entryTypes,
  'types/package.json': '{ "type": "commonjs" }\n',
};

const emitExtraFiles = {
  name: 'extra-files',
  generateBundle() {
    for (const [fileName, source] of Object.entries(extraFiles)) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

export default defineConfig({
  input: 'lib/index.ts',
  // Names and lines stay as they are written: they are what a stack trace shows.
  optimization: { inlineConst: false },
  output: [
    {
      dir: 'dist',
      format: 'esm',
      entryFileNames: 'index.js',
      cleanDir: true,
      minify: false,
      plugins: [emitExtraFiles],
    },
    { dir: 'dist', format: 'cjs', entryFileNames: 'index.cjs', minify: false },
  ],
});
