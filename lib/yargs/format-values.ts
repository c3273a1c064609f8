import { parentsOf } from '../argv/names.js';
import type { Fault } from '../core/fault.js';
import { reasonFor } from '../core/numeric-error.js';
import { isArray } from '../core/raw-value.js';
import { checkIsRecord, hasCoercer, optionsIn, type OptionTable, type TableOption } from './option-table.js';
import { findValues, remove, store, storeUnder, type Values, valuesIn, valueUnder } from './places.js';
import type { FormattedValues } from './result-types.js';
import { cannotWrite, writeOption } from './write-option.js';

/** `p` and `port` may both be in the table, with one an alias of the other. The first with a coercer stands for both. */
function eachOnce(options: readonly TableOption[]): TableOption[] {
  return options.filter((option) => {
    const twins = options.filter(({ key }) => option.names.includes(key));
    return option === (twins.find(hasCoercer) ?? twins[0]);
  });
}

/** The `servers` of `servers.port`, if that is an array such as `[{ port: 80 }, { port: 81 }]`. It is kept whole. */
function arrayAbove(values: Values, { names }: TableOption): string | undefined {
  const given = names.filter((name) => findValues(values, [name]).length > 0);
  return given.flatMap(parentsOf).find((parent) => isArray(valueUnder(values, [parent])));
}

function withValue(values: Values, key: string, value: unknown): Values {
  if (value !== undefined) storeUnder(values, [key], value);
  return values;
}

/** A copy of the values in which this option is written, and stands under its key alone. */
function withWritten(values: Values, option: TableOption): Values {
  const { key, names } = option;
  const write = (value: unknown): unknown => (hasCoercer(option) ? writeOption(option, value) : value);
  function onTooLarge(fault: Fault): never {
    throw cannotWrite(key, reasonFor(fault));
  }
  const copy = { ...values };
  if (findValues(copy, names, onTooLarge).length === 0) return copy;
  if (arrayAbove(copy, option) !== undefined) {
    const rows = valuesIn(copy, names).map(write);
    store(copy, names, (_, row) => rows[row]);
    return copy;
  }
  const value = write(valueUnder(copy, names));
  remove(copy, names);
  return withValue(copy, key, value);
}

/**
 * Writes a result as people would type it, with the options that you give to yargs. Saved as JSON or YAML and loaded as
 * config, it gives the same values again. It throws a `RangeError` for a value that no text gives.
 *
 * @example
 * const options = { size: { coerce: tuple([int(), int()], { separator: 'x' }) }, 'max-wait': { coerce: duration() } };
 * formatValues(options, { _: [], size: [1920, 1080], maxWait: 90_000 }); // => { size: '1920x1080', 'max-wait': '1m30s' }
 */
export function formatValues<const Declared extends OptionTable<Declared>, Given extends object = object>(
  options: Declared,
  values: Given | null | undefined,
): FormattedValues<Declared, Given> {
  const declared = eachOnce(optionsIn('formatValues', options));
  checkIsRecord('formatValues', 'values', values ?? {});

  // An option `db` holds the value of `db.pool`, so it must be under its own key before that is written.
  const parentsFirst = [...declared].sort((a, b) => parentsOf(a.key).length - parentsOf(b.key).length);
  const all = parentsFirst.reduce(withWritten, { ...values } as Values);
  const keys = declared.map((option) => arrayAbove(all, option) ?? option.key);
  return keys.reduce((result, key) => withValue(result, key, valueUnder(all, [key])), {});
}
