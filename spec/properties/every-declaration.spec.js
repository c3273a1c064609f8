// Crosses the ways to declare an option, its kinds of key, parser settings and sources. A direct call is the oracle.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bigint, float, int, list, sequence, withNegativeNumbers } from 'yargs-numeric';
import { valueOrError } from '../support/outcomes.js';
import { SCALE } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const inCommand = (builder) => (y, key, option, handler) =>
  y.command('go', '', builder(key, option), handler);
const atTop = (declare) => (y, key, option, handler) =>
  declare(y, key, option).command('go', '', {}, handler);
const byCoerce = (y, key, { coerce, alias, ...rest }) => {
  y.coerce(key, coerce);
  if (alias) y.alias(key, alias);
  return 'default' in rest ? y.default(key, rest.default) : y;
};

/** `command` is false where the line has none, and `sources` lists the only ones that can apply. */
const forms = {
  '.coerce()': { command: false, declare: byCoerce },
  '.option()': { command: false, declare: (y, key, option) => y.option(key, option) },
  '.options() with type number': {
    declare: atTop((y, key, option) => y.options({ [key]: { ...option, type: 'number' } })),
  },
  'a builder object': { declare: inCommand((key, option) => ({ [key]: option })) },
  'a command module': {
    declare: (y, key, option, handler) =>
      y.command({ command: 'go', builder: (c) => c.option(key, option), handler }),
  },
  'global: false': {
    command: false,
    declare: (y, key, option) => y.option(key, { ...option, global: false }),
  },
  'global: false, in a command': {
    sources: ['line', 'env', 'config'],
    declare: atTop((y, key, option) => y.option(key, { ...option, global: false })),
  },
  'a positional': {
    isPositional: true,
    declare: (y, key, option, handler, many) =>
      y.command(`go [${key}${many ? '..' : ''}]`, '', (c) => c.positional(key, option), handler),
  },
};

const keys = [
  { key: 'size', typed: 'size', env: 'SIZE' },
  { key: 'max-size', typed: 'max-size', env: 'MAX_SIZE' },
  { key: 'maxSize', typed: 'max-size', env: 'MAX_SIZE' },
  { key: 'size', alias: 'the-size', typed: 'the-size', env: 'SIZE' },
  { key: 'wait.load', typed: 'wait.load', env: 'WAIT__LOAD' },
  { key: 'my-wait.max-load', alias: 'w', typed: 'my-wait.max-load', env: 'MY_WAIT__MAX_LOAD' },
];

const settings = [
  {},
  { 'strip-dashed': true },
  { 'strip-aliased': true },
  { 'strip-dashed': true, 'strip-aliased': true },
  { 'camel-case-expansion': false },
  { 'dot-notation': false },
  { 'parse-positional-numbers': true, 'set-placeholder-key': true },
  { 'flatten-duplicate-arrays': false, 'greedy-arrays': false, 'parse-numbers': false },
];

/** Texts that yargs would convert, add up, shred or pass on unchecked. */
const inputs = [
  [int(), ['0x1f']],
  [int(), ['abc']],
  [float(), ['1e-999']],
  [float(), ['-2e-3']],
  [bigint(), ['9007199254740993']],
  [list(int()), ['5', '1']],
  [sequence(), ['-2--1']],
];

/** How many inputs a cell gets, taken in turns: at least one in a full run. A quick run leaves some cells out. */
const INPUTS_PER_CELL = Math.min(2 * SCALE, inputs.length);
let due = 0;
let turn = 0;
function* nextInputs() {
  for (due += INPUTS_PER_CELL; due >= 1; due--) yield inputs[turn++ % inputs.length];
}

/** Every value in a result, however deep, but for yargs' own. */
function leaves(group) {
  return Object.entries(group).flatMap(([key, value]) => {
    if (['_', '$0'].includes(key) || value === undefined) return [];
    return typeof value === 'object' && !Array.isArray(value) ? leaves(value) : [value];
  });
}

function parse(yargs, form, { key, alias, typed, env }, configuration, source, coerce, words) {
  const text = words.join(',');
  const option = { coerce, ...(alias && { alias }), ...(source === 'default' && { default: text }) };
  const respells = configuration['camel-case-expansion'] !== false;
  const given = form.isPositional ? words : words.flatMap((word) => [`--${respells ? typed : key}`, word]);
  const args = [...(form.command === false ? [] : ['go']), ...(source === 'line' ? given : [])];
  const y = quiet(withNegativeNumbers(yargs)(args))
    .wrap(null)
    .help(false)
    .version(false)
    .parserConfiguration(configuration);
  vi.unstubAllEnvs();
  if (source === 'env') vi.stubEnv(`MATRIX_${env}`, text);
  if (source === 'config') y.config({ [key]: text });
  let handled;
  const handler = (argv) => (handled = structuredClone(argv));
  const argv = form
    .declare(y.env('MATRIX'), key, option, handler, source === 'line' && words.length > 1)
    .parseSync();
  return leaves(form.command === false ? argv : handled);
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test.each(Object.entries(forms))('%s gives what a direct call gives', (_name, form) => {
    for (const names of keys) {
      for (const configuration of settings) {
        for (const source of form.sources ?? ['line', 'env', 'config', 'default']) {
          // The environment has only camel-case names, which such a parser does not link to dashed ones.
          if (
            source === 'env' &&
            configuration['camel-case-expansion'] === false &&
            names.key.includes('-')
          ) {
            continue;
          }
          for (const [coerce, words] of nextInputs()) {
            const { value: values, message } = valueOrError(() =>
              parse(yargs, form, names, configuration, source, coerce, words),
            );
            const direct = valueOrError(() => coerce(words));
            const title = JSON.stringify([names, configuration, source, words]);
            const from =
              {
                env: ` (from MATRIX_${names.env})`,
                config: ' (from config)',
                default: ' (from the default)',
              }[source] ?? '';
            if (direct.message) expect(message, title).toContain(from);
            expect(message?.replace(from, ''), title).toBe(
              direct.message?.replace(':', ` for ${names.key}:`),
            );
            if (message) continue;
            expect(values.length, title).toBeGreaterThan(0);
            expect(values, title).toEqual(values.map(() => direct.value));
          }
        }
      }
    }
  });
});
