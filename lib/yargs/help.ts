// What help says about an option that has one of this package's coercers.
import { Names } from '../argv/names.js';
import { isArray } from '../core/input.js';
import { type Reader, summarize } from '../core/reader.js';
import type { Declaration } from './declaration.js';
import { type Instance, usageOf } from './seams.js';

/** The author's description with the constraint added, unless it is there already. */
export function helpText(given: string | undefined, reader: Reader, nargs: number | undefined): string {
  const wording = reader.wording();
  const asText = summarize(wording);
  const constraint = ((nargs ?? 1) > 1 && wording.asWords) || asText;
  if (!given) return constraint;
  return given.includes(constraint) || given.includes(asText) ? given : `${given} (${constraint})`;
}

/** Whether each word is one plain number, so that the label `[number]` is true. */
export function takesPlainNumbers(reader: Reader, nargs: number | undefined): boolean {
  const words = ((nargs ?? 1) > 1 && reader.members) || [reader];
  return words.every(({ shape, hasUnits }) => shape === 'number' && !hasUnits);
}

function hasBigint(value: unknown): value is readonly unknown[] {
  return isArray(value) && value.flat(Infinity).some((entry) => typeof entry === 'bigint');
}

/** yargs writes an array default with `JSON.stringify`, which throws on a bigint. */
export function describeDefault(value: unknown): string | undefined {
  return hasBigint(value) ? value.join(',') : undefined;
}

function annotate(instance: Instance, declarations: Iterable<Declaration>): void {
  const options = instance.getOptions();
  const descriptions = usageOf(instance).getDescriptions();
  const allNames = new Names(options);
  const labelled = new Set(
    [options.string, options.number, options.array, options.boolean, options.count].flat(),
  );
  const numbers: string[] = [];
  for (const { key, reader } of declarations) {
    if (!reader) continue;
    const names = allNames.of(key);
    const nargs = names.map((name) => options.narg[name]).find(Boolean);
    const listed = names.filter((name) => Object.hasOwn(descriptions, name));
    // yargs prefers an alias's description to the key's, so a blank alias must stay blank.
    const described = listed.filter((name) => descriptions[name]);
    for (const name of described.length > 0 ? described : listed) {
      descriptions[name] = helpText(descriptions[name], reader, nargs);
    }
    for (const name of names) {
      const defaultText = describeDefault(options.default[name]);
      if (defaultText) options.defaultDescription[name] ??= defaultText;
    }
    if (takesPlainNumbers(reader, nargs) && !names.some((name) => labelled.has(name))) {
      numbers.push(...listed);
    }
  }
  if (numbers.length > 0) instance.number(numbers);
}

/** Adds constraints only when yargs writes help, which it also does ahead of each command's handler. */
export function hookHelp(instance: Instance, declarations: ReadonlyMap<string, Declaration>): void {
  const usage = usageOf(instance);
  const { help, stringifiedValues } = usage;
  usage.help = () => {
    if (declarations.size > 0) annotate(instance, declarations.values());
    return help();
  };
  // Choices are written with `JSON.stringify` too.
  usage.stringifiedValues = (values, separator) =>
    hasBigint(values) ? values.map(String).join(separator ?? ', ') : stringifiedValues(values, separator);
}
