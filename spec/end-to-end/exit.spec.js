import { expect, test } from 'vitest';
import { flagsForYargs, runNode } from '../support/node.js';

const MESSAGE = 'Invalid value for n: "x" is not a number; expected an integer';

test.each(flagsForYargs)(
  "on yargs %s, an async builder ends in the command's help, the message and exit 1",
  (_version, flags) => {
    const script = `
    import yargs from 'yargs';
    import { int, withNegativeNumbers } from 'yargs-numeric';
    await withNegativeNumbers(yargs)(['go', '--n', 'x']).command('go', '', async (c) => c.option('n', { coerce: int() })).parseAsync();`;
    const { status, stderr } = runNode([...flags, '--input-type=module', '-e', script]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/-n +an integer/);
    expect(stderr.endsWith(`\n\n${MESSAGE}\n`)).toBe(true);
    expect(stderr).not.toMatch(/^ +at /m);
  },
);
