// Middleware may declare a coercer after the parser has made 0 of `1e-999`. The line is then read again, for the text.
import { isLike } from '../core/contents.js';
import type { Done } from '../core/in-turn.js';
import { printable, shorten } from '../text/printable.js';
import { store, valuesIn } from '../yargs/places.js';
import { check, Refusal } from './checks.js';
import type { Declaration, Declarations } from './declarations.js';
import { ParserRun } from './parser-run.js';
import { keepPositionals, putBackIfLost } from './positionals.js';

/** Puts the text for `late` into the result, unless middleware has changed the value. Gives the run that checks it. */
function withTextFor(run: ParserRun, late: readonly Declaration[]): ParserRun {
  const { argv, beforeMiddleware, command, operands, firstParsed, positionalWords = {} } = run;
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
    const [before, typed] = [valuesIn(beforeMiddleware, names), valuesIn(again.argv, names)];
    if (run.wasPositional(names)) putBackIfLost(argv, key, typed[0]);
    const [now, first] = [valuesIn(argv, names), valuesIn(firstParsed, names)];
    // The 0 that the parser made of the text `0` may have given way to a second parse, whose result is 0 too.
    const isResult = (row: number): boolean =>
      isLike(now[row], first[row]) && run.level.results.hasMade(names, row, now[row]);
    store(argv, names, (value, row) =>
      isLike(now[row], before[row]) && !isResult(row) ? typed[row] : value,
    );
  }
  return Object.assign(again, { argv, command, operands, firstParsed });
}

/** The word that the first run has cut into flags, such as a late coercer's `-inf` or `-t5s`. */
function cutWordIn({ typed: first }: ParserRun, { typed: second }: ParserRun): string | undefined {
  const word = first.words.find(
    (each, at, all) => first.positionIn(each, all[at - 1]) !== second.positionIn(each, all[at - 1]),
  );
  // After `--`, it has not been cut.
  return word === undefined || isLike(second.withWordsAsIn(first).alone(), second.alone()) ? undefined : word;
}

/** Checks those of `declarations` that middleware has made since the parser ran. */
export function checkLate(run: ParserRun, declarations: Declarations, isSilent: boolean): Done {
  const late = [...declarations.values()].filter((each) => run.level.declarations.get(each.key) !== each);
  if (late.length === 0) return undefined;
  const again = withTextFor(run, late);
  const word = cutWordIn(run, again);
  if (word === undefined) return check(again, late, isSilent);
  throw new Refusal(`"${printable(shorten(word))}" must be joined to its option with =`, again, isSilent);
}
