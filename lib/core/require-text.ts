// The setting `requireText`. A file's loader may have guessed at a value already: YAML 1.1 makes 600 of `10:00`.
import { isArray, valueFault } from './raw-value.js';
import type { Reader, Reading } from './reader.js';
import type { Traits } from './traits.js';

export interface TextSettings {
  /** Refuses a value that arrives as a number, apart from 0. A default must then be text too. */
  readonly requireText?: boolean;
}

/** Refuses a number anywhere in `value`. `traits` are those of the coercer that needs text. */
export function checkIsText(value: unknown, traits: Traits, reading: Reading): void {
  if (reading.allowsNumbers) return;
  if (isArray(value)) return value.forEach((entry) => checkIsText(entry, traits, reading));
  if ((typeof value !== 'number' && typeof value !== 'bigint') || value == 0) return;
  const needsUnit = traits.units.length > 0 && !traits.takesPlainNumber;
  const problem = `is a number, but must be text ${needsUnit ? 'with a unit, ' : ''}in quotes`;
  throw valueFault(value, { code: 'syntax', problem, isNearMiss: true });
}

/** The reader for a whole value from the author's own code, such as a fallback, which no loader has touched. */
export function allowingNumbers<T>(reader: Reader<T>): Reader<T> {
  function read(value: unknown, reading: Reading): T {
    // Not on a copy of the reading, which would keep a doubt to itself.
    reading.allowsNumbers = true;
    return reader.read(value, reading);
  }
  return { ...reader, read };
}
