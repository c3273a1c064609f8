// Code often spells a duration or size as a product, and that gets copied into a file or a variable.
import type { Suggestion } from '../core/fault.js';
import { typedText } from '../text/printable.js';
import type { Span } from '../text/span.js';

/** Suggests `900000` for `1000 * 60 * 15`. */
export function multipliedOut({ text, from, to }: Span): Suggestion[] {
  const factors = typedText(text, from, to).split('*');
  if (!factors.every((factor) => /^ *\d+(_\d+)* *$/.test(factor))) return [];
  return [{ text: String(factors.reduce((all, factor) => all * BigInt(factor.replaceAll('_', '')), 1n)) }];
}
