// Adds to the help what each option accepts, for as long as yargs is writing it.
import { Names } from '../argv/names.js';
import type { Reader } from '../core/reader.js';
import { defaultText } from '../core/writing.js';
import { spokenName } from '../yargs/option.js';
import { declarationsOn, nargsOf } from './declarations.js';
import { describeBigints, hasBigint, helpText, suitsNumberLabel } from './help-text.js';
import { rememberOptions } from './reuse.js';
import { wrap, type Yargs } from './yargs-internals.js';

/** `1m30s` for 90000. */
function readableDefault(value: unknown, reader: Reader): string | undefined {
  return value === undefined || typeof value === 'string' || reader.description === ''
    ? undefined
    : defaultText(reader, value);
}

function annotate(yargs: Yargs, addsHelp: boolean): void {
  const options = yargs.instance.getOptions();
  const descriptions = yargs.usage.getDescriptions();
  const allNames = new Names(options);
  const { 'boolean-negation': negates = true, 'negation-prefix': prefix = 'no-' } =
    yargs.internals.getParserConfiguration();
  const labelled = new Set(
    [options.string, options.number, options.array, options.boolean, options.count].flat(),
  );
  for (const { key, reader } of declarationsOn(yargs).values()) {
    const names = allNames.of(key);
    const nargs = nargsOf(options, names);
    // With an `nargs` of 2, one text is not what people type.
    const takesOneText = (nargs ?? 1) === 1;
    for (const name of names) {
      const value = options.default[name];
      const text = (addsHelp && takesOneText && readableDefault(value, reader)) || describeBigints(value);
      if (text) options.defaultDescription[name] ??= text;
    }
    if (!addsHelp) continue;

    const listed = names.filter((name) => Object.hasOwn(descriptions, name));
    if (suitsNumberLabel(reader, nargs) && !names.some((name) => labelled.has(name))) {
      options.number.push(...listed);
    }
    const saysNumber = names.some((name) => options.number.includes(name));
    const negation = negates ? `--${prefix}${spokenName(names)}` : undefined;
    // yargs prefers an alias's description to the key's, so a blank alias must stay blank.
    const described = listed.filter((name) => descriptions[name]);
    for (const name of described.length > 0 ? described : listed) {
      descriptions[name] = helpText(reader, { given: descriptions[name], nargs, saysNumber, negation });
    }
  }
}

export function hookHelp(yargs: Yargs, settings: { help: boolean }): void {
  const { usage } = yargs;
  wrap(usage, 'help', (help) => () => {
    const restoreOptions = rememberOptions(yargs);
    try {
      if (!usage.hasCachedHelpMessage()) annotate(yargs, settings.help);
      return help();
    } finally {
      restoreOptions();
    }
  });
  // yargs writes choices with `JSON.stringify`, which throws on a bigint.
  wrap(usage, 'stringifiedValues', (stringify) => (values, separator) => {
    return hasBigint(values) ? values.map(String).join(separator ?? ', ') : stringify(values, separator);
  });
}
