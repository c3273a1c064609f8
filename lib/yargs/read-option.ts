// What holds for the value of an option, beyond its coercer: under the hook, and in `checkValues` and `checkEnv`.
import { readWhole } from '../core/coercer.js';
import { whenSettled } from '../core/in-turn.js';
import { errorFor } from '../core/numeric-error.js';
import { isArray, shown, unquotedFault, valueFault } from '../core/raw-value.js';
import type { Reader, Source } from '../core/reader.js';
import { either } from '../core/wording.js';
import { shorten } from '../text/printable.js';

interface OptionRules {
  readonly reader: Reader;
  readonly isArrayOption: boolean;
  /** Whether the author gave it a default other than `null`. */
  readonly hasDefault: boolean;
  /** Those of each of its names. */
  readonly choices: readonly (readonly unknown[])[];
}

const NULL_BESIDE_DEFAULT = {
  code: 'missing',
  problem: 'null or a blank key was given',
  hint: 'write a value, or take the key out to get the default',
} as const;

/** For an array option or a variadic, yargs wraps even a default of `undefined` or a `null` from config. */
export function unwrapAbsence(raw: unknown, isArrayOption: boolean): unknown {
  const isAbsent =
    isArray(raw) && raw.length === 1 && (raw[0] === undefined || (isArrayOption && raw[0] === null));
  return isAbsent ? raw[0] : raw;
}

/** As yargs does it: each item of an array must be among the choices. */
function checkChoices(choices: readonly unknown[], raw: unknown, result: unknown, source: Source): void {
  const stranger = [result].flat().find((item) => item !== undefined && !choices.includes(item));
  if (stranger === undefined) return;
  const includes = isArray(result) ? `includes ${shorten(shown(stranger))}, which ` : '';
  const hint = `expected ${either(choices.map(shown))}`;
  const problem = `${includes}is not among the choices`;
  throw errorFor(valueFault(raw, { code: 'out-of-range', problem, hint }), source);
}

export function readOption(rules: OptionRules, given: unknown, source: Source): unknown {
  const { reader, isArrayOption, hasDefault, choices } = rules;
  const raw = unwrapAbsence(given, isArrayOption);
  // It may mean "off" or "the default", and `undefined` is neither.
  if (raw === null && hasDefault && !reader.traits.takesNull && source.isConfig?.()) {
    throw errorFor(unquotedFault(raw, NULL_BESIDE_DEFAULT), source);
  }
  return whenSettled(readWhole(reader, raw, source), (result) => {
    for (const allowed of choices) checkChoices(allowed, raw, result, source);
    return result;
  });
}
