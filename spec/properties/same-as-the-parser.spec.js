// The package imports no parser, so its rules for names and conversion are held to the real ones here.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Parser as parser22 } from 'yargs/helpers';
import { Parser as parser21 } from 'yargs17/helpers';
import { restoreArgv, rewriteArgv } from 'yargs-numeric';
import { holdsFor } from '../support/property.js';

const name = fc.constantFrom(
  'x',
  'y',
  'max-x',
  'maxX',
  'a-b-c',
  'aBC',
  'MAX-X',
  'a-1',
  'p',
  'p.min-x',
  'p.minX',
);
const word = fc.stringMatching(/^-?(0x[0-9a-f]{1,3}|[0-9]{1,3}\.?[0-9]{0,2}([eE][-+]?[0-9]{1,2})?)$/);

describe.each([
  ['22', parser22],
  ['21', parser21],
])('with yargs-parser %s as the oracle', (_version, parser) => {
  const restored = (args, options) => restoreArgv(parser(rewriteArgv(args), options), options);

  test('a restored word is converted like one that was joined with =', () => {
    holdsFor(500, word, (text) => {
      const args = text.startsWith('-') ? ['-x', text] : [`-x${text}`];
      expect(restored(args, {})).toEqual(parser([`--x=${text}`]));
    });
  });

  test('a string option stays text under each of its names', () => {
    holdsFor(
      500,
      name,
      fc.constantFrom('y', 'the-y', 'theY'),
      fc.boolean(),
      fc.nat(),
      (key, alias, respells, pick) => {
        const options = {
          string: [key],
          alias: { [key]: alias },
          configuration: { 'camel-case-expansion': respells },
        };
        const names = [key, ...parser.detailed([], options).aliases[key]];
        const typed = `--${names[pick % names.length]}`;
        expect(restored([typed, '-1e3', '--other', '-1e3'], options)).toEqual(
          parser([`${typed}=-1e3`, '--other=-1e3'], options),
        );
      },
    );
  });
});
