import { isArray } from '../core/raw-value.js';
import { checkSettings } from '../core/settings.js';
import { markArgs } from './marking.js';
import { isDigitName, markerPosition } from './words.js';

export interface RewriteSettings {
  /** Digits that are short flags, such as `['1']` for `ls -1a`. */
  readonly digitFlags?: readonly string[];
}

export function digitFlagsFrom(owner: string, settings: RewriteSettings): readonly string[] {
  const { digitFlags = [] } = settings;
  if (!digitFlags.every(isDigitName)) {
    throw new TypeError(`${owner}: digitFlags must be single digits as text, such as ['1']`);
  }
  return digitFlags;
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
  checkSettings('rewriteArgv', settings, { digitFlags: ['array'] });
  const digitFlags = digitFlagsFrom('rewriteArgv', settings);
  if (typeof args !== 'string' && !isArray(args)) {
    throw new TypeError('rewriteArgv: expected an array or a string');
  }
  return markArgs(args, (word) => markerPosition(word, digitFlags));
}
