// Random programs around one option. Its value comes from many sources, some of which middleware loads.
import fc from 'fast-check';
import { vi } from 'vitest';
import { quiet } from '../support/yargs.js';

const thousand = (n) => n * 1000;
/** yargs 17.0.1 calls a coerce function for an absent option too. */
const ifGiven = (convert) => (value) => (value === undefined ? undefined : convert(value));
const numberOr = (word) => (n) => (n % 2 ? word : n);

/**
 * `make(numeric, own)` gives the coerce function, with each function of the author's passed through `own`. `value(n)`
 * is the nth input, as config would hold it.
 */
export const KINDS = {
  int: { make: ({ int }) => int(), value: (n) => n },
  duration: { make: ({ duration }) => duration({ unit: 's' }), value: (n) => `${n}m` },
  milliseconds: { make: ({ duration }) => duration(), value: (n) => n * 30_000 },
  'text only': { make: ({ duration }) => duration({ requireText: true }), value: (n) => `${n}m` },
  bytes: { make: ({ bytes }) => bytes(), value: (n) => n * 1024 },
  mapped: { make: ({ int }, own) => int().map(own(thousand)), value: (n) => n },
  'mapped to text': { make: ({ int }, own) => int().map(own((n) => `${n}0`)), value: (n) => n },
  list: { make: ({ int, list }, own) => list(int().map(own(thousand))), value: (n) => [n, n + 1] },
  tuple: { make: ({ int, tuple }) => tuple([int(), int()], { separator: 'x' }), value: (n) => `${n}x2` },
  keyword: { make: ({ int, oneOf }) => oneOf([int(), { none: null }]), value: numberOr('none') },
  'mapped or keyword': {
    make: ({ int, oneOf }, own) => oneOf([int().map(own(thousand)), { auto: 'all' }]),
    value: numberOr('auto'),
  },
  'one less': {
    make: ({ int }, own) => int().map(own((n) => n - 1)),
    value: (n) => n % 3,
    resultsLookLikeInput: true,
  },
  'own path': {
    make: (_, own) => ifGiven(own((path) => `/base/${path}`)),
    value: (n) => `dir${n}`,
    isOwn: true,
  },
  'own number': { make: (_, own) => ifGiven(own(thousand)), value: (n) => n, isOwn: true },
};

const number = fc.integer({ min: 1, max: 9 });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);

/**
 * With `isOrderly`, all values are good, and all reach the option through the parser. Otherwise a context or
 * middleware may set one, and a dotted key may stand both flat and nested.
 */
export function programs({ isOrderly }) {
  const unlessOrderly = (arbitrary) => (isOrderly ? fc.constant(undefined) : rarely(arbitrary));
  const given = { n: number, isNested: fc.boolean(), isBad: unlessOrderly(fc.boolean()) };
  const load = fc.record({ source: fc.constantFrom('config', 'file', 'variable', 'default'), ...given });
  const stage = fc.record({
    declares: fc.constantFrom(false, false, false, true),
    sets: unlessOrderly(fc.record(given)),
    loads: fc.array(load, { maxLength: 2 }),
    uses: fc.constantFrom('return', 'assign', 'copy', 'peek', 'no parse'),
    givesLine: fc.boolean(),
    isEarly: fc.boolean(),
    isAsync: fc.boolean(),
  });
  return fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    key: fc.constantFrom('wait', 'max-wait', 'db.wait'),
    alias: fc.constantFrom(undefined, 'w'),
    lacksDotNotation: unlessOrderly(fc.constant(true)),
    declared: fc.constantFrom('first', 'last', 'in the builder', 'in a stage'),
    ownDefault: fc.option(number, { freq: 2, nil: undefined }),
    commands: fc.constantFrom([], ['go'], ['top', 'go']),
    defaultOfCommand: rarely(number),
    isText: fc.boolean(),
    isPositional: fc.boolean(),
    isTyped: fc.constantFrom(false, false, true),
    context: unlessOrderly(fc.record(given)),
    atStart: fc.array(load, { maxLength: 2 }),
    afterDeclaring: fc.array(load, { maxLength: 1 }),
    stages: fc.array(stage, { minLength: isOrderly ? 1 : 0, maxLength: 3 }),
    beforeNextParse: fc.option(load, { freq: 2 }),
  });
}

/** Whether a stage puts the values of a second parse into the first. */
export const merges = ({ uses }) => ['return', 'assign', 'copy'].includes(uses);

/** Whether middleware declares the option, for the first time or again. */
export const isDeclaredLate = ({ declared, stages }) =>
  declared === 'in a stage' || stages.some(({ declares }) => declares);

/** With `dot-notation` off, a result may hold a dotted key both flat and nested. */
export function valuesUnder(key, argv) {
  const nested = key.split('.').reduce((group, step) => group?.[step], argv);
  return [argv?.[key], nested].filter((value) => value !== undefined);
}

/** All that a program loads, whenever it does. */
export function loadsOf({ atStart, afterDeclaring, stages, beforeNextParse }) {
  return [atStart, afterDeclaring, ...stages.map(({ loads }) => loads), beforeNextParse ?? []].flat();
}

/**
 * Sets a program up. `parse` gives what the handler gets, or else the caller. `onRead` is called each time that a
 * config file is read. With no `coerce`, a positional is typed as an option, since a second parse would lose it.
 */
export function start(setUp, { yargs, coerce, onRead }) {
  const { kind, key, alias, declared, commands, isText, isPositional, isTyped, stages } = setUp;
  const { value } = KINDS[kind];
  const flag = isPositional && coerce ? [] : [`--${key}`];
  const line = [...commands, ...(isTyped ? [...flag, String(value(10))] : [])];
  const cli = quiet(yargs(line)).env('LOADED').locale('en').wrap(null);
  if (setUp.lacksDotNotation) cli.parserConfiguration({ 'dot-notation': false });

  const valueOf = ({ n, isBad }) => (isBad ? 'junk' : isText ? String(value(n)) : value(n));
  function settingsFor(given) {
    const path = given.isNested ? key.split('.') : [key];
    return path.reduceRight((inner, step) => ({ [step]: inner }), valueOf(given));
  }
  function declare(instance, n = setUp.ownDefault) {
    instance.option(key, { coerce, alias, ...(n && { default: valueOf({ n }) }) });
  }
  function loadOne({ source, ...given }) {
    const variable = `LOADED_${key.toUpperCase().replace('-', '_').replace('.', '__')}`;
    if (source === 'variable') vi.stubEnv(variable, String(valueOf(given)));
    if (source === 'config') cli.config(settingsFor(given));
    if (source === 'file') cli.config('rc', () => (onRead?.(), settingsFor(given))).default('rc', 'rc.json');
    if (source === 'default') cli.default(key, valueOf(given));
  }
  function middlewareFor({ declares, sets, loads, uses, givesLine }, index) {
    let hasRun = false;
    return (argv) => {
      if (hasRun) return undefined;
      hasRun = true;
      if (declares || (declared === 'in a stage' && index === 0)) declare(cli);
      if (sets) Object.assign(argv, settingsFor(sets));
      loads.forEach(loadOne);
      if (uses === 'no parse') return undefined;
      function use(again) {
        const names = { assign: Object.keys(again), copy: [key, 'maxWait', 'db', 'w'] }[uses] ?? [];
        for (const name of names.filter((each) => each in again)) argv[name] = again[name];
        return uses === 'return' ? again : undefined;
      }
      const parsed = givesLine ? cli.parse(line) : cli.parse();
      return parsed.then ? parsed.then(use) : use(parsed);
    };
  }

  setUp.atStart.forEach(loadOne);
  if (declared === 'first') declare(cli);
  for (const [index, each] of stages.entries()) {
    const step = middlewareFor(each, index);
    cli.middleware(each.isAsync ? async (argv) => step(argv) : step, each.isEarly);
  }
  if (declared === 'last') declare(cli);
  setUp.afterDeclaring.forEach(loadOne);

  // A parse inside middleware runs the handler too, but the program's own call comes last.
  let handled;
  function builder(command) {
    if (declared === 'in the builder' || setUp.defaultOfCommand) declare(command, setUp.defaultOfCommand);
  }
  const usage = isPositional ? `go [${key}]` : 'go';
  const addGo = (parent) => void parent.command(usage, '', builder, (argv) => void (handled = { ...argv }));
  if (commands.length === 1) addGo(cli);
  if (commands.length === 2) cli.command('top', '', addGo);

  async function parse() {
    try {
      let argv = await (setUp.context ? cli.parse(line, settingsFor(setUp.context)) : cli.parse());
      if (setUp.beforeNextParse) {
        loadOne(setUp.beforeNextParse);
        argv = await cli.parse();
      }
      return commands.length > 0 ? handled : argv;
    } finally {
      vi.unstubAllEnvs();
    }
  }
  return { cli, parse };
}
