// The one place that runs a declared coercer under the hook: once a result, for all names of the option.
import { readWhole, unwrapFor } from '../core/coercer.js';
import type { Fault } from '../core/fault.js';
import { type Done, inTurn } from '../core/in-turn.js';
import { errorFor, NumericError } from '../core/numeric-error.js';
import { isPromise } from '../core/raw-value.js';
import type { Source } from '../core/reader.js';
import { takesOwnResult } from '../core/traits.js';
import { spokenName, unwrapAbsence } from '../yargs/option.js';
import {
  blank,
  findValues,
  inputAt,
  storeResult,
  valueAt,
  type ValuePlaces,
  valuesIn,
} from '../yargs/places.js';
import { type Declaration, nargsOf } from './declarations.js';
import { lostValueError } from './lost-values.js';
import { asGiven, originOf, variableFor } from './origin.js';
import type { ParserRun } from './parser-run.js';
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
function rawValue(run: ParserRun, key: string, places: ValuePlaces, isPositional: boolean): unknown {
  // A positional is new input, even if it reads just like the result of the default.
  const values = places.map(isPositional ? valueAt : inputAt);
  const typed = run.result.defaulted[key] ? values.filter((value) => value !== run.options.default[key]) : [];
  return [...typed, ...values][0];
}

function coerced(run: ParserRun, declaration: Declaration, names: readonly string[], raw: unknown): unknown {
  const { coerce, reader } = declaration;
  const { line } = run.level;
  if (!reader) return line.once(declaration, raw, coerce);
  const isArrayOption = names.some((name) => run.options.array.includes(name));
  const nargs = nargsOf(run.options, names);
  const given = asGiven(run, reader, names, raw);
  const source: Source = {
    name: spokenName(names),
    variable: variableFor(run, names, given),
    from: () => originOf(run, names, given),
    nargs,
    isRepeated: () => !isArrayOption && (nargs ?? 1) === 1 && run.wasTypedTwice(names),
    uses: () =>
      (isArrayOption ? run.typed.usesOf(declaration.key, names) : []).map(
        (use) => unwrapFor(reader, use) as unknown[],
      ),
  };
  const read = (): unknown => readWhole(reader, unwrapAbsence(raw, isArrayOption), source);
  return reader.traits.callsAuthor ? line.once(declaration, raw, read) : read();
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
  if (result.error && names.some((name) => name === run.errorSubject)) refuse(result.error);

  const onTooLarge = (fault: Fault): never => refuse(errorFor(fault, { name: spokenName(names) }));
  const isPositional = run.wasPositional(names);
  // For `go 80`, the 80 must not go into an instance that is the default of `db`, or the next line would get it too.
  // That also holds for a second parse inside the command: it finds only that default, yet `results` gives it the 80.
  const copiesInstances = isPositional || run.level.results.hasPositional(names);
  const found = run
    .linkedNames(declaration.key)
    .flatMap((linked) => findValues(argv, linked, { onTooLarge, copiesInstances }));
  const copies = findValues(run.beforeMiddleware, names, { copiesInstances });
  const firstValues = valuesIn(run.firstParsed, names);
  const about = {
    names,
    isPositional,
    takesOwnResult: !!declaration.reader && takesOwnResult(declaration.reader.traits),
  };
  return inTurn([...found.entries()], ([index, places]) => {
    const copy = copies[index];
    const asParsed = copy && valueAt(copy[0]);
    const targets = copy && valueAt(places[0]) === asParsed ? [...places, ...copy] : places;
    const raw = rawValue(run, declaration.key, places, isPositional);
    let value: unknown;
    try {
      const given = { ...about, index, value: raw, asParsed, asFirstParsed: firstValues[index] };
      value = run.level.results.convert(given, (input) => coerced(run, declaration, names, input));
    } catch (error) {
      refuse(error);
    }
    const keep = (checked: unknown): undefined => void storeResult(targets, raw, checked);
    return isPromise(value) ? value.then(keep, refuse) : keep(value);
  });
}

/** For `wait`: the declarations of `wait.load` and the like. */
export function childrenOf(run: ParserRun, parent: string): Declaration[] {
  return [...run.level.declarations.values()].filter(({ key }) =>
    run.names.of(key).some((name) => name.startsWith(`${parent}.`)),
  );
}

/** Replaces the raw values in the run's result by checked ones, or throws a `Refusal`. */
export function check(run: ParserRun, declarations: readonly Declaration[], isSilent: boolean): Done {
  // Only an author's own function is run for a key that has others below it, and it gets them checked.
  const ordered = declarations.flatMap((each) => [...(each.reader ? [] : childrenOf(run, each.key)), each]);
  return inTurn(ordered, (declaration) => checkOne(run, declaration, isSilent));
}
