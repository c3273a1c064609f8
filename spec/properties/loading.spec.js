// Programs that load config, variables or defaults in middleware, and then parse again. A coerce function changes what
// a value becomes, never which value it is. So the oracle is the same program on bare yargs, with no coerce function.
// A second parse there loses a typed positional, so for the oracle that word is typed as an option.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { duration, int, list, numericOptions, oneOf, tuple, withNegativeNumbers } from 'yargs-numeric';
import { holdsForAsync } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';

const thousand = (n) => n * 1000;
/** yargs 17.0.1 calls a coerce function for an absent option too. */
const ifGiven = (convert) => (value) => (value === undefined ? undefined : convert(value));
const numberOr = (word) => (n) => (n % 2 ? word : n);

/** `make` gives the coerce function, and `value(n)` the nth input, as config would hold it. */
const KINDS = {
  int: { make: () => int(), value: (n) => n },
  duration: { make: () => duration({ unit: 's' }), value: (n) => `${n}m` },
  mapped: { make: () => int().map(thousand), value: (n) => n },
  'mapped to text': { make: () => int().map((n) => `${n}0`), value: (n) => n },
  list: { make: () => list(int().map(thousand)), value: (n) => [n, n + 1] },
  tuple: { make: () => tuple([int(), int()], { separator: 'x' }), value: (n) => `${n}x2` },
  keyword: { make: () => oneOf([int(), { none: null }]), value: numberOr('none') },
  'mapped or keyword': { make: () => oneOf([int().map(thousand), { auto: 'all' }]), value: numberOr('auto') },
  'one less': { make: () => int().map((n) => n - 1), value: (n) => n % 3, resultsLookLikeInput: true },
  'own path': { make: () => ifGiven((path) => `/base/${path}`), value: (n) => `dir${n}`, isOwn: true },
  'own number': { make: () => ifGiven(thousand), value: (n) => n, isOwn: true },
};

const SOURCES = ['config', 'variable', 'default'];
const load = fc.record({ source: fc.constantFrom(...SOURCES), n: fc.integer({ min: 1, max: 9 }) });
const stage = fc.record({
  declares: fc.constantFrom(false, false, false, true),
  loads: fc.array(load, { maxLength: 2 }),
  uses: fc.constantFrom('return', 'assign', 'copy', 'peek', 'no parse'),
  givesLine: fc.boolean(),
  isEarly: fc.boolean(),
  isAsync: fc.boolean(),
});
const program = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  key: fc.constantFrom('wait', 'max-wait'),
  alias: fc.constantFrom(undefined, 'w'),
  declared: fc.constantFrom('first', 'last', 'in the builder', 'in a stage'),
  commands: fc.constantFrom([], ['go'], ['top', 'go']),
  isPrepared: fc.boolean(),
  isText: fc.boolean(),
  isPositional: fc.boolean(),
  isTyped: fc.constantFrom(false, false, true),
  atStart: fc.array(load, { maxLength: 2 }),
  stages: fc.array(stage, { minLength: 1, maxLength: 3 }),
  beforeNextParse: fc.option(load, { freq: 2 }),
});

const merges = ({ uses }) => ['return', 'assign', 'copy'].includes(uses);
const hasSource = (loads, wanted) => loads.some(({ source }) => source === wanted);

/** Leaves out the programs for which the law cannot hold. */
function isCovered({ kind, declared, commands, isPositional, isTyped, atStart, stages, beforeNextParse }) {
  if (isPositional && commands.length === 0) return false;
  if (declared === 'in the builder' && commands.length === 0) return false;
  // Nothing shows whether middleware has left a 1 alone, or has put the result 1 in its place.
  if (KINDS[kind].resultsLookLikeInput && stages.some(({ uses }) => uses === 'peek')) return false;
  if (declared === 'in a stage') {
    // yargs does not run a function that comes late, and forgets a command's options when a parse ends.
    if (KINDS[kind].isOwn || (commands.length > 0 && beforeNextParse)) return false;
    // A positional that has no coercer yet is lost, as on bare yargs.
    const isParsedFirst = !stages[0].isEarly && stages.some((each) => each.isEarly && merges(each));
    if (isPositional && isTyped && isParsedFirst) return false;
    // For an option that it does not know yet, yargs may prefer config to a variable. A late coercer does not.
    const earlier = stages[0].isEarly ? [] : stages.filter(({ isEarly }) => isEarly);
    const loads = [...atStart, ...earlier.flatMap((each) => each.loads)];
    if (hasSource(loads, 'variable') && hasSource(loads, 'config')) return false;
  }
  // A late coercer reads the line again, and sees a variable that has been loaded since.
  const isLate = declared === 'in a stage' || stages.some(({ declares }) => declares);
  return !isLate || stages.every(merges) || !stages.some(({ loads }) => hasSource(loads, 'variable'));
}

/** The value that the handler gets, or else the caller of `parse`. */
async function run(yargs, coerce, setUp) {
  const { kind, key, alias, declared, commands, isPrepared, isText, isPositional, isTyped, stages } = setUp;
  const { value } = KINDS[kind];
  const flag = isPositional && coerce ? [] : [`--${key}`];
  const line = [...commands, ...(isTyped ? [...flag, String(value(10))] : [])];
  const cli = quiet(yargs(line)).env('LOADED');

  function declare(instance) {
    const options = { [key]: { coerce, alias } };
    instance.options(isPrepared ? numericOptions(options) : options);
  }
  function loadOne({ source, n }) {
    const given = isText || source === 'variable' ? String(value(n)) : value(n);
    if (source === 'variable') vi.stubEnv(`LOADED_${key.toUpperCase().replace('-', '_')}`, given);
    if (source === 'config') cli.config({ [key]: given });
    if (source === 'default') cli.default(key, given);
  }
  function middlewareFor({ declares, loads, uses, givesLine }, index) {
    let hasRun = false;
    return (argv) => {
      if (hasRun) return undefined;
      hasRun = true;
      if (declares || (declared === 'in a stage' && index === 0)) declare(cli);
      loads.forEach(loadOne);
      if (uses === 'no parse') return undefined;
      function use(again) {
        const names = { assign: Object.keys(again), copy: [key, 'maxWait', 'w'] }[uses] ?? [];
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

  // A parse inside middleware runs the handler too, but the program's own call comes last.
  let handled;
  const builder = (command) => void (declared === 'in the builder' && declare(command));
  const usage = isPositional ? `go [${key}]` : 'go';
  const addGo = (parent) => void parent.command(usage, '', builder, (argv) => void (handled = argv[key]));
  if (commands.length === 1) addGo(cli);
  if (commands.length === 2) cli.command('top', '', addGo);

  try {
    let argv = await cli.parse();
    if (setUp.beforeNextParse) {
      loadOne(setUp.beforeNextParse);
      argv = await cli.parse();
    }
    return commands.length > 0 ? handled : argv[key];
  } finally {
    vi.unstubAllEnvs();
  }
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('a program gets the conversion, made once, of what it gets with no coerce function', async () => {
    await holdsForAsync(3000, program.filter(isCovered), async (setUp) => {
      const { make } = KINDS[setUp.kind];
      const raw = await run(yargs, undefined, setUp);
      const converted = await run(withNegativeNumbers(yargs), make(), setUp);
      expect(converted).toEqual(raw === undefined ? undefined : make()(raw));
    });
  });
});
