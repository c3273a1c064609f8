import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROUNDS = 21;
const ROUND_MS = 40;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Keeps results alive, so that the compiler cannot drop the work. */
export const sink = { last: undefined };

function timeCalls(run, inputs, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.last = run(inputs[call % inputs.length]);
  return performance.now() - start;
}

/** Median milliseconds a call for each `[run, inputs]`, taking turns so that all meet the same noise. */
export function race(entrants) {
  const calls = entrants.map(([run, inputs]) => {
    let count = inputs.length;
    while (timeCalls(run, inputs, count) < ROUND_MS) count *= 2;
    return count;
  });
  const times = entrants.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const index = (round + turn) % entrants.length;
      times[index].push(timeCalls(...entrants[index], calls[index]) / calls[index]);
    }
  }
  return times.map(median);
}

export function duration(ms) {
  if (ms < 1e-3) return `${(ms * 1e6).toFixed(0)} ns`;
  return ms < 1 ? `${(ms * 1e3).toPrecision(3)} µs` : `${ms.toPrecision(3)} ms`;
}

export const times = (ratio) => `${ratio.toFixed(2)}x`;

/** Runs a script of this folder in a new process, and gives the JSON that it prints. */
export function child(flags, script, ...args) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  // With `NODE_EXTRA_CA_CERTS`, say, every process starts much later, which would flatter each ratio.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
  return JSON.parse(execFileSync(process.execPath, [...flags, path, ...args], { encoding: 'utf8', env }));
}
