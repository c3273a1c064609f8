/** Put before a dash so that a value does not look like a flag. It is white space, so `Number()` skips it. */
export const MARKER = '\f';

/** Put before a marker that opens a command line given as one string, which is trimmed before parsing. */
export const TRIM_GUARD = '\u2060';

const LEADING_MARKER = /^\u2060?\f(?=[-\d])/;

/** A value as it was typed, for coercers that are handed marked words. */
export function skipMarker(text: string): string {
  return text[0] === MARKER || text[0] === TRIM_GUARD ? text.replace(LEADING_MARKER, '') : text;
}
