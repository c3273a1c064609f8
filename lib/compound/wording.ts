// How tuples, lists and choices describe themselves.
import type { Reader } from '../core/reader.js';
import {
  counted,
  either,
  helpPhrase,
  LAST_WINS,
  type Style,
  summarize,
  type Wording,
  wordingOf,
} from '../core/wording.js';
import { type Layout, requiredCount } from './layout.js';

/** Past this, named members leave their limits to the errors, which give them one at a time. */
const LONGEST_SUMMARY = 60;

/** What stands for a member or item in a notation. */
function placeholder({ shape }: Reader): string {
  const placeholders = { number: 'N', range: 'N-N', text: 'TEXT', sequence: 'RANGES' };
  return shape in placeholders ? placeholders[shape as keyof typeof placeholders] : 'VALUE';
}

/** "text, then optionally an integer". */
function inTurn(layout: Layout, phrase: (member: Reader) => string): string {
  return layout.members
    .map((member, index) => (index < requiredCount(layout) ? '' : 'optionally ') + phrase(member))
    .join(', then ');
}

function howMany(layout: Layout, noun: string): string {
  const { members, fallbacks } = layout;
  const fewest = `${requiredCount(layout)} ${fallbacks.length === 1 ? 'or' : 'to'} `;
  return (fallbacks.length > 0 ? fewest : '') + counted(members.length, noun);
}

/** "2 integers", for members that are all required and all the same. */
function asOneKind({ members, fallbacks }: Layout, style: Style): string | undefined {
  const [first, ...rest] = members.map((member) => wordingOf(member, style));
  if (!first || fallbacks.length > 0 || rest.some(({ description }) => description !== first.description)) {
    return undefined;
  }
  return rest.length === 0 ? first.description : `${members.length} ${first.plural}`;
}

function tupleDescription(layout: Layout, style: Style): string {
  const oneKind = layout.members.some(({ name }) => name) ? undefined : asOneKind(layout, style);
  const phrase = (member: Reader): string =>
    (member.shape === 'text' ? 'text' : wordingOf(member, style).description) +
    (member.name ? ` for ${member.name}` : '');
  return oneKind ?? `${howMany(layout, 'value')}: ${inTurn(layout, phrase)}`;
}

function tupleSummary(layout: Layout, style: Style): string {
  const { members } = layout;
  const summary = asOneKind(layout, style) ?? inTurn(layout, (member) => summarize(wordingOf(member, style)));
  if (summary.length <= LONGEST_SUMMARY || !members.every(({ name }) => name)) return summary;
  return howMany(layout, members.every(({ shape }) => shape === 'number') ? 'number' : 'value');
}

/** `west,south`, `TEXT[:N]`. */
function tupleNotation(layout: Layout, mark: string): string {
  const parts = layout.members.map((member, index) => {
    const [joint, name] = [index === 0 ? '' : mark, member.name ?? placeholder(member)];
    if (index < requiredCount(layout)) return joint + name;
    return joint === ' ' ? ` [${name}]` : `[${joint}${name}]`;
  });
  return parts.join('');
}

export function describeTuple(layout: Layout, style: Style): Wording {
  const [description, summary] = [tupleDescription(layout, style), tupleSummary(layout, style)];
  const notation = tupleNotation(layout, layout.splitting?.separator.text ?? ' ');
  // As separate words, `N N` tells nothing, but `west south` does.
  const helpForWords = layout.members.some(({ name }) => name)
    ? `${summary}, written ${tupleNotation(layout, ' ')}`
    : summary;
  return {
    description,
    plural: `groups of ${description}`,
    summary,
    summaries: `groups of ${summary}`,
    notation,
    help: layout.splitting ? `${summary}, written ${notation}` : helpForWords,
    helpForWords,
    valueNotes: layout.members.flatMap((member) => wordingOf(member, style).valueNotes ?? []),
  };
}

interface ListShape {
  readonly separator?: string;
  readonly minSize?: number;
  readonly maxSize?: number;
}

function describeSize({ minSize = 0, maxSize = Infinity }: ListShape): string {
  if (maxSize === Infinity) return minSize > 0 ? `${minSize} or more ` : '';
  if (minSize === maxSize) return `${minSize} `;
  return minSize > 0 ? `${minSize} to ${maxSize} ` : `up to ${maxSize} `;
}

export function describeList(item: Reader, settings: ListShape, style: Style): Wording {
  const wording = wordingOf(item, style);
  const { plural, summaries = plural, notation = placeholder(item), helpForWords } = wording;
  const size = describeSize(settings);
  const mark = settings.separator ?? (item.traits.marks.includes(',') ? ' ' : ',');
  const repeated = helpForWords && `${helpForWords}; may be given ${size ? `${size}times` : 'several times'}`;
  // Tuples that are never split can only be given as words.
  const isWordsOnly = item.shape === 'tuple' && notation.includes(' ');
  const written = item.shape === 'tuple' && wording.notation ? `, each written ${notation}` : '';
  const gaps = mark === ',' ? 'commas' : mark === ' ' ? 'spaces' : JSON.stringify(mark);
  return {
    description: `a list of ${size}${plural}`,
    plural: `lists of ${size}${plural}`,
    summary: isWordsOnly ? repeated : size + summaries,
    notation: isWordsOnly ? undefined : [notation, notation, '…'].join(mark),
    help: isWordsOnly ? repeated : `${size}${summaries}${written}, separated by ${gaps}`,
    helpForWords: repeated,
    valueNotes: wording.valueNotes,
  };
}

/** "at least 1, or auto". Where an alternative has commas of its own, semicolons keep them apart. */
function alternativesForHelp(wordings: readonly Wording[]): string {
  // `true` and `false` are for a bare flag and `--no-x`, which the notes explain.
  const typed = (words: readonly string[]): string[] =>
    words.filter((word) => !/^(true|false)$/i.test(word.trim()));
  const phrases = wordings.flatMap((wording) => (wording.words ? typed(wording.words) : helpPhrase(wording)));
  if (phrases.length === 0) return either(wordings.flatMap(({ words = [] }) => words));
  const hasCommas = phrases.length > 1 && phrases.some((phrase) => phrase.includes(', '));
  return hasCommas ? `${phrases.slice(0, -1).join('; ')}; or ${phrases.at(-1)}` : either(phrases);
}

export function describeChoice(members: readonly Reader[], lastWins: boolean, style: Style): Wording {
  const wordings = members.map((member) => wordingOf(member, style));
  const alternatives = (phrase: (wording: Wording) => string): string =>
    either(wordings.flatMap((wording) => wording.words ?? phrase(wording)));
  return {
    description: alternatives(({ description }) => description),
    plural: alternatives(({ plural }) => plural),
    summary: alternatives(summarize),
    summaries: `values, each ${alternatives(summarize)}`,
    help: alternativesForHelp(wordings),
    valueNotes: wordings.flatMap(({ valueNotes = [] }) => valueNotes),
    optionNotes: [
      ...wordings.flatMap(({ optionNotes = [] }) => optionNotes),
      ...(lastWins ? [LAST_WINS] : []),
    ],
    canBeSwitchedOff: wordings.some(({ canBeSwitchedOff }) => canBeSwitchedOff),
  };
}
