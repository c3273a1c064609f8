// Bare yargs is the oracle for programs that wait, print late, or call one instance again and again.
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { withNegativeNumbers } from 'yargs-numeric';
import { holdsForAsync } from '../support/property.js';
import { versions } from '../support/yargs.js';

afterEach(() => vi.restoreAllMocks());

/** A step is sync, async but with nothing to wait for, or waits as for a file. */
const delay = fc.constantFrom('sync', 'sync', 'async', 'waits');
function after(how, action) {
  return how === 'sync' ? action() : (how === 'async' ? Promise.resolve() : setImmediate()).then(action);
}

const line = fc
  .tuple(
    fc.constantFrom('', '', 'a.txt', 'go 1', 'go', 'top', 'top sub 2', 'top b.txt'),
    fc.subarray(['--version', '--out x', '--size 5', '--size', '--what'], { maxLength: 2 }),
    fc.constantFrom('', '', '--help'),
  )
  .map((parts) => parts.flat().join(' ').trim());

const call = fc.record({
  how: fc.constantFrom('parse', 'parse', 'callback', 'callback', 'argv', 'getHelp', 'showHelp'),
  line,
});

const program = fc.record({
  line,
  delays: fc.record({
    builder: fc.constantFrom('sync', 'async', 'waits'),
    early: delay,
    late: delay,
    handler: delay,
  }),
  declaresFirst: fc.boolean(),
  defaultCommands: fc.constantFrom([], ['top level'], ['top level'], ['in top'], ['top level', 'in top']),
  failure: fc.constantFrom('print', 'throw', 'handler'),
  strict: fc.boolean(),
  hasOwnCoerce: fc.boolean(),
  /** A call that one of the program's own functions makes on its instance, once in each parse. */
  nested: fc.option(fc.record({ from: fc.constantFrom('builder', 'early', 'late', 'handler'), call }), {
    freq: 2,
  }),
});

/** A nested call that fails, writes help or runs a builder inside a builder spoils the outer parse of bare yargs. */
const STUCK = 'stuck';

/** Gives a function that makes a call on one instance, and tells all that it led to. */
function start(
  yargs,
  { line, delays, declaresFirst, defaultCommands, failure, strict, hasOwnCoerce, nested },
) {
  const events = [];
  const note = (...event) => void events.push(JSON.stringify(event));
  const cli = yargs(line)
    .scriptName('cli')
    .version('1')
    .locale('en')
    .wrap(null)
    .exitProcess(false)
    .strict(strict);

  function perform({ how, line: text }) {
    const failed = ({ message }) => note('threw', message);
    const calls = {
      parse: () => cli.parse(text),
      callback: () =>
        cli.parse(text, (error, argv, output) => note('callback', error?.message, argv, output)),
      argv: () => cli.argv,
      getHelp: () => cli.getHelp(),
      showHelp: () => void cli.showHelp('log'),
    };
    try {
      const result = calls[how]();
      return result?.then ? result.then((late) => note('resolved', late), failed) : note('returned', result);
    } catch (error) {
      return failed(error);
    }
  }

  let pending;
  function step(place, action) {
    return after(delays[place], () => {
      action();
      if (pending?.from !== place) return undefined;
      pending = undefined;
      const before = events.length;
      const result = perform(nested.call);
      const hasRunBuilder = place === 'builder' && /^\["builder"/m.test(events.slice(before).join('\n'));
      if (hasRunBuilder || /help/i.test(JSON.stringify(nested.call))) events.push(STUCK);
      const checkForFailure = () => {
        if (/^\["(threw|callback)","/m.test(events.slice(before).join('\n'))) events.push(STUCK);
      };
      return result ? result.then(checkForFailure) : checkForFailure();
    });
  }
  const handler = (name) => (argv) => step('handler', () => note(name, argv));
  const builder = (name, declare) => (c) => {
    note('builder', name);
    if (declaresFirst) declare(c);
    return step('builder', () => declaresFirst || declare(c));
  };
  // By design, the hook runs it for a later or a nested line too, and on 17.0.1 only once in nested commands.
  const coerce = hasOwnCoerce && !nested ? (path) => (note('coerce', path), `<${path}>`) : undefined;
  const addDefault = (c, name) =>
    defaultCommands.includes(name) &&
    c.command(
      '$0 [file]',
      'Convert',
      builder(name, (y) => y.option('out', { describe: 'Output' }).example('a', 'b')),
      handler(name),
    );

  cli.middleware((argv) => step('early', () => note('early', argv)), true);
  cli.middleware((argv) => step('late', () => note('late', argv)));
  cli.option('size', { type: 'number', requiresArg: true, describe: 'Size' });
  cli.command(
    'go <n>',
    'Go',
    builder('go', (c) => c.option('out', { coerce })),
    handler('go'),
  );
  const top = (c) =>
    addDefault(
      c.command(
        'sub <n>',
        'Sub',
        builder('sub', (y) => y.option('out', { global: false })),
        handler('sub'),
      ),
      'in top',
    );
  cli.command('top', 'Top', builder('top', top), handler('top'));
  addDefault(cli, 'top level');
  if (failure !== 'print') cli.fail(failure === 'handler' && ((message) => note('fail', message)));

  return async (next) => {
    for (const level of ['log', 'error']) {
      vi.spyOn(console, level).mockImplementation((text) => note(level, text));
    }
    const crashed = () => note('crashed');
    process.on('unhandledRejection', crashed);
    pending = next.how.endsWith('Help') ? undefined : nested;
    await perform(next);
    // Help may come after the result.
    for (let turn = 0; turn < 16; turn++) await setImmediate();
    process.off('unhandledRejection', crashed);
    return events.splice(0);
  };
}

describe.each(versions)('with bare yargs %s as the oracle', (_version, yargs) => {
  /** Gives the events of each call that could be compared. */
  async function compare(setUp, series) {
    const [bare, hooked] = [start(yargs, setUp), start(withNegativeNumbers(yargs), setUp)];
    const compared = [];
    let latest = setUp.line;
    for (const [index, next] of series.entries()) {
      const expected = await bare(next);
      if (expected.includes('["crashed"]')) break;
      // Once an earlier call has left its mark on bare yargs, it is no oracle: each-parse-alone.spec.js takes over.
      if (index > 0 && String(expected) !== String(await start(yargs, { ...setUp, line: latest })(next))) {
        break;
      }
      const length = expected.indexOf(STUCK) + 1 || Infinity;
      expect((await hooked(next)).slice(0, length)).toEqual(expected.slice(0, length));
      if (expected.includes(STUCK)) break;
      if (['parse', 'callback'].includes(next.how)) latest = next.line;
      compared.push(expected.join('\n'));
    }
    return compared;
  }

  test('a series of calls gives the same results, help and calls, for as long as bare yargs works', async () => {
    const calls = fc.array(call, { minLength: 1, maxLength: 3 });
    await holdsForAsync(300, program, calls, async (setUp, series) => void (await compare(setUp, series)));
  });

  describe('the comparison with bare yargs reaches', () => {
    const delays = { builder: 'sync', early: 'sync', late: 'sync', handler: 'sync' };
    const plain = { line: '', delays, defaultCommands: [], failure: 'print' };
    const parse = (text) => ({ how: 'parse', line: text });

    test('a later line', async () => {
      expect(await compare(plain, [parse('go 1'), parse('top sub 2')])).toHaveLength(2);
    });

    test('a line that a handler parses', async () => {
      const nested = { from: 'handler', call: parse('--size 5') };
      expect(await compare({ ...plain, nested }, [parse('go 1')])).toEqual([
        expect.stringMatching(/^\["returned".*"size":5/m),
      ]);
    });

    test('help that comes after the result', async () => {
      const setUp = { ...plain, delays: { ...delays, builder: 'waits' }, defaultCommands: ['top level'] };
      const lateHelp = /^\["returned".*\n(.*\n)*\["log",".*Output/m;
      expect(await compare(setUp, [parse('--help')])).toEqual([expect.stringMatching(lateHelp)]);
    });
  });
});
