// A config file that an error names really holds the bad value. Each source has a bad value of its own to tell by.
import { basename } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { int, withNegativeNumbers } from 'yargs-numeric';
import { holdsForPicks } from '../support/property.js';
import { versions } from '../support/yargs.js';
import { NAMINGS, stored } from './stored-values.js';

afterEach(() => vi.unstubAllEnvs());

const FILES = { 'a.yml': 101, 'b.yml': 102, 'c.yml': 103 };
const [IN_OBJECT, IN_DEFAULT] = [104, 105];

test.each(versions)('on yargs %s, a file that is named holds the bad value', (_version, yargs) => {
  const seen = new Set();
  holdsForPicks(1500, (pick) => {
    vi.unstubAllEnvs();
    const [key, alias, parentAlias, paths] = pick(NAMINGS);
    const anyFile = () => pick(Object.keys(FILES));
    // Config may also name a file, which yargs then loads or not.
    const contentWith = (bad) => ({
      ...pick([{}, stored(pick(paths), bad, pick)[1], stored(pick(paths), bad, pick)[1]]),
      ...pick([{}, {}, {}, { [pick(['one', 'two'])]: anyFile() }]),
    });
    const contents = new Map(Object.entries(FILES).map(([file, bad]) => [file, contentWith(bad)]));
    const objects = pick([[], [], [contentWith(IN_OBJECT)], [{ other: 1 }, contentWith(IN_OBJECT)]]);
    const line = pick([[], ['go']]);
    const setUps = pick([['one'], ['one'], ['one', 'two']]).map((name) => {
      const [flag, way, file] = [pick([name, `${name}-rc`]), pick(['typed', 'variable', 'none']), anyFile()];
      if (way === 'typed') line.push(`--${flag}`, file);
      if (way === 'variable') vi.stubEnv(`NAMED_${flag.toUpperCase().replace('-', '_')}`, file);
      const [key, alias] = pick([
        [name, `${name}-rc`],
        [`${name}-rc`, name],
      ]);
      return [key, { config: true, alias, default: pick([undefined, anyFile()]) }];
    });

    const loaded = [];
    const configParser = (path) => (loaded.push(basename(path)), contents.get(basename(path)));
    const cli = withNegativeNumbers(yargs)(line).env('NAMED').command('go', '');
    const configuration = { 'strip-dashed': pick([true, false]), 'strip-aliased': pick([true, false]) };
    cli.parserConfiguration(configuration);
    for (const [name, option] of setUps) cli.option(name, { ...option, configParser });
    for (const object of objects) cli.config(object);
    if (parentAlias) cli.alias(key.split('.')[0], parentAlias);
    cli.option(key, { coerce: int({ max: 100 }), ...(alias && { alias }), default: pick([1, IN_DEFAULT]) });
    let message = '';
    cli.fail((text) => (message ||= text)).parseSync();

    const [, bad, source] = /"(\d+)" \(from (.*?)\)/.exec(message) ?? [];
    const file = /^config file (.*)/.exec(source)?.[1];
    const title = JSON.stringify({
      key,
      line,
      configuration,
      setUps,
      objects,
      contents: [...contents],
      message,
    });
    if (file) expect([FILES[file], loaded.includes(file)], title).toEqual([Number(bad), true]);
    const mentionsFile = [...contents.values()].some(({ one, two }) => one ?? two);
    const isSure = objects.length === 0 && !mentionsFile && setUps.length === 1;
    if (isSure && Object.values(FILES).includes(Number(bad))) expect(file, title).toBeDefined();
    seen.add(file ? 'a file' : source);
  });
  expect([...seen]).toEqual(expect.arrayContaining(['a file', 'config', 'the default']));
});
