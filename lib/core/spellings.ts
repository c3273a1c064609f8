// How other tools write what this grammar writes differently. Only advice uses this; none of it is ever read.
import { LONGEST_SUGGESTION } from './advice.js';
import { folded } from './characters.js';
import type { Fault, NumericErrorCode, Suggestion } from './fault.js';
import { spanWithoutSpace } from './span.js';

type Spelling = readonly [NumericErrorCode, RegExp, (...parts: string[]) => string];

const SPELLINGS: readonly Spelling[] = [
  // 1;2
  ['syntax', /\s*;\s*/g, () => ','],
  // 1~5, 1 to 5, 1…5
  ['syntax', /(?<=\d)\s*(?:~|to|[\u2014\u2025\u2026\u22ef\u301c])\s*/gi, () => '-'],
  // Python's 1:10:2 and MATLAB's 1:2:10
  [
    'syntax',
    /(?<![\w.-])(-?[\d.]+):([\d.]+):([\d.]+)/g,
    (_, a, b, c) => (+c > +b ? `${a}-${c}/${b}` : `${a}-${b}/${c}`),
  ],
  // 1:10, 5: and :5
  ['syntax', /(?<![\w.-])(-?\d*\.?\d+)?:/g, (_, start) => (start ? `${start}-` : '..')],
  // fileseq's 1-10x2
  ['syntax', /(?<=\d(?:-|\.\.)-?[\d.]+)x(?=\d)/gi, () => '/'],
  // 10+
  ['syntax', /(?<=\d)\+(?![-+\w.])/g, () => '-'],
  // ^5
  ['syntax', /(?<![\w.])\^/g, () => 'x'],
  // 1 000, 1'000 and 1.000.000
  ['syntax', /^-?[1-9]\d{0,2}([ .'\u2019])\d{3}(\1\d{3})*$/g, (number) => number.replace(/[^-\d]/g, '')],
  // 1.500
  ['not-integer', /(?<![\d_])[1-9]\d{0,2}\.\d{3}(?![\de])/gi, (number) => number.replace('.', '')],
];

/** The stretch between the commas around a fault, in our spelling, if that differs. */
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
  const text = SPELLINGS.reduce(
    (done, [when, pattern, ours]) => (when === code ? done.replace(pattern, ours) : done),
    typed,
  );
  return text === typed ? [] : [{ text, start: from, end: to }];
}
