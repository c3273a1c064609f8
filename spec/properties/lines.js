// Random command lines for one small program. The words come from a small set, so a line often holds a number twice.
import { vi } from 'vitest';
import { PARSER_SETTINGS, quiet } from '../support/yargs.js';
import { Connection } from './stored-values.js';

export const randomSettings = (pick) =>
  Object.fromEntries(Array.from({ length: pick([0, 1, 2, 4]) }, () => pick(PARSER_SETTINGS)));

const NUMBERS = ['-1', '-1', '-1', '2', '-2e-3'];
/** The flags of the options that have a coercer and take a value. */
export const VALUE_FLAGS = ['--gain', '-g', '--max-gain', '--ids', '-i'];
const OTHER_FLAGS = ['-v', '-v', '--name', '-l', '-ll', '--log-level'];
/** Each gives the count `log-level` a value. */
export const COUNT_VALUES = ['-l2', '--log-level=0', '-l=yes', '--no-log-level', '--not-log-level'];

function randomWords(pick) {
  const option = () =>
    pick([
      [pick(VALUE_FLAGS), pick(NUMBERS)],
      [pick(VALUE_FLAGS), pick(NUMBERS)],
      [pick(VALUE_FLAGS), pick(NUMBERS)],
      [pick(OTHER_FLAGS)],
      [pick(OTHER_FLAGS)],
      [pick([...VALUE_FLAGS, ...COUNT_VALUES, ...NUMBERS, 'true', 'child'])],
    ]);
  const some = (...counts) => Array.from({ length: pick(counts) }, option).flat();
  const passedOn = () => [pick([...OTHER_FLAGS, ...VALUE_FLAGS]), '--', pick(NUMBERS), ...some(0, 0, 1)];
  return [...some(0, 1, 2, 3), ...pick([[], [], passedOn(), passedOn(), ['--', ...some(1, 2)]])];
}

export function randomLine(pick) {
  const command = pick([undefined, undefined, 'go', 'go [db.port]', 'go [db.port]']);
  const ifCommand = (...words) => (command ? words : []);
  return {
    command,
    words: [...ifCommand('go', ...pick([[], ['80']])), ...randomWords(pick)],
    isString: pick([true, false]),
    configuration: randomSettings(pick),
    db: pick([undefined, 'plain', 'instance', 'frozen']),
    gain: pick([{}, { default: 0 }, { default: 0 }, { requiresArg: true }]),
    isLate: pick([false, false, false, true]),
    /** Where else the count gets a value. */
    level: pick([
      ...Array(6).fill({}),
      { default: 2 },
      { config: pick([2, true, null]) },
      { config: pick(['2', false]), isLost: true },
      { variable: pick(['', '1', 'true']) },
      { variable: pick(['0', '2']), isLost: true },
    ]),
  };
}

/** `parse` takes words, and may be called again. `db` is the author's own default. */
export function programFor(line, numeric, yargs, settings) {
  const { float, int, list, withNegativeNumbers } = numeric;
  const { command, configuration, level } = line;
  const entries = { port: 5432 };
  const db = {
    plain: entries,
    instance: new Connection(entries),
    frozen: Object.freeze(new Connection(entries)),
  }[line.db];
  const cli = quiet(withNegativeNumbers(yargs, settings)()).parserConfiguration(configuration).env('LINES_');
  cli.locale('en').options({
    gain: { alias: 'g', ...line.gain },
    'max-gain': { coerce: float({ max: 9 }), default: 9 },
    ids: { coerce: list(float()), array: true, alias: 'i' },
    'log-level': { count: true, alias: 'l', ...('default' in level && { default: level.default }) },
    v: { boolean: true },
    name: { string: true },
    ...(db && { db: { default: db } }),
  });
  const coercers = { gain: float(), 'log-level': int({ max: 3 }), 'db.port': int() };
  if (line.isLate) cli.middleware(() => void cli.coerce(coercers), true);
  else cli.coerce(coercers);
  if (command) cli.command(command, '');
  if ('config' in level) cli.config({ 'log-level': level.config });

  function parse(words) {
    if ('variable' in level) vi.stubEnv('LINES_L', level.variable);
    try {
      return cli.parseSync(line.isString ? words.join(' ') : words);
    } finally {
      vi.unstubAllEnvs();
    }
  }
  return { parse, db };
}
