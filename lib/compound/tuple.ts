import { type Coercer, type Reader, toCoercer } from '../core/coercer.js';
import { markFactory } from '../core/factory.js';
import { isArray } from '../core/input.js';
import { checkSettings } from '../core/settings.js';
import { counted } from '../core/wording.js';
import { type Member, memberReader } from './member.js';
import { Optional } from './optional.js';
import { type Layout, readTuple } from './row.js';
import { checkSeparator, marksOf } from './split.js';

export interface TupleSettings {
  /** What stands between the members in one text, such as the `x` of `1920x1080`. */
  readonly separator?: string;
  /** What error messages call the value. */
  readonly name?: string;
}

export type TupleOf<Members> = {
  -readonly [Index in keyof Members]: Members[Index] extends Optional<infer T> | Member<infer T> ? T : never;
};

export interface TupleReader extends Omit<Reader<unknown[]>, 'members'>, Layout {}

export function isTupleReader(reader: Reader): reader is TupleReader {
  return reader.shape === 'tuple';
}

function describeTuple({ members, fallbacks }: Layout): string {
  const required = members.length - fallbacks.length;
  const [first] = members as [Reader];
  const alike = members.every(({ description, name }) => description === first.description && !name);
  if (alike && required === members.length) {
    return required === 1 ? first.description : `${required} ${first.plural}`;
  }

  const phrases = members.map(({ name, description, shape }, index) => {
    const phrase = shape === 'text' ? 'text' : description;
    return `${index < required ? '' : 'optionally '}${phrase}${name ? ` for ${name}` : ''}`;
  });
  const fewest = required === members.length ? '' : `${required} ${fallbacks.length === 1 ? 'or' : 'to'} `;
  return `${fewest}${counted(members.length, 'value')}: ${phrases.join(', then ')}`;
}

function layoutOf(given: readonly unknown[], separator: string | undefined): Layout {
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
  const numeric = members.every(({ shape }) => shape === 'number');
  if (separator !== undefined) checkSeparator('tuple', separator, members);
  const isSplit = numeric || separator !== undefined;
  return {
    members,
    fallbacks: optionals.map(({ fallback }) => fallback),
    cuts: isSplit ? { separator: separator ?? ',', atSpaces: separator === undefined, numeric } : undefined,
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
  const { cuts } = layout;
  const description = describeTuple(layout);
  const reader: TupleReader = {
    ...layout,
    shape: 'tuple',
    read: (value) => readTuple(layout, value),
    name: settings.name,
    description,
    plural: `groups of ${description}`,
    notation:
      cuts &&
      layout.members.map(({ name, numeric }) => name ?? (numeric ? 'N' : 'TEXT')).join(cuts.separator),
    numeric: layout.members.every(({ numeric }) => numeric),
    expands: layout.members.some(({ expands }) => expands),
    reserved: [
      ...(cuts ? marksOf(cuts.separator, cuts.atSpaces) : []),
      ...layout.members.flatMap(({ reserved }) => reserved),
    ],
  };
  return toCoercer(reader) as Coercer<TupleOf<Members>>;
}

markFactory(tuple, 'tuple([int(), int()])');
