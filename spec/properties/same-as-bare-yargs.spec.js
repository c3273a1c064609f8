import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withNegativeNumbers } from 'yargs-numeric';
import { holdsFor } from '../support/property.js';
import { PARSER_SETTINGS, versions } from '../support/yargs.js';

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const option = some({
  type: fc.constantFrom('string', 'number', 'boolean', 'count', 'array'),
  array: fc.boolean(),
  nargs: fc.constantFrom(1, 2),
  requiresArg: fc.boolean(),
  normalize: fc.boolean(),
  default: fc.constantFrom('d', 3),
  coerce: fc.constant((value) => ({ coerced: value })),
}).chain((all) =>
  fc
    .subarray(Object.entries(all), { maxLength: Math.min(2, Object.keys(all).length) })
    .map(Object.fromEntries),
);
const aliased = (alias) => option.map((settings) => ({ ...settings, alias }));
const positional = some({ type: fc.constantFrom('string', 'number') });

const switches = PARSER_SETTINGS.filter(([, value]) => typeof value === 'boolean').map(([name]) => name);
const configuration = fc.dictionary(fc.constantFrom(...switches), fc.boolean(), {
  maxKeys: 4,
  noNullPrototype: true,
});

const anyProgram = fc.record({
  options: some({ x: option, 'max-y': aliased('y'), v: option, 'plot.min': option }),
  inner: some({ z: option, x: option }),
  command: fc.option(
    fc.constantFrom('go', 'go <a>', 'go [a] [rest..]', 'go <a|b> <rest..>', '$0 [a] [rest..]'),
  ),
  positionals: some({ a: positional, rest: positional }),
  nested: fc.boolean(),
  strict: fc.boolean(),
  configuration,
  asString: fc.boolean(),
});

function seenByProgram(
  yargs,
  { options, inner, command, positionals, nested, strict, configuration, asString },
  words,
) {
  const seen = [];
  const see = (argv) => void seen.push(structuredClone(argv));
  const build = (c) =>
    Object.entries(positionals).reduce((y, [key, settings]) => y.positional(key, settings), c.options(inner));
  const addCommand = (y) => y.command(command, '', build, see);
  const instance = yargs()
    .options(options)
    .parserConfiguration(configuration)
    .strict(strict)
    .middleware(see, true)
    .showHelpOnFail(false);
  if (command) addCommand(nested ? instance.command('top', '', addCommand) : instance);
  // yargs trims a string, so a form feed at its start would uncover an affected word.
  const args = asString && !/^ *\f/.test(words.join(' ')) ? words.join(' ') : words;
  try {
    instance.parse(args, (error, argv, output) => seen.push(error?.message, argv, output));
  } catch (error) {
    seen.push(error.message);
  }
  return seen;
}

const flags = [
  '--x',
  '-x',
  '--max-y',
  '--maxY',
  '-y',
  '-v',
  '-vx',
  '-z',
  '--plot.min',
  '--other',
  '--no-x',
  '--x=2e3',
  '-x7',
];
const values = ['go', 'top', 'word', '5', '2e3', '-5', '-0.5', 'true', '"a b"'];
const oddities = [
  '--',
  '-',
  '',
  '---',
  '--help',
  '-x-2e3',
  '--x=-1,2',
  '-v1b',
  '-x.y',
  '\f-2e3',
  '\f\v\f-1,2',
  '-x\f1-5',
  '1',
  "'-1e3 -2e3'",
];
const lineOf = (...words) =>
  fc
    .tuple(fc.constantFrom([], ['go'], ['top', 'go']), fc.array(fc.constantFrom(...words), { maxLength: 7 }))
    .map((parts) => parts.flat());

describe.each(versions)('with bare yargs %s as the oracle', (version, yargs) => {
  const hooked = withNegativeNumbers(yargs);
  // Bare 17.0.1 runs a coerce function twice in a nested command, where the hook runs it once.
  const program =
    version === '17.0.1' ? anyProgram.map((setUp) => ({ ...setUp, nested: false })) : anyProgram;

  test('a line with no affected word parses identically', () => {
    holdsFor(300, program, lineOf(...flags, ...values, ...oddities), (setUp, words) => {
      expect(seenByProgram(hooked, setUp, words)).toEqual(seenByProgram(yargs, setUp, words));
    });
  });

  test('-7.25e1 lands wherever -72.5 does', () => {
    const line = lineOf(...flags, ...values, '\f-2e3', ...Array(8).fill('-72.5'));
    holdsFor(300, program, line, (setUp, words) => {
      // There -72.5 is itself a flag; see the tests of bare yargs.
      fc.pre(version === '18' || setUp.configuration['short-option-groups'] !== false);
      // And there it is an unknown option.
      fc.pre(version !== '17.0.1' || !setUp.configuration['unknown-options-as-args']);
      const respelled = words.map((word) => (word === '-72.5' ? '-7.25e1' : word));
      const actual = JSON.stringify(seenByProgram(hooked, setUp, respelled));
      expect(actual.replaceAll('-7.25e1', '-72.5')).toBe(JSON.stringify(seenByProgram(yargs, setUp, words)));
    });
  });
});
