// How what the user typed is shown in a message.
import { folded } from './characters.js';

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

/** A text as it is typed at a shell: in quotes if that would cut or change it. */
export function asOneWord(text: string): string {
  if (/^[\p{L}\d_@%+=:,./-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** Drops the middle of long text. */
export function shorten(text: string, width: number = QUOTE_WIDTH): string {
  return text.length <= width ? text : `${text.slice(0, width / 2)}…${text.slice(-width / 4)}`;
}

/** The name of an option, a variable or a file. It may come from outside, and so be of any length. */
export function shownName(name: string): string {
  return printable(shorten(name, 100));
}

/** The stretch of long text that surrounds `at`. */
export function excerpt(text: string, at: number): string {
  const from = Math.max(0, Math.min(at - QUOTE_WIDTH / 3, text.length - QUOTE_WIDTH));
  const to = from + QUOTE_WIDTH;
  return `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

/** A part of the input, to build a suggestion from. A long part gets a `…`, so that suggestion is dropped. */
export function typedText(text: string, from: number, to: number): string {
  return folded(shorten(text.slice(from, to)));
}
