export const END = -1;
const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const BANG = 33;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
const NINE = 57;
export const COLON = 58;
export const UNDERSCORE = 95;
/** Not folded to a comma, because a program may use the two as different separators. */
const IDEOGRAPHIC_COMMA = 0x3001;
export const LAST_ASCII = 127;
const LOWER_A = 97;
const LOWER_Z = 122;
const LOWER_CASE_BIT = 32;

/** "Folds" a pasted or full-width character to the ASCII one that it stands for. */
function fold(code: number): number {
  // Full-width forms; the minus sign and short dashes; line and paragraph separators.
  if (code >= 0xff01 && code <= 0xff5e) return code - 0xfee0;
  if (code === 0x2212 || (code >= 0x2010 && code <= 0x2013)) return MINUS;
  if (code === 0x2028 || code === 0x2029) return LINE_FEED;
  return String.fromCharCode(code).trim() === '' ? SPACE : code;
}

/** Folding one character at a time, not the text as a whole, keeps offsets true to what was typed. */
export function codeAt(text: string, at: number): number {
  if (at < 0 || at >= text.length) return END;
  const code = text.charCodeAt(at);
  return code <= LAST_ASCII ? code : fold(code);
}

/** A short text as it is read: for matching words, and for suggestions. */
export function folded(text: string): string {
  return text.replace(/[\x80-\uffff]/g, (char) => String.fromCharCode(fold(char.charCodeAt(0))));
}

/** The spelling by which keywords are compared: ` AUTO` gives `auto`. */
export function asKeyword(word: string): string {
  return folded(word.trim()).toLowerCase();
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

export function isComma(code: number): boolean {
  return code === COMMA || code === IDEOGRAPHIC_COMMA;
}

/** An ASCII letter in lower case; empty for anything else. */
export function letterOf(code: number): string {
  const lower = code | LOWER_CASE_BIT;
  return lower >= LOWER_A && lower <= LOWER_Z ? String.fromCharCode(lower) : '';
}

/** White space within a line. */
export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}

export function isSpace(code: number): boolean {
  return code <= SPACE && (isBlank(code) || (code >= LINE_FEED && code <= CARRIAGE_RETURN));
}

/** The first position from `at` on that is not white space. */
export function skipSpace(text: string, at: number): number {
  while (isSpace(codeAt(text, at))) at++;
  return at;
}

/** Whether one of `names`, which are in lower case, stands at `at` as a whole word. */
export function opensWith(text: string, at: number, names: readonly string[]): boolean {
  return names.some((name) => {
    const typed = folded(text.slice(at, at + name.length + 1)).toLowerCase();
    return name !== '' && typed.startsWith(name) && !/\p{L}/u.test(typed.slice(name.length));
  });
}
