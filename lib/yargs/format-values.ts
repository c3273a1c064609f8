import { parentsOf } from '../argv/names.js';
import type { Fault } from '../core/fault.js';
import { reasonFor } from '../core/numeric-error.js';
import { isArray } from '../core/raw-value.js';
import { isSameResult } from '../core/read-back.js';
import { shownName } from '../text/printable.js';
import { groupFault } from './groups.js';
import {
  checkIsRecord,
  hasCoercer,
  isOfType,
  optionsByName,
  optionsIn,
  type OptionTable,
  type TableOption,
} from './option-table.js';
import {
  draftOf,
  findValues,
  remove,
  removeWithGroup,
  store,
  storeUnder,
  type Values,
  valueUnder,
} from './places.js';
import type { FormattedValues } from './result-types.js';
import { isKeptByJson, isKeptByYargs } from './unwritten-values.js';
import { cannotWrite, writeOption } from './write-option.js';

function checkHasNoFunction({ key, reader, entries }: TableOption): void {
  if (reader || !entries.some(({ coerce }) => coerce)) return;
  throw new TypeError(
    `formatValues: loading would convert ${shownName(key)} again with your coerce function; ` +
      'leave the function out of this table, or make it a member of a oneOf',
  );
}

/** `p` and `port` may both be in the table, with one an alias of the other. The first with a coercer stands for both. */
function eachOnce(options: readonly TableOption[]): TableOption[] {
  const byName = optionsByName(options);
  return options.filter((option) => {
    const twins = byName.get(option.key) ?? [];
    return option === (twins.find(hasCoercer) ?? twins[0]);
  });
}

/** The `servers` of `servers.port`, if that is an array such as `[{ port: 80 }, { port: 81 }]`. It is kept whole. */
function arrayAbove(values: Values, { names }: TableOption): string | undefined {
  const given = names.filter((name) => findValues(values, [name]).length > 0);
  return given.flatMap(parentsOf).find((parent) => isArray(valueUnder(values, [parent])));
}

/** With `dot-notation` off, a dotted key stands flat in `given`, and must be loaded that way. */
function put(values: Values, key: string, value: unknown, given: Values): void {
  if (value === undefined) return;
  if (key.includes('.') && given[key] !== undefined) values[key] = value;
  else storeUnder(values, [key], value);
}

/** Writes the option's value, and moves it so that it stands under its key alone. */
function writeInPlace(values: Values, option: TableOption, given: Values): void {
  const { key, names } = option;
  const write = (value: unknown): unknown => (hasCoercer(option) ? writeOption(option, value) : value);
  function onTooLarge(fault: Fault): never {
    throw cannotWrite(key, reasonFor(fault));
  }
  const rows = findValues(values, names, onTooLarge);
  if (arrayAbove(values, option) !== undefined) {
    const written = rows.map(([first]) => write(first));
    store(values, names, (_, row) => written[row]);
  } else if (rows.length > 0) {
    const value = write(valueUnder(values, names));
    remove(values, names);
    put(values, key, value, given);
  }
}

function isDefault(option: TableOption, value: unknown): boolean {
  const asParsed = (each: unknown): unknown => (isOfType(option, 'array') ? [each].flat() : each);
  return option.entries.some((entry) => 'default' in entry && isSameResult(asParsed(entry.default), value));
}

/**
 * Writes a result as people would type it, with the options that you give to yargs. Saved as JSON or YAML and loaded as
 * config, it gives the same values again. It throws a `RangeError` for a value that would not come back.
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
  declared.forEach(checkHasNoFunction);
  checkIsRecord('formatValues', 'values', values ?? {});
  const given: Values = { ...values };
  const [all, byName] = [draftOf(given), optionsByName(declared)];

  // An option `db` holds the value of `db.pool`, so it must be under its own key before that is written.
  const parentsFirst = [...declared].sort((a, b) => parentsOf(a.key).length - parentsOf(b.key).length);
  for (const option of parentsFirst) writeInPlace(all, option, given);

  function objectionTo(option: TableOption): string | undefined {
    const rows = arrayAbove(all, option);
    const value = valueUnder(all, [rows ?? option.key]);
    if (value !== undefined && !isKeptByJson(value)) return 'JSON would not give its value back';
    if (rows === undefined) {
      return isKeptByYargs(value, option.key, byName) ? undefined : 'yargs would load it as another value';
    }
    const fault = hasCoercer(option) && option.groups.includes(rows) && groupFault(value, option.key);
    return fault ? `${shownName(rows)} holds more than groups of its keys` : undefined;
  }
  for (const option of parentsFirst.reverse().filter((each) => !hasCoercer(each))) {
    if (isDefault(option, valueUnder(given, option.names)) && objectionTo(option)) {
      removeWithGroup(all, [option.key]);
    }
  }

  const result = draftOf({});
  for (const option of declared) {
    const [objection, key] = [objectionTo(option), arrayAbove(all, option) ?? option.key];
    if (objection) throw cannotWrite(option.key, objection);
    put(result, key, valueUnder(all, [key]), given);
  }
  return result as never;
}
