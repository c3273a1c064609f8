// The manual's programs for flags, variables and files, as people copy them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import YAML from 'yaml';
import { checkEnv, checkValues, int, withNegativeNumbers } from 'yargs-numeric';
import { matching } from '../support/outcomes.js';
import { flagsForYargs, root, runNode } from '../support/node.js';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

/** Runs the program in a folder of its own. Gives what it prints: its values, or its error. */
function serve({ line = '', rc, json, env, program = 'fixtures/cli/serve.mjs' }, flags = []) {
  const cwd = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  if (rc !== undefined) writeFileSync(join(cwd, 'serve.yml'), rc);
  if (json) writeFileSync(join(cwd, 'saved.json'), JSON.stringify(json));
  const args = [...line.split(' ').filter(Boolean), ...(rc === undefined ? [] : ['--rc', 'serve.yml'])];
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
    ['a blank key', { rc: 'port:\nverbose: 1' }, /^Invalid value for port: null or a blank key was given \(from config file serve\.yml\)/],
    ['a bad value', { rc: 'port: 0' }, /^Invalid value for port: "0" \(from config file serve\.yml\) is too low.*\n$/],
  ])('%s', (_title, given, expected) => expect(serve(given, flags)).toEqual(outcome(expected)));
});

// prettier-ignore
test.each([
  ['help', { line: '--help' }, /default: 3000/],
  ['a bare flag', { line: '--port' }, /^Invalid value for port: no value was given/],
  ['an empty file', { rc: '' }, {}],
  ['a count of 0', { rc: 'verbose: 0' }, {}],
  ['an infinite number', { rc: 'max-wait: .inf' }, /"Infinity".* is not a finite number/],
  ['a clock with two readings', { rc: 'max-wait: 10:00' }, /"10:00" \(from config file serve\.yml\) could be minutes/],
  ['a mark and line ends', { rc: '\uFEFFport: 80\r\nverbose: 1\r\n' }, { port: 80, verbose: 1 }],
  ['a missing colon', { rc: 'port 9000' }, /^Unknown arguments/],
  ['bad YAML', { rc: 'port: 1\nport: 2' }, /^Map keys must be unique/],
  ['a missing file', { line: '--rc other.yml' }, /ENOENT.*other\.yml/],
  ['a misspelt key', { rc: 'prot: 80' }, /^Unknown argument: prot/],
])('%s', (_title, given, expected) => expect(serve(given)).toEqual(outcome(expected)));

describe.each(versions)('with options of other types added, on yargs %s', (_version, yargs) => {
  const [code] = /(?<=^const load = ).*/m.exec(readFileSync(join(root, 'fixtures/cli/serve.mjs'), 'utf8'));
  const load = (text) => new Function('YAML', 'readFileSync', `return ${code}`)(YAML, () => text)();
  const options = {
    tls: { type: 'boolean', default: true },
    host: { type: 'string', default: 'here' },
    quiet: { type: 'count' },
    limit: { type: 'number' },
    labels: {},
    'db.pool': { coerce: int(), default: 10 },
  };

  // prettier-ignore
  test.each([
    ['tls: FALSE', { tls: false }], ['tls: 1', { tls: 1 }], ['host: "1.10"', { host: '1.10' }], ['quiet: 0', { quiet: 0 }],
    ['limit: .inf', { limit: Infinity }], ['labels:\n  beta:', { labels: { beta: null } }],
    ['base: &base\n  pool: 3\ndb:\n  <<: *base', { db: { pool: 3 } }],
    ['db:\n  # pool: 3', { db: { pool: 10 } }], ['# nothing', { tls: true, host: 'here', db: { pool: 10 } }],
    ['db:\n  pool:', /for db\.pool: null or a blank key/], ['db: { pool: 9007199254740993 }', /lose digits/],
  ])('%j', (text, expected) => {
    const cli = quiet(withNegativeNumbers(yargs)('--rc a.yml')).config('rc', () => load(text));
    expectOutcome(() => cli.options(options).parseSync(), expected);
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

// prettier-ignore
test.each([
  ['the default', { line: 'serve', env: { APP_BUILD_JOBS: '8' } }, { port: '3000' }],
  ['a variable over the file', { line: 'build', rc: 'build: { jobs: 2 }', env: { APP_BUILD_JOBS: '8' } }, { jobs: '8' }],
  ['its own section', { line: 'serve', rc: 'serve:\n  port: 80\nbuild:\n  jobs: 2' }, { port: '80' }],
  ['a blank section', { line: 'serve', rc: 'serve:\n  # port: 80' }, { port: '3000' }],
  ['a misspelt section', { line: 'serve', rc: 'sevre:\n  port: 80' }, /"sevre" is not the section of a command\n$/],
  ['a key at the top level', { line: 'serve', rc: 'port: 80' }, /"port" is not the section/],
  ['a value in place of a section', { line: 'serve', rc: 'serve: 80' }, /"serve" is not the section/],
  ["another command's key", { line: 'serve', rc: 'serve: { jobs: 2 }' }, /^Unknown argument: jobs/],
])('the recipe for commands: %s', (_title, given, expected) => {
  expect(serve({ ...given, program: 'fixtures/cli/app.mjs' })).toEqual(matching(expected));
});

const page = readFileSync(join(root, 'docs/config.md'), 'utf8');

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
