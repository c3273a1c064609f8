// Refuses an option whose value the parser has lost. Most often it has none on the line, and would get the default.
import { explained } from '../core/coercer.js';
import type { Fault } from '../core/fault.js';
import { errorFor, type NumericError } from '../core/numeric-error.js';
import { missingValue } from '../core/raw-value.js';
import type { Reader, Source } from '../core/reader.js';
import { groupFault } from '../yargs/groups.js';
import { spokenName } from '../yargs/option.js';
import { valuesIn } from '../yargs/places.js';
import { type Declaration, nargsOf } from './declarations.js';
import { originOf } from './origin.js';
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

/** For `--no-audio` beside `audio.gain`. A default is the author's own choice. */
function groupError(run: ParserRun, key: string): NumericError | undefined {
  for (const group of run.groupsOf(key)) {
    const names = run.names.of(group);
    const raw = valuesIn(run.fromSources, [group]).find((value) => groupFault(value, key));
    const origin =
      raw === undefined ? undefined : (run.environment.variableFor(names) ?? originOf(run, names, raw));
    const fault = origin !== 'the default' && groupFault(raw, key);
    if (fault) return errorFor(fault, { name: group, from: () => origin });
  }
}

export function lostValueError(run: ParserRun, declaration: Declaration): NumericError | undefined {
  const { key, reader } = declaration;
  const names = run.namesOf(key);
  const source = { name: reader.name ?? spokenName(names), nargs: nargsOf(run.options, names) };
  const fault = run.countFaults.get(declaration) ?? bareFlag(run, reader, names, source);
  return fault ? errorFor(fault, source) : groupError(run, key);
}
