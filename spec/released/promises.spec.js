// Programs and stored text from earlier releases keep working.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bigint, float, formatSequence, sequence } from 'yargs-numeric';
import { descriptions, formatted, lazyTexts, texts } from '../../fixtures/released/0.1.0/samples.js';
import { testCases } from '../support/cases.js';
import { flagsForYargs, root, runNode } from '../support/node.js';

describe('0.1.0', () => {
  testCases(texts);

  test('descriptions keep their wording', () => {
    expect(texts.map(([coercer]) => coercer.description)).toEqual(descriptions);
  });

  test.each(formatted.map(([values, text]) => [text, values]))(
    '%s is read and written alike',
    (text, values) => {
      expect(sequence(typeof values[0] === 'bigint' ? bigint() : float())(text)).toEqual(values);
      expect(formatSequence(values)).toBe(text);
    },
  );

  test.each(lazyTexts)('the stored lazy sequence %s opens', (text, values) => {
    expect([...sequence(float(), { lazy: true, descending: true })(text)]).toEqual(values);
  });

  test.each(flagsForYargs)('a program that uses every export runs on yargs %s', (_version, flags) => {
    const folder = join(root, 'fixtures/released/0.1.0');
    const { stdout, stderr } = runNode([...flags, join(folder, 'program.mjs')]);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(join(folder, 'output.json'), 'utf8')));
  });
});
