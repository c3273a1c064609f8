import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const nodeGlobals = {
  console: 'readonly',
  process: 'readonly',
  performance: 'readonly',
  structuredClone: 'readonly',
  URL: 'readonly',
};
const yargsImports = { regex: '^yargs|/yargs/', message: 'Only lib/yargs/ knows a yargs instance.' };

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['spec/**', 'fixtures/**'], languageOptions: { globals: nodeGlobals } },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['lib/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
    },
  },
  {
    files: ['lib/*/**/*.ts'],
    ignores: ['lib/yargs/**', 'lib/hook/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [yargsImports] }] },
  },
);
