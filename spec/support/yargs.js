import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { expect } from 'vitest';
import yargs18 from 'yargs';
import yargs17 from 'yargs17';

/** yargs 17 ships two separate builds, and the CommonJS one is minified. */
export const versions = [
  ['18', yargs18],
  ['17', yargs17],
  ['17 (CommonJS)', createRequire(import.meta.url)('yargs17/yargs')],
];

/** Also the oldest supported release, which runs async middleware in another order. */
export const versionsWithOldest = [
  ...versions,
  ['17.4.1', createRequire(import.meta.url)('yargs-oldest/yargs')],
];

/** Makes an instance throw instead of printing and exiting. */
export const quiet = (instance) => instance.exitProcess(false).fail(false).detectLocale(false);

export function expectOutcome(parse, expected) {
  if (expected instanceof RegExp) return expect(parse).toThrow(expected);
  const argv = parse();
  expect(Object.fromEntries(Object.keys(expected).map((key) => [key, argv[key]]))).toEqual(expected);
  expect(inspect(argv, { depth: null })).not.toContain('\\f');
}
