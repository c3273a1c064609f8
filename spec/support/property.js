import fc from 'fast-check';

export const isLong = import.meta.env.MODE === 'long';

/** Short runs use one fixed seed. Long runs are 100 times as many, on a new seed unless SEED is set. */
export function holdsFor(runs, ...arbitrariesAndCheck) {
  const seed = Number(process.env.SEED ?? (isLong ? Date.now() : 1));
  fc.assert(fc.property(...arbitrariesAndCheck), { seed, numRuns: isLong ? runs * 100 : runs });
}
