/** Values in one array, and in all arrays of one value together, unless `maxSize` says otherwise. */
export const MAX_VALUES = 1_000_000;
/** Characters of text in one value, repeated options added up. */
export const MAX_CHARACTERS = 4_000_000;
/** Digits in one exact number, written out or implied by an exponent. */
export const MAX_DIGITS = 1000;
/** Levels of arrays inside arrays; also what stops an array that holds itself. */
export const MAX_DEPTH = 16;
/** Values that come from factors in one sequence. */
export const MAX_FACTOR_VALUES = 10_000;
/** Exclusions in one sequence. */
export const MAX_EXCLUSIONS = 10_000;
