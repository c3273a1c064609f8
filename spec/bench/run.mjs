import { deepStrictEqual } from 'node:assert';
import { cpus } from 'node:os';
import { flatten, parse } from 'multi-integer-range';
import parseNumericRange from 'parse-numeric-range';
import { float, int, list, oneOf, sequence } from 'yargs-numeric';
import { child, duration, race, times } from './measure.mjs';
import { decimalText, integerText, mixedText, scaling, useLazy } from './workloads.mjs';

const ours = { 'yargs-numeric': sequence() };
const peers = {
  'parse-numeric-range': parseNumericRange,
  'multi-integer-range': (text) => flatten(parse(text)),
};

const allocated = (name, size) =>
  child(['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'], 'memory.mjs', name, size);

function compare(title, inputs, entrants) {
  const runs = Object.values(entrants);
  for (const input of inputs) for (const run of runs.slice(1)) deepStrictEqual(run(input), runs[0](input));
  const results = race(runs.map((run) => [run, inputs]));
  console.log(`\n${title}`);
  Object.keys(entrants).forEach((name, index) => {
    const ratio = index === 0 ? '' : `${times(results[index] / results[0])} our time`;
    console.log(`  ${name.padEnd(24)}${duration(results[index]).padStart(10)}  ${ratio}`);
  });
}

function fillIntegers() {
  const values = new Array(1e6);
  for (let index = 0; index < 1e6; index++) values[index] = index + 1;
  return values;
}

function fillThousandths() {
  const values = new Array(1e6);
  for (let index = 0; index < 1e6; index++) values[index] = index / 1000;
  return values;
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);

const texts = (count, items) => Array.from({ length: count }, (_, index) => mixedText(items(index)));
compare(
  'A short list (200 texts of 3 to 5 items)',
  texts(200, (index) => 3 + (index % 3)),
  { ...ours, ...peers },
);
compare(
  '10,000 mixed items (5 texts)',
  texts(5, () => 10_000),
  { ...ours, ...peers },
);
compare('1-1000000', ['1-1000000'], { ...ours, ...peers, 'bare fill loop': fillIntegers });
compare('0-999.999/0.001', ['0-999.999/0.001'], {
  'yargs-numeric': sequence(float()),
  'bare fill loop': fillThousandths,
});

const unchecked = { "split(',').map(Number)": (text) => text.split(',').map(Number) };
const five = (make) => Array.from({ length: 5 }, () => make(10_000));
compare('10,000 integers (5 texts)', five(integerText), { 'list(int())': list(int()), ...unchecked });
compare('10,000 decimals (5 texts)', five(decimalText), { 'list(float())': list(float()), ...unchecked });

compare('500,000 words', [Array(500_000).fill('auto').join()], {
  'list(oneOf([int(), …]))': list(oneOf([int(), { auto: 0 }])),
  'list(oneOf([…, int()]))': list(oneOf([{ auto: 0 }, int()])),
});

console.log('\nLazy: parse, size, has, at');
const lazyTexts = ['1-1e3/7', '1-1e9/7', '1-1e15/7'];
race(lazyTexts.map((text) => [useLazy, [text]])).forEach((ms, index) => {
  const text = lazyTexts[index];
  console.log(
    `  ${text.padEnd(24)}${duration(ms).padStart(10)}  ${allocated('lazy', text).toFixed(0)} bytes`,
  );
});

console.log('\n10,000 items, then 100,000');
for (const [name, { make, run }] of Object.entries(scaling)) {
  const [small, large] = race([10_000, 100_000].map((items) => [run, [make(items)]]));
  const memory = allocated(name, 100_000) / allocated(name, 10_000);
  console.log(
    `  ${name.padEnd(24)}${duration(small)}, ${duration(large)}: time ${times(large / small)}, memory ${times(memory)}`,
  );
}
