// Adds to the help what each option accepts, for as long as yargs is writing it.
import { Names } from '../argv/names.js';
import { isArray } from '../core/raw-value.js';
import { spokenName } from '../yargs/option.js';
import { declarationsOn, nargsOf } from './declarations.js';
import { helpText, shownDefault, suitsNumberLabel } from './help-text.js';
import { rememberOptions } from './reuse.js';
import { wrap, type Yargs } from './yargs-internals.js';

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
    const writer = addsHelp && (nargs ?? 1) === 1 && reader.description !== '' ? reader : undefined;
    for (const name of names) {
      const text = shownDefault(options.default[name], writer);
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
    const hasBigint = isArray(values) && values.flat(Infinity).some((value) => typeof value === 'bigint');
    return hasBigint ? values.map(String).join(separator ?? ', ') : stringify(values, separator);
  });
}
