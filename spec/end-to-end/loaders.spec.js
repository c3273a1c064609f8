// What the real `yaml` and `dotenv` make of a file, and what `checkValues` and `checkEnv` make of that.
import dotenv from 'dotenv';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { checkEnv, checkValues, duration, int, sequence } from 'yargs-numeric';
import { matching, valueOrMessage } from '../support/outcomes.js';

const options = {
  port: { coerce: int() },
  'max-wait': { coerce: duration({ unit: 's', requireText: true }) },
};

function expectRead(check, expected) {
  const read = ({ port, maxWait }) => [port, maxWait];
  expect(valueOrMessage(() => read(check()))).toEqual(matching(expected));
}

// prettier-ignore
test.each([
  ['1.1', 'max-wait: 1:10:00', /for max-wait: "4200" \(from a\.yml\) is a number, but must be text in quotes/],
  ['1.1', 'max-wait: "0:10:00"', [undefined, 600]],
  ['1.2', 'max-wait: 0:10:00', [undefined, 600]],
  ['1.1', 'max-wait: 2024-01-31', /a date or time was given/],
  ['1.2', 'max-wait:\nport:', [undefined, undefined]],
  ['1.2', 'max-wait: 30', /must be text in quotes/],
  ['1.2', 'max-wait: 2m # slow\r\nport: "80"\r\n', [80, 120]],
])('YAML %s: %j', (version, text, expected) => {
  expectRead(() => checkValues(options, YAML.parse(text, { version }), { from: 'a.yml', allNames: true }), expected);
});

test.each([
  ['\uFEFFPORT=80\r\nMAX_WAIT="1 min" # slow\r\n', [80, 60]],
  ['export PORT = 80\nMAX_WAIT=\n', [80, undefined]],
  ['MAX_WAIT=1,5m', /\(from MAX_WAIT in \.env\).*1\.5m/],
])('dotenv: %j', (text, expected) => {
  expectRead(() => checkEnv(options, dotenv.parse(text), { from: '.env' }), expected);
});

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
