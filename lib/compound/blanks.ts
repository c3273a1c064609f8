// Where white space separates values, some values still hold it: `250 ms` and `3 - 12`.
import { folded } from '../core/characters.js';
import type { Traits } from '../core/traits.js';

/** Whether one of `names`, which are in lower case, stands at `at` as a whole word. */
function opensWith(text: string, at: number, names: readonly string[]): boolean {
  return names.some((name) => {
    const typed = folded(text.slice(at, at + name.length + 1)).toLowerCase();
    return name !== '' && typed.startsWith(name) && !/\p{L}/u.test(typed.slice(name.length));
  });
}

/** Whether the value that has come as far as the white space at `space` goes on at `next`, after it. */
export function goesOnAfterSpace(
  { units, words, hasRanges }: Traits,
  text: string,
  space: number,
  next: number,
): boolean {
  if (units.length === 0 && !hasRanges) return false;
  const [before, after] = [
    folded(text.slice(Math.max(0, space - 2), space)),
    folded(text.slice(next, next + 2)),
  ];
  // `1 -5` stays whole too, so that the range can say that it has two readings.
  if (hasRanges && (/([-+]|\.\.)$/.test(before) || /^([-+]|\.\.)/.test(after))) return true;
  if (units.length === 0 || /^[-+.\d(<[]/.test(after)) return false;
  // In `5s off` a new value starts. Anything unknown is taken for a unit, and refused as one.
  return !opensWith(text, next, words) || (/[\d.]$/.test(before) && opensWith(text, next, units));
}
