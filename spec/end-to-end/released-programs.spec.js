// Programs written against earlier releases keep working.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { flagsForYargs, root, runNode } from '../support/node.js';

const releases = readdirSync(join(root, 'fixtures/released')).filter((name) => /^\d/.test(name));

describe.each(releases)('the program for %s', (release) => {
  test.each(flagsForYargs)('runs on yargs %s', (_version, flags) => {
    const folder = join(root, 'fixtures/released', release);
    const { stdout, stderr } = runNode([...flags, join(folder, 'program.mjs')]);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(JSON.parse(readFileSync(join(folder, 'output.json'), 'utf8')));
  });
});
