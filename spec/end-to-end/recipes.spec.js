// People copy a recipe whole, so each coercer under "Common options" is run from every source.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as numeric from 'yargs-numeric';
import { root } from '../support/node.js';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const section = readFileSync(join(root, 'docs/recipes.md'), 'utf8')
  .split('## Common options')[1]
  .split('\n## ')[0];
const recipes = section.match(/(?<=```js\n)[^]*?(?=```)/g);

/** A coercer that a recipe declares, without the examples that follow it. */
function coercerNamed(name) {
  const code = recipes.find((each) => each.includes(`const ${name} =`));
  const declarations = code.replace(/^(\[|\w+\().*/gm, '');
  return new Function(...Object.keys(numeric), `${declarations}; return ${name}`)(...Object.values(numeric));
}

/** A number that is refused in config, but has this value as a default. */
const byDefault = (value) => Object.assign(/has no unit/, { asDefault: value });

/** By the coercer's name: rows of [what is typed or stored, the value or a pattern for the error]. */
// prettier-ignore
const ROWS = {
  timeout: [['1.5s', 1500], [250, 250], ['none', null], [null, null], ['30d', /too high/]],
  heap: [['1.5GiB', 1536], [512, 512], ['1', /too low/], ['1GB', /whole number/]],
  clip: [['1:30-2:45', [90, 165]], [[90, 100], [90, 100]], ['1:30-', [90, Infinity]], [[90, null], [90, Infinity]], ['1-2:30', /has no unit/]],
  time: [['09:30', 570], ['930', /has no unit/], [570, byDefault(570)], ['25:00', /too high/]],
  hours: [['22:00-07:00', [1320, 420]], ['22-07', /has no unit/], [[22, 7], byDefault([22, 7])]],
  offset: [['-00:30', -30], [345, byDefault(345)], ['5', /has no unit/]],
  rate: [['8MB/s', 8e6], ['8Mbps', 1e6], ['8MBps', /expected MB\/s or Mbps/], ['8', /has no unit/], [8, /must be text/]],
  mode: [['644', 0o644], ['0755', 0o755], ['000', 0], ['648', /not valid/], [0o644, /must be text/], [644, /must be text/], [0, /not valid/]],
  workers: [['50%', 4], [3, 3], ['auto', 8]],
  retries: [['-1', Infinity], [-1, Infinity], [3, 3]],
  size: [['x256', { width: null, height: 256 }], [[100, null], { width: 100, height: null }], ['x', /give a width/]],
  stage: [['30s:10', [30, 10]], ['1m30s:0', [90, 0]], [[30, 10], [30, 10]], ['0:01:30:5', /has 4 values/], ['30x:1', /unknown unit/], [610, /has 1 value/]],
  delay: [['25f', 1000], [40, 40], ['25g', /not valid/]],
};

test('each recipe has rows', () => {
  // A recipe's coercer is the last that it declares. That for `hours` also has `time`.
  const names = recipes.map((code) => code.match(/(?<=^const )\w+/gm).at(-1));
  expect(names).toEqual(Object.keys(ROWS).filter((name) => name !== 'time'));
});

test.each(Object.entries(ROWS))('the results of %s are saved, unless it converts', (name, rows) => {
  const options = { x: { coerce: coercerNamed(name) } };
  for (const [, x] of rows.filter(([, expected]) => !(expected instanceof RegExp))) {
    const load = () =>
      numeric.checkValues(options, JSON.parse(JSON.stringify(numeric.formatValues(options, { x }))));
    if (name === 'mode' || name === 'size') expect(load).toThrow('may check a value, but not convert it');
    else expect(load()).toEqual({ x });
  }
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (args, x) => numeric.withNegativeNumbers(yargs)(args).options({ x });
  const rows = Object.entries(ROWS).flatMap(([name, all]) => all.map((row) => [name, ...row]));

  test.each(rows)('%s: %j', (name, given, expected) => {
    const coerce = coercerNamed(name);
    const stored = [
      () => cli([], { coerce }).config({ x: given }),
      () => cli([], { coerce, default: given }),
    ];
    const typed = [() => cli(['-x', given], { coerce }), () => cli([], { coerce }).env('RECIPE')];
    vi.stubEnv('RECIPE_X', String(given));
    for (const make of typeof given === 'string' ? [...stored, ...typed] : stored) {
      const parse = () => quiet(make()).parseSync().x;
      if (expected?.asDefault && make === stored[1]) expect(parse()).toEqual(expected.asDefault);
      else if (expected instanceof RegExp) expect(parse).toThrow(expected);
      else expect(parse()).toEqual(expected);
    }
  });
});
