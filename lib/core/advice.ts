// Every suggestion passes through here. One that the coercer would refuse never reaches a message.
import type { Fault, Suggestion } from './fault.js';
import { countCharacters, mapTexts } from './input.js';
import { shorten } from './quoting.js';
import { LONGEST_SUGGESTION, respelled } from './spellings.js';
import type { Traits } from './traits.js';

/** What is wrong with a value; `undefined` if the coercer accepts it. */
type Trial = (value: unknown) => Fault | undefined;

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

function adviceFrom(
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

/** `52.5,13.3` for `52,5,13,3`. In `1,2,3` the commas do not pair up, so a number is missing or one too many. */
function withDecimalDots(text: string): string {
  return text.replace(/\d+(,\d+)+/g, (run) =>
    run.split(',').length % 2 === 0 ? run.replace(/(\d+),(\d+)/g, '$1.$2') : run,
  );
}

/** Names the decimal comma as the cause if the value would do with dots, and with commas for any semicolons. */
function decimalComma({ input }: Fault, value: unknown, retry: Trial): string | undefined {
  if (countCharacters(value) > LONGEST_RETRY || withDecimalDots(input) === input) return undefined;
  const dotted = mapTexts(value, withDecimalDots);
  if (retry(dotted) && retry(mapTexts(dotted, (text) => text.replaceAll(';', ',')))) return undefined;
  return `a decimal mark must be a dot, as in ${shorten(withDecimalDots(/\d+,\d+/.exec(input)?.[0] ?? ''))}`;
}

/** Some readers of env files leave the comment of `PORT=80 # web` in the value. */
function leftoverComment(
  { input, start, end, cause }: Fault,
  { keepsText, marks }: Traits,
): string | undefined {
  const text = keepsText ? input.slice(start, end) : input;
  const isComment = /\s#|#\s/.test(text) && !marks.includes('#') && cause === undefined;
  return isComment ? 'a # comment counts as part of the value' : undefined;
}

/** The fault with the suggestions that work, and with its likely cause if one can be seen. */
export function withAdvice(fault: Fault, traits: Traits, value: unknown, retry: Trial): Fault {
  const suggestions = [...(fault.suggestions ?? []), ...(traits.keepsText ? [] : respelled(fault))];
  const advice = adviceFrom(suggestions, fault, value, retry);
  // Advice with a dot has made the point already.
  const mayBeDecimal = !traits.keepsText && !/\d\.\d/.test(advice ?? '');
  const likelyCause =
    fault.likelyCause ??
    leftoverComment(fault, traits) ??
    (mayBeDecimal ? decimalComma(fault, value, retry) : undefined);
  return { ...fault, advice, likelyCause };
}
