import fc from 'fast-check';

export const isLong = import.meta.env.MODE === 'long';

/** Short runs use one fixed seed. Long runs are 100 times as many, on a new seed unless SEED is set. */
function settingsFor(runs) {
  const seed = Number(process.env.SEED ?? (isLong ? Date.now() : 1));
  return { seed, numRuns: isLong ? runs * 100 : runs };
}

export function holdsFor(runs, ...arbitrariesAndCheck) {
  fc.assert(fc.property(...arbitrariesAndCheck), settingsFor(runs));
}

export function holdsForAsync(runs, ...arbitrariesAndCheck) {
  return fc.assert(fc.asyncProperty(...arbitrariesAndCheck), settingsFor(runs));
}
