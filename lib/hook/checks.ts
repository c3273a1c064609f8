// The one place that runs a declared coercer under the hook: once a result, for all names of the option.
import { unwrapFor } from '../core/coercer.js';
import { isLike } from '../core/contents.js';
import type { Fault } from '../core/fault.js';
import { type Done, inTurn, whenSettled } from '../core/in-turn.js';
import { errorFor, NumericError } from '../core/numeric-error.js';
import { isArray, isPromise } from '../core/raw-value.js';
import type { Source } from '../core/reader.js';
import { takesOwnResult } from '../core/traits.js';
import { spokenName } from '../yargs/option.js';
import { blank, findValues, store, valuesIn } from '../yargs/places.js';
import { readOption } from '../yargs/read-option.js';
import { type Declaration, hasAuthorsDefault, nargsOf } from './declarations.js';
import { lostValueError } from './lost-values.js';
import { asGiven, isFromConfig, originOf } from './origin.js';
import type { ParserRun } from './parser-run.js';
import { strayWordFault } from './stray-words.js';
import type { Argv } from './yargs-internals.js';

/** Thrown past all later middleware and handlers, up to the top level of the parse. */
export class Refusal extends Error {
  readonly argv: Argv;
  /** Set if the user has been given help or another failure already. */
  readonly isSilent: boolean;

  constructor(message: string, run: ParserRun, isSilent: boolean, options?: ErrorOptions) {
    super(message, options);
    this.argv = run.argv;
    this.isSilent = isSilent;
    // The result may still reach a parse callback, so it must hold no unchecked text.
    for (const declaration of run.level.declarations.values()) {
      if (!run.done.has(declaration)) blank(run.argv, run.namesOf(declaration.key));
    }
  }
}

/** The key's own value, unless that is its default and the user typed a spelling that yargs did not link to it. */
function rawValue(run: ParserRun, key: string, values: readonly unknown[]): unknown {
  const typed = run.result.defaulted[key] ? values.filter((value) => value !== run.options.default[key]) : [];
  return [...typed, ...values][0];
}

/** The words after each use of the option's flag. */
function usesOf(
  run: ParserRun,
  { key, reader }: Declaration,
  names: readonly string[],
  raw: unknown,
): unknown[][] {
  const uses = run.typed.usesOf(key, names);
  const words = [raw].flat();
  // Middleware may have cut one word into several.
  if (uses.length === 1 && !isLike(words.slice(0, uses[0]?.length), uses[0])) return [];
  // With `flatten-duplicate-arrays` off, each use is one entry.
  return uses.map((use) => (isArray(words[0]) ? [use] : (unwrapFor(reader, use) as unknown[])));
}

/** Gives the function that converts each value of the option. `name` is what errors call it. */
function converterFor(
  run: ParserRun,
  declaration: Declaration,
  name: string,
): (raw: unknown, row: number) => unknown {
  const { options } = run;
  const { key, reader } = declaration;
  const names = run.namesOf(key);
  const isArrayOption = names.some((each) => options.array.includes(each));
  // yargs itself checks the choices of any key with no dot.
  const choices = names.flatMap((each) =>
    each.includes('.') && options.choices[each] ? [options.choices[each]] : [],
  );
  const rules = { reader, isArrayOption, choices, hasDefault: hasAuthorsDefault(options, names) };
  const [nargs, rows] = [nargsOf(options, names), {}];
  return (raw, row) => {
    let isConfig: boolean | undefined;
    const source: Source = {
      name,
      nargs,
      rows,
      from: () => originOf(run, names, asGiven(run, reader, names, raw)),
      isConfig: () => (isConfig ??= isFromConfig(run, names, raw)),
      isRepeated: () => !isArrayOption && (nargs ?? 1) === 1 && run.wasTypedTwice(names),
      uses: () => usesOf(run, declaration, names, raw),
    };
    const read = (): unknown => readOption(rules, raw, source);
    return reader.traits.callsAuthor ? run.level.line.once(declaration, row, raw, read) : read();
  };
}

function checkOne(run: ParserRun, declaration: Declaration, isSilent: boolean): Done {
  if (run.done.has(declaration)) return;
  const { argv, result } = run;
  const names = run.namesOf(declaration.key);
  // `.coerce(['x', 'y'], int())` runs once if y is an alias of x.
  for (const twin of names.map((name) => run.level.declarations.get(name))) {
    if (twin && twin.coerce === declaration.coerce) run.done.add(twin);
  }
  const refuse = (error: unknown): never => {
    blank(argv, names);
    const message = error instanceof Error ? error.message : String(error);
    throw new Refusal(message, run, isSilent, error instanceof NumericError ? { cause: error } : undefined);
  };

  const lostValue = lostValueError(run, declaration);
  if (lostValue) refuse(lostValue);
  // yargs would report a missing value only in a sync parse, and only after the author's middleware.
  if (result.error && names.some((each) => each === run.errorSubject)) refuse(result.error);

  const name = declaration.reader.name ?? spokenName(names);
  const refuseFault = (fault: Fault): never => refuse(errorFor(fault, { name }));
  const stray = strayWordFault(run, declaration.key);
  if (stray) refuseFault(stray);

  const isPositional = run.wasPositional(names);
  const about = { isPositional, takesOwnResult: takesOwnResult(declaration.reader.traits) };
  return inTurn(run.linkedNames(declaration.key), (linked) => {
    const rows = findValues(argv, linked, refuseFault);
    const [asParsed, asFirstParsed] = [
      valuesIn(run.beforeMiddleware, linked),
      valuesIn(run.firstParsed, linked),
    ];
    const convert = converterFor(run, declaration, name);
    const results: unknown[] = [];
    const done = inTurn([...rows.entries()], ([index, values]) => {
      const parsed = { asParsed: asParsed[index], asFirstParsed: asFirstParsed[index] };
      const found = {
        ...about,
        ...parsed,
        names: linked,
        index,
        value: rawValue(run, declaration.key, values),
      };
      const keep = (checked: unknown): undefined => void results.push(checked);
      try {
        const value = run.level.results.convert(found, (input) => convert(input, index));
        return isPromise(value) ? value.then(keep, refuse) : keep(value);
      } catch (error) {
        return refuse(error);
      }
    });
    return whenSettled(done, (): undefined => {
      store(argv, linked, (_, row) => results[row]);
      store(run.beforeMiddleware, linked, (old, row) =>
        rows[row]?.[0] === asParsed[row] ? results[row] : old,
      );
    });
  });
}

/** Replaces the raw values in the run's result by checked ones, or throws a `Refusal`. */
export function check(run: ParserRun, declarations: readonly Declaration[], isSilent: boolean): Done {
  return inTurn(declarations, (declaration) => checkOne(run, declaration, isSilent));
}
