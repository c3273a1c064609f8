// An author's mistake in an item or a setting.
import { expect, test } from 'vitest';
import { bytes, duration, int, list, range, sequence } from 'yargs-numeric';

test.each([
  [
    () => range(list(int())),
    /^range: the item must be a coercer made by int, float, bigint, duration or bytes$/,
  ],
  [() => sequence(bytes()), /^sequence: the item must be a coercer made by int, float or bigint$/],
  [() => range(int({ max: 5, clamp: true })), /cannot use clamp$/],
  [() => sequence(int({ units: { k: 1000 } })), /cannot use units$/],
  [() => range(int({ lastWins: true })), /cannot use lastWins$/],
  [() => range(int().map(Number)), /cannot use map$/],
  [() => sequence(int(), { lazy: true, sort: true }), /combined with sort$/],
  [() => duration({ max: -1 }), /^duration: max is below 0/],
])('a mistake in the settings names only what the author set: $1', (make, message) => {
  expect(make).toThrow(message);
});
