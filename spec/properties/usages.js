// Random commands with positionals, and lines for them. The words come from a small set, so that they repeat.
import { quiet } from '../support/yargs.js';
import { randomSettings } from './lines.js';

const COMMANDS = [
  'go',
  'go <a>',
  'go <a> [b]',
  'go [a] [b]',
  'go <a> <b>',
  'go <a..>',
  'go <a> [b..]',
  '$0 [a]',
];
const VALUES = ['5', '5', '5', '10', '10', '000', '5s', '1m', '1-3', '-5', '1,2'];
const WORDS = [...VALUES, 's', 'minutes', 'file', 'file', 'go', 'true', '-'];
const SHAPES = [{}, {}, { array: true }, { nargs: 1 }, { nargs: 2 }, { requiresArg: true }];

export const COERCERS = {
  int: ({ int }) => int(),
  duration: ({ duration }) => duration(),
  sequence: ({ sequence }) => sequence(),
  range: ({ range }) => range(),
  pair: ({ int, tuple }) => tuple([int(), int()]),
  pairs: ({ int, list, tuple }) => list(tuple([int(), int()])),
  texts: ({ list }) => list(String),
  'duration or list': ({ duration, int, list, oneOf }) => oneOf([duration(), list(int())]),
};
const KINDS = Object.keys(COERCERS);

/** The ways to spell the flag of each option that has a coercer and takes a value. */
export const FLAGS = { wait: ['--wait', '-w', '--max-wait'], size: ['--size', '-s'] };

export function randomUsage(pick) {
  const command = pick([undefined, undefined, ...COMMANDS]);
  function piece() {
    const [flag, value] = [pick(Object.values(FLAGS).flat()), pick(VALUES)];
    const other = pick([['-v'], ['-q'], ['-qv'], ['--name', value], ['--tags', value], ['--'], ['--other']]);
    const own = pick([[flag, value], [flag, value], [`${flag}=${value}`], [`-w${value}`], ['-qs', value]]);
    return pick([own, own, [...own, pick(WORDS)], [pick(WORDS)], [pick(VALUES)], other]);
  }
  const pieces = Array.from({ length: pick([1, 2, 2, 3]) }, piece);
  if (command?.startsWith('go')) pieces.splice(pick([0, 0, 0, 1]), 0, ['go']);
  return {
    command,
    words: pieces.flat(),
    isString: pick([true, false]),
    configuration: randomSettings(pick),
    demanded: pick([0, 0, 0, 1, 2]),
    kinds: {
      wait: pick(KINDS),
      size: pick(KINDS),
      a: pick([undefined, ...KINDS]),
      b: pick([undefined, 'int']),
    },
    shapes: { wait: pick(SHAPES), size: pick(SHAPES), b: pick([{}, {}, { choices: ['s', 'file', 5] }]) },
  };
}

/** `numeric` is the release that makes the program. */
export function parseUsage(usage, words, numeric, yargs, settings) {
  const { command, configuration, demanded, kinds, shapes } = usage;
  const optionFor = (key) => ({ coerce: COERCERS[kinds[key]]?.(numeric), ...shapes[key] });
  const cli = quiet(numeric.withNegativeNumbers(yargs, settings)()).parserConfiguration(configuration);
  cli.locale('en').options({
    wait: { ...optionFor('wait'), alias: ['w', 'max-wait'] },
    size: { ...optionFor('size'), alias: 's' },
    v: { count: true, coerce: numeric.int() },
    q: { boolean: true },
    name: { string: true },
    tags: { array: true },
  });
  function builder(level) {
    for (const key of command?.match(/\b[ab]\b/g) ?? []) level.positional(key, optionFor(key));
    if (demanded) level.demandCommand(demanded);
  }
  if (command) cli.command(command, '', builder);
  else builder(cli);
  return cli.parseSync(usage.isString ? words.join(' ') : words);
}
