// A new instance is the oracle for a used one.
import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { float, int, sequence, withNegativeNumbers } from 'yargs-numeric';
import { after } from '../support/async.js';
import { holdsForAsync } from '../support/property.js';
import { versions } from '../support/yargs.js';

/** How many turns of the event loop a step waits; 0 for one that is sync. */
const delay = fc.constantFrom(0, 0, 1, 2, 5);
const program = fc.record({
  failure: fc.constantFrom('throw', 'handler', 'callback'),
  hasCommands: fc.constantFrom(true, true, false),
  hasDefaultCommand: fc.boolean(),
  strict: fc.boolean(),
  delays: fc.record({ builder: delay, early: delay, late: delay, handler: delay }),
});
const line = fc
  .tuple(
    fc.constantFrom(
      '',
      '',
      'move 1 2',
      'move 1',
      'move x',
      'move',
      'top go 1-3',
      'top go 3-1',
      'top',
      'crash',
      'hello',
    ),
    fc.subarray(
      [
        '--n 1_0',
        '--n x',
        '--m -2e-3',
        '--m 1e-999',
        '--role guest',
        '--role admin',
        '--own a',
        '--help',
        '--need',
      ],
      { maxLength: 2 },
    ),
  )
  .map((parts) => parts.flat().join(' ').trim());

/** An instance, and `send`, which gives all that a line led to. Each handler logs its result into `handled`. */
function start(yargs, { failure, hasCommands, hasDefaultCommand, strict, delays }) {
  const [handled, failures] = [[], []];
  const handler = (argv) => after(delays.handler, () => void handled.push(structuredClone(argv)));
  const builder = (declare) => (c) => after(delays.builder, () => void declare(c));
  const cli = withNegativeNumbers(yargs)()
    .exitProcess(false)
    .locale('en')
    .wrap(null)
    .strict(strict)
    .middleware(() => after(delays.early, () => {}), true)
    .options({
      n: { coerce: int() },
      need: { coerce: int(), requiresArg: true },
      role: { choices: ['guest'] },
    })
    .coerce('own', (text) => `<${text}>`)
    .middleware(() => after(delays.late, () => {}));
  if (hasCommands) {
    const go = (c) =>
      c.positional('p', { coerce: sequence() }).option('m', { coerce: float(), global: false });
    cli
      .command(
        'move <from> [to]',
        'Move',
        builder((c) => c.coerce(['from', 'to', 'm'], float())),
        handler,
      )
      .command(
        'top',
        'Top',
        builder((c) => c.command('go <p..>', 'Go', builder(go), handler)),
      )
      .command('crash', 'Crash', {}, () => JSON.parse('{'));
    if (hasDefaultCommand) cli.command('$0', 'Run', { m: { coerce: float(), default: '0.5' } }, handler);
  }
  if (failure !== 'callback') {
    cli.fail(failure === 'handler' && ((message, error) => failures.push(message ?? error.message)));
  }

  async function send(text) {
    const outcome = {};
    const callback = (error, _argv, output) => Object.assign(outcome, { error: error?.message, output });
    const rest = failure === 'callback' || text.includes('--help') ? [callback] : [];
    try {
      outcome.argv = structuredClone(await cli.parseAsync(text, ...rest));
    } catch (error) {
      outcome.error = error.message;
    }
    return outcome;
  }
  return { cli, send, handled, failures };
}

// `getHelp()` parses the latest line again, and prints if that holds --help.
beforeAll(() => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  return () => log.mockRestore();
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('any series of lines gives on one instance what each gives on a new one', async () => {
    const steps = fc.array(fc.tuple(line, fc.constantFrom(false, false, true)), {
      minLength: 2,
      maxLength: 5,
    });
    await holdsForAsync(120, program, steps, async (setUp, series) => {
      const used = start(yargs, setUp);
      const effectsOf = async ({ send, handled, failures }, text) => [
        await send(text),
        handled.splice(0),
        failures.splice(0),
      ];
      for (const [text, writesHelp] of series) {
        if (writesHelp) await used.cli.getHelp();
        expect(await effectsOf(used, text)).toEqual(await effectsOf(start(yargs, setUp), text));
      }
    });
  });

  /** Sends each line after its number of turns, and gives the instance that took them all. */
  async function checkOverlapping(setUp, series) {
    const shared = start(yargs, setUp);
    const outcomes = await Promise.all(series.map(([text, turns]) => after(turns, () => shared.send(text))));
    // Where a command is involved, yargs may drop a line, or take one for another. What it hands over is checked.
    for (const { n, need, from = 0, to = 0, p = [] } of shared.handled) {
      expect([[undefined, 10].includes(n), need, typeof from, typeof to, typeof (p[0] ?? 0)]).toEqual([
        true,
        undefined,
        'number',
        'number',
        'number',
      ]);
    }
    if (
      setUp.hasCommands ||
      setUp.failure === 'callback' ||
      series.some(([text]) => text.includes('--help'))
    ) {
      return shared;
    }

    const failures = [];
    for (const [index, outcome] of outcomes.entries()) {
      const alone = start(yargs, setUp);
      expect(outcome).toEqual(await alone.send(series[index][0]));
      failures.push(...alone.failures);
    }
    expect(shared.failures.toSorted()).toEqual(failures.toSorted());
    return shared;
  }

  test('overlapping parses never hand over an unchecked value, nor swallow a failure', async () => {
    const steps = fc.array(fc.tuple(line, fc.nat(12)), { minLength: 2, maxLength: 4 });
    await holdsForAsync(
      150,
      program,
      steps,
      async (setUp, series) => void (await checkOverlapping(setUp, series)),
    );
  });

  test('the check of overlapping parses meets both handled and refused lines', async () => {
    const setUp = {
      failure: 'handler',
      strict: false,
      delays: { builder: 0, early: 2, late: 0, handler: 1 },
    };
    const overlap = (hasCommands, ...lines) =>
      checkOverlapping(
        { ...setUp, hasCommands },
        lines.map((text, turns) => [text, turns]),
      );
    const { handled } = await overlap(true, 'move 1 2', 'move 3 4 --n 1_0');
    expect(handled[0]).toMatchObject({ from: 1, to: 2 });
    const { failures } = await overlap(false, '--n x', '--n 1_0');
    expect(failures).toEqual([expect.stringContaining('"x"')]);
  });
});
