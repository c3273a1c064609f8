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

// Node spends most of an import reading and compiling the file. It is quickest with short, pure ASCII text.
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(bundle)) {
      if (file.code) file.code = file.code.replace(/[\x80-\uffff]/g, escape);
    }
  },
};

const keepNames = { function: false, class: true };
const minify = { mangle: { keepNames }, compress: { keepNames, target: 'node18' }, codegen: true };
const output = { dir: 'dist', comments: false, minify };

export default defineConfig({
  input: 'lib/index.ts',
  output: [
    {
      ...output,
      format: 'esm',
      entryFileNames: 'index.js',
      cleanDir: true,
      plugins: [asciiOnly, emitExtraFiles],
    },
    { ...output, format: 'cjs', entryFileNames: 'index.cjs', plugins: [asciiOnly] },
  ],
});
