// Reads a fixed row of values, from one word for each member or from one text.
import { type Coercer, toCoercer } from '../core/coercer.js';
import { attempt, type Suggestion } from '../core/fault.js';
import { isArray, isBlankText, isText, spanOf, valueFault, wrongCount } from '../core/raw-value.js';
import {
  dryRun,
  FIT,
  noteFit,
  type Reader,
  type Reading,
  sealed,
  sourceOf,
  spanningFault,
} from '../core/reader.js';
import { checkFactorySettings, factory, type Naming } from '../core/settings.js';
import { combineTraits } from '../core/traits.js';
import { counted } from '../core/wording.js';
import { checkNoSubtitleTime } from '../quantity/subtitle-time.js';
import { folded } from '../text/characters.js';
import { closingBracket, insideSquareBrackets } from '../text/quotes-and-brackets.js';
import { type Span, trimmed } from '../text/span.js';
import { doubtfulCut } from './doubtful-cuts.js';
import { type Layout, type Member, memberReader, readPart, type TupleReader } from './member.js';
import { Optional } from './optional.js';
import { checkSeparator, usesMark } from './separator.js';
import { isOnePiece, marksOf, plainSplitting, split, type Splitting } from './split.js';
import { describeTuple } from './wording.js';
import { tupleWriter } from './writing.js';

function fits(layout: Layout, given: number): boolean {
  return given <= layout.members.length && given >= layout.required;
}

/** The `1, 3` of `(1, 3)`. Among text members, the brackets of `[host]` are kept, as they enclose only one. */
function insideBrackets(span: Span, splitting: Splitting): Span | undefined {
  const { text, from, to } = trimmed(span);
  const isEnclosed =
    closingBracket(text, from, to, splitting.brackets ? 2 : 1) === to - 1 &&
    (splitting.separator.isBetweenNumbers || !isOnePiece(span, splitting));
  return isEnclosed ? trimmed({ text, from: from + 1, to: to - 1 }) : undefined;
}

/** The members' pieces in one text, and how many there were. Surplus pieces are only counted. */
function splitText({ members, splitting }: Layout, span: Span): { pieces: unknown[]; given: number } {
  if (!splitting) return { pieces: [span], given: 1 };
  const inside = insideBrackets(span, splitting);
  if (inside && inside.from === inside.to) return { pieces: [], given: 0 };
  const { isBetweenNumbers } = splitting.separator;
  // JSON has commas whatever the tuple's own separator is.
  const isJson = inside && isBetweenNumbers && insideSquareBrackets(span) && isOnePiece(inside, splitting);
  const pieces: unknown[] = [];
  let given = 0;
  split(inside ?? span, isJson ? plainSplitting(',', members) : splitting, (piece) => {
    if (given++ < members.length) pieces.push(piece);
  });
  return { pieces, given };
}

/** Suggests `1920x1080` for `1920,1080` or `1920*1080`. */
function rejoined({ splitting, members }: Layout, span: Span): Suggestion[] {
  if (!splitting?.separator.isBetweenNumbers || span.to - span.from > 100) return [];
  const typed = folded(String(span).trim()).replace(/^[(<[]|[)>\]]$/g, '');
  const gap = /\s*[,;:x\u00d7*/]\s*|\s+/gi;
  const marks = new Set(typed.match(gap)?.map((mark) => mark.trim()));
  // In `1,5;2` the marks have different meanings. And where fractions are allowed, `52,5` or `1/2` may be one.
  if (marks.size > 1 || (usesMark(members, '.') && /\d[,/]\d/.test(typed))) return [];
  return [{ text: typed.replace(gap, splitting.separator.text) }];
}

function piecesOf(layout: Layout, value: unknown): unknown[] {
  const span = spanOf(value);
  const { pieces, given } = isText(value) ? splitText(layout, span) : { pieces: [value], given: 1 };
  if (fits(layout, given)) return pieces;
  const problem = `has ${counted(given, 'value')}`;
  const suggestions = rejoined(layout, span);
  throw valueFault(span, { code: 'count', problem, suggestions, keepsHint: true, isOtherKind: given === 1 });
}

function readMembers(layout: Layout, pieces: readonly unknown[], reading: Reading): unknown[] {
  const { members } = layout;
  const results = members.map((member, index) => {
    const piece = pieces[index];
    const fallback = layout.fallbacks[index - layout.required];
    if (fallback && (piece === undefined || piece === null)) return fallback(reading);
    return readPart(member, piece, reading, 'member', index);
  });
  for (const [index, next] of members.slice(1).entries()) {
    checkNoSubtitleTime([pieces[index], members[index] as Reader], [pieces[index + 1], next], reading);
  }
  return results;
}

function readText(layout: Layout, value: unknown, reading: Reading): unknown[] {
  const pieces = piecesOf(layout, value);
  if (pieces.some((piece) => isText(piece) && isBlankText(piece))) {
    if (reading.joint?.allowsEmptyMember?.() === false) {
      throw valueFault(value, { code: 'syntax', problem: 'has an empty member' });
    }
    noteFit(reading, FIT.lastResort);
  }
  const readApart = (dry: Reading): unknown[] => readMembers(layout, pieces, dry);
  // If the last member is optional, `10,000` could also be the one number 10000.
  for (const [index, { traits }] of fits(layout, pieces.length - 1) ? layout.members.entries() : []) {
    const read: Reader['read'] = (uncut, dry) =>
      readMembers(layout, [...pieces.slice(0, index), uncut, ...pieces.slice(index + 2)], dry);
    const doubt = doubtfulCut(pieces[index], pieces[index + 1], { read, traits, readApart }, reading);
    if (doubt) throw doubt;
  }
  return readMembers(layout, pieces, reading);
}

/** Whether a word holds several members, as `1x2` does. */
function holdsSeveral(layout: Layout, word: unknown): boolean {
  return isText(word) && (attempt(() => piecesOf(layout, word)).result?.length ?? 0) > 1;
}

function readWords(layout: Layout, words: readonly unknown[], reading: Reading): unknown[] {
  const isWholeTuple = (word: unknown): boolean => !dryRun(reading, (dry) => readText(layout, word, dry));
  // `-p 80 -p 443` is not the port map 80:443. Where it cannot even be meant as one, a `oneOf` may go on.
  const spanning = spanningFault(words, reading);
  const areWhole = (): boolean => !!sourceOf(words, reading).isRepeated?.() && words.every(isWholeTuple);
  if (spanning && (layout.hasOwnSeparator || areWhole())) throw spanning;
  reading.doubt ??= spanning;
  try {
    if (fits(layout, words.length)) return readMembers(layout, words, reading);
    throw wrongCount(words);
  } catch (thrown) {
    // Without the hook, `--size 1x2 --size 3x4` arrives just like two members. It is no use blaming the first.
    const areTuples = words.length > 1 && words.slice(0, 8).every((word) => holdsSeveral(layout, word));
    throw areTuples && (reading.source.nargs ?? 1) === 1 ? wrongCount(words, '1') : thrown;
  }
}

function readTuple(layout: Layout, value: unknown, reading: Reading): unknown[] {
  if (!isArray(value)) return readText(layout, value, reading);
  // For an `array` option, yargs wraps the text `1,3` and the config value `[1, 3]` in one more array.
  const [only] = value;
  const isWrapped =
    value.length === 1 && (isText(only) || (isArray(only) && !layout.members[0]?.traits.takesArray));
  return isWrapped ? readTuple(layout, only, reading) : readWords(layout, value, reading);
}

export interface TupleSettings extends Naming {
  /** What stands between the members in one text, such as the `x` of `1920x1080`. */
  readonly separator?: string;
}

/** What `tuple` gives for these members. */
export type TupleResult<Members> = {
  -readonly [Index in keyof Members]: Members[Index] extends Optional<infer T> | Member<infer T> ? T : never;
};

function layoutOf(given: readonly unknown[], mark: string | undefined): Layout {
  if (!isArray(given) || given.length === 0) {
    throw new TypeError('tuple: expected an array of at least one member');
  }
  const optionals = given.filter((member): member is Optional<unknown> => member instanceof Optional);
  if (given.slice(0, given.length - optionals.length).some((member) => member instanceof Optional)) {
    throw new TypeError('tuple: optional members must come last');
  }
  const members = Array.from(given, (member) =>
    member instanceof Optional ? member.reader : memberReader('tuple', member),
  );
  const mayBeEmpty = members.map(({ traits }) => mark !== undefined && traits.takesEmpty);
  const splitting = { ...plainSplitting(mark, members), mayBeEmpty };
  // Without a separator of the author's, only single numbers are told apart safely: text may hold commas.
  const isSplit =
    mark !== undefined ||
    (splitting.separator.isBetweenNumbers && members.every(({ traits }) => traits.isSingle));
  if (isSplit) checkSeparator('tuple', splitting.separator.text, members);
  return {
    members,
    required: members.length - optionals.length,
    fallbacks: optionals.map(({ fallbackIn }) => fallbackIn),
    splitting: isSplit ? splitting : undefined,
    hasOwnSeparator: mark !== undefined,
  };
}

/**
 * Makes a coercer for a fixed row of values, given as one word each or as one text.
 *
 * @example
 * tuple([float(), float()])('-2e-3,1e4'); // => [-0.002, 10000]
 * tuple([int(), int()], { separator: 'x' })('1920x1080'); // => [1920, 1080]
 */
export const tuple = /* @__PURE__ */ factory('tuple([int(), int()])', function tuple<
  const Members extends readonly (Member | Optional<unknown>)[],
>(members: Members, settings: TupleSettings = {}): Coercer<TupleResult<Members>> {
  checkFactorySettings('tuple', settings, { separator: ['string'] });
  const layout = layoutOf(members, settings.separator);
  const marks = layout.splitting ? marksOf(layout.splitting) : [];
  const takesPlainNumber = layout.required <= 1 && layout.members[0]?.traits.takesPlainNumber;
  const traits = combineTraits('row', layout.members, { marks, takesPlainNumber });
  const read: Reader['read'] = (value, reading) => readTuple(layout, value, reading);
  const wording: Reader['wording'] = (occasion) => describeTuple(layout, occasion);
  const { name, description } = settings;
  const reader: TupleReader = sealed({
    ...layout,
    shape: 'tuple',
    read,
    ...tupleWriter(layout),
    traits,
    name,
    description,
    wording,
  });
  return toCoercer(reader) as Coercer<TupleResult<Members>>;
});
