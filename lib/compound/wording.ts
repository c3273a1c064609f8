// How tuples, lists and choices describe themselves.
import type { Reader } from '../core/reader.js';
import {
  counted,
  either,
  forParts,
  MAY_BE_LEFT_OUT,
  type Occasion,
  summarize,
  type Wording,
  wordingOf,
} from '../core/wording.js';
import { topInterval } from '../number/limits.js';
import { isNumberReader } from '../number/number-coercer.js';
import { asKeyword } from '../text/characters.js';
import { isTupleReader, type Layout } from './member.js';
import type { Splitting } from './split.js';
import { EMPTY_VALUE } from './word-table.js';

/** Past this, named members leave their limits to the errors, which give them one at a time. */
const LONGEST_SUMMARY = 60;

/** What stands for a member or item in a notation. */
function placeholder({ shape }: Reader): string {
  const placeholders = { number: 'N', range: 'N-N', text: 'TEXT', sequence: 'RANGES' };
  return shape in placeholders ? placeholders[shape as keyof typeof placeholders] : 'VALUE';
}

/** "text, then optionally an integer". */
function inTurn({ required }: Layout, phrases: readonly string[]): string {
  return phrases.map((phrase, index) => (index < required ? phrase : `optionally ${phrase}`)).join(', then ');
}

function howMany(layout: Layout, noun: string): string {
  const { members, fallbacks } = layout;
  const fewest = `${layout.required} ${fallbacks.length === 1 ? 'or' : 'to'} `;
  return (fallbacks.length > 0 ? fewest : '') + counted(members.length, noun);
}

/** "2 integers", for members that are all required and all the same. */
function asOneKind({ fallbacks }: Layout, wordings: readonly Wording[]): string | undefined {
  const [{ one, many }] = wordings as [Wording];
  if (fallbacks.length > 0 || wordings.some((other) => other.one !== one)) return undefined;
  return wordings.length === 1 ? one : `${wordings.length} ${many}`;
}

/** A note that all members have is made once. Any other stays with its own member. */
function tupleSummary(layout: Layout, all: readonly Wording[]): { one: string; notes: readonly string[] } {
  const { members } = layout;
  const shared = (all[0]?.notes ?? []).filter((note) => all.every(({ notes }) => notes?.includes(note)));
  const wordings = all.map((each) => ({
    ...each,
    notes: each.notes?.filter((note) => !shared.includes(note)),
  }));
  const phrases = wordings.map(summarize);
  const oneKind = new Set(phrases).size === 1 && !wordings[0]?.notation && asOneKind(layout, wordings);
  const full = { one: oneKind || inTurn(layout, phrases), notes: shared };
  if (full.one.length <= LONGEST_SUMMARY || !members.every(({ name }) => name)) return full;
  const one = howMany(layout, members.every(({ shape }) => shape === 'number') ? 'number' : 'value');
  const named = ({ notes = [] }: Wording, index: number): string[] =>
    notes.map((note) => `for ${members[index]?.name}, ${note}`);
  return { one, notes: [...shared, ...wordings.flatMap(named)] };
}

/** `west,south`, `TEXT[:N]`, `<width>x<height>`. */
function tupleNotation(layout: Layout, mark: string): string {
  const parts = layout.members.map((member, index) => {
    const joint = index === 0 ? '' : mark;
    const label = member.name ?? placeholder(member);
    // `widthxheight` could not be read.
    const name = /\p{L}/u.test(mark) && (member.name || /\w\w/.test(label)) ? `<${label}>` : label;
    if (index < layout.required) return joint + name;
    return joint === ' ' ? ` [${name}]` : `[${joint}${name}]`;
  });
  return parts.join('');
}

export function describeTuple(layout: Layout, occasion: Occasion): Wording {
  const { style, nargs = 1 } = occasion;
  const wordings = layout.members.map((member) => wordingOf(member, forParts(occasion)));
  const { one, notes } = tupleSummary(layout, wordings);
  const mark = nargs > 1 ? undefined : layout.splitting?.separator.text;
  const notation = tupleNotation(layout, mark ?? ' ');
  // As separate words, `N N` tells nothing, but `west south` does.
  const showsNotation = style === 'help' && (mark !== undefined || layout.members.some(({ name }) => name));
  return {
    one: showsNotation ? `${one}, written ${notation}` : one,
    many: `groups of ${one}`,
    notation,
    notes,
  };
}

interface ListSize {
  readonly minSize?: number;
  readonly maxSize?: number;
}

function describeSize({ minSize = 0, maxSize = Infinity }: ListSize): string {
  if (maxSize === Infinity) return minSize > 0 ? `${minSize} or more ` : '';
  if (minSize === maxSize) return `${minSize} `;
  return minSize > 0 ? `${minSize} to ${maxSize} ` : `up to ${maxSize} `;
}

/** What can be typed between any two items, if anything can. */
export function markBetween(item: Reader, splitting: Splitting | undefined): string | undefined {
  if (!splitting?.isHeldByPieces) return splitting?.separator.text;
  // A blank ends a tuple only after its separator, which a tuple with one required member need not have.
  return splitting.awaitsInner && isTupleReader(item) && item.required < 2 ? undefined : ' ';
}

export function describeList(
  item: Reader,
  splitting: Splitting | undefined,
  limits: ListSize,
  occasion: Occasion,
): Wording {
  const { style, nargs = 1 } = occasion;
  const size = describeSize(limits);
  const { many: items, notation, notes } = wordingOf(item, forParts(occasion));
  const many = `lists of ${size}${items}`;

  const mark = markBetween(item, splitting);
  const isTuple = isTupleReader(item);
  if (mark === undefined || (isTuple ? nargs > 1 : item.traits.hasRanges && nargs === 2)) {
    const each = wordingOf(item, { ...occasion, style: 'help' });
    return { one: `${each.one}; may be given ${size || 'several '}times`, many, notes: each.notes };
  }
  // The members of a tuple that is never split have the list's separator between them.
  const written = isTuple && (item.splitting ? notation : tupleNotation(item, mark));
  const gaps = mark === ',' ? 'commas' : mark === ' ' ? 'spaces' : JSON.stringify(mark);
  const help = style === 'help' ? `${written ? `, each written ${written}` : ''}, separated by ${gaps}` : '';
  const shown = written || placeholder(item);
  return { one: size + items + help, many, notation: [shown, shown, '…'].join(mark), notes };
}

/** "at least 1, or auto". Where an alternative has commas of its own, semicolons keep them apart. */
function alternativesForHelp(wordings: readonly Wording[]): string {
  // `true` and `false` are for a bare flag and `--no-x`, which help explains in other words.
  const typed = (words: readonly string[]): string[] =>
    words.filter((word) => !/^(true|false)$/i.test(word.trim()));
  const phrases = wordings.flatMap(({ one, words }) => (words ? typed(words) : one));
  if (phrases.length === 0) return either(wordings.flatMap(({ words = [] }) => words));
  const hasCommas = phrases.length > 1 && phrases.some((phrase) => phrase.includes(', '));
  return hasCommas ? `${phrases.slice(0, -1).join('; ')}; or ${phrases.at(-1)}` : either(phrases);
}

/** "an integer, or auto". For an option's whole value, the keyword `true` is a flag with no value, as in help. */
function alternativesForError(wordings: readonly Wording[], { isWhole }: Occasion): Omit<Wording, 'many'> {
  const phrases = wordings.flatMap((wording) => wording.words ?? summarize(wording));
  const others = phrases.filter((phrase) => asKeyword(phrase) !== 'true');
  if (!isWhole || others.length === phrases.length) return { one: either(phrases) };
  // "expected false" would leave out half of `{ true: 1, false: 0 }`.
  const hasValue = others.some((phrase) => asKeyword(phrase) !== 'false');
  return { one: either(hasValue ? others : phrases), notes: [MAY_BE_LEFT_OUT] };
}

/** From where on a member takes every plain number: 0 for `duration()`, but nowhere for `int()`, which leaves 1.5. */
function takesAllFrom(member: Reader): number {
  const top = isNumberReader(member) && !member.rules.kind.whole && topInterval(member.rules.limits);
  return top && top.high === Infinity ? Number(top.low) : Infinity;
}

export function describeChoice(
  all: readonly Reader[],
  description: string | undefined,
  occasion: Occasion,
): Wording {
  // A function of the author's has no limits to tell, and "text" would not be true of it.
  const members = occasion.needsLimits ? all.filter(({ shape }) => shape !== 'text') : all;
  if (members.length === 0) return { one: description || 'text', many: 'values' };
  const wordings = members.map((member) => {
    const earlier = all.slice(0, all.indexOf(member)).filter(({ traits }) => traits.takesPlainNumber);
    const starts = [occasion.plainTakenFrom ?? [], earlier.map(takesAllFrom)].flat();
    return wordingOf(member, {
      ...occasion,
      plainTakenFrom: starts.length > 0 ? Math.min(...starts) : undefined,
    });
  });
  const [only, ...others] = wordings.filter(({ one }) => one !== EMPTY_VALUE);
  if (only && others.length === 0 && wordings.length > 1 && occasion.isWhole === false) {
    return { ...only, notes: [...(only.notes ?? []), 'a value may be empty'] };
  }
  const many = `values, each ${either(wordings.flatMap((wording) => wording.words ?? summarize(wording)))}`;
  if (occasion.style === 'summary') return { ...alternativesForError(wordings, occasion), many };
  return { one: alternativesForHelp(wordings), many, notes: wordings.flatMap(({ notes = [] }) => notes) };
}
