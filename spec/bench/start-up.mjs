// A whole CLI. The arguments say how it checks its options, and which shape it has. Twelve options are typed.
import { deepStrictEqual } from 'node:assert';
import yargs from 'yargs';

const [way, shape] = process.argv.slice(2);
const numeric = way === 'bare' ? {} : await import('yargs-numeric');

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
const timeByHand = () => (text) =>
  byHand((n) => n >= 0)(text.slice(0, -1)) * { s: 1000, m: 60_000 }[text.at(-1)];

const { duration, float, int, list, sequence, tuple, withNegativeNumbers } = numeric;
const whole = () => int({ min: 1, max: 500 });
/** Rows of [a coercer, its hand-written stand-in, a word, its value]. */
const kinds = [
  [whole, wholeByHand, '42', 42],
  [() => float({ min: 0, max: 1 }), () => byHand((n) => n >= 0 && n <= 1), '0.25', 0.25],
  [() => sequence(whole()), () => (text) => splitByHand(',', rangeByHand)(text).flat(), '1,3-4', [1, 3, 4]],
  [() => tuple([whole(), whole()], { separator: 'x' }), () => splitByHand('x', wholeByHand()), '4x3', [4, 3]],
  [() => list(float()), () => splitByHand(',', byHand(Number.isFinite)), '0.5,2', [0.5, 2]],
  [() => duration(), timeByHand, '30s', 30_000],
];
const isLarge = shape === 'large command';
const describe = isLarge ? 'An option with a description of the usual length' : 'An option';
// Each kind several times, under names with and without a dash.
const all = Array.from({ length: isLarge ? 30 : 12 }, (_, index) => [
  `${index % 2 ? 'my-' : ''}option${index}`,
  ...kinds[(index >> 1) % kinds.length],
]);
const others = Array.from({ length: isLarge ? 30 : 0 }, (_, index) => [
  `other-option${index}`,
  { type: index % 2 ? 'boolean' : 'string', describe },
]);
const options = Object.fromEntries([
  ...all.map(([name, ours, theirs]) => [name, { coerce: way === 'bare' ? theirs() : ours(), describe }]),
  ...others,
]);
const rows = all.slice(0, 12);

const factory = way === 'hook' ? withNegativeNumbers(yargs) : yargs;
const words = rows.flatMap(([name, , , word]) => [`--${name}`, word]);
function handle(argv) {
  for (const [name, , , , value] of rows) deepStrictEqual(argv[name], value);
  console.log(rows.length);
}
if (shape === 'no commands') handle(factory(words).options(options).parseSync());
else {
  factory(['run', ...words])
    .command('run', 'Run it', options, handle)
    .parseSync();
}
