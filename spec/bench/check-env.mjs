// Times `checkEnv` on 200 options with an alias each, and a variable for every one.
import { strictEqual } from 'node:assert';
import { checkEnv, duration as time, int } from 'yargs-numeric';
import { duration, race } from './measure.mjs';

const numbers = Array.from({ length: 200 }, (_, index) => index);
const options = Object.fromEntries(
  numbers.map((n) => [`my-option${n}`, { alias: `o${n}`, coerce: n % 2 ? int({ min: 1 }) : time() }]),
);
const variables = Object.fromEntries(numbers.map((n) => [`APP_MY_OPTION${n}`, n % 2 ? '42' : '1m30s']));
const run = (given) => checkEnv(options, given, { prefix: 'APP' });

const start = performance.now();
const values = run(variables);
const first = performance.now() - start;
strictEqual(Object.keys(values).length, 600);
const [later] = race([[run, [variables]]]);
console.log(
  `\ncheckEnv, 200 options and 200 variables\n  ${duration(later)}, and the first call ${duration(first)}`,
);
