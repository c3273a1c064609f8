// Installs the package as users do, in folders outside the checkout. Needs git and the npm registry.
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as numeric from 'yargs-numeric';
import { root, run, runNode } from '../support/node.js';

const SOURCES = [
  'lib',
  'spec',
  'fixtures',
  'docs',
  'package.json',
  'package-lock.json',
  'rolldown.config.js',
  'tsconfig.json',
  'README.md',
  'CHANGELOG.md',
  'LICENSE',
];
const MAIN_JOB = `
const { float, sequence, withNegativeNumbers } = numeric;
const cli = withNegativeNumbers(yargs)(process.argv.slice(2)).option('scale', { coerce: float() });
const { scale, frames } = cli.options({ frames: { coerce: sequence() } }).strict().parseSync();
console.log(JSON.stringify([scale, frames]));`;
const PROGRAMS = {
  'cli.mjs': `import yargs from 'yargs'; import * as numeric from 'yargs-numeric';${MAIN_JOB}`,
  'cli.cjs': `const yargs = require('yargs'); const numeric = require('yargs-numeric');${MAIN_JOB}`,
};
const TYPED = `import { bytes, checkValues, duration, int, list, oneOf, optional, range, selection, tuple } from 'yargs-numeric';
export const jobs: number | 'auto' = oneOf([int(), { auto: 'auto' }])('4');
export const rows: [string, number][] = list(tuple([String, optional(int(), 5)], { separator: ':' }))('a');
export const options = { pages: { coerce: selection(), default: 'all' } };
export const limits: [[number, number], number, number] = tuple([range(), duration(), bytes()])('1-2,1s,1k');
export const wait: number | undefined = checkValues({ 'max-wait': { coerce: duration() } }, {} as unknown).maxWait;
export const pages: number[] = options.pages.coerce('1').resolve(3);
// @ts-expect-error a fallback of the wrong type
optional(int(), 'none');`;
const TYPED_WITH_YARGS = `${TYPED}
import yargs from 'yargs';
import { withNegativeNumbers } from 'yargs-numeric';
export const chosen: number[] = withNegativeNumbers(yargs)([]).options(options).parseSync().pages.resolve(3);`;

/** A library that passes on every export, and wraps the generic ones. */
const LIBRARY = `import yargs from 'yargs';
import { type NumberCoercer, ${Object.keys(numeric).join(', ')} } from 'yargs-numeric';
${Object.keys(numeric)
  .map((name) => `export const my${name} = ${name};`)
  .join('\n')}
type Parser<T = unknown> = (text: string) => T;
export const orAuto = <T,>(member: Parser<T>) => oneOf([member, { auto: 'auto' }]);
export const anyOf = <const M extends readonly Parser[]>(members: M) => oneOf(members);
export const orWords = <W extends Record<string, unknown>>(words: W) => oneOf([int(), words]);
export const pairOf = <T,>(member: Parser<T>) => tuple([member, member]);
export const row = <const M extends readonly Parser[]>(members: M) => tuple(members, { separator: ':' });
export const maybe = <T,>(member: Parser<T>) => tuple([int(), optional(member)]);
export const many = <T,>(member: Parser<T>) => list(member);
export const ends = <T extends number | bigint>(item: NumberCoercer<T>) => [range(item), sequence(item, { lazy: true })] as const;
export const share = (settings: Parameters<typeof float>[0]) => ({ settings, coerce: float(settings) });
export const port = int();
export const hooked = withNegativeNumbers(yargs);
const table = { 'max-wait': { coerce: orAuto(int()), alias: 'w' }, 'db.port': { coerce: int() } } as const;
export const loaded = checkValues(table, JSON.parse('{}') as unknown);
export const known = checkValues(table, { maxWait: '1', db: { port: '2', host: 'a' } });
export const check = <V,>(values: V) => checkValues(table, values);
export const checkWith = <O extends Record<string, { coerce: Parser }>>(options: O) => checkValues(options, {} as unknown);
export const checkAs = <S extends { from?: string }>(settings: S) => checkValues(table, {} as unknown, settings);
export const named = { ...checkValues(table, {} as unknown, { allNames: true }), ...checkEnv(table, {}) };
export const variablesFor = <O extends Record<string, { coerce: Parser }>>(options: O) => checkEnv(options, {});
export const saved = formatValues(table, known);
export const saveWith = <O extends Record<string, { coerce: Parser }>, V extends object>(options: O, values: V) => formatValues(options, values);
export const options = { jobs: { coerce: orAuto(int()) } };`;
const LIBRARY_USER = `import { int, NumberSequence } from 'yargs-numeric';
import yargs from 'yargs';
import { anyOf, check, checkWith, hooked, known, loaded, named, orAuto, row } from './out/library.mjs';
export const bare: typeof hooked = yargs;
export const values: [number | 'auto', number | string, [number, string]] = [orAuto(int())('1'), anyOf([int(), String])('a'), row([int(), String])('1:a')];
// @ts-expect-error the result is not only a number
export const jobs: number = orAuto(int())('1');
export const checked: (number | 'auto' | undefined)[] = [named.maxWait, named.db?.port, loaded.maxWait, loaded.w, known.db.port, check({ w: '1' }).w, checkWith({ n: { coerce: int() } }).n];
// @ts-expect-error the text has been converted
export const text: string = known.maxWait;
// @ts-expect-error the file may not have it
export const wait: number | 'auto' = loaded.maxWait;
// @ts-expect-error only sequence() makes one
new NumberSequence();`;

const scratch = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
const source = join(scratch, 'source');
const specs = { 'a git URL': `git+${pathToFileURL(source)}` };

function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = run(command, args, { cwd });
  expect(status, stderr).toBe(0);
  return stdout;
}

// A copy, because packing rebuilds dist/ while other tests are reading it.
beforeAll(() => {
  for (const name of SOURCES) cpSync(join(root, name), join(source, name), { recursive: true });
  const git = (...args) =>
    succeed(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Test');
  symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
  succeed(source, 'npm', 'pack', '--pack-destination', scratch);
  specs['the tarball'] = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
});

afterAll(() => rmSync(scratch, { recursive: true }));

/** A new project with these files, and these packages installed by npm. */
function project(files, ...packages) {
  const cwd = mkdtempSync(join(scratch, 'project-'));
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(join(cwd, name), text);
  }
  succeed(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', ...packages);
  return cwd;
}

function expectMainJob(cwd, program, node = process.execPath) {
  const result = run(node, [program, '--scale', '-2e-3', '--frames', '-5--3,7'], { cwd });
  expect(result, result.stderr).toMatchObject({ status: 0, stdout: '[-0.002,[-5,-4,-3,7]]\n' });
}

test('the tarball holds the two bundles, their declarations and the documents', () => {
  const files = succeed(scratch, 'tar', '-tzf', specs['the tarball']).trim().split(/\r?\n/);
  const built = ['index.cjs', 'index.d.cts', 'index.d.ts', 'index.js'].map((file) => `dist/${file}`);
  const docs = readdirSync(join(root, 'docs')).map((file) => `docs/${file}`);
  expect(files.sort()).toEqual(
    ['CHANGELOG.md', 'LICENSE', 'README.md', ...built, ...docs, 'package.json'].map(
      (file) => `package/${file}`,
    ),
  );
  // Every link in them leads to a file of the package.
  for (const page of ['README.md', 'CHANGELOG.md', ...docs]) {
    for (const [, link] of readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https:|#)([^)#]+)/g)) {
      expect(files, page).toContain(posix.join('package', posix.dirname(page), link));
    }
  }
});

// A loose limit, to catch an accident such as a bundled dependency. It is no reason to cut docs or comments.
test('installed, it takes less than 900 kB', () => {
  const folder = join(project({}, 'yargs@18', specs['the tarball']), 'node_modules/yargs-numeric');
  const files = readdirSync(folder, { recursive: true }).map((file) => statSync(join(folder, file)));
  expect(files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)).toBeLessThan(900_000);
});

const { peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const [oldest17] = peerDependencies.yargs.match(/[\d.]+/g);

test.each(['yargs-parser@13', '@types/yargs@12'])(
  'it installs beside a hoisted %s, and npm ls passes',
  (other) => {
    const cwd = project(PROGRAMS, 'yargs@17', other, specs['the tarball']);
    succeed(cwd, 'npm', 'ls', '--all');
    for (const program of Object.keys(PROGRAMS)) expectMainJob(cwd, program);
  },
);

test('npm refuses it beside yargs 16, and if that is forced, so does the hook', () => {
  expect(() => project({}, 'yargs@16', specs['the tarball'])).toThrow(/ERESOLVE/);
  const cwd = project(PROGRAMS, '--legacy-peer-deps', 'yargs@16', specs['the tarball']);
  const result = runNode(['cli.cjs'], { cwd });
  expect(result).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('yargs 17 and later'),
  });
});

test.each([
  ['the tarball', oldest17],
  ['the tarball', '17'],
  ['the tarball', '18'],
  ['a git URL', '18'],
])('%s installs beside yargs %s, with one parser, and runs by import and by require', (origin, version) => {
  const cwd = project(PROGRAMS, `yargs@${version}`, specs[origin]);
  for (const program of Object.keys(PROGRAMS)) expectMainJob(cwd, program);
  expect(JSON.parse(succeed(cwd, 'npm', 'query', '#yargs-parser'))).toHaveLength(1);
});

test('an uncaught error prints under 4 kB, with its message and real names', () => {
  const mistakes = {
    setting: ['numeric.int({ minimum: 1 });', /unknown setting "minimum"[^]*at checkSettings /],
    value: ["numeric.list(numeric.int())('1,x');", /"x" in "1,x"[^]*at readWhole /],
    ...Object.fromEntries(
      ['fail', 'exitProcess'].map((method) => [
        method,
        [
          `numeric.withNegativeNumbers(yargs)(['-n', 'x']).option('n', { coerce: numeric.int() }).${method}(false).parse();`,
          /for n: "x"/,
        ],
      ]),
    ),
  };
  const programs = Object.entries(mistakes).flatMap(([name, [code, says]]) =>
    Object.entries(PROGRAMS).map(([file, program]) => [
      `${name}-${file}`,
      program.replace(MAIN_JOB, code),
      says,
    ]),
  );
  const cwd = project(Object.fromEntries(programs), 'yargs@18', specs['the tarball']);
  for (const [file, , says] of programs) {
    const { status, stderr } = runNode([file], { cwd });
    expect([status, stderr], file).toEqual([1, expect.stringMatching(says)]);
    expect(Buffer.byteLength(stderr), file).toBeLessThan(4000);
  }
});

test('it runs on Node 18, by import and by require', () => {
  const cwd = project(
    PROGRAMS,
    'yargs@17',
    `node-${process.platform}-${process.arch}@18`,
    specs['the tarball'],
  );
  const node = join(cwd, 'node_modules', `node-${process.platform}-${process.arch}`, 'bin/node');
  expect(succeed(cwd, node, '--version')).toMatch(/^v18\./);
  for (const program of Object.keys(PROGRAMS)) expectMainJob(cwd, program, node);
});

test('Jest loads it in its default CommonJS mode', () => {
  const spec = `const yargs = require('yargs/yargs');
    const { int, NumericError, withNegativeNumbers } = require('yargs-numeric');
    const cli = (line) => withNegativeNumbers(yargs)(line).fail(false).option('a.b', { coerce: int() });
    test('parses', async () => {
      expect(cli('--a.b -1e3').parseSync().a).toEqual({ b: -1000 });
      expect(() => int()('x')).toThrow(NumericError);
      await expect(cli('go --a.b x').command('go', '', async () => {}).parseAsync()).rejects.toThrow('for a.b');
    });`;
  const cwd = project({ 'cli.test.js': spec }, 'yargs@17', 'jest@30', specs['the tarball']);
  const { status, stderr } = runNode(['node_modules/jest/bin/jest.js'], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining('1 passed')]);
});

test.each([
  ['with @types/yargs', TYPED_WITH_YARGS, ['@types/yargs@17']],
  ['without @types/yargs', TYPED, []],
])('TypeScript 5.0 checks the declarations %s', (_title, code, types) => {
  const files = { 'common.cts': code, 'module.mts': code, 'plain.ts': code };
  const cwd = project(files, 'yargs@17', 'typescript@5.0', ...types, specs['the tarball']);
  const tsc = (...args) =>
    runNode(['node_modules/typescript/bin/tsc', '--strict', '--noEmit', '--target', 'es2020', ...args], {
      cwd,
    });
  const passes = { status: 0, stdout: '', stderr: '' };
  expect(tsc('--module', 'node16', 'common.cts', 'module.mts')).toEqual(passes);
  expect(tsc('--module', 'commonjs', '--esModuleInterop', 'plain.ts')).toEqual(passes);
});

// Before 5.4, TypeScript can name the types in an ES module only through such an import. The manual says so.
const NAMESPACE = "import type * as numeric from 'yargs-numeric';\n";

test.each(['5.0', '5.4', '6.0', '7'])(
  'with TypeScript %s and declaration: true, a library can export what it builds',
  (version) => {
    const files = {
      'library.mts': (version === '5.0' ? NAMESPACE : '') + LIBRARY,
      'library.cts': LIBRARY,
      'user.mts': LIBRARY_USER,
    };
    const cwd = project(files, 'yargs@17', '@types/yargs@17', `typescript@${version}`, specs['the tarball']);
    const common = [
      'node_modules/typescript/bin/tsc',
      '--strict',
      '--target',
      'es2020',
      '--module',
      'node16',
    ];
    const tsc = (...args) => runNode([...common, ...args], { cwd });
    const passes = { status: 0, stdout: '', stderr: '' };
    expect(tsc('--declaration', '--outDir', 'out', 'library.mts', 'library.cts')).toEqual(passes);
    expect(readFileSync(join(cwd, 'out/library.d.mts'), 'utf8')).not.toMatch(
      /dist\/|resolution-mode|(?<!rest: )\bany\b/,
    );
    expect(tsc('--noEmit', 'user.mts')).toEqual(passes);
  },
);

test('with pnpm and yargs 17, an esbuild CommonJS bundle runs', () => {
  const tools = project({}, 'pnpm@10', 'esbuild@0.28');
  const cwd = project(PROGRAMS);
  const pnpm = [join(tools, 'node_modules/pnpm/bin/pnpm.cjs'), '--store-dir', join(scratch, 'store')];
  succeed(cwd, process.execPath, ...pnpm, 'add', 'yargs@17', specs['the tarball']);
  expect(
    readdirSync(join(cwd, 'node_modules/.pnpm')).filter((name) => name.startsWith('yargs-parser@')),
  ).toEqual([expect.stringContaining('@21.')]);
  succeed(
    cwd,
    join(tools, 'node_modules/.bin/esbuild'),
    'cli.cjs',
    '--bundle',
    '--platform=node',
    '--outfile=bundle.cjs',
  );
  expectMainJob(cwd, 'bundle.cjs');
});

test.each(['18', '19', '20', '21', '22'])('it works with yargs-parser %s and no yargs', (version) => {
  const program = `const parser = require('yargs-parser');
    const { restoreArgv, rewriteArgv, sequence } = require('yargs-numeric');
    const options = { string: ['frames'], coerce: { frames: sequence() } };
    const { scale, frames } = restoreArgv(parser(rewriteArgv(process.argv.slice(2)), options), options);
    console.log(JSON.stringify([scale, frames]));`;
  const cwd = project(
    { 'cli.cjs': program },
    '--legacy-peer-deps',
    `yargs-parser@${version}`,
    specs['the tarball'],
  );
  expect(readdirSync(join(cwd, 'node_modules'))).not.toContain('yargs');
  expectMainJob(cwd, 'cli.cjs');
});
