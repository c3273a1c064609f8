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
/** The keywords that `gain` may have. Of the letters in them, `i` is always a flag, and `x` sometimes. */
export const KEYWORDS = ['-inf', '-max', '-'];
/** Each is a flag and its value only if `gain` has a coercer. */
export const JOINED = ['-g.5', '-g2x'];

function randomWords(pick, keyword = '-max') {
  const rare = () =>
    pick([
      ['--gain', keyword],
      [pick(['-g', '--name', '-v']), keyword],
      ['--gain', '2', '--gain'],
      [pick(['-l', '--log-level']), pick(['true', 'false'])],
      pick([['-@=8'], ['-@', '2']]),
      pick([['--db', '--db.port', '2'], ['--db.level'], [pick(JOINED)]]),
    ]);
  const option = () =>
    pick([
      rare(),
      rare(),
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
  const keyword = pick([undefined, undefined, ...KEYWORDS]);
  return {
    command,
    keyword,
    words: [...ifCommand('go', ...pick([[], ['80']])), ...randomWords(pick, keyword)],
    isString: pick([true, false]),
    configuration: randomSettings(pick),
    db: pick([undefined, 'plain', 'instance', 'frozen']),
    /** A count inside `db`: what the default holds for it, and whether it has a `map`. */
    dbLevel: pick([undefined, undefined, { held: pick([undefined, 2, '2']), isMapped: pick([true, false]) }]),
    gain: pick([{}, { default: 0 }, { default: 1 }, { requiresArg: true }]),
    hasFlagX: pick([true, false]),
    isLate: pick([false, false, true]),
    levelType: pick([undefined, undefined, undefined, 'number', 'boolean', 'string']),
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
  const { float, int, list, oneOf, withNegativeNumbers } = numeric;
  const { command, configuration, dbLevel, keyword, level } = line;
  const entries = { port: 5432, ...(dbLevel?.held && { level: dbLevel.held }) };
  const db = {
    plain: entries,
    instance: new Connection(entries),
    frozen: Object.freeze(new Connection(entries)),
  }[line.db];
  const cli = quiet(withNegativeNumbers(yargs, settings)()).parserConfiguration(configuration).env('LINES_');
  cli.locale('en').options({
    gain: { alias: 'g', ...line.gain },
    'max-gain': { coerce: float({ max: 9 }), default: 9, alias: '@' },
    ids: { coerce: list(float()), array: true, alias: 'i' },
    'log-level': {
      count: true,
      type: line.levelType,
      alias: 'l',
      ...('default' in level && { default: level.default }),
    },
    v: { boolean: true },
    name: { string: true },
    ...(line.hasFlagX && { x: { boolean: true } }),
    ...(dbLevel && { 'db.level': { count: true } }),
    ...(db && { db: { default: db } }),
  });
  const coercers = {
    gain: keyword ? oneOf([float(), { [keyword]: 'least' }]) : float(),
    'log-level': int({ max: 3 }),
    'db.port': int(),
    ...(dbLevel && { 'db.level': dbLevel.isMapped ? int().map((count) => count > 1) : int() }),
  };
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
