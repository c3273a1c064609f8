// Prints how each oversized input ends, and how long it took. Meant to run under a small heap.
import { oversizedCases } from '../../fixtures/cases/oversized.js';

const outcomes = oversizedCases.map(([title, coercer, make]) => {
  const input = make();
  const start = performance.now();
  try {
    coercer(input);
    return { title };
  } catch ({ code, message }) {
    return { title, code, message, ms: performance.now() - start };
  }
});
console.log(JSON.stringify(outcomes));
