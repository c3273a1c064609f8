import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  float,
  int,
  list,
  NumericError,
  oneOf,
  selection,
  sequence,
  withNegativeNumbers,
} from 'yargs-numeric';
import { Refusal } from '../../fixtures/cases/refused.js';
import { earlyCases, grammarCases, resolveCases } from '../../fixtures/cases/selections.js';
import { expectRefusal, testCases, thrownBy } from '../support/cases.js';
import { versions } from '../support/yargs.js';

describe.each([false, true])('with lazy: %s', (lazy) => {
  const coercer = (item, settings) => sequence(item, { ...settings, lazy }).map((values) => [...values]);
  testCases(grammarCases.map(([item, settings, ...rows]) => [coercer(item, settings), ...rows]));
});

describe('exclusions work on ranges', () => {
  const lazy = sequence(int(), { lazy: true });

  test('a huge one is cut without being expanded', () => {
    const values = lazy('1-1e12/2,x5-1e6');
    expect([values.size, values.at(2), values.has(7), String(values)]).toEqual([
      5e11 - 499_998,
      1000001,
      false,
      '1-3/2,1000001-999999999999/2',
    ]);
  });

  test('many ranges take many exclusions', () => {
    const ranges = Array.from({ length: 100_000 }, (_, index) => `${index * 100}+49`);
    const exclusions = Array.from({ length: 10_000 }, (_, index) => `x${index * 1000 + 10}+9`);
    expect(lazy([...ranges, ...exclusions].join()).size).toBe(100_000 * 50 - 10_000 * 10);
  });

  test('neighbouring exclusions count as one', () => {
    const exclusions = Array.from({ length: 10_000 }, (_, index) => `x${index + 2}`);
    expect(lazy(`${'1-10002,'.repeat(10_000)}${exclusions}`).size).toBe(20_000);
  });

  test('an empty result prints as text that reads back', () => {
    expect(JSON.stringify(lazy('2,x2'))).toBe('"[]"');
    expect(lazy('[]').size).toBe(0);
  });

  test('the caps are reached, but not passed', () => {
    expect(lazy(`1-2,${'x1,'.repeat(9999)}x1`).size).toBe(1);
    expect(thrownBy(() => lazy(`1-2,${'x1,'.repeat(10_000)}x1`)).code).toBe('too-large');
    const powers = Array(1000).fill('1-512*2').join();
    expect(sequence(float())(powers)).toHaveLength(10_000);
    expect(thrownBy(() => sequence(float())(`${powers},1-1*2`)).code).toBe('too-large');
  });
});

describe('selection', () => {
  test.each(resolveCases)('%j, %s of %i', (settings, text, count, expected) => {
    const selected = selection(settings)(text);
    if (expected instanceof Refusal) expectRefusal(() => selected.resolve(count), expected);
    else expect(selected.resolve(count)).toEqual(expected);
  });

  test.each(earlyCases)('%j refuses %s while parsing', (settings, text, refusal) => {
    expectRefusal(() => selection(settings)(text), refusal);
  });

  test('prints in the plainest spelling, and is input again', () => {
    const selected = selection()(['"2 .. LAST : 2"', '[100]', '099', '!r2']);
    expect([JSON.stringify(selected), inspect(selected)]).toEqual([
      '"2-end/2,100,99,xr2"',
      'NumberSelection(2-end/2,100,99,xr2)',
    ]);
    expect(selection()(selected).resolve(100)).toEqual(selected.resolve(100));
  });

  test('does not change with the array that it was read from, nor with its results', () => {
    const words = ['1', 'end'];
    const selected = selection()(words);
    words.pop();
    selected.resolve(3).pop();
    expect(selected.resolve(3)).toEqual([1, 3]);
  });

  test.each([[-1], [1.5], [NaN], [Infinity], ['3'], [undefined]])(
    'a count of %s is the mistake of the program',
    (count) => {
      expect(() => selection()('1').resolve(count)).toThrow(
        typeof count === 'number' ? RangeError : TypeError,
      );
    },
  );

  test.each([
    [{ first: 0.5 }, RangeError],
    [{ maxSize: 0 }, RangeError],
    [{ lazy: true }, TypeError],
  ])('the factory refuses %j', (settings, errorType) => expect(() => selection(settings)).toThrow(errorType));

  test.each([{}, { first: 0 }, { first: -9 }, { maxSize: 1 }])(
    'the example in the help of %j is accepted',
    (settings) => {
      const coercer = selection(settings);
      expect(String(coercer(coercer.description.split('such as ')[1]))).toMatch(/end,x/);
    },
  );

  test.each(versions)('on yargs %s, resolve names the option', (_version, yargs) => {
    const options = {
      a: { coerce: selection() },
      b: { coerce: oneOf([selection(), { none: null }]) },
      c: { coerce: list(selection(), { separator: ';' }) },
    };
    const args = ['-a', '7', '-b', '7', '-c', '1;7'];
    const { a, b, c } = withNegativeNumbers(yargs)(args).options(options).parseSync();
    for (const [name, selected] of Object.entries({ a, b, c: c[1] })) {
      const error = thrownBy(() => selected.resolve(3));
      expect([error instanceof NumericError, error.message]).toEqual([
        true,
        expect.stringContaining(`for ${name}: "7"`),
      ]);
    }
  });
});
