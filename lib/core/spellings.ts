// How other tools write what this grammar writes differently. Only advice uses this; none of it is ever read.
import { folded } from './characters.js';
import type { Fault, NumericErrorCode, Suggestion } from './fault.js';
import { spanWithoutSpace } from './span.js';

interface Spelling {
  readonly pattern: RegExp;
  readonly ours: string | ((theirs: string, ...groups: string[]) => string);
  /** Needed where the spelling has two readings, or means something a little different elsewhere. */
  readonly purpose?: string;
  /** The fault that the spelling leads to, if that is not `syntax`. */
  readonly code?: NumericErrorCode;
}

export const LONGEST_SUGGESTION = 60;

const SPELLINGS: readonly Spelling[] = [
  // 1~5, 1 to 5, 1…5
  { pattern: /(?<=\d)\s*(?:~|to|[\u2014\u2025\u2026\u22ef\u301c])\s*/gi, ours: '-' },
  // 1:10 and :5, which leave out the end in Python. There is no guess for 1:2:10, as tools differ on the step.
  {
    pattern: /^(-?\d*\.?\d+)?:(?=[^:]+$)/,
    ours: (_, start) => (start ? `${start}-` : '..'),
    purpose: 'for a range that includes its end',
  },
  // 10: and 10+
  { pattern: /(?<=^-?[\d.]+):$|(?<=\d)\+(?![-+\w.])/g, ours: '-' },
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
export function respelled({ code, input, start, end = 0 }: Fault): Suggestion[] {
  if (start === undefined) return [];
  const comma = input.indexOf(',', end);
  const { from, to } = spanWithoutSpace(
    input,
    input.lastIndexOf(',', start) + 1,
    comma < 0 ? input.length : comma,
  );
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
