// What compiled with an earlier release compiles today. The oracle is that release's own declarations.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CORRECTIONS } from '../properties/corrections.js';
import { root, run, runNode } from '../support/node.js';
import { isBefore, releasesFrom, tarballOf } from '../support/releases.js';

const OPTIONS = `{ 'max-wait': { coerce: $.duration() }, 'db.port': { coerce: $.int() } }`;

/** Arguments for each function. `$` stands for the package. */
const ARGUMENTS = {
  bigint: '{ min: 1n }',
  bytes: `{ max: '1k' }`,
  checkEnv: `${OPTIONS}, {}`,
  checkValues: `${OPTIONS}, { maxWait: '1s', title: 'a' }`,
  duration: `{ unit: 's' }`,
  float: '',
  formatSequence: '[1, 2]',
  formatValues: `${OPTIONS}, { maxWait: 1 }`,
  int: '{ min: 1 }',
  list: '$.int()',
  numericOptions: OPTIONS,
  oneOf: `[$.int(), { auto: 'auto' }]`,
  optional: '$.int()',
  range: '$.int()',
  restoreArgv: '{ a: 1 }',
  rewriteArgv: `['-1']`,
  selection: '',
  sequence: '$.int(), { lazy: true }',
  tuple: '[$.int(), String]',
  withNegativeNumbers: '(line: string[]) => line.length',
};

const TABLE = '{ port: { coerce: $.Coercer<number> } }';

/** For the generic types, and for the functions whose results `tsc` cannot compare while they are generic. */
const TYPE_ARGUMENTS = {
  checkEnv: `<${TABLE}>`,
  CheckedValues: `<${TABLE}>`,
  checkValues: `<${TABLE}, unknown>`,
  Coercer: '<number>',
  FormattedValues: `<${TABLE}>`,
  formatValues: `<${TABLE}>`,
  NumberCoercer: '<number>',
  NumberItem: '<number>',
  NumberSettings: '<number>',
  OneOfResult: '<$.Coercer<number>>',
  Optional: '<number>',
  OptionValues: `<${TABLE}>`,
  TupleResult: '<[$.Coercer<number>]>',
};

/** A program has one copy of each class, so it does not matter that two copies differ in their private members. */
const withoutPrivates = (declarations) => declarations.replace(/^\s*(#private|private .*);$/gm, '');

/** Rows of [what must hold, a line that compiles only then]. */
function claimsAbout(declarations) {
  const [, exported] = /^export \{ (.*) \};$/m.exec(declarations);
  const fits = (claim, type, from, to) => [
    claim,
    `(value: ${type.replaceAll('$', from)}): ${type.replaceAll('$', to)} => value;`,
  ];
  return exported.split(', ').flatMap((entry) => {
    const name = entry.replace('type ', '');
    const isFunction = /^[a-z]/.test(name);
    const type = `$.${name}${TYPE_ARGUMENTS[name] ?? ''}`;
    if (!isFunction) {
      return [
        fits(`an old ${name} fits today's type`, type, 'Old', 'Today'),
        fits(`today's ${name} fits the old type`, type, 'Today', 'Old'),
      ];
    }
    const call = (from) => `wrapped($.${name})(${ARGUMENTS[name]})`.replaceAll('$', from);
    return [
      fits(`${name} fits where it stood`, `typeof ${type}`, 'Today', 'Old'),
      // The fault of an earlier release is not today's.
      ['', '// @ts-ignore'],
      ['', `let ${name}Result = ${call('Old')};`],
      [`a wrapper keeps the result of ${name}`, `${name}Result = ${call('Today')};`],
    ];
  });
}

/** The claims that `tsc` refuses, each with its message. */
function refusedClaims(version) {
  // Inside the project, where the types of yargs are found.
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const cwd = mkdtempSync(join(cache, 'types-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));

  const old = run('tar', ['-xzOf', tarballOf(version), 'package/dist/index.d.cts']).stdout;
  const claims = claimsAbout(old);
  const files = {
    'old.d.cts': withoutPrivates(old),
    'today.d.cts': withoutPrivates(readFileSync(join(root, 'dist/index.d.cts'), 'utf8')),
    'claims.cts': [
      ...claims.map(([, line]) => line),
      `import * as Old from './old.cjs';`,
      `import * as Today from './today.cjs';`,
      'declare function wrapped<Args extends unknown[], R>(inner: (...args: Args) => R): (...args: Args) => R;',
    ].join('\n'),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { target: 'es2023', module: 'nodenext', strict: true, noEmit: true, types: [] },
      files: ['claims.cts'],
    }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const { stdout, stderr } = runNode([join(root, 'node_modules/typescript/bin/tsc')], { cwd });
  expect(stderr).toBe('');
  const errors = stdout.split(/^(?=\S)/m).filter(Boolean);
  const claimOf = (error) => claims[/^claims\.cts\((\d+)/.exec(error)?.[1] - 1]?.[0] || error;
  return Object.fromEntries(errors.map((error) => [claimOf(error), error]));
}

// 1.2.0 has an exception, which shows that a claim can be refused.
const versions = releasesFrom('1.2.0').map(([version]) => version);

test.each([versions[0], versions.at(-1)])(
  'the types of %s hold, but for the rows of the changelog',
  (version) => {
    const exceptions = CORRECTIONS.filter(({ correctedIn }) => isBefore(version, correctedIn))
      .flatMap(({ types = [] }) => types)
      .map((claim) => [claim, expect.any(String)]);
    expect(refusedClaims(version)).toEqual(Object.fromEntries(exceptions));
  },
);
