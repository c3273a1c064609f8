// Holds an outcome of today's code against that of an earlier release. Each run of a property takes one release, so that
// a new release adds no time.
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import * as today from 'yargs-numeric';
import { isBefore, releases } from '../support/releases.js';
import { CORRECTIONS } from './corrections.js';
import { Connection } from './stored-values.js';
import { plain } from './trees.js';

// Without the hook, yargs keeps only the message of an error. So the code is noted when the error is made.
let latestCode;
for (const { NumericError } of [today, ...releases.map(([, numeric]) => numeric)]) {
  Object.defineProperty(NumericError.prototype, 'code', {
    set(value) {
      latestCode = value;
      Object.defineProperty(this, 'code', { value });
    },
  });
}

export const refusalFor = (error) => ({
  code: /^Invalid value[ :]/.test(error.message) ? latestCode : error.message,
});

/** Reads no getter, as those reads are counted. */
function dataOf(instance) {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(instance));
  return Object.fromEntries(properties.map(([key, { value }]) => [key, value]));
}

/** A value with its sequences written out, and without the name of the script. */
export function comparable(value) {
  if (value instanceof Connection) {
    return { instance: comparable(dataOf(value)), isWhole: value.hasPrivateField() };
  }
  if (value?.constructor !== Object) return Array.isArray(value) ? value.map(comparable) : plain(value);
  const entries = Object.entries(value).filter(([key]) => key !== '$0');
  return Object.fromEntries(entries.map(([key, entry]) => [key, comparable(entry)]));
}

export function resultOf(action) {
  try {
    return { value: comparable(action()) };
  } catch (error) {
    return refusalFor(error);
  }
}

/** What `make` gives, or `undefined` if the release did not have that feature yet. */
export function ifPossible(make) {
  try {
    return make();
  } catch (error) {
    if (!/the item|unknown setting|must be of type/.test(error.message)) throw error;
    return undefined;
  }
}

function without(keys, outcome) {
  if (!outcome?.value || keys.length === 0) return outcome;
  return { value: Object.fromEntries(Object.entries(outcome.value).filter(([key]) => !keys.includes(key))) };
}

/** `before` and `now` are what `subject` led to, by aspect. Each aspect must agree, unless a correction covers it. */
export function expectAgreement(version, subject, before, now) {
  const made = CORRECTIONS.filter(
    ({ brokenIn = version, correctedIn }) => !isBefore(version, brokenIn) && isBefore(version, correctedIn),
  );
  for (const aspect of Object.keys(now)) {
    const keys = subject.line ? made.flatMap(({ keysIn }) => keysIn?.(subject.line, aspect) || []) : [];
    const [was, is] = [before, now].map((outcome) => without(keys, outcome[aspect]));
    if (isDeepStrictEqual(was, is)) continue;
    if (
      made.some(({ aspects, covers }) => aspects?.includes(aspect) && covers(subject, before, now, aspect))
    ) {
      continue;
    }
    const title = `${aspect}, against ${version}: ${inspect(subject, { depth: 5, breakLength: Infinity })}`;
    expect(is, title).toStrictEqual(was);
  }
}
