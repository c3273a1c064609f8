// Moves each undocumented member of lib/hook/yargs-internals.ts in a scratch copy of yargs.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { root, runNode } from '../support/node.js';

const FACTORY = 'build/lib/yargs-factory.js';
const COMMAND = 'build/lib/command.js';
const USAGE = 'build/lib/usage.js';
const VALIDATION = 'build/lib/validation.js';
const SHIM = 'lib/platform-shims/esm.mjs';
const PARSER = 'node_modules/yargs-parser/build/lib/index.js';
const everywhere = (from, to, ...files) => files.map((file) => [file, from, to]);

/** Rows of [move, ...edits], each edit being [file, pattern, replacement]. */
const moves = [
  [
    'getInternalMethods is renamed',
    ...everywhere(/getInternalMethods/g, 'getInternals', FACTORY, COMMAND, USAGE),
  ],
  ['the usage object is renamed', ...everywhere(/getUsageInstance/g, 'getUsage2', FACTORY, COMMAND)],
  [
    'help is renamed',
    ...everywhere(/(?<=(self|this|_usage, "f"\))\.)help(?=\(\)| =)/g, 'help2', FACTORY, USAGE),
  ],
  ['caching help is renamed', ...everywhere(/\bcacheHelpMessage/g, 'keepHelp', COMMAND, USAGE)],
  ['saving the state of help is renamed', [USAGE, /self\.freeze =/, 'self.save =']],
  ['the method that runs a level is renamed', [FACTORY, /Symbol\('runYargsParser\w+'\)/, "Symbol('run')"]],
  [
    'it is left in place but not called',
    [FACTORY, /this\[(kRunYargsParser\w+)\]\(args,/, 'YargsInstance.prototype[$1].call(this, args,'],
  ],
  [
    'the check behind strict is renamed',
    ...everywhere(/unknownArguments/g, 'refuseUnknown', FACTORY, VALIDATION),
  ],
  ['its object is renamed', [FACTORY, /getValidationInstance(?=:)/, 'getValidation']],
  ['the context is renamed', ...everywhere(/getParseContext/g, 'getGivenContext', FACTORY, VALIDATION)],
  ['unfreeze is renamed', [FACTORY, /Symbol\('unfreeze'\)/, "Symbol('thaw')"]],
  ['the libraries are renamed', [COMMAND, /this\.shim\b/g, 'this.platform']],
  ['commands get a copy of the libraries', [COMMAND, /this\.shim = shim/, 'this.shim = { ...shim }']],
  ['the middleware is renamed', [COMMAND, /this\.globalMiddleware/g, 'this.middleware']],
  ['runCommand is renamed', ...everywhere(/runCommand\b/g, 'enterCommand', FACTORY, COMMAND)],
  ['the step that runs the handler is renamed', [COMMAND, /applyMiddlewareAndGetResult/g, 'runHandler']],
  ['populatePositionals is renamed', [COMMAND, /populatePositionals/g, 'fillPositionals']],
  [
    'it is left in place and not called',
    [COMMAND, /this\.populatePositionals\(/, 'CommandInstance.prototype.populatePositionals.call(this, '],
  ],
  [
    'it gets the result before the command',
    [COMMAND, /(?<=populatePositionals\()commandHandler, (\w+)/g, '$1, commandHandler'],
  ],
  [
    "a command's positionals are renamed",
    [COMMAND, /(?<=commandHandler\.)demanded|demanded(?=:)/g, 'required'],
  ],
  ['postProcessPositionals is renamed', [COMMAND, /postProcessPositionals/g, 'parsePositionals']],
  [
    'that is left in place but not called',
    [
      COMMAND,
      /this\.postProcessPositionals\(/,
      'CommandInstance.prototype.postProcessPositionals.call(this, ',
    ],
  ],
  [
    'its arguments change places',
    [COMMAND, /(?<=postProcessPositionals\()argv, positionalMap/g, 'positionalMap, argv'],
  ],
];

/** Moves that the hook does not depend on. */
const harmlessMoves = [
  ['nothing moves'],
  [
    'the layout of help is renamed',
    [USAGE, /shim\.cliui/, 'shim.layout'],
    [SHIM, /^ +cliui,/m, 'layout: cliui,'],
  ],
  ['help has its own copy of the libraries', [USAGE, /const self = \{\};/, '$& shim = { ...shim };']],
  ['help is cached in another way', [USAGE, /= this\.help\(\)/, '= self.help()']],
  ['help gets a heading', [USAGE, /return ui\.toString\(\)/, 'return "Help:" + ui.toString()']],
  [
    'option no longer calls coerce',
    [
      FACTORY,
      /this\.coerce\(key, opt\.coerce\)/,
      'YargsInstance.prototype.coerce.call(this, key, opt.coerce)',
    ],
  ],
  [
    'getOptions gives a copy',
    [
      FACTORY,
      /(?<=getOptions\(\) \{\s+return )(.*);/,
      'Object.fromEntries(Object.entries($1).map(([k, v]) => [k, Array.isArray(v) ? [...v] : v]));',
    ],
  ],
  [
    "a variadic's words follow one flag",
    [COMMAND, /unparsed\.push\(`--\$\{key\}`\);/, 'if (!unparsed.includes(`--${key}`)) $&'],
  ],
  [
    "a positional's word is joined to its flag",
    [
      COMMAND,
      /unparsed\.push\(`--\$\{key\}`\);\s+unparsed\.push\(value\);/,
      'unparsed.push(`--${key}=${value}`);',
    ],
  ],
  [
    'the parser does not slice',
    [PARSER, /args\.slice\(\)/g, '(typeof args === "string" ? args : [...args])'],
  ],
  [
    'yargs copies its arguments',
    [FACTORY, /Parser\.detailed\(args,/, 'Parser.detailed(Array.isArray(args) ? args.map(String) : args,'],
  ],
  [
    'parsed is defined, not assigned',
    [
      FACTORY,
      /this\.parsed = parsed;/,
      'Object.defineProperty(this, "parsed", { value: parsed, writable: true });',
    ],
  ],
];

const PROGRAM = `
import yargs from './index.mjs';
import { float, list, withNegativeNumbers } from '${new URL('../../dist/index.js', import.meta.url)}';
const seen = [];
const options = { x: { coerce: list(float()) }, box: { type: 'string' } };
const rest = ['', (c) => c.positional('a', { coerce: float() }), (argv) => seen.push(argv)];
const parse = (line) => withNegativeNumbers(yargs)().fail(false).options(options)
  .command('go <a> <b>', ...rest).command('add [a]', ...rest).command('pack [a] [b..]', ...rest).parseSync(line);
let atOnce;
const withHelp = (handler) => withNegativeNumbers(yargs)('go').command('go', 'Go', options, handler);
const outcomeOf = (action) => {
  seen.length = 0;
  try {
    return action();
  } catch (error) {
    return seen.length > 0 ? 'a handler ran first' : error.message.replace(/;.*|(?<=not supported).*/, '');
  }
};
const isHelpRight = outcomeOf(() => {
  const [early, late] = [withHelp(() => early.showHelp((text) => (atOnce = text))), withHelp()];
  let kept;
  early.parseSync();
  late.parseSync();
  late.showHelp((text) => (kept = text));
  return kept === atOnce && kept.includes('separated by commas');
});
console.log(JSON.stringify([
  ['--x', '-2e-3', '--x', '1', '--box', '-1,2'],
  ['--x', '1e-999'],
  ['go', '-2e-3', '-1,2', '--box', '-3,4'],
  '--box "a b" --x -1e3',
  'add -- -3',
  'pack 1 x y -2e-3 z',
  'pack -- -3 -k x --b -- y',
].map((line) => outcomeOf(() => {
  const { x, box, a, b } = parse(line);
  return { x, box, a, b };
})).concat(isHelpRight)));`;
const RIGHT = [
  { x: [-0.002, 1], box: '-1,2' },
  'Invalid value for x: "1e-999" (item 1) is so small that it would become 0',
  { box: '-3,4', a: -0.002, b: '-1,2' },
  { x: [-1000], box: 'a b' },
  { a: -3 },
  { a: 1, b: ['x', 'y', -0.002, 'z'] },
  { a: -3, b: ['-k', 'x', '--b', '--', 'y'] },
  true,
];
const UNSUPPORTED = 'This version of yargs is not supported';

// Inside node_modules, where a copy finds the rest of what yargs needs.
const scratch = mkdtempSync(join(root, 'node_modules/.moved-yargs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(['yargs', 'yargs17'])('in a copy of %s', (name) => {
  function outcomesAfter(edits) {
    const copy = mkdtempSync(join(scratch, name));
    const original = join(root, 'node_modules', name);
    const parser = createRequire(join(original, 'package.json')).resolve('yargs-parser');
    cpSync(original, copy, { recursive: true });
    mkdirSync(join(copy, 'node_modules'), { recursive: true });
    cpSync(parser.replace(/(?<=yargs-parser).build.*/, ''), join(copy, 'node_modules/yargs-parser'), {
      recursive: true,
    });
    for (const [file, pattern, replacement] of edits) {
      const source = readFileSync(join(copy, file), 'utf8');
      expect(source).toMatch(pattern);
      writeFileSync(join(copy, file), source.replace(pattern, replacement));
    }
    writeFileSync(join(copy, 'program.mjs'), PROGRAM);
    const { stdout, stderr } = runNode([join(copy, 'program.mjs')]);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  test.each(harmlessMoves)('all is right when %s', (_move, ...edits) => {
    expect(outcomesAfter(edits)).toEqual(RIGHT);
  });

  test.each(moves)('each parse is right or not supported when %s', (_move, ...edits) => {
    const outcomes = outcomesAfter(edits);
    expect(outcomes).toEqual(
      RIGHT.map((right, index) => (outcomes[index] === UNSUPPORTED ? UNSUPPORTED : right)),
    );
    expect(outcomes).toContain(UNSUPPORTED);
  });
});
