import { isArray } from '../core/input.js';
import { MARKER, TRIM_GUARD } from '../core/marker.js';
import { checkSettings } from '../core/settings.js';
import { isDigitName, markerPosition } from './words.js';

export interface RewriteSettings {
  /** Digits that are short flags, such as `['1']` for `ls -1a`. */
  readonly digitFlags?: readonly string[];
}

export function digitFlagsFrom(owner: string, settings: RewriteSettings): readonly string[] {
  checkSettings(owner, settings, { digitFlags: ['array'] });
  const { digitFlags = [] } = settings;
  if (!digitFlags.every(isDigitName)) {
    throw new TypeError(`${owner}: digitFlags must be single digits as text, such as ['1']`);
  }
  return digitFlags;
}

/** Cuts a line where yargs-parser would, keeping quotes. Joining with spaces gives the line back. */
function wordsOf(line: string): string[] {
  const words: string[] = [];
  let start = 0;
  let quote: string | undefined;
  for (let at = 0; at < line.length; at++) {
    const char = line[at];
    if (quote) {
      if (char === quote) quote = undefined;
    } else if (char === '"' || char === "'") {
      quote = char;
    } else if (char === ' ') {
      words.push(line.slice(start, at));
      start = at + 1;
    }
  }
  return [...words, line.slice(start)];
}

/** Puts a marker into each word before `--` for which `positionIn` gives a position. */
export function markArgs(
  args: readonly unknown[] | string,
  positionIn: (word: string) => number | undefined,
  markerFor: (value: string) => string = () => MARKER,
): string[] | string {
  let optionsEnded = false;
  const mark = (word: string): string => {
    optionsEnded ||= word === '--';
    const at = optionsEnded ? undefined : positionIn(word);
    return at === undefined ? word : word.slice(0, at) + markerFor(word.slice(at)) + word.slice(at);
  };
  if (typeof args !== 'string') return args.map((word) => mark(String(word)));

  // A string stays one if it can, because only then does yargs-parser take the quotes off values.
  const trimmed = args.trim();
  const words = wordsOf(trimmed).map(mark);
  const line = words.join(' ');
  if (line === trimmed) return args;
  if (!line.startsWith(MARKER)) return line;
  // yargs-parser would trim this first marker away.
  return /["']/.test(line) ? TRIM_GUARD + line : words.filter((word) => word !== '');
}

/**
 * Marks the values that yargs would shred into short flags, so that it takes them as it takes `-5`.
 * Pure and idempotent. Pair it with `restoreArgv`, or let `withNegativeNumbers` do both.
 *
 * @example
 * rewriteArgv(['--x', '-2e-3', '--y', '-5']); // => ['--x', '\f-2e-3', '--y', '-5']
 */
export function rewriteArgv(args: readonly string[], settings?: RewriteSettings): string[];
export function rewriteArgv(args: readonly string[] | string, settings?: RewriteSettings): string[] | string;
export function rewriteArgv(
  args: readonly string[] | string,
  settings: RewriteSettings = {},
): string[] | string {
  const digitFlags = digitFlagsFrom('rewriteArgv', settings);
  if (typeof args !== 'string' && !isArray(args)) {
    throw new TypeError('rewriteArgv: expected an array or a string');
  }
  return markArgs(args, (word) => markerPosition(word, digitFlags));
}
