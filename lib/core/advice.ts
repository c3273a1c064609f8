// Guesses at what was meant. Each suggestion is tried on the coercer, and reaches the message only if it works.
import { folded } from '../text/characters.js';
import { shorten } from '../text/printable.js';
import { trimmed } from '../text/span.js';
import type { Fault, NumericErrorCode, Suggestion } from './fault.js';
import { mapEntries, mapTexts, shown } from './raw-value.js';
import { countCharacters } from './size-caps.js';
import type { Traits } from './traits.js';

interface Spelling {
  readonly pattern: RegExp;
  readonly ours: string | ((theirs: string, ...groups: string[]) => string);
  /** Needed where the spelling has two readings, or means something a little different elsewhere. */
  readonly purpose?: string;
  /** The fault that the spelling leads to, if that is not `syntax`. */
  readonly code?: NumericErrorCode;
}

const LONGEST_SUGGESTION = 60;

const SPELLINGS: readonly Spelling[] = [
  // 1~5, 1s to 5s, 1…5
  { pattern: /(?<=\d ?[a-z%]*)\s*(?:~|to|[\u2014\u2025\u2026\u22ef\u301c])\s*/gi, ours: '-' },
  // 1:10 and :5, which leave out the end in Python. There is no guess for 1:2:10, as tools differ on the step.
  {
    pattern: /^(-?\d*\.?\d+ ?[a-z%]*)?:(?=[^:]+$)/i,
    ours: (_, start) => (start ? `${start}-` : '..'),
    purpose: 'for a range that includes its end',
  },
  // 10:, 5GB: and 10+
  { pattern: /(?<=^-?[\d.]+ ?[a-z%]*):$|(?<=\d ?[a-z%]*)\+(?![-+\w.])/gi, ours: '-' },
  // 1-10x2
  { pattern: /(?<=\d(?:-|\.\.)-?[\d.]+)x(?=\d)/gi, ours: '/', purpose: 'for a step' },
  { pattern: /(?<=\d(?:-|\.\.)-?[\d.]+)x(?=\d)/gi, ours: '*', purpose: 'for a factor' },
  // ^5
  { pattern: /(?<![\w.])\^/g, ours: 'x' },
  // 1 000, 1'000 and 1.000.000
  {
    pattern: /^-?[1-9]\d{0,2}([ .'\u2019])\d{3}(\1\d{3})*$/,
    ours: (number) => number.replace(/[^-\d]/g, ''),
  },
  // 1.500
  { pattern: /(?<![\d_])([1-9]\d{0,2})\.(\d{3})(?![\de])/gi, ours: '$1$2', code: 'not-integer' },
];

/** The stretch between the commas around a fault, in each of our spellings that differs from it. */
function respelled({ code, input, start, end = 0 }: Fault): Suggestion[] {
  if (start === undefined) return [];
  const stretchEnd = `${input},`.indexOf(',', end);
  const { from, to } = trimmed({ text: input, from: input.lastIndexOf(',', start) + 1, to: stretchEnd });
  if (to - from > LONGEST_SUGGESTION || from > start) return [];
  const typed = folded(input.slice(from, to));
  // A semicolon may stand for a comma, but in `1,5;2,5` the commas mean something else.
  const withCommas =
    code === 'syntax' && !folded(input).includes(',') ? typed.replace(/\s*;\s*/g, ',') : typed;
  const guesses = SPELLINGS.filter((spelling) => (spelling.code ?? 'syntax') === code)
    .map(({ pattern, ours, purpose }) => ({ text: withCommas.replace(pattern, ours as string), purpose }))
    .filter(({ text }) => text !== withCommas);
  const texts = guesses.length > 0 || withCommas === typed ? guesses : [{ text: withCommas }];
  return texts.map((guess) => ({ ...guess, start: from, end: to }));
}

/** For `1,000k` or `1,000.png`, the suggestion `1000` must not lose what follows the digits. */
function withEnding(suggestion: Suggestion, fault: Fault, { units }: Traits): Suggestion {
  const { text, end = fault.end ?? fault.input.length } = suggestion;
  const rest = fault.input.slice(end, end + LONGEST_SUGGESTION);
  const unit = /^ ?[\p{L}%]+/u.exec(rest)?.[0];
  const isUnit = unit !== undefined && units.includes(unit.trim().toLowerCase());
  const ending = isUnit ? unit : /^[\w.]+/.exec(rest)?.[0];
  return ending ? { ...suggestion, text: text + ending, end: end + ending.length } : suggestion;
}

/** What is wrong with a value; `undefined` if the coercer accepts it. */
type Retry = (value: unknown) => Fault | undefined;

/** A longer value is not read again just to try a suggestion in its place. */
const LONGEST_RETRY = 1000;

/** What to show for a suggestion: itself if it is valid alone (`3-9` for `1,9-3`), or else the whole mended value. */
function workingText(suggestion: Suggestion, fault: Fault, value: unknown, retry: Retry): string | undefined {
  const { input } = fault;
  const { text, start = fault.start ?? 0, end = fault.end ?? input.length } = suggestion;
  const works = (candidate: string): boolean => candidate.length <= LONGEST_SUGGESTION && !retry(candidate);
  if (countCharacters(value) > LONGEST_RETRY) return works(text) ? text : undefined;

  const whole = input.slice(0, start) + text + input.slice(end);
  const mended = mapEntries(value, (word) => (shown(word) === input ? whole : word));
  const next = retry(mended);
  // For `9-3,8-2`, `3-9` is good advice although `8-2` still fails.
  const failsInPlace = next?.input === whole && (next.start ?? 0) < start + text.length;
  // `4000k` is no advice for `[4000, '16k']`, which would then run backwards.
  const failsAsWords = next?.input === shown(mended) && next.input !== input && next.input !== whole;
  if (!failsInPlace && !failsAsWords && works(text)) return text;
  if (next) return undefined;
  const line = [mended].flat().join(' ').trim();
  return works(line) ? line : undefined;
}

function adviceFrom(suggestions: Suggestion[], fault: Fault, value: unknown, retry: Retry): string {
  const purposes = new Map<string, string | undefined>();
  for (const suggestion of suggestions.filter(({ isFarFetched }) => !isFarFetched)) {
    const text = workingText(suggestion, fault, value, retry);
    if (text !== undefined && !purposes.has(text)) purposes.set(text, suggestion.purpose);
  }
  const choices = [...purposes].map(([text, purpose]) => (purpose ? `${text} ${purpose}` : text));
  if ([...purposes.values()].some(Boolean)) return `write ${choices.join(', or ')}`;
  const texts = choices.join(' or ');
  return texts && (fault.code === 'ambiguous' ? `write ${texts}` : `did you mean ${texts}?`);
}

/** `52.5,13.3` for `52,5,13,3`. In `1,2,3` the commas do not pair up, so a number is missing or one too many. */
function withDecimalDots(text: string): string {
  return text.replace(/\d+(,\d+)+/g, (run) =>
    run.split(',').length % 2 === 0 ? run.replace(/(\d+),(\d+)/g, '$1.$2') : run,
  );
}

/** Whether the commas cannot be read as they stand. With a 90 that is too high, `30,90` is still two numbers. */
function isAtComma({ code, cause, input, start = 0, end = input.length }: Fault): boolean {
  // The 1 of `1,5GB` is a plain number beside a unit, and so is the 800 of `00:00:04,800-00:00:07`.
  const [before, after] = [input.slice(Math.max(0, start - 4), start), input.slice(end, end + 2)];
  if (code === 'ambiguous') return /:\d\d,$/.test(before) || /^,\d/.test(after);
  const isUnread = (code === 'syntax' || code === 'count') && cause === undefined;
  return isUnread && /\d,\d/.test(input.slice(Math.max(0, start - 2), end + 2));
}

/** Names the decimal comma as the cause if the value would do with dots, and with commas for any semicolons. */
function decimalComma({ input }: Fault, value: unknown, retry: Retry): string | undefined {
  const length = Math.max(input.length, countCharacters(value));
  if (length > LONGEST_RETRY || withDecimalDots(input) === input) return undefined;
  const dotted = mapTexts(value, withDecimalDots);
  if (retry(dotted) && retry(mapTexts(dotted, (text) => text.replaceAll(';', ',')))) return undefined;
  // With its sign, or the clock that it ends. The dash of `1-2,5` is no sign.
  const [number = ''] = /((?<![\w%])-)?(\d+:)*\d+,\d+/.exec(folded(input)) ?? [];
  return `a decimal mark must be a dot, as in ${shorten(withDecimalDots(number))}`;
}

/** Some readers of env files leave the comment of `PORT=80 # web` in the value. */
function leftoverComment(fault: Fault, { keepsText, marks }: Traits): string | undefined {
  const text = keepsText ? fault.input.slice(fault.start, fault.end) : fault.input;
  const isComment = /\s#|#\s/.test(text) && !marks.includes('#') && fault.cause === undefined;
  return isComment ? 'a # comment counts as part of the value' : undefined;
}

/** The fault with the suggestions that work, and with its likely cause if one can be seen. */
export function withAdvice(fault: Fault, traits: Traits, value: unknown, retry: Retry): Fault {
  const guesses = [...(fault.suggestions ?? []), ...(traits.keepsText ? [] : respelled(fault))];
  const suggestions = guesses.map((guess) => withEnding(guess, fault, traits));
  const advice = adviceFrom(suggestions, fault, value, retry);
  let likelyCause = fault.likelyCause ?? leftoverComment(fault, traits);
  // Advice with a dot has made the point already.
  const mayBeDecimal = !traits.keepsText && !/\d\.\d/.test(advice) && isAtComma(fault);
  if (mayBeDecimal) likelyCause ??= decimalComma(fault, value, retry);
  return { ...fault, advice, likelyCause };
}
