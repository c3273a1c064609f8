// The manual's program of 1.3.0, which merges by itself, with the real `yaml` and `dotenv`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { checkValues, duration, int, sequence } from 'yargs-numeric';
import { flagsForYargs, runNode } from '../support/node.js';

const folder = mkdtempSync(join(tmpdir(), 'yargs-numeric-'));
afterAll(() => rmSync(folder, { recursive: true }));

function serve(args, env, flags = []) {
  const { status, stdout, stderr } = runNode([...flags, 'fixtures/released/1.3.0/serve.mjs', ...args], {
    env: { PORT: '', MAX_WAIT: '', ...env },
  });
  return status === 0 ? Object.values(JSON.parse(stdout)) : stderr;
}

function expectServed(flag, text, expected) {
  const path = join(folder, 'settings');
  writeFileSync(path, text);
  expect(serve([flag, path])).toEqual(
    expected instanceof RegExp ? expect.stringMatching(expected) : expected,
  );
}

describe.each(flagsForYargs)('on yargs %s, a later source wins', (_version, flags) => {
  const [rc, env] = ['--rc fixtures/config/serve.yml', '--env fixtures/config/serve.env'];
  test.each([
    ['', {}, [3000, 30]],
    [rc, {}, [8080, 120]],
    ['--rc fixtures/config/serve.json', { PORT: '81' }, [81, 120]],
    [`--rc fixtures/config/serve-1.1.yml ${env}`, {}, [8081, 90]],
    [`${rc} ${env} --port 82`, { PORT: '81', MAX_WAIT: '5' }, [82, 5]],
    [
      '--max-wait 1m',
      { MAX_WAIT: 'junk' },
      expect.stringMatching(/^Invalid value for max-wait: "junk" \(from MAX_WAIT\).*\n$/),
    ],
  ])('"%s" with %j', (line, variables, expected) => {
    expect(serve(line.split(' ').filter(Boolean), variables, flags)).toEqual(expected);
  });
});

// prettier-ignore
test.each([
  ['1.1', 'max-wait: 1:10:00', /for max-wait: "4200" \(from .*settings\) is a number, but must be text in quotes/],
  ['1.1', 'max-wait: "0:10:00"', [3000, 600]],
  ['1.2', 'max-wait: 0:10:00', [3000, 600]],
  ['1.1', 'max-wait: 2024-01-31', /a date or time was given/],
  ['1.2', 'max-wait:\nport:', [3000, 30]],
  ['1.2', 'max-wait: 1m\rport: 80', [80, 60]],
  ['1.2', 'max-wait: 30', /must be text in quotes/],
  ['1.2', 'max-wait: 2m # slow\r\nport: "80"\r\n', [80, 120]],
])('YAML %s: %j', (version, text, expected) => {
  expectServed('--rc', `%YAML ${version}\n---\n${text}`, expected);
});

test.each([
  ['\uFEFFPORT=80\r\nMAX_WAIT="1 min" # slow\r\n', [80, 60]],
  ['export PORT = 80\nMAX_WAIT=\n', [80, 30]],
  ['MAX_WAIT=1,5m', /\(from MAX_WAIT in .*settings\).*1\.5m/],
])('dotenv: %j', (text, expected) => expectServed('--env', text, expected));

test.each([
  ['1.1', '10:00', 600],
  ['1.2', '10:00', '10:00'],
  ['1.1', '0010', 8],
  ['1.2', '0010', 10],
  ['1.1', '', null],
  ['1.2', '', null],
])('as the manual says, YAML %s reads "%s" as %j', (version, text, loaded) => {
  const values = YAML.parse(`x: ${text}`, { version });
  expect(values.x).toBe(loaded);
  const coerce = text.includes(':')
    ? duration({ clock: 'hh:mm', requireText: true })
    : int({ requireText: true });
  const check = (given) => checkValues({ x: { coerce } }, given).x;
  if (typeof loaded === 'number') expect(() => check(values)).toThrow('in quotes');
  if (text) expect(check(YAML.parse(`x: "${text}"`, { version }))).toBe(coerce(text));
});

test('as the manual says, YAML 1.1 makes 70 of the pages 1:10', () => {
  const values = YAML.parse('pages: 1:10', { version: '1.1' });
  expect(checkValues({ pages: { coerce: sequence() } }, values).pages).toEqual([70]);
});
