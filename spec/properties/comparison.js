// Holds an outcome of today's code against that of the last release.
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import * as today from 'yargs-numeric';
import { lastRelease } from '../support/last-release.js';
import { CORRECTIONS } from './corrections.js';
import { Connection } from './stored-values.js';
import { plain } from './trees.js';

// Without the hook, yargs keeps only the message of an error. So the code is noted when the error is made.
let latestCode;
for (const { NumericError } of [today, lastRelease]) {
  Object.defineProperty(NumericError.prototype, 'code', {
    set(value) {
      latestCode = value;
      Object.defineProperty(this, 'code', { value });
    },
  });
}

/** The `message` is not compared, but a correction may look at it. */
export function refusalFor({ message }) {
  const code = /^Invalid value[ :]/.test(message) ? latestCode : message;
  return Object.defineProperty({ code }, 'message', { value: message });
}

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

/** `before` and `now` are what `subject` led to, by aspect. Each aspect must agree, unless a correction covers it. */
export function expectAgreement(subject, before, now) {
  for (const aspect of Object.keys(now).filter((each) => !isDeepStrictEqual(before[each], now[each]))) {
    const isCorrected = ({ aspects, covers }) =>
      aspects?.includes(aspect) && covers(subject, before, now, aspect);
    if (CORRECTIONS.some(isCorrected)) continue;
    expect(now[aspect], `${aspect}: ${inspect(subject, { depth: 5, breakLength: Infinity })}`).toStrictEqual(
      before[aspect],
    );
  }
}
