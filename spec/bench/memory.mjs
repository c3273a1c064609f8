// Prints the bytes that one call allocates. It is run with a young generation so large that nothing is collected.
import { median, sink } from './measure.mjs';
import { scaling, useLazy } from './workloads.mjs';

const [name, size] = process.argv.slice(2);
const { make, run } = scaling[name] ?? { make: () => size, run: useLazy };
const input = make(Number(size));
const calls = scaling[name] ? 1 : 1000;

const samples = Array.from({ length: 31 }, () => {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let call = 0; call < calls; call++) sink.last = run(input);
  return (process.memoryUsage().heapUsed - before) / calls;
});
console.log(median(samples));
