/** Values in one array, unless `maxSize` says otherwise. */
export const MAX_VALUES = 1_000_000;
/** Characters of text in one value, repeated options added up. */
export const MAX_CHARACTERS = 4_000_000;
/** Digits in one exact number, written out or implied by an exponent. */
export const MAX_DIGITS = 1000;
/** Levels of arrays inside arrays; also what stops an array that holds itself. */
export const MAX_DEPTH = 16;
