// In a fresh process, prints the milliseconds to import yargs, to import this package, and to declare 50 mixed
// options and parse once. Arguments: the name of the yargs package, and one of the `ways` below.
import { deepStrictEqual } from 'node:assert';

const [yargsName, way] = process.argv.slice(2);

const start = performance.now();
const { default: yargs } = await import(yargsName);
const afterYargs = performance.now();
const numeric = await import('yargs-numeric');
const afterImports = performance.now();

function byHand(isValid) {
  return (text) => {
    if (!isValid(Number(text))) throw new Error(`Invalid value: ${text}`);
    return Number(text);
  };
}
const wholeByHand = () => byHand((n) => Number.isInteger(n) && n >= 1 && n <= 500);
const splitByHand = (mark, read) => (text) => String(text).split(mark).map(read);
function rangeByHand(text) {
  const [first, last = first] = splitByHand('-', wholeByHand())(text);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

const { float, int, list, numericOptions, sequence, tuple, withNegativeNumbers } = numeric;
const whole = () => int({ min: 1, max: 500 });
/** Rows of [a coercer, its hand-written stand-in, a word, its value]. */
const kinds = [
  [whole, wholeByHand, '42', 42],
  [() => float({ min: 0, max: 1 }), () => byHand((n) => n >= 0 && n <= 1), '0.25', 0.25],
  [() => sequence(whole()), () => (text) => splitByHand(',', rangeByHand)(text).flat(), '1,3-4', [1, 3, 4]],
  [() => tuple([whole(), whole()], { separator: 'x' }), () => splitByHand('x', wholeByHand()), '4x3', [4, 3]],
  [() => list(float()), () => splitByHand(',', byHand(Number.isFinite)), '0.5,2', [0.5, 2]],
];
// Every second name has a dash, and ten options are given.
const names = Array.from({ length: 50 }, (_, index) => (index % 2 ? `my-option${index}` : `option${index}`));
const args = names.slice(0, 10).flatMap((name, index) => [`--${name}`, kinds[index % 5][2]]);
const declare = (column) =>
  Object.fromEntries(
    names.map((name, index) => [name, { coerce: kinds[index % 5][column](), describe: 'An option' }]),
  );

const ways = {
  bare: () => yargs(args).options(declare(1)),
  hook: () => withNegativeNumbers(yargs)(args).options(declare(0)),
  numericOptions: () => yargs(args).options(numericOptions(declare(0))),
  both: () => withNegativeNumbers(yargs)(args).options(numericOptions(declare(0))),
};
const beforeParse = performance.now();
const argv = ways[way]().parseSync();
const end = performance.now();

names.slice(0, 10).forEach((name, index) => deepStrictEqual(argv[name], kinds[index % 5][3]));
console.log(JSON.stringify([afterYargs - start, afterImports - afterYargs, end - beforeParse]));
