// What a tuple, list or `oneOf` must know about its members. It has traits too, as it can be a member in turn.

export interface Traits {
  /** Whether one value is one piece of text, as `5` and `3-12` are. False for sequences, tuples and lists. */
  readonly isSingle: boolean;
  /** Whether an array is one value, as `[3, 12]` is, and not the same option given twice. */
  readonly takesArray: boolean;
  /** Whether the option may be given with no value. */
  readonly takesFlag: boolean;
  /** Whether it has the keyword `''`, and so may be the empty side of `x256`. */
  readonly takesEmpty: boolean;
  /** Whether one of its keywords gives `null`. Then `null` is that result, and not an absent value. */
  readonly takesNull: boolean;
  /** Whether a number with no unit, such as `5`, can be a whole value. */
  readonly takesPlainNumber: boolean;
  /** Whether some part is free text, whose quotes and brackets must be kept. */
  readonly keepsText: boolean;
  /** Whether a result comes from an author's function, and so is not valid input again. */
  readonly callsAuthor: boolean;
  /** Whether some part has `requireText`. */
  readonly needsText: boolean;
  /** Marks that have a meaning inside one value, and so cannot separate two. */
  readonly marks: readonly string[];
  /** Units in lower case. One may follow its number after a blank: `250 ms`. */
  readonly units: readonly string[];
  /** Words in lower case, each a value by itself. */
  readonly words: readonly string[];
  /** Whether a value can be a range, which goes on across the blanks in `3 - 12`. */
  readonly hasRanges: boolean;
  /** Whether a value can be a sum, so that `1m 30s` may be one value. */
  readonly hasSums: boolean;
  /** Whether some part is a duration that needs no unit. */
  readonly takesPlainDuration: boolean;
  /** The values that a `maxSize` above the default allows; else 0. */
  readonly raisedCap: number;
  /** How many numbers count as one value: 2 for a pair, also in a list. */
  readonly width: number;
}

/**
 * The traits of a reader with these members. `own` is what it adds: a reader with no members states only those.
 * A `choice` is any one of its members; a `row` holds several values side by side.
 */
export function combineTraits(
  kind: 'choice' | 'row',
  members: readonly { readonly traits: Traits }[],
  own: Partial<Traits> = {},
): Traits {
  const all = [...members.map(({ traits }) => traits), own];
  const isRow = kind === 'row';
  const widths = members.map(({ traits }) => traits.width);
  return {
    isSingle: !isRow && all.every(({ isSingle = true }) => isSingle),
    takesArray: isRow || all.some(({ takesArray }) => takesArray),
    takesFlag: !isRow && all.some(({ takesFlag }) => takesFlag),
    takesEmpty: !isRow && all.some(({ takesEmpty }) => takesEmpty),
    takesNull: !isRow && all.some(({ takesNull }) => takesNull),
    takesPlainNumber: own.takesPlainNumber ?? all.some(({ takesPlainNumber }) => takesPlainNumber),
    keepsText: all.some(({ keepsText }) => keepsText),
    callsAuthor: all.some(({ callsAuthor }) => callsAuthor),
    needsText: all.some(({ needsText }) => needsText),
    marks: all.flatMap(({ marks = [] }) => marks),
    units: all.flatMap(({ units = [] }) => units),
    words: all.flatMap(({ words = [] }) => words),
    hasRanges: all.some(({ hasRanges }) => hasRanges),
    hasSums: all.some(({ hasSums }) => hasSums),
    takesPlainDuration: all.some(({ takesPlainDuration }) => takesPlainDuration),
    raisedCap: all.reduce((sum, { raisedCap = 0 }) => sum + raisedCap, 0),
    width: isRow ? widths.reduce((sum, width) => sum + width, 0) : Math.max(1, ...widths),
  };
}

/** The traits of a reader with no members. */
export function leafTraits(own: Partial<Traits>): Traits {
  return combineTraits('choice', [], own);
}

/** Whether a result may be read again, and then gives itself. */
export function takesOwnResult({ callsAuthor, needsText }: Traits): boolean {
  return !callsAuthor && !needsText;
}

/** The marks that a word or unit takes up: itself and its letters, in either case. */
export function marksIn(word: string): string[] {
  return [word.toLowerCase(), word.toUpperCase()].flatMap((cased) => [cased, ...cased]);
}
