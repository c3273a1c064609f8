// Text that was stored with an earlier release keeps its meaning.
import { describe, expect, test } from 'vitest';
import { bigint, float, formatSequence, selection, sequence } from 'yargs-numeric';
import { Refusal } from '../../fixtures/cases/refused.js';
import * as first from '../../fixtures/released/0.1.0/samples.js';
import * as second from '../../fixtures/released/0.2.0/samples.js';
import * as third from '../../fixtures/released/0.3.0/samples.js';
import * as fourth from '../../fixtures/released/0.4.0/samples.js';
import * as fifth from '../../fixtures/released/1.0.0/samples.js';
import * as sixth from '../../fixtures/released/1.1.0/samples.js';
import * as seventh from '../../fixtures/released/1.2.0/samples.js';
import * as eighth from '../../fixtures/released/1.3.0/samples.js';
import * as ninth from '../../fixtures/released/1.4.0/samples.js';
import * as tenth from '../../fixtures/released/1.5.0/samples.js';
import { corrected } from '../../fixtures/released/corrections.js';
import { expectRefusal, testCases } from '../support/cases.js';

describe.each([
  ['0.1.0', first],
  ['0.2.0', second],
  ['0.3.0', third],
  ['0.4.0', fourth],
  ['1.0.0', fifth],
  ['1.1.0', sixth],
  ['1.2.0', seventh],
  ['1.3.0', eighth],
  ['1.4.0', ninth],
  ['1.5.0', tenth],
])('%s', (release, { texts, descriptions, lazyTexts }) => {
  testCases(corrected(release, texts));

  test('descriptions keep their wording', () => {
    expect(texts.map(([coercer]) => coercer.description)).toEqual(descriptions);
  });

  test.each(lazyTexts)('the stored lazy sequence %s opens', (text, values) => {
    expect([...sequence(float(), { lazy: true, descending: true })(text)]).toEqual(values);
  });
});

test.each(first.formatted.map(([values, text]) => [text, values]))(
  '%s from 0.1.0 is read and written alike',
  (text, values) => {
    expect(sequence(typeof values[0] === 'bigint' ? bigint() : float())(text)).toEqual(values);
    expect(formatSequence(values)).toBe(text);
  },
);

test.each(
  [eighth, ninth, tenth]
    .flatMap(({ formatted }) => formatted)
    .map(([coercer, value, text]) => [text, value, coercer]),
)('%s from .format is read and written alike', (text, value, coercer) => {
  expect([coercer(text), coercer.format(value)]).toEqual([value, text]);
});

test.each(
  [second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth].flatMap(
    ({ selections }) => selections,
  ),
)(
  'the stored selection %j, %j prints and opens alike',
  (settings, text, printed, description, count, expected) => {
    const coercer = selection(settings);
    expect([String(coercer(text)), coercer.description]).toEqual([printed, description]);
    for (const stored of [text, printed]) {
      const resolve = () => coercer(stored).resolve(count);
      if (expected instanceof Refusal) expectRefusal(resolve, expected);
      else expect(resolve()).toEqual(expected);
    }
  },
);
