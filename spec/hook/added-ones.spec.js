// yargs 17 adds the number 1 to whatever an option holds, as if that were a count. yargs 18 does not.
import { describe, expect, test } from 'vitest';
import { duration, int, list, withNegativeNumbers } from 'yargs-numeric';
import { expectOutcome, quiet, versions } from '../support/yargs.js';

const many = { coerce: list(int()) };
const asArray = { ...many, array: true };
const combining = { 'combine-arrays': true };

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line, option, configuration = {}) =>
    quiet(withNegativeNumbers(yargs, { requireValues: false })(line))
      .parserConfiguration(configuration)
      .options({ jobs: { coerce: int(), alias: 'j', default: 1, ...option }, v: { boolean: true } });

  // prettier-ignore
  test.each([
    ['--jobs 5 --jobs', {}, /^Invalid value for jobs: 2 values were given/],
    ['--jobs --jobs', {}, /2 values were given/],
    ['--jobs', { coerce: duration({ requireUnit: true }) }, { jobs: 1 }],
    ['--jobs 5 -j', { coerce: int({ lastWins: true }) }, { jobs: 1, j: 1 }],
    ['--jobs 5 -j', {}, { jobs: 1 }, { 'duplicate-arguments-array': false }],
    ['--jobs 5 -j 6 -jv', many, { jobs: [5, 6, 1] }],
    ['--jobs 5 6 -jv', asArray, { jobs: [5, 6, 1] }],
    ['--jobs 5 6 -jv -j', asArray, { jobs: [5, 6, 1, 1] }, { 'flatten-duplicate-arrays': false }],
  ])('%j with the default 1 (%#)', (line, option, expected, configuration) => {
    expectOutcome(() => cli(line, option, configuration).parseSync(), expected);
  });

  test('so it is in a command, and for a late coercer', () => {
    const instance = cli('go -j 5 -j', { coerce: undefined }).command('go', '');
    expect(instance.middleware(() => void instance.coerce('jobs', many.coerce)).parseSync().jobs).toEqual([
      5, 1,
    ]);
  });

  test("the author's default for a parent gets the 1, as on bare yargs", () => {
    const db = {};
    cli('').default({ db }).option('db.pool', { coerce: int(), default: 1 }).parseSync();
    expect(db).toEqual({ pool: 1 });
  });

  describe('with combine-arrays', () => {
    const parse = (line, jobs, option = asArray) => cli(line, option, combining).config({ jobs }).parseSync();

    test('a 1 in config is an item', () => {
      expect(parse('-j 5', 1).jobs).toEqual([5, 1]);
      const twice = cli('-j 5', asArray, combining)
        .config({ jobs: 1 })
        .config({ jobs: [7] });
      expect(twice.parseSync().jobs).toEqual([5, 1, 7]);
    });

    test.each([
      ['db.ids', { db: { ids: 1 } }, (argv) => argv.db.ids],
      ['max-ids', { 'max-ids': 1 }, (argv) => argv.maxIds],
      ['my-db.ids', { 'my-db': { ids: 1 } }, (argv) => argv.myDb.ids],
    ])('so it is for %s', (key, config, valueIn) => {
      for (const strips of [false, true]) {
        const instance = cli(`--${key} 5`, {}, { ...combining, 'strip-dashed': strips }).option(key, asArray);
        expect(valueIn(instance.config(config).parseSync())).toEqual([5, 1]);
      }
    });

    test.each([5, '5', '2,3'])('an empty line takes %j from config', (jobs) => {
      expect(parse('', jobs).jobs).toEqual(String(jobs).split(',').map(Number));
    });

    test('a variadic positional gets the items of config too, as on bare yargs', () => {
      const idsOn = (factory, option) =>
        quiet(factory('go 5 6'))
          .parserConfiguration(combining)
          .config({ ids: [7] })
          .command('go <ids..>', '', (go) => go.positional('ids', option))
          .parseSync().ids;
      expect(idsOn(withNegativeNumbers(yargs), many)).toEqual([5, 6, 7]);
      expect(idsOn(yargs, { type: 'number' })).toEqual([5, 6, 7]);
    });

    test.each([
      ['go <ids>', combining],
      ['go <ids..>', {}],
    ])('but not for %s with %j', (usage, configuration) => {
      const instance = cli('go 5', {}, configuration).config({ ids: [7] });
      expect(instance.command(usage, '', (go) => go.positional('ids', many)).parseSync().ids).toEqual([5]);
    });

    test('other values are left alone', () => {
      const given = [parse('-j 5', [1]), parse('', 1), parse('-j 5', 1, many)];
      expect(given.map(({ jobs }) => jobs)).toEqual([[5, 1], [1], [5]]);
      expect(cli('', {}, combining).option('ids', asArray).parseSync().ids).toBeUndefined();
      expect(() => parse('--jobs.x 5')).toThrow('an object was given');
    });

    test('an array that holds itself is still refused', () => {
      const jobs = [];
      jobs.push(jobs);
      expect(() => parse('-j 5', jobs)).toThrow('nested too deeply');
    });
  });

  test.each([{}, combining])(
    'text under a spelling that yargs has not linked is no such sum: %j',
    (settings) => {
      const instance = cli('--my-db.maxJobs 51', {}, settings).option('my-db.max-jobs', asArray);
      expect(instance.parseSync()['my-db'].maxJobs).toEqual([51]);
    },
  );
});
