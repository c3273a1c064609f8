// Times start-up.mjs as a whole process. Name some shapes as arguments to time only those.
import { child, duration, median, times } from './measure.mjs';

const SHAPES = {
  'no commands': '12 options and no commands',
  'one command': 'one command of 12 options',
  'large command': 'one command of 60 options, half of them numeric',
};
const WAYS = ['bare', 'hook'];

/** Milliseconds from the start of the process to its exit. */
function timeProcess(way, shape) {
  const start = performance.now();
  child([], 'start-up.mjs', way, shape);
  return performance.now() - start;
}

for (const shape of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHAPES)) {
  console.log(`\nA whole process on yargs 18, with ${SHAPES[shape]}`);
  // They take turns, and each is compared with the bare process of its own round.
  const rounds = Array.from({ length: 61 }, () => WAYS.map((way) => timeProcess(way, shape)));
  WAYS.forEach((way, index) => {
    const figure = (from) => median(rounds.map((round) => from(round[index], round[0])));
    const [ms, extra, ratio] = [(own) => own, (own, bare) => own - bare, (own, bare) => own / bare].map(
      figure,
    );
    console.log(
      `  ${way.padEnd(24)}${duration(ms).padStart(10)}  ${times(ratio)} bare, ${extra.toFixed(0)} ms more`,
    );
  });
}
