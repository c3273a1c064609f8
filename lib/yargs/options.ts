/** @ts-ignore Without `@types/yargs`, options are simply not checked. */
import type { Options } from 'yargs';
import { runAsCoercer, toCoercer } from '../core/coercer.js';
import {
  type Coerce,
  declarationOf,
  type Option,
  checkIsOptionObject,
  checkFlagHasNoDefault,
  TYPE_ADDED,
  unwrapAbsence,
} from './declaration.js';
import { describeDefault, takesPlainNumbers, withAuthorsHelp, withConstraint } from './help.js';
import { withoutStandIn, withStandIns } from './stand-ins.js';

function prepare(key: string, option: Option): Option {
  const declaration = declarationOf(key, option.coerce);
  if (!declaration) return option;
  checkFlagHasNoDefault(declaration, option.default);

  const { reader } = declaration;
  const is = (type: string): boolean => !!option[type] || option.type === type;
  const run: Coerce = (raw) =>
    // A bare flag arrives as empty text. Only the hook can tell it from an empty value.
    runAsCoercer(reader, reader.takesFlag && raw === '' ? true : unwrapAbsence(raw, is('array')));
  const takesValue = !is('count') && !is('boolean');
  const isUntyped = takesValue && !option.type && !is('string') && !is('number');
  if (isUntyped) TYPE_ADDED.set(reader, true);

  const prepared: Record<string, unknown> = { ...option, coerce: toCoercer(reader, run) };
  if (takesValue) {
    // `string` keeps the text as typed; `number` beside it changes only the label in help.
    prepared.type ??= 'string';
    prepared.string ??= true;
    prepared.requiresArg ??= !reader.takesFlag;
  }
  if (isUntyped && !is('array') && takesPlainNumbers(reader, option.nargs)) prepared.number ??= true;
  const defaultDescription = describeDefault(option.default);
  if (defaultDescription) prepared.defaultDescription ??= defaultDescription;
  // Even a default of `undefined` would be what a bare flag gives.
  if (reader.takesFlag) delete prepared.default;
  return prepared;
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
): Declared {
  const prepared: Record<string, Option> = {};
  for (const [key, given] of Object.entries(options)) {
    checkIsOptionObject(given, key, (name) => `.options(numericOptions({ ${name}: { coerce: … } }))`);
    const option = withoutStandIn(withAuthorsHelp(given as Option));
    if (option) prepared[key] = prepare(key, option);
  }
  const described = Object.entries(withStandIns(prepared)).map(([key, option]) => [
    key,
    withConstraint(option),
  ]);
  return Object.fromEntries(described) as Declared;
}
