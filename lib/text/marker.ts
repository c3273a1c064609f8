// `rewriteArgv` puts a marker before values such as `-2e-3`. Coercers take it out, so they need no `restoreArgv`.
// A marker needs no knowledge of the options. Joining with `=` would break `--verbose -2e-3`, arrays and positionals.
// Respelling as `-0.002` would change the user's text, and could not help ranges.
import { isDigit } from './characters.js';

/** White space, so that `Number()` skips it. */
export const MARKER = '\f';
/** Put before a marker that opens a command line given as one string, which is trimmed before parsing. */
export const TRIM_GUARD = '\u2060';

/** Where a marker can stand: `\f-2e-3`, `-p\f1-5`, and the `\f1-5` that the parser leaves of that. */
const MARKED = /^(?:\u2060|(-[A-Za-z]+))?\f(?=-?\.?\d|-Infinity)/;
/** `-5`, `5` and `5s` are never marked, so a form feed before one of them was typed. */
const NEVER_MARKED = /\f(-?\d+(\.\d+)?|(?!0x)\d+[a-z]+)$/i;

export function withoutMarker(text: string): string {
  // Most values open with a digit, and no marked one does.
  const match = !isDigit(text.charCodeAt(0)) && MARKED.exec(text);
  return match && !NEVER_MARKED.test(text) ? (match[1] ?? '') + text.slice(match[0].length) : text;
}
