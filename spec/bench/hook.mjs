// What the hook costs on programs and values that are large, beside the same coercers on bare yargs.
import yargs from 'yargs';
import { int, list, sequence, withNegativeNumbers } from 'yargs-numeric';
import { duration, median, times } from './measure.mjs';

const ids = Array.from({ length: 2e6 }, (_, index) => index);

/** Each gets a factory, and gives the action to time. */
const PROGRAMS = {
  'A mapped list of 2,000,000 items from config is refused'(factory) {
    const cli = factory([]).option('ids', { coerce: list(int()).map(String) });
    return () =>
      cli
        .config({ ids })
        .fail(() => {})
        .parseSync();
  },
  '--frames 1-1000000, with a second parse'(factory) {
    const cli = factory('--frames 1-1000000');
    let calls = 0;
    cli.middleware(() => (calls++ === 0 ? cli.parseSync() : undefined), true);
    return () => cli.option('frames', { coerce: sequence() }).parseSync();
  },
  'Line 250, if middleware declares an aliased option on each'(factory) {
    const cli = factory();
    cli.middleware(() => void cli.option('wait', { alias: 'w', coerce: int() }), true);
    for (let line = 1; line < 250; line++) cli.parseSync('-w 3');
    return () => cli.parseSync('-w 3');
  },
};

function time(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

for (const [title, prepare] of Object.entries(PROGRAMS)) {
  const rounds = Array.from({ length: 7 }, () =>
    [yargs, withNegativeNumbers(yargs)].map((factory) => time(prepare(factory))),
  );
  const [bare, hooked] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
  console.log(`\n${title}\n  bare ${duration(bare)}, hooked ${duration(hooked)}: ${times(hooked / bare)}`);
}
