// Refuses an option whose value the parser has lost. Most often it has none on the line, and would get the default.
import { explained } from '../core/coercer.js';
import type { Fault } from '../core/fault.js';
import { errorFor, type NumericError } from '../core/numeric-error.js';
import { missingValue } from '../core/raw-value.js';
import type { Reader, Source } from '../core/reader.js';
import { spokenName } from '../yargs/option.js';
import { addedFromConfig } from './added-ones.js';
import { type Declaration, nargsOf } from './declarations.js';
import type { ParserRun } from './parser-run.js';

/** For `--gain -- -14`, and with `requireValues` for any bare `--gain`. */
function bareFlag(
  run: ParserRun,
  reader: Reader,
  names: readonly string[],
  source: Source,
): Fault | undefined {
  if (reader.traits.takesFlag) return undefined;
  const isForOthers = run.level.passesWordsOn || !!run.operands?.length;
  const behind = isForOthers ? undefined : run.typed.numberBehindDashes(names);
  if (!behind) {
    const isBare = names.some((name) => run.bareNames.includes(name));
    return isBare ? explained(missingValue(''), reader, [''], source) : undefined;
  }
  // One word is too few for an `nargs` of 2.
  const suggestions = (source.nargs ?? 1) === 1 ? [{ text: behind.number }] : [];
  const fault = explained({ ...missingValue(''), suggestions }, reader, [''], source);
  return fault.advice
    ? { ...fault, advice: `leave out the --, as in ${behind.flag} ${behind.number}` }
    : { ...fault, likelyCause: 'a word after -- is not its value' };
}

export function lostValueError(run: ParserRun, declaration: Declaration): NumericError | undefined {
  const { key, reader } = declaration;
  const names = run.namesOf(key);
  const source = { name: reader.name ?? spokenName(names), nargs: nargsOf(run.options, names) };
  const fault =
    run.countFaults.get(declaration) ??
    bareFlag(run, reader, names, source) ??
    addedFromConfig(run.fromSources, run.options, names);
  return fault && errorFor(fault, source);
}
