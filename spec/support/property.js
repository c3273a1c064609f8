import fc from 'fast-check';

/** `npm test` makes a fifth of a property's runs. `test:full` makes the rest, on a seed of its own. */
const MODES = {
  test: { scale: 0.2, seed: 1 },
  full: { scale: 0.8, seed: 2 },
  long: { scale: 8, seed: Date.now() },
};
const mode = MODES[import.meta.env.MODE];

export const SCALE = mode.scale;

function settingsFor(runs) {
  return {
    seed: Number(process.env.SEED ?? mode.seed),
    numRuns: Math.ceil(runs * SCALE),
    includeErrorInReport: true,
  };
}

export function holdsFor(runs, ...arbitrariesAndCheck) {
  fc.assert(fc.property(...arbitrariesAndCheck), settingsFor(runs));
}

export function holdsForAsync(runs, ...arbitrariesAndCheck) {
  return fc.assert(fc.asyncProperty(...arbitrariesAndCheck), settingsFor(runs));
}

/** A function that picks one of the choices it is given. The same seed gives the same picks. */
export function picker(seed) {
  return (choices) => choices[(seed = (seed * 48271) % (2 ** 31 - 1)) % choices.length];
}

/** `check` gets a picker and its seed. Shrinking so many choices takes minutes, so a failure should name its case. */
export function holdsForPicks(runs, check) {
  holdsFor(runs, fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }))), (seed) => {
    check(picker(seed), seed);
  });
}
