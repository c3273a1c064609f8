/** Longer text is shortened when it is quoted. */
export const QUOTE_WIDTH = 48;

// Controls, bidirectional and zero-width marks, and halves of surrogate pairs that shortening split.
const UNPRINTABLE =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f\x7f-\x9f\xad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u206f\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Makes text safe to print on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Drops the middle of long text. */
export function shorten(text: string, width: number = QUOTE_WIDTH): string {
  return text.length <= width ? text : `${text.slice(0, width / 2)}…${text.slice(-width / 4)}`;
}

/** The stretch of long text that surrounds `at`. */
export function excerpt(text: string, at: number): string {
  const from = Math.max(0, Math.min(at - QUOTE_WIDTH / 3, text.length - QUOTE_WIDTH));
  const to = from + QUOTE_WIDTH;
  return `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

/** "1 value", "2,000 values". */
export function counted(count: number, noun: string): string {
  // Not toLocaleString, whose first call loads locale data and slows start-up.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b or c". */
export function either(phrases: readonly string[]): string {
  const last = phrases.at(-1) ?? '';
  if (phrases.length < 2) return last;
  return `${phrases.slice(0, -1).join(', ')}${phrases.some((phrase) => phrase.includes(' ')) ? ',' : ''} or ${last}`;
}

export const LAST_WINS = '; if repeated, the last counts';

/** The marks that a word or unit takes up, for `Reader.reserved`. */
export function marksIn(word: string): string[] {
  return [word.toLowerCase(), word.toUpperCase()].flatMap((cased) => [cased, ...cased]);
}
