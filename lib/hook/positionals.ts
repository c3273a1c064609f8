// yargs parses a command's positionals a second time, as if they were options. That converts words and drops some,
// so a coercer's words are put back as they were typed.
import { Names } from '../argv/names.js';
import { type Args, leadingMarkerPosition } from '../argv/words.js';
import { isArray } from '../core/raw-value.js';
import { findValues, store, storeUnder, valuesIn } from '../yargs/places.js';
import { unwrapAbsence } from '../yargs/read-option.js';
import { inConfigObjects } from './origin.js';
import type { ParserRun } from './parser-run.js';
import type { Argv, ParseResult, PositionalWords, YargsOptions } from './yargs-internals.js';

/** Stands in for the parser in that second parse. There `-p1-5` is a word passed through, not a flag. */
export function parsePositionals(run: ParserRun, args: Args, options: YargsOptions): ParseResult {
  return run.parse(args, options, (word, previous) =>
    run.isKeyword(word, previous) ? 0 : leadingMarkerPosition(word, run.level.digitFlags),
  );
}

/** yargs loses a positional with a dotted name altogether. */
export function putBackIfLost(argv: Argv, key: string, value: unknown): void {
  if (key.includes('.') && valuesIn(argv, [key]).length === 0) storeUnder(argv, [key], value);
}

export function keepPositionals(run: ParserRun, words: PositionalWords, secondParse: () => void): void {
  const { argv } = run;
  const [typed, before] = [Object.entries(words), { ...argv }];
  run.positionalWords = { ...words };
  // A word from after `--` is no flag, even if it is `-a`.
  const dashed = new Set(run.operands?.filter((word) => word.startsWith('-')));
  for (const [key, given] of typed) {
    words[key] = given.map((word) => (dashed.has(word) ? run.marker.before(word) + word : word));
  }
  secondParse();
  // Only now has yargs learnt the aliases in `<n|num>`.
  run.names = new Names(run.options);
  for (const [key, given] of typed.filter(([name]) => run.isChecked(name))) {
    const names = run.names.of(key);
    const earlier = valuesIn(before, names);
    if (given.length === 0) {
      if (earlier.length > 0) store(argv, names, () => earlier[0]);
      continue;
    }
    putBackIfLost(argv, key, given[0]);
    const asOption = earlier.length > 0 ? run.typed.valueFor(names) : undefined;
    const isMany = findValues(argv, names).flat().some(isArray);
    // yargs' second parse reads no file, but with `combine-arrays` it adds the items of a config object.
    const combines = isMany && run.options.configuration?.['combine-arrays'];
    const added = combines ? unwrapAbsence(inConfigObjects(run, names, [key]), true) : undefined;
    const all = [asOption ?? [], given, added ?? []].flat();
    store(argv, names, () => (isMany || all.length > 1 ? all : all[0]));
  }
  run.beforeMiddleware = { ...argv };
  run.firstParsed = { ...argv };
}
