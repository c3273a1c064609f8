import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { expect } from 'vitest';
import yargs18 from 'yargs';
import yargs17 from 'yargs17';

const require = createRequire(import.meta.url);

/** yargs 17 ships two separate builds, and the CommonJS one is minified. 17.0.1 is the oldest that is supported. */
export const versions = [
  ['18', yargs18],
  ['17', yargs17],
  ['17 (CommonJS)', require('yargs17/yargs')],
  ['17.0.1', require('yargs-oldest/yargs')],
];

/** Makes an instance throw instead of printing and exiting. */
export const quiet = (instance) => instance.exitProcess(false).fail(false).detectLocale(false);

/** A set-up that gives an instance these settings of the parser, after another set-up if there is one. */
export const configured =
  (configuration, setUp = (cli) => cli) =>
  (cli) =>
    setUp(cli).parserConfiguration(configuration);

export function expectOutcome(parse, expected) {
  if (expected instanceof RegExp) return expect(parse).toThrow(expected);
  const argv = parse();
  expect(Object.fromEntries(Object.keys(expected).map((key) => [key, argv[key]]))).toEqual(expected);
  expect(inspect(argv, { depth: null })).not.toContain('\\f');
}

/** Every setting of the parser, with the value that it does not have by default. */
export const PARSER_SETTINGS = Object.entries({
  'boolean-negation': false,
  'camel-case-expansion': false,
  'combine-arrays': true,
  'dot-notation': false,
  'duplicate-arguments-array': false,
  'flatten-duplicate-arrays': false,
  'greedy-arrays': false,
  'halt-at-non-option': true,
  'nargs-eats-options': true,
  'negation-prefix': 'not-',
  'parse-numbers': false,
  'parse-positional-numbers': true,
  'populate--': true,
  'set-placeholder-key': true,
  'short-option-groups': false,
  'strip-aliased': true,
  'strip-dashed': true,
  'unknown-options-as-args': true,
});
