// Every suggestion passes through here. One that the coercer would refuse never reaches a message.
import type { Fault, Suggestion } from './fault.js';
import { countCharacters, mapTexts } from './input.js';

/** What is wrong with a value; `undefined` if the coercer accepts it. */
type Trial = (value: unknown) => Fault | undefined;

export const LONGEST_SUGGESTION = 60;
/** A longer value is not read again just to try a suggestion in its place. */
const LONGEST_RETRY = 1000;

/** `3-9` for `1,9-3`, as that works alone and in place; but all of `1x5` for `1.000x5`, as `1` alone does not. */
function workingText(suggestion: Suggestion, fault: Fault, value: unknown, trial: Trial): string | undefined {
  const { input } = fault;
  const { text, start = fault.start ?? 0, end = fault.end ?? input.length } = suggestion;
  const works = (candidate: string): boolean => candidate.length <= LONGEST_SUGGESTION && !trial(candidate);
  if (countCharacters(value) > LONGEST_RETRY) return works(text) ? text : undefined;

  const whole = input.slice(0, start) + text + input.slice(end);
  const mended = mapTexts(value, (word) => (word === input ? whole : word));
  const next = trial(mended);
  // For `9-3,8-2`, `3-9` is good advice although `8-2` still fails.
  const failsInPlace = next?.input === whole && (next.start ?? 0) < start + text.length;
  if (!failsInPlace && works(text)) return text;
  if (next) return undefined;
  const line = [mended].flat().join(' ').trim();
  return works(line) ? line : undefined;
}

export function adviceFrom(
  suggestions: readonly Suggestion[],
  fault: Fault,
  value: unknown,
  trial: Trial,
): string | undefined {
  const purposes = new Map<string, string | undefined>();
  for (const suggestion of suggestions) {
    const text = workingText(suggestion, fault, value, trial);
    if (text !== undefined && !purposes.has(text)) purposes.set(text, suggestion.purpose);
  }
  const choices = [...purposes].map(([text, purpose]) => (purpose ? `${text} ${purpose}` : text));
  if (choices.length === 0) return undefined;
  if ([...purposes.values()].some(Boolean)) return `write ${choices.join(', or ')}`;
  return fault.code === 'ambiguous'
    ? `write ${choices.join(' or ')}`
    : `did you mean ${choices.join(' or ')}?`;
}
