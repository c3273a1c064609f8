// Adds the constraints to help. yargs prepares help after every handler, in case it is asked for later, so here
// help is only drafted; its wording and layout are worked out when someone reads it.
import { Names } from '../argv/names.js';
import { type Declaration, nargsOf } from './declaration.js';
import { spokenName } from '../yargs/declaration.js';
import { describeDefault, hasBigint, helpText, takesPlainNumbers } from '../yargs/help.js';
import { rememberOptions } from './leftovers.js';
import type { Layout, Seams } from './seams.js';

/** For each placeholder among the descriptions, how to get the text that it stands for. */
type Texts = Map<unknown, () => string>;

function annotate(
  { instance, usage, internals }: Seams,
  declarations: Iterable<Declaration>,
  addsHelp: boolean,
): Texts {
  const options = instance.getOptions();
  const descriptions = usage.getDescriptions();
  const allNames = new Names(options);
  const { 'boolean-negation': negates = true, 'negation-prefix': prefix = 'no-' } =
    internals.getParserConfiguration();
  const labelled = new Set(
    [options.string, options.number, options.array, options.boolean, options.count].flat(),
  );
  const texts: Texts = new Map();
  for (const { key, reader, ...declaration } of declarations) {
    const names = allNames.of(key);
    for (const name of names) {
      const defaultText = describeDefault(options.default[name]);
      if (defaultText) options.defaultDescription[name] ??= defaultText;
    }
    if (!reader || !addsHelp || !declaration.addsHelp) continue;

    const nargs = nargsOf(options, names);
    const listed = names.filter((name) => Object.hasOwn(descriptions, name));
    if (takesPlainNumbers(reader, nargs) && !names.some((name) => labelled.has(name))) {
      options.number.push(...listed);
    }
    const saysNumber = names.some((name) => options.number.includes(name));
    const negation = negates ? `--${prefix}${spokenName(names)}` : undefined;
    // yargs prefers an alias's description to the key's, so a blank alias must stay blank.
    const described = listed.filter((name) => descriptions[name]);
    for (const name of described.length > 0 ? described : listed) {
      const earlier = descriptions[name];
      const given = (): string | undefined => texts.get(earlier)?.() ?? earlier;
      descriptions[name] = `\0${texts.size}`;
      texts.set(
        descriptions[name],
        () => helpText(reader, { given: given(), nargs, saysNumber, negation }) ?? '',
      );
    }
  }
  return texts;
}

/** Lets yargs write its rows of help, keeps them, and leaves the instance as it was. */
function draft(seams: Seams, addPlaceholders: () => Texts, writeHelp: () => string): () => string {
  const { shim } = seams.commands;
  const { cliui } = shim;
  const restoreOptions = rememberOptions(seams);
  const rows: [keyof Omit<Layout, 'toString'>, unknown[]][] = [];
  let settings: unknown;
  shim.cliui = (given) => {
    settings = given;
    return { div: (...cells) => rows.push(['div', cells]), span: (...cells) => rows.push(['span', cells]) };
  };
  try {
    const texts = addPlaceholders();
    writeHelp();
    return () => {
      const layout = cliui(settings);
      for (const [kind, cells] of rows) layout[kind](...cells.map((cell) => texts.get(cell)?.() ?? cell));
      return layout.toString().trimEnd();
    };
  } finally {
    shim.cliui = cliui;
    restoreOptions();
  }
}

export function hookHelp(
  seams: Seams,
  declarations: () => Map<string, Declaration>,
  addsHelp: boolean,
): void {
  const { usage } = seams;
  const { help, cacheHelpMessage, stringifiedValues } = usage;
  let latest = (): string => '';
  const current = (): (() => string) =>
    usage.hasCachedHelpMessage()
      ? latest
      : draft(seams, () => annotate(seams, declarations().values(), addsHelp), help);
  usage.help = () => current()();
  usage.cacheHelpMessage = () => {
    latest = current();
    // yargs decides how long the draft holds: it caches a stand-in, and clears it at the next parse.
    cacheHelpMessage.call({ help: () => 'drafted' });
  };
  // yargs writes choices with `JSON.stringify`, which throws on a bigint.
  usage.stringifiedValues = (values, separator) =>
    hasBigint(values) ? values.map(String).join(separator ?? ', ') : stringifiedValues(values, separator);
}
