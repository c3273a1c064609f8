// Middleware may declare a coercer after the parser has made 0 of `1e-999`. The line is then read again, for the text.
import { optionNames } from '../argv/words.js';
import { isLike } from '../core/contents.js';
import { type Done, whenSettled } from '../core/in-turn.js';
import { printable, shorten } from '../text/printable.js';
import { findValues, inputAt, remove, store, valueAt, valuesIn } from '../yargs/places.js';
import { check, Refusal } from './checks.js';
import type { Declaration, Declarations } from './declarations.js';
import { ParserRun } from './parser-run.js';
import { keepPositionals, putBackIfLost } from './positionals.js';

/** Puts the text for `late` into the result, unless middleware has changed the value. Gives the run that checks it. */
function withTextFor(run: ParserRun, late: readonly Declaration[]): ParserRun {
  const { argv, beforeMiddleware, positionalWords = {} } = run;
  // The earlier coercers still decide which words are values, as in `-t5s` or `-inf`.
  const earlier = run.level.declarations;
  const declarations = new Map([...earlier, ...late.map((each) => [each.key, each] as const)]);
  const again = new ParserRun(run.typed.args, run.options, { ...run.level, declarations });
  for (const declaration of earlier.values()) again.done.add(declaration);
  // `keepPositionals` stores the words where yargs' second parse has made a place for them.
  keepPositionals(again, positionalWords, () => {
    for (const key of Object.keys(positionalWords)) again.argv[key] = beforeMiddleware[key];
  });
  for (const { key } of late) {
    const names = again.namesOf(key);
    const isPositional = run.wasPositional(names);
    const before = valuesIn(beforeMiddleware, names);
    const typed = findValues(again.argv, names).map(([first]) => inputAt(first));
    if (isPositional) putBackIfLost(argv, key, typed[0]);
    for (const [index, places] of findValues(argv, names, { copiesInstances: isPositional }).entries()) {
      if (isLike(valueAt(places[0]), before[index])) store(places, typed[index]);
    }
  }
  return Object.assign(again, { argv, operands: run.operands, firstParsed: run.firstParsed });
}

/**
 * The first run has cut a late coercer's `-inf` or `-t5s` into flags. This takes out those that the program does not
 * know. Any other change is refused, such as a lost positional or a `-f` that middleware may have acted on.
 */
function checkNoLostWord(
  run: ParserRun,
  again: ParserRun,
  late: readonly Declaration[],
  isSilent: boolean,
): void {
  const { words } = run.typed;
  const cutWord = words.find(
    (word, index) =>
      again.typed.positionIn(word, words[index - 1]) !== run.typed.positionIn(word, words[index - 1]),
  );
  if (cutWord === undefined) return;
  const [cut, whole] = [again.typed.withWordsAsIn(run.typed).alone(), { ...again.typed.alone() }];
  const lateNames = late.flatMap(({ key }) => again.namesOf(key));
  for (const each of [cut, whole]) remove(each, lateNames);
  const changed = Object.keys({ ...cut, ...whole }).filter((key) => !isLike(cut[key], whole[key]));
  const declared = optionNames(run.options);
  if (changed.some((key) => declared.includes(key) || Object.hasOwn(again.fromSources, key))) {
    throw new Refusal(
      `"${printable(shorten(cutWord))}" must be joined to its option with =`,
      again,
      isSilent,
    );
  }
  for (const key of changed) if (isLike(run.argv[key], cut[key])) delete run.argv[key];
}

/** Checks those of `declarations` that middleware has made since the parser ran. */
export function checkLate(run: ParserRun, declarations: Declarations, isSilent: boolean): Done {
  const late = [...declarations.values()].filter((each) => run.level.declarations.get(each.key) !== each);
  if (late.length === 0) return undefined;
  const again = withTextFor(run, late);
  const checked = check(again, late, isSilent);
  return whenSettled(checked, (): undefined => void checkNoLostWord(run, again, late, isSilent));
}
