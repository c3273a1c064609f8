import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const nodeGlobals = {
  Buffer: 'readonly',
  console: 'readonly',
  process: 'readonly',
  performance: 'readonly',
  structuredClone: 'readonly',
  URL: 'readonly',
};

/** The folders of lib/. Each may import only from those before it. */
const FOLDERS = [
  'text',
  'core',
  'number',
  'quantity',
  'sequence',
  'range',
  'selection',
  'compound',
  'argv',
  'yargs',
  'hook',
];

function folderRules(folder, index) {
  const later = [...FOLDERS.slice(index + 1), 'index'].join('|');
  const patterns = [
    {
      regex: `^\\.\\./(${later})[/.]`,
      message: `lib/${folder}/ may import only from the folders before it.`,
    },
    { regex: '^yargs', message: 'The package imports nothing from yargs, not even types.' },
  ];
  return { files: [`lib/${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['spec/**', 'fixtures/**', '*.config.js'], languageOptions: { globals: nodeGlobals } },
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
      'no-restricted-syntax': [
        'error',
        { selector: 'SequenceExpression', message: 'Write each step as a statement.' },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/only-throw-error': ['error', { allow: [{ from: 'file', name: 'Fault' }] }],
    },
  },
  FOLDERS.map(folderRules),
);
