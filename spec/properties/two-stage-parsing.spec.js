// Programs that declare a coercer before the hook or after the parser, and that read their line more than once.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { int, withNegativeNumbers } from 'yargs-numeric';
import { holdsForAsync } from '../support/property.js';
import { quiet, versions } from '../support/yargs.js';

const CAP = 5000;

const step = fc.record({
  does: fc.constantFrom('declare', 'declare', 'declare once', 'read', 'merge', 'merge a new parse', 'cap'),
  isEarly: fc.boolean(),
  isAsync: fc.boolean(),
});
const program = fc.record({
  declared: fc.constantFrom(
    'in the factory',
    'in a hooked factory',
    'first',
    'last',
    'in the builder',
    'never',
  ),
  steps: fc.array(step, { maxLength: 4 }),
  isString: fc.boolean(),
  isShared: fc.boolean(),
  givesText: fc.boolean(),
  needsText: fc.constantFrom(false, false, true),
  hasCommand: fc.boolean(),
});
const texts = fc.array(fc.constantFrom('2', '9', '9', '1e1', 'abc'), { minLength: 1, maxLength: 3 });

/** In a factory of the author's, only `type: 'string'` keeps the text that `requireText` needs. */
function hasMap({ needsText, givesText, declared, isString }) {
  return !needsText || givesText || (declared === 'in the factory' && !isString);
}

/** Gives a function that parses `--wait text`, and tells what `map`, the handler and the caller got. */
function start(yargs, hook, setUp) {
  const { declared, steps, isString, isShared, givesText, hasCommand } = setUp;
  let seen, args, isNested;
  const form = givesText ? String : Number;
  const mapped = () => int().map((seconds) => (seen.mapped.push(seconds), form(seconds * 1000)));
  // It has no `map`, but does not take its own result either.
  const make = hasMap(setUp) ? mapped : () => int({ units: { '': 1000 }, requireText: true });
  const shared = make();
  function declare(instance) {
    return instance.option('wait', { coerce: isShared ? shared : make(), string: isString });
  }

  const inner = declared === 'in a hooked factory' ? hook(yargs) : yargs;
  const cli = quiet(hook(() => (declared.endsWith('factory') ? declare(inner()) : inner()))());
  async function readAgain(...line) {
    isNested = true;
    try {
      const argv = await cli.parseAsync(...line);
      seen.reads.push(argv.wait);
      return argv;
    } finally {
      isNested = false;
    }
  }
  let isDeclared = false;
  const actions = {
    declare: () => void declare(cli),
    'declare once': () => void (isDeclared ||= !!declare(cli)),
    read: () => (isNested ? undefined : readAgain().then(() => undefined)),
    merge: () => (isNested ? undefined : readAgain()),
    'merge a new parse': () => (isNested ? undefined : readAgain(args)),
    cap: (argv) => void (argv.wait > CAP && (argv.wait = form(CAP))),
  };

  if (declared === 'first') declare(cli);
  for (const { does, isEarly, isAsync } of steps) {
    cli.middleware(isAsync ? async (argv) => actions[does](argv) : (argv) => actions[does](argv), isEarly);
  }
  if (declared === 'last') declare(cli);
  const builder = (c) => void (declared === 'in the builder' && declare(c));
  cli.command('go', '', builder, ({ wait }) => void (isNested || seen.values.push(wait)));

  return async (text) => {
    seen = { mapped: [], reads: [], values: [] };
    args = [...(hasCommand ? ['go'] : []), '--wait', text];
    try {
      seen.values.push((await cli.parseAsync(args)).wait);
    } catch ({ message }) {
      seen.error = message;
    }
    return seen;
  };
}

const isChecked = ({ declared, steps, hasCommand }) =>
  declared === 'in the builder'
    ? hasCommand
    : declared !== 'never' || steps.some(({ does }) => does === 'declare');

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('map gets only what was typed, and the program gets its result', async () => {
    await holdsForAsync(1500, program.filter(isChecked), texts, async (setUp, series) => {
      const parse = start(yargs, withNegativeNumbers, setUp);
      for (const text of series) {
        const { mapped, values, error } = await parse(text);
        if (text === 'abc') {
          expect({ mapped, values, error }).toEqual({
            mapped: [],
            values: [],
            error: expect.stringContaining('"abc"'),
          });
          continue;
        }
        const typed = Number(text);
        expect([error, new Set(mapped)]).toEqual([undefined, new Set(hasMap(setUp) ? [typed] : [])]);
        const isCapped = setUp.steps.some(({ does }) => does === 'cap');
        const allowed = [typed * 1000, ...(isCapped ? [Math.min(typed * 1000, CAP)] : [])];
        expect(values).toHaveLength(setUp.hasCommand ? 2 : 1);
        for (const value of values) expect(allowed.map(setUp.givesText ? String : Number)).toContain(value);
      }
    });
  });

  test('where bare yargs converts the first line once, the hook gives the same', async () => {
    let compared = 0;
    const declaresOnce = (setUp) =>
      isChecked(setUp) && !setUp.steps.some(({ does }) => does.startsWith('declare'));
    await holdsForAsync(500, program.filter(declaresOnce), async (setUp) => {
      const bare = await start(yargs, (factory) => factory, setUp)('9');
      // Bare yargs often hands out the 9 unconverted, and is no oracle then.
      if (bare.mapped.length !== 1 || [...bare.reads, ...bare.values].some((value) => Number(value) < CAP)) {
        return;
      }
      compared++;
      expect((await start(yargs, withNegativeNumbers, setUp)('9')).values).toEqual(bare.values);
    });
    expect(compared).toBeGreaterThan(0);
  });
});
