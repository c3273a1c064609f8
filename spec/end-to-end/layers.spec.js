// The manual's programs for flags, variables and files, as people copy them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkEnv, checkValues, int, withNegativeNumbers } from 'yargs-numeric';
import { flagsForYargs, root, runNode } from '../support/node.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

/** Runs the program in a folder of its own. Gives what it prints: its values, or its error. */
function serve({ line = '', rc, dotenv, env }, flags = []) {
  const cwd = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  if (rc !== undefined) writeFileSync(join(cwd, 'serve.yml'), rc);
  if (dotenv !== undefined) writeFileSync(join(cwd, '.env'), dotenv);
  const args = [...(rc === undefined ? [] : ['--rc', 'serve.yml']), ...line.split(' ').filter(Boolean)];
  const fromRoot = flags.map((flag) => (flag.startsWith('.') ? pathToFileURL(join(root, flag)).href : flag));
  const program = join(root, 'fixtures/cli/serve.mjs');
  const { status, stdout, stderr } = runNode([...fromRoot, program, ...args], { cwd, env });
  return status === 0 && !line.includes('--help') ? JSON.parse(stdout) : stdout + stderr;
}

const DEFAULTS = { port: 3000, maxWait: 30, verbose: 0 };
const outcome = (expected) =>
  expected instanceof RegExp ? expect.stringMatching(expected) : { ...DEFAULTS, ...expected };
const rc = readFileSync(join(root, 'fixtures/config/serve-layers.yml'), 'utf8');
const inFile = { port: 8080, maxWait: 120, db: { port: 5432, pool: { max: 10 } }, verbose: 2 };

describe.each(flagsForYargs)('on yargs %s', (_version, flags) => {
  // prettier-ignore
  test.each([
    ['the defaults', {}, {}],
    ['a file', { rc }, inFile],
    ['flags over a file', { rc, line: '--db.pool.max 20 -vvv' }, { ...inFile, db: { port: 5432, pool: { max: 20 } }, verbose: 3 }],
    [
      'all layers',
      { rc, dotenv: 'SERVE_PORT=1\nSERVE_MAX_WAIT=1m\nSERVE_DB__PORT=1', env: { SERVE_PORT: '2', SERVE_DB__PORT: '2' }, line: '--port 3' },
      { ...inFile, port: 3, maxWait: 60, db: { port: 2, pool: { max: 10 } } },
    ],
    ['a flag over a bad variable', { env: { SERVE_PORT: 'junk' }, line: '--port 80' }, { port: 80 }],
    ['a bad value in a file', { rc: 'db:\n  port: 0' }, /^Invalid value for db\.port: "0" \(from config file serve\.yml\).*\n$/],
  ])('%s', (_title, given, expected) => expect(serve(given, flags)).toEqual(outcome(expected)));
});

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const noKeys = /^\S*serve\.yml: write each setting as "key: value"\n$/;

// prettier-ignore
test.each([
  ['help', { line: '--help' }, /default: 3000/],
  ['blank keys', { rc: 'port:\ndb:\nverbose:' }, {}],
  ['an empty file', { rc: '', dotenv: '' }, {}],
  ['marks and line ends', { rc: '\uFEFFport: 80\rverbose: 1', dotenv: '\uFEFFSERVE_MAX_WAIT="1 min" # slow\r\n' }, { port: 80, maxWait: 60, verbose: 1 }],
  ['a missing colon', { rc: 'port 9000' }, noKeys],
  ['one in a group', { rc: 'db:\n  port 5432' }, noKeys],
  ['bad YAML', { rc: 'port: 1\nport: 2' }, /^\S*serve\.yml: Map keys must be unique/],
  ['a missing file', { line: '--rc other.yml' }, /other\.yml: ENOENT/],
  ['YAML in UTF-16', { rc: utf16('port: 80') }, /^\S*serve\.yml: save it as UTF-8\n$/],
  ['.env in UTF-16', { dotenv: utf16('SERVE_PORT=80') }, /^\.env: save it as UTF-8\n$/],
  ['a misspelt key', { rc: 'prot: 80' }, /^Unknown argument: prot/],
  ['a count in quotes', { rc: 'verbose: "3"' }, { verbose: 3 }],
  ['a variable that yargs counts rightly', { env: { SERVE_VERBOSE: 'true' } }, { verbose: 1 }],
  ['one that it does not', { env: { SERVE_VERBOSE: '0' } }, /^SERVE_VERBOSE can only be 1/],
])('%s', (_title, given, expected) => expect(serve(given)).toEqual(outcome(expected)));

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
