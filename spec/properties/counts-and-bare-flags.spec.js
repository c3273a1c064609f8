// Counts and bare flags on random lines, under every parser setting.
import { describe, expect, test } from 'vitest';
import * as today from 'yargs-numeric';
import { valueOrError } from '../support/outcomes.js';
import { holdsForPicks } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';
import { comparable } from './comparison.js';
import { programFor, randomLine, randomSettings, VALUE_FLAGS } from './lines.js';

const add = (count) => count + 1;

/** Rows of [words, what they do to the count]. */
function piecesFor(configuration) {
  const negation = `--${configuration['negation-prefix'] ?? 'no-'}verbose`;
  return [
    [['-v'], add],
    [['--verbose'], add],
    [['--verbose=Yes'], add],
    [['-v', 'false'], () => 0],
    [['--verbose', 'true'], add],
    [['-q', 'false'], (count) => count],
    [['--verbose=2'], () => 2],
    [['-v=0'], () => 0],
    [['--verbose=off'], () => 0],
    [['--gain', '2'], (count) => count],
    [['--gain', '-2e-3'], (count) => count],
    [['-q'], (count) => count],
    configuration['boolean-negation'] !== false && [[negation], () => 0],
    configuration['short-option-groups'] !== false && [['-qv2'], () => 2],
    configuration['short-option-groups'] !== false && [['-vvq'], (count) => count + 2],
    configuration['nargs-eats-options'] && [['--pair', '-v', '--verbose=2'], (count) => count],
    !configuration['halt-at-non-option'] && [['-v', '2'], add],
  ].filter(Boolean);
}

describe.each(versions)('on yargs %s', (version, yargs) => {
  test('a count is what its uses come to, from left to right', () => {
    holdsForPicks(400, (pick) => {
      const configuration = randomSettings(pick);
      const some = () => Array.from({ length: pick([0, 1, 2, 3, 5]) }, () => pick(piecesFor(configuration)));
      const [own, type] = [some(), pick([undefined, 'number', 'boolean', 'string'])];
      // With `unknown-options-as-args`, bare yargs 17.0.1 reads on after a child's name.
      const readsOn = version === '17.0.1' && configuration['unknown-options-as-args'];
      const end = configuration['halt-at-non-option'] && !readsOn ? pick(['--', 'child']) : '--';
      const words = [own, pick([[], [[[end]], ...some()]])].flat().flatMap(([each]) => each);
      const cli = quiet(today.withNegativeNumbers(yargs)()).parserConfiguration(configuration);
      cli.options({
        verbose: { coerce: today.int(), count: true, alias: 'v', type },
        gain: { coerce: today.float({ lastWins: true }) },
        pair: { nargs: 2 },
        q: { boolean: true },
      });
      const { verbose } = cli.parseSync(pick([words, words.join(' ')]));
      // With `set-placeholder-key`, yargs leaves a count that is not typed `undefined`.
      expect(verbose ?? 0, JSON.stringify([words, type, configuration])).toBe(
        own.reduce((count, [, step]) => step(count), 0),
      );
    });
  });

  test('requireValues refuses a bare flag, and changes no other line', () => {
    const seen = new Set();
    holdsForPicks(250, (pick) => {
      const line = randomLine(pick);
      const { words, configuration } = line;
      const [off, on] = [{ requireValues: false }, {}].map((settings) =>
        valueOrError(() => comparable(programFor(line, today, yargs, settings).parse(words))),
      );
      const isKeyword = (word = '') => word === line.keyword;
      const isBare = (word, at) =>
        VALUE_FLAGS.includes(word) && /^(-\D|-?$)/.test(words[at + 1] ?? '') && !isKeyword(words[at + 1]);
      const bareAt = words.findIndex(isBare);
      const title = JSON.stringify(line);
      // Before middleware declares its coercer, `-inf` is a group of flags, of which `-i` needs a value.
      if (bareAt < 0 && !(line.isLate && words.includes('-inf'))) expect(on, title).toStrictEqual(off);
      else if (on.code !== 'missing' && on.value) expect(on, title).toStrictEqual(off);
      // These settings let an option take a flag for its value, or end the flags early.
      const isPlain = !['nargs-eats-options', 'unknown-options-as-args', 'halt-at-non-option'].some(
        (key) => configuration[key],
      );
      if (isPlain && bareAt >= 0 && !words.slice(0, bareAt).includes('--')) {
        expect(on.value, title).toBeUndefined();
      }
      seen.add(`${off.value ? 'accepted' : 'refused'}, then ${on.value ? 'accepted' : 'refused'}`);
    });
    expect([...seen].sort()).toEqual([
      'accepted, then accepted',
      'accepted, then refused',
      'refused, then refused',
    ]);
  });
});
