import type { Options } from 'yargs';
import { readerOf, readMarked, toCoercer } from '../core/coercer.js';
import { checkSettings } from '../core/settings.js';
import { describeBigints, helpText, suitsNumberLabel } from './help.js';
import {
  checkFlagHasNoDefault,
  checkIsOptionObject,
  type Coerce,
  hasType,
  type HelpSettings,
  type Option,
  optionReader,
  PREPARED,
  spokenName,
  unwrapAbsence,
} from './option.js';
import { withoutStandIn, withStandIns } from './stand-ins.js';

function prepare(key: string, option: Option, addsHelp: boolean): Option {
  const unnamed = optionReader(key, option.coerce);
  if (!unnamed) return option;
  checkFlagHasNoDefault(key, unnamed, option.default);

  const spoken = spokenName([key, option.alias ?? []].flat().map(String));
  const reader = { ...unnamed, name: unnamed.name ?? spoken };
  const { nargs } = option;
  const { takesFlag } = reader.traits;
  const is = (type: string): boolean => hasType(option, type);
  // A bare flag arrives as empty text. Only the hook can tell it from an empty value.
  const run: Coerce = (raw) =>
    readMarked(reader, takesFlag && raw === '' ? true : unwrapAbsence(raw, is('array')), { nargs });
  const takesValue = !is('count') && !is('boolean');
  const isUntyped = takesValue && !option.type && !is('string') && !is('number');

  const prepared: Record<string, unknown> = { ...option, coerce: toCoercer(reader, run) };
  if (takesValue) {
    // `string` keeps the text as typed; `number` beside it changes only the label in help.
    prepared.type ??= 'string';
    prepared.string ??= true;
    prepared.requiresArg ??= !takesFlag;
  }
  if (isUntyped && !is('array') && suitsNumberLabel(reader, nargs)) prepared.number ??= true;
  const defaultDescription = describeBigints(option.default);
  if (defaultDescription) prepared.defaultDescription ??= defaultDescription;
  // Even a default of `undefined` would be what a bare flag gives.
  if (takesFlag) delete prepared.default;

  const line = {
    given: option.describe || option.description || option.desc,
    nargs,
    saysNumber: is('number') || !!prepared.number,
    negation: `--no-${spoken}`,
  };
  const describe = addsHelp ? () => helpText(reader, line) : undefined;
  PREPARED.set(reader, { authored: option, addedType: isUntyped, describe, defaultDescription });
  return prepared;
}

/** The option with the constraint in its `describe`, which is worded only if someone reads it. */
function withConstraint(option: Option): Option {
  const get = PREPARED.get(readerOf(option.coerce))?.describe;
  function set(this: Option, value: unknown): void {
    Object.defineProperty(this, 'describe', { value, writable: true });
  }
  return get
    ? Object.defineProperty({ ...option }, 'describe', { get, set, enumerable: true, configurable: true })
    : option;
}

/**
 * An option that may come from `numericOptions`, with the author's own description and type again; `undefined` for
 * one that only stands in for another. It leaves `describe` unread if it can, so that no help is worded.
 */
export function asAuthored(given: Option): Option | undefined {
  const preparation = PREPARED.get(readerOf(given.coerce));
  if (!preparation) return withoutStandIn(given);
  const { authored, addedType, describe, defaultDescription } = preparation;
  const { describe: property, ...others } = Object.getOwnPropertyDescriptors(given);
  const option = Object.defineProperties<Record<string, unknown>>({}, others);
  // A copy, as `.positional()` makes, holds the text that the getter gave.
  const isOurs =
    describe &&
    ((property as { get?: unknown } | undefined)?.get === describe || given.describe === describe());
  const types = addedType &&
    given.type === 'string' && { type: undefined, string: undefined, number: undefined };
  if (given.defaultDescription === defaultDescription) {
    option.defaultDescription = authored.defaultDescription;
  }
  return { ...option, describe: isOurs ? authored.describe : given.describe, ...types };
}

/**
 * Prepares yargs options whose `coerce` comes from this package, for an instance that has no hook: the text
 * reaches the coercer as typed, errors name the option and help shows the constraint. With or without the
 * hook, it makes each of them require a value. What you set wins.
 *
 * @example
 * const options = numericOptions({ pages: { coerce: sequence(int({ min: 1 })), alias: 'p' } });
 * yargs(['-p', '1,5-7']).options(options).parseSync().pages; // => [1, 5, 6, 7]
 */
export function numericOptions<const Declared extends Readonly<Record<string, Options>>>(
  options: Declared,
  settings: HelpSettings = {},
): Declared {
  checkSettings('numericOptions', settings, { help: ['boolean'] });
  const prepared: Record<string, Option> = {};
  for (const [key, given] of Object.entries(options)) {
    checkIsOptionObject(given, key, (name) => `.options(numericOptions({ ${name}: { coerce: … } }))`);
    const option = asAuthored(given as Option);
    if (option) prepared[key] = prepare(key, option, settings.help ?? true);
  }
  const all = Object.entries(withStandIns(prepared)).map(([key, option]) => [key, withConstraint(option)]);
  return Object.fromEntries(all) as Declared;
}
