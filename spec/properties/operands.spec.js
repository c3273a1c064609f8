import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { duration, float, int, list, range, tuple, withNegativeNumbers } from 'yargs-numeric';
import { holdsForAsync } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';

/** Each is a coercer, and rows of [a word, its value]. */
const KINDS = {
  int: [int(), ['7', 7], ['-3', -3], ['+4', 4], ['1e3', 1000], ['0x1f', 31]],
  float: [float(), ['-2e-3', -0.002], ['-.5', -0.5], ['.25', 0.25], ['2e-3', 0.002]],
  duration: [duration({ unit: 's', min: -60 }), ['5s', 5], ['1m30s', 90], ['-1m', -60]],
  point: [tuple([float(), float()]), ['-33.9,151.2', [-33.9, 151.2]], ['1e1,2', [10, 2]]],
  range: [range(), ['-5--3', [-5, -3]], ['3-12', [3, 12]]],
};

const positional = fc.constantFrom(...Object.values(KINDS)).chain(([coerce, ...rows]) =>
  fc.record({
    coerce: fc.constant(coerce),
    rows: fc.array(fc.constantFrom(...rows), { minLength: 1, maxLength: 3 }),
  }),
);

const program = fc.record({
  positionals: fc.array(positional, { minLength: 1, maxLength: 3 }),
  required: fc.nat(3),
  typed: fc.nat(4),
  endsInVariadic: fc.boolean(),
  path: fc.constantFrom([], ['go'], ['top', 'go']),
  isAsync: fc.boolean(),
  strict: fc.boolean(),
  asString: fc.boolean(),
});

/** The usage, and for each positional its name, its coercer, the words that are typed for it and their value. */
function plan({ positionals, required, typed, endsInVariadic }) {
  const parts = positionals.map(({ coerce, rows }, index) => {
    const isVariadic = endsInVariadic && index === positionals.length - 1;
    const given = index < Math.max(required, typed) ? rows.slice(0, isVariadic ? undefined : 1) : [];
    const values = given.map(([, value]) => value);
    const label = `p${index}${isVariadic ? '..' : ''}`;
    return {
      name: `p${index}`,
      usage: index < required ? `<${label}>` : `[${label}]`,
      coerce: isVariadic ? list(coerce) : coerce,
      words: given.map(([word]) => word),
      value: isVariadic ? values : (values[0] ?? []),
    };
  });
  return { parts, words: parts.flatMap(({ words }) => words) };
}

/** For a variadic that is left out, yargs gives now `[]` and now `undefined`. */
function expectValues(argv, parts) {
  expect(parts.map(({ name }) => argv[name] ?? [])).toEqual(parts.map(({ value }) => value));
}

/** What the handler and the caller get, or the error. */
async function seenByProgram(yargs, setUp, parts, words) {
  const { path, isAsync, strict, asString } = setUp;
  const seen = [];
  const see = (argv) => void seen.push(structuredClone(argv));
  const declare = (c) => parts.forEach(({ name, coerce }) => c.positional(name, { coerce }));
  const usage = [path.at(-1) ?? '$0', ...parts.map((part) => part.usage)].join(' ');
  const add = (c) => void c.command(usage, '', isAsync ? async (y) => declare(y) : declare, see);
  const cli = quiet(yargs()).strict(strict).option('v', { type: 'boolean' });
  if (path.length > 1) cli.command('top', '', add);
  else add(cli);
  const args = [...path, ...words];
  try {
    see(await cli.parseAsync(asString ? args.join(' ') : args));
  } catch ({ message }) {
    seen.push(message);
  }
  return seen;
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const hooked = withNegativeNumbers(yargs);

  test('a -- anywhere among numeric positionals changes nothing', async () => {
    await holdsForAsync(300, program, async (setUp) => {
      const { parts, words } = plan(setUp);
      const plain = await seenByProgram(hooked, setUp, parts, ['-v', ...words]);
      expectValues(plain[0], parts);
      for (let at = 0; at <= words.length; at++) {
        expect(await seenByProgram(hooked, setUp, parts, ['-v', ...words.toSpliced(at, 0, '--')])).toEqual(
          plain,
        );
      }
    });
  });

  const commandLine = fc.tuple(
    fc.constantFrom('node', './run.sh', '7z', '2to3', '--port', '-v', '-', 'x5'),
    fc.array(fc.constantFrom('5', '-5', '-2e-3', '5s', '1,2', 'a.txt', '--', '--p0', '-p1-5', '--help'), {
      maxLength: 4,
    }),
  );

  test('words that are passed on to another program arrive as on bare yargs', async () => {
    await holdsForAsync(300, program, commandLine, async (setUp, passedOn) => {
      const { parts, words } = plan(setUp);
      const actual = await seenByProgram(hooked, setUp, parts, [...words, '--', ...passedOn.flat()]);
      // Bare yargs gets no coercers, and plain words in place of those that it would shred.
      const unchecked = parts.map((part) => ({ ...part, coerce: undefined }));
      const line = [...words.map(() => 'w'), '--', ...passedOn.flat()];
      const expected = await seenByProgram(yargs, setUp, unchecked, line);
      const leftOver = (seen) => seen.map((argv) => (argv._ ? [argv._, argv['--']] : argv));
      expect(leftOver(actual)).toEqual(leftOver(expected));
      if (actual[0]._) expectValues(actual[0], parts);
    });
  });
});
