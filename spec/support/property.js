import fc from 'fast-check';

/** How many of its runs a property makes: a fifth in `npm test`, all in `test:full`, and more in `test:long`. */
export const SCALE = { full: 1, long: 8 }[import.meta.env.MODE] ?? 0.2;

/** Long runs take a new seed each time, unless SEED is set. The others take a fixed one. */
function settingsFor(runs) {
  const seed = Number(process.env.SEED ?? (SCALE > 1 ? Date.now() : 1));
  return { seed, numRuns: Math.ceil(runs * SCALE) };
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
