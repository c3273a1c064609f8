// Ten times the work should take about ten times as long. Meant for a heap of 256 MB.
import yargs from 'yargs';
import {
  checkEnv,
  checkValues,
  duration as time,
  float,
  formatValues,
  int,
  list,
  sequence,
  withNegativeNumbers,
} from 'yargs-numeric';
import { duration, median, times } from './measure.mjs';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const cli = (line = []) => withNegativeNumbers(yargs)(line).fail(false);

function refused(action, message) {
  return () => {
    try {
      action();
    } catch (error) {
      if (message.test(error.message)) return;
      throw error;
    }
    throw new Error('it was not refused');
  };
}

function saving(count, prefix) {
  const options = Object.fromEntries(many(count, (index) => [`${prefix}max-n${index}`, { coerce: time() }]));
  const argv = cli(Object.keys(options).map((key) => `--${key}=90s`))
    .options(options)
    .parseSync();
  return () => formatValues(options, argv);
}

/** Rows of [the work, its smaller size, a function that gives the action to time for a size]. */
const WORK = [
  [
    'The hook: rows of config for s.port',
    2000,
    (count) => {
      const config = { s: many(count, (index) => ({ port: String(index) })) };
      return () => cli().option('s.port', { coerce: int() }).config(config).parseSync();
    },
  ],
  [
    'The hook: uses of a count with the alias -1',
    100,
    (count) => () =>
      cli(many(count, () => '-1'))
        .option('one', { coerce: int(), count: true, boolean: true, alias: '1' })
        .parseSync(),
  ],
  [
    'The hook: file names after --wait 5',
    10_000,
    (count) => () =>
      cli(['--wait', '5', ...many(count, (index) => `${index}.png`)])
        .option('wait', { coerce: time() })
        .parseSync(),
  ],
  [
    'The hook refuses rows that each hold 1-1000000',
    6,
    (count) => {
      const config = { s: many(count, () => ({ ids: '1-1000000' })) };
      return refused(
        () => cli().option('s.ids', { coerce: sequence() }).config(config).parseSync(),
        /too many values/,
      );
    },
  ],
  ['formatValues: options', 60, (count) => saving(count, '')],
  ['formatValues: options in one group', 60, (count) => saving(count, 'db.')],
  [
    'formatValues refuses floats',
    100_000,
    (count) => {
      const values = { x: many(count, (index) => (index < count - 1 ? index / 7 : NaN)) };
      return refused(() => formatValues({ x: { coerce: list(float()) } }, values), /cannot be written/);
    },
  ],
  [
    'checkEnv: options and variables',
    200,
    (count) => {
      const options = Object.fromEntries(many(count, (index) => [`max-n${index}`, { coerce: int() }]));
      const variables = Object.fromEntries(many(count, (index) => [`MAX_N${index}`, '5']));
      return () => checkEnv(options, variables);
    },
  ],
  [
    'checkValues: levels of a dashed key',
    12,
    (count) => {
      const key = many(count, (index) => `level-n${index}`).join('.');
      return () => checkValues({ [key]: { coerce: int() } }, { [key]: '5' });
    },
  ],
];

function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

for (const [title, size, prepare] of WORK) {
  const [small, large] = [size, 10 * size].map((count) => {
    const action = prepare(count);
    return median(many(5, () => timed(action)));
  });
  console.log(
    `\n${title}\n  ${size}: ${duration(small)}, ${10 * size}: ${duration(large)}: ${times(large / small)}`,
  );
}
