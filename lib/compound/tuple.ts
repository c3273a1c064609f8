import { type Coercer, toCoercer } from '../core/coercer.js';
import { factory } from '../core/factory.js';
import { isArray } from '../core/input.js';
import { checkFactorySettings, type Naming } from '../core/settings.js';
import { combineTraits } from '../core/traits.js';
import { type Layout, requiredCount, type TupleReader } from './layout.js';
import { type Member, memberReader } from './member.js';
import { Optional } from './optional.js';
import { checkSeparator } from './separator.js';
import { marksOf, plainSplitting } from './splittings.js';
import { readTuple } from './tuple-reading.js';
import { describeTuple } from './wording.js';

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
  const splitting = plainSplitting(mark, members);
  // Without a separator of the author's, only single numbers are told apart safely: text may hold commas.
  const isSplit =
    mark !== undefined ||
    (splitting.separator.isBetweenNumbers && members.every(({ traits }) => traits.isSingle));
  if (isSplit) checkSeparator('tuple', splitting.separator.text, members);
  return {
    members,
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
  const takesPlainNumber = requiredCount(layout) <= 1 && layout.members[0]?.traits.takesPlainNumber;
  const reader: TupleReader = {
    ...layout,
    shape: 'tuple',
    read: (value, reading) => readTuple(layout, value, reading),
    traits: combineTraits('row', layout.members, { marks, takesPlainNumber }),
    name: settings.name,
    description: settings.description,
    wording: (occasion) => describeTuple(layout, occasion),
  };
  return toCoercer(reader) as Coercer<TupleResult<Members>>;
});
