// How tuples and lists describe themselves.
import { type Reader, summarize, type Wording } from '../core/reader.js';
import { counted } from '../core/wording.js';
import type { ListSettings } from './list.js';
import { placeholder } from './member.js';
import type { Layout } from './tuple-reading.js';

/** Past this, named members leave their limits to the errors, which give them one at a time. */
const LONGEST_SUMMARY = 60;

/** "text, then optionally an integer". */
function inTurn({ members, fallbacks }: Layout, phrase: (member: Reader) => string): string {
  const required = members.length - fallbacks.length;
  return members
    .map((member, index) => (index < required ? '' : 'optionally ') + phrase(member))
    .join(', then ');
}

function howMany({ members, fallbacks }: Layout, noun: string): string {
  const fewest = `${members.length - fallbacks.length} ${fallbacks.length === 1 ? 'or' : 'to'} `;
  return (fallbacks.length > 0 ? fewest : '') + counted(members.length, noun);
}

/** "2 integers", for members that are all required and all the same. */
function asOneKind({ members, fallbacks }: Layout): string | undefined {
  const [first, ...rest] = members.map(({ wording }) => wording());
  if (!first || fallbacks.length > 0 || rest.some(({ description }) => description !== first.description)) {
    return undefined;
  }
  return rest.length === 0 ? first.description : `${members.length} ${first.plural}`;
}

function tupleDescription(layout: Layout): string {
  const oneKind = layout.members.some(({ name }) => name) ? undefined : asOneKind(layout);
  const phrase = ({ shape, name, wording }: Reader): string =>
    (shape === 'text' ? 'text' : wording().description) + (name ? ` for ${name}` : '');
  return oneKind ?? `${howMany(layout, 'value')}: ${inTurn(layout, phrase)}`;
}

function tupleSummary(layout: Layout): string {
  const { members } = layout;
  const summary = asOneKind(layout) ?? inTurn(layout, ({ wording }) => summarize(wording()));
  if (summary.length <= LONGEST_SUMMARY || !members.every(({ name }) => name)) return summary;
  return howMany(layout, members.every(({ shape }) => shape === 'number') ? 'number' : 'value');
}

/** `west,south`, `TEXT[:N]`. */
function tupleNotation({ members, fallbacks }: Layout, mark: string): string {
  const required = members.length - fallbacks.length;
  const parts = members.map((member, index) => {
    const [joint, name] = [index === 0 ? '' : mark, member.name ?? placeholder(member)];
    if (index < required) return joint + name;
    return joint === ' ' ? ` [${name}]` : `[${joint}${name}]`;
  });
  return parts.join('');
}

export function describeTuple(layout: Layout): Wording {
  const [description, summary] = [tupleDescription(layout), tupleSummary(layout)];
  return {
    description,
    plural: `groups of ${description}`,
    summary,
    summaries: `groups of ${summary}`,
    notation: tupleNotation(layout, layout.separator?.text ?? ' '),
    asWords: `${tupleNotation(layout, ' ')}: ${summary}`,
  };
}

function describeSize({ minSize = 0, maxSize = Infinity }: ListSettings): string {
  if (maxSize === Infinity) return minSize > 0 ? `${minSize} or more ` : '';
  if (minSize === maxSize) return `${minSize} `;
  return minSize > 0 ? `${minSize} to ${maxSize} ` : `up to ${maxSize} `;
}

export function describeList(item: Reader, settings: ListSettings): Wording {
  const { plural, summaries = plural, notation = placeholder(item), asWords } = item.wording();
  const size = describeSize(settings);
  const mark = settings.separator ?? (item.reserved.includes(',') ? ' ' : ',');
  // Tuples that are never split can only be given as words.
  const repeated = asWords && `${asWords}; repeatable${size && `, ${size}times`}`;
  const isWordsOnly = item.shape === 'tuple' && notation.includes(' ');
  return {
    description: `a list of ${size}${plural}`,
    plural: `lists of ${size}${plural}`,
    summary: isWordsOnly ? repeated : size + summaries,
    notation: isWordsOnly ? undefined : [notation, notation, '…'].join(mark),
    asWords: item.shape === 'tuple' ? repeated : undefined,
  };
}
