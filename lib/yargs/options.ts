import type { Options } from 'yargs';
import { type Reader, readerOf, toCoercer } from '../core/coercer.js';
import { isArray } from '../core/input.js';
import { withDottedParents } from './dotted.js';

function helpText(option: Options, { description, notation }: Reader): string {
  // Words show their own shape; one text needs its separators spelled out.
  const takesWords = (option.nargs ?? 1) > 1;
  const constraint = notation && !takesWords ? `${description}; written ${notation}` : description;
  const given = option.describe || option.description || option.desc;
  if (!given) return constraint;
  return given.includes(constraint) ? given : `${given} (${constraint})`;
}

/** yargs writes an array default with `JSON.stringify`, which throws on a bigint. */
function describeBigintDefault(value: unknown): Options {
  const hasBigint = isArray(value) && value.flat(Infinity).some((entry) => typeof entry === 'bigint');
  return hasBigint ? { defaultDescription: value.join(',') } : {};
}

/** For an array option or a variadic, yargs wraps even a default of `undefined` or a `null` from config. */
function isWrappedAbsence(value: unknown, isArrayOption: boolean): boolean {
  return (
    isArray(value) && value.length === 1 && (value[0] === undefined || (isArrayOption && value[0] === null))
  );
}

function enrich(key: string, option: Options): Options {
  const reader = readerOf(option.coerce);
  if (!reader) return option;
  const isArrayOption = option.array || option.type === 'array';
  const read = (value: unknown): unknown =>
    isWrappedAbsence(value, !!isArrayOption) ? undefined : reader.read(value);
  // Assigning carries `contains` over.
  const coerce = Object.assign(toCoercer({ ...reader, read, name: reader.name ?? key }), option.coerce);
  const additions: Options = {
    // `string` keeps the text as typed; `number` beside it changes only the label in help.
    type: 'string',
    string: true,
    ...(reader.numeric && !option.type && !isArrayOption && { number: true }),
    requiresArg: true,
    ...describeBigintDefault(option.default),
  };
  const authored = Object.entries(option).filter(
    ([name, value]) => value !== undefined || !(name in additions),
  );
  return { ...additions, ...Object.fromEntries(authored), coerce, describe: helpText(option, reader) };
}

/**
 * Prepares yargs options whose `coerce` comes from this package: the text reaches the coercer as typed,
 * a value is required, errors name the option and help shows the constraint. What you set wins.
 *
 * @example
 * const options = numericOptions({ pages: { coerce: sequence(int({ min: 1 })), alias: 'p' } });
 * yargs(['-p', '1,5-7']).options(options).parseSync().pages; // => [1, 5, 6, 7]
 */
export function numericOptions<const Declared extends Readonly<Record<string, Options>>>(
  options: Declared,
): Declared {
  const enriched = Object.entries(options).map(([key, option]) => [key, enrich(key, option)] as const);
  return withDottedParents(Object.fromEntries(enriched)) as Declared;
}
