import parser from 'yargs-parser';
import { formatSequence, formatValues, int, list, restoreArgv, rewriteArgv, sequence } from 'yargs-numeric';

let seed = 1;
function random(below) {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
}

/** Single numbers and ranges of 2 to 10 values in equal shares, rising so that both peers agree on the result. */
export function mixedText(items) {
  let at = 0;
  return Array.from({ length: items }, () => {
    at += 2 + random(20);
    return random(2) ? `${at}` : `${at}-${(at += 1 + random(9))}`;
  }).join(',');
}

/** Integers of up to six digits, and decimals such as -12.3456. */
export const integerText = (items) => Array.from({ length: items }, () => random(1e6)).join(',');
export const decimalText = (items) =>
  Array.from({ length: items }, () => (random(2e6) / 1e4 - 100).toFixed(4)).join(',');

const options = { ids: { coerce: list(int()) } };
const parse = sequence();
const parseLazy = sequence(int(), { lazy: true });

export function useLazy(text) {
  const values = parseLazy(text);
  return [values, values.size, values.has(995), values.at(-2)];
}

/** The work that must scale linearly: for each, how to make an input of a given size and what to run on it. */
export const scaling = {
  parsing: { make: mixedText, run: parse },
  formatSequence: { make: (items) => parse(mixedText(items)), run: formatSequence },
  'parsing a list': { make: integerText, run: options.ids.coerce },
  'formatValues, that list': {
    make: (items) => ({ ids: options.ids.coerce(integerText(items)) }),
    run: (values) => formatValues(options, values),
  },
  'rewrite plus restore': {
    make(items) {
      const words = Array.from({ length: items }, () => `-${1 + random(999)}e-${1 + random(9)}`);
      return { words, parsed: parser(rewriteArgv(words)) };
    },
    // yargs-parser's own time is left out: its result is made beforehand and copied.
    run: ({ words, parsed }) => [rewriteArgv(words), restoreArgv({ _: parsed._.slice() })],
  },
};
