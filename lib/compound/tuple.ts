import { type Coercer, toCoercer } from '../core/coercer.js';
import { markFactory } from '../core/factory.js';
import { isArray } from '../core/input.js';
import type { Reader } from '../core/reader.js';
import { checkSettings } from '../core/settings.js';
import { type Member, memberReader } from './member.js';
import { Optional } from './optional.js';
import { checkSeparator, Separator } from './separator.js';
import { type Layout, readTuple } from './tuple-reading.js';
import { describeTuple } from './wording.js';

export interface TupleSettings {
  /** What stands between the members in one text, such as the `x` of `1920x1080`. */
  readonly separator?: string;
  /** What error messages call the value. */
  readonly name?: string;
}

export type TupleOf<Members> = {
  -readonly [Index in keyof Members]: Members[Index] extends Optional<infer T> | Member<infer T> ? T : never;
};

export interface TupleReader extends Omit<Reader, 'members'>, Layout {}

export function isTupleReader(reader: Reader): reader is TupleReader {
  return reader.shape === 'tuple';
}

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
  const separator = new Separator(mark, members);
  const isSplit = mark !== undefined || (separator.numeric && members.every(({ single }) => single));
  if (isSplit) checkSeparator('tuple', separator.text, members);
  return {
    members,
    fallbacks: optionals.map(({ fallback }) => fallback),
    separator: isSplit ? separator : undefined,
  };
}

/**
 * Makes a coercer for a fixed row of values, given as one word each or as one text.
 *
 * @example
 * tuple([float(), float()])('-2e-3,1e4'); // => [-0.002, 10000]
 * tuple([int(), int()], { separator: 'x' })('1920x1080'); // => [1920, 1080]
 */
export function tuple<const Members extends readonly (Member | Optional<unknown>)[]>(
  members: Members,
  settings: TupleSettings = {},
): Coercer<TupleOf<Members>> {
  checkSettings('tuple', settings, { separator: ['string'], name: ['string'] });
  const layout = layoutOf(members, settings.separator);
  const readers = layout.members;
  const reader: TupleReader = {
    ...layout,
    shape: 'tuple',
    read: (value, name) => readTuple(layout, value, name),
    name: settings.name,
    wording: () => describeTuple(layout),
    single: false,
    numeric: readers.every(({ numeric }) => numeric),
    expands: readers.some(({ expands }) => expands),
    reserved: [...(layout.separator?.marks ?? []), ...readers.flatMap(({ reserved }) => reserved)],
    isMapped: readers.some(({ isMapped }) => isMapped),
  };
  return toCoercer(reader) as Coercer<TupleOf<Members>>;
}

markFactory(tuple, 'tuple([int(), int()])');
