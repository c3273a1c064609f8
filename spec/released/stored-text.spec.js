// Text that was stored with an earlier release keeps its meaning.
import { describe, expect, test } from 'vitest';
import {
  bigint,
  checkValues,
  float,
  formatSequence,
  selection,
  sequence,
  withNegativeNumbers,
} from 'yargs-numeric';
import { Refusal } from '../../fixtures/cases/refused.js';
import { corrected } from '../../fixtures/released/corrections.js';
import { expectRefusal, testCases } from '../support/cases.js';
import { quiet, versions } from '../support/yargs.js';

const releases = Object.entries(
  import.meta.glob('../../fixtures/released/*/samples.js', { eager: true }),
).map(([path, samples]) => [path.split('/').at(-2), samples]);
const rowsOf = (table) => releases.flatMap(([, samples]) => samples[table] ?? []);

describe.each(releases)('%s', (release, { texts }) => testCases(corrected(release, texts)));

test.each(rowsOf('lazyTexts'))('the stored lazy sequence %s opens', (text, values) => {
  expect([...sequence(float(), { lazy: true, descending: true })(text)]).toEqual(values);
});

test.each(rowsOf('formatted').map((row) => row.toReversed()))(
  '%s from .format or formatSequence is read and written alike',
  (text, value, coercer) => {
    const read = coercer ?? sequence(typeof value[0] === 'bigint' ? bigint() : float());
    expect([read(text), (coercer?.format ?? formatSequence)(value)]).toEqual([value, text]);
  },
);

test.each(rowsOf('selections'))(
  'the stored selection %j, %j opens',
  (settings, text, printed, count, expected) => {
    const coercer = selection(settings);
    for (const stored of [text, printed, String(coercer(text))]) {
      const resolve = () => coercer(stored).resolve(count);
      if (expected instanceof Refusal) expectRefusal(resolve, expected);
      else expect(resolve()).toEqual(expected);
    }
  },
);

test.each(rowsOf('saved').map((row) => row.toReversed()))(
  '%j from formatValues opens',
  (stored, value, x) => {
    expect(checkValues({ x }, { x: stored }).x).toStrictEqual(value);
    for (const [, yargs] of versions) {
      const cli = quiet(withNegativeNumbers(yargs)([])).options({ x });
      expect(cli.config({ x: stored }).parseSync().x).toStrictEqual(value);
    }
  },
);
