// The manual's programs for flags, variables and files, as people copy them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import YAML from 'yaml';
import { checkEnv, checkValues, int, withNegativeNumbers } from 'yargs-numeric';
import { flagsForYargs, root, runNode } from '../support/node.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

/** Runs the program in a folder of its own. Gives what it prints: its values, or its error. */
function serve({ line = '', rc, json, env, program = 'fixtures/cli/serve.mjs' }, flags = []) {
  const cwd = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  if (rc !== undefined) writeFileSync(join(cwd, 'serve.yml'), rc);
  if (json) writeFileSync(join(cwd, 'saved.json'), JSON.stringify(json));
  const args = [...(rc === undefined ? [] : ['--rc', 'serve.yml']), ...line.split(' ').filter(Boolean)];
  const fromRoot = flags.map((flag) => (flag.startsWith('.') ? pathToFileURL(join(root, flag)).href : flag));
  const { status, stdout, stderr } = runNode([...fromRoot, join(root, program), ...args], { cwd, env });
  return status === 0 && !line.includes('--help') ? JSON.parse(stdout) : stdout + stderr;
}

const DEFAULTS = { port: 3000, maxWait: 30, verbose: 0 };
const outcome = (expected) =>
  expected instanceof RegExp ? expect.stringMatching(expected) : { ...DEFAULTS, ...expected };
const rc = 'port: 8080\nmax-wait: 2m\nverbose: 2';
const inFile = { port: 8080, maxWait: 120, verbose: 2 };

describe.each(flagsForYargs)('on yargs %s', (_version, flags) => {
  // prettier-ignore
  test.each([
    ['the defaults', { env: { SERVER_PORT: '1', SERVE_PORT: '' } }, {}],
    ['a file', { rc }, inFile],
    ['all layers', { rc, env: { SERVE_PORT: '2', SERVE_VERBOSE: '0' }, line: '--port 3' }, { ...inFile, port: 3, verbose: 0 }],
    ['a flag over a bad variable', { env: { SERVE_PORT: 'junk' }, line: '--port 80 --verbose=3' }, { port: 80, verbose: 3 }],
    ['a blank key', { rc: 'port:\nverbose: 1' }, { verbose: 1 }],
    ['a bad value', { rc: 'port: 0' }, /^Invalid value for port: "0" \(from config file serve\.yml\) is too low.*\n$/],
  ])('%s', (_title, given, expected) => expect(serve(given, flags)).toEqual(outcome(expected)));
});

const noKeys = /^\S*serve\.yml: write each setting as "key: value"\n$/;

// prettier-ignore
test.each([
  ['help', { line: '--help' }, /default: 3000/],
  ['a bare flag', { line: '--port' }, /^Invalid value for port: no value was given/],
  ['an empty file', { rc: '' }, {}],
  ['values that a loader might guess at', { rc: '%YAML 1.1\n---\nport: 0010\nmax-wait: 1:10:00\nverbose: no' }, { port: 10, maxWait: 4200 }],
  ['a clock with two readings', { rc: 'max-wait: 10:00' }, /"10:00" \(from config file serve\.yml\) could be minutes/],
  ['marks and line ends', { rc: '\uFEFFport: 80\rverbose: 1' }, { port: 80, verbose: 1 }],
  ['a missing colon', { rc: 'port 9000' }, noKeys],
  ['bad YAML', { rc: 'port: 1\nport: 2' }, /^\S*serve\.yml: Map keys must be unique/],
  ['a missing file', { line: '--rc other.yml' }, /other\.yml: ENOENT/],
  ['UTF-16', { rc: Buffer.from('\uFEFFport: 80', 'utf16le') }, /^\S*serve\.yml: save it as UTF-8\n$/],
  ['a misspelt key', { rc: 'prot: 80' }, /^Unknown argument: prot/],
])('%s', (_title, given, expected) => expect(serve(given)).toEqual(outcome(expected)));

describe.each(versions)('with options of other types added, on yargs %s', (_version, yargs) => {
  const [code] = /^function load[^]*?^}/m.exec(readFileSync(join(root, 'fixtures/cli/serve.mjs'), 'utf8'));
  const recipe = (text) => new Function('YAML', 'readFileSync', `return ${code}`)(YAML, () => text)();
  const plainLoader = (text) => YAML.parse(text, { merge: true });
  function parse(load, text) {
    const cli = quiet(withNegativeNumbers(yargs)('--rc a.yml')).config('rc', () => load(text));
    const options = {
      tls: { type: 'boolean', default: true },
      host: { type: 'string', default: 'here' },
      cache: { default: 'some' },
      'db.pool': { coerce: int(), default: 10 },
    };
    return cli.options(options).parseSync();
  }

  // prettier-ignore
  test.each([
    'tls: True', 'tls: FALSE', '%YAML 1.1\n---\ntls: yes\ncache: off', 'cache: false', 'cache: "false"', 'host: ~', 'host: null', 'host: ""',
    'cache: 5', 'cache: [1, a, true, ~]', 'cache: { 0x10: a }', 'db:\n  pool: !!int 3', 'host: |\n  a\n  b',
    'base: &base\n  pool: 3\ndb:\n  <<: *base', 'a: &a 3\ndb: { pool: *a }',
  ])('%j gives what the plain loader gives', (text) => {
    expect(parse(recipe, text)).toEqual(parse(plainLoader, text));
  });

  test.each([
    'tls:\nhost:\ncache:',
    'db:\n  # pool: 3',
    'db:\n  pool:',
    'db: { pool }',
    '? host',
    '# nothing',
  ])('%j leaves every default', (text) => expect(parse(recipe, text)).toEqual(parse(() => ({}))));

  test('a number arrives as it was written', () => {
    const text = '%YAML 1.1\n---\nhost: 1.10\ndb:\n  pool: 0010';
    expect(parse(recipe, text)).toMatchObject({ host: '1.10', db: { pool: 10 } });
    expect(() => parse(recipe, 'db: { pool: 9007199254740993 }')).toThrow('"9007199254740993"');
  });
});

test('what --print-config prints is loaded again by --config', () => {
  const program = 'fixtures/cli/cut.mjs';
  const printed = serve({
    program,
    line: '--clip 1:30- --size 4x3 --max-jobs unlimited --title 007 --print-config',
  });
  expect(printed).toEqual({ clip: '1m30s-', size: '4x3', 'max-jobs': 'unlimited', title: '007' });
  expect(serve({ program, json: printed, line: '--config saved.json --print-config' })).toEqual(printed);
});

const page = readFileSync(join(root, 'docs/config.md'), 'utf8');

describe.each(versions)('the recipe for commands, on yargs %s', (_version, yargs) => {
  const [code] = /(?<=### With commands[^]*?```js\n)[^]*?(?=cli\.parseSync)/.exec(page);
  const make = new Function('yargs', 'withNegativeNumbers', 'int', `${code}; return cli`);
  const parse = (line) => quiet(make(yargs, withNegativeNumbers, int)).parseSync(line);

  test("takes each source, and passes over another command's", () => {
    vi.stubEnv('APP_BUILD_JOBS', '8');
    expect(['serve', 'serve --rc a', 'serve --rc a --port 81'].map((line) => parse(line).port)).toEqual([
      3000, 80, 81,
    ]);
    expect(parse('build --rc a').jobs).toBe(8);
  });

  test("still refuses another command's flag", () => {
    expect(() => parse('serve --jobs 1')).toThrow('Unknown argument: jobs');
  });
});

describe('the recipe for a program that merges by itself', () => {
  const [code] = /const options = \{ 'ssh-port'[^]*?(?=^sshPort\()/m.exec(page);
  function portFrom(line, variables, file) {
    const printed = [];
    const scope = {
      int,
      checkEnv,
      checkValues,
      console: { error: (text) => printed.push(text) },
      process: { exit() {} },
    };
    const { options, sshPort } = new Function(...Object.keys(scope), `${code}; return { options, sshPort }`)(
      ...Object.values(scope),
    );
    const flags = withNegativeNumbers(versions[0][1])(line).options(options).parseSync();
    return sshPort(flags, variables, file) ?? printed.join();
  }

  test.each([
    ['--ssh-port 1', { SSHPORT: 'junk' }, { sshPort: 'junk' }, 1],
    ['', { SSHPORT: '2' }, { sshPort: 'junk' }, 2],
    ['', { SSHPORT: '' }, { 'ssh-port': '3' }, 3],
    ['', {}, undefined, 22],
    ['', {}, { sshPort: 0 }, expect.stringContaining('for sshPort: "0" (from .apprc) is too low')],
  ])('"%s" with %j and %j', (line, variables, file, expected) => {
    expect(portFrom(line, variables, file)).toEqual(expected);
  });
});
