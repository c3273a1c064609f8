// A group is the `audio` of `audio.gain`, where the author has not declared `audio` itself.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { checkEnv, checkValues, float, int, list, withNegativeNumbers } from 'yargs-numeric';
import { matching, valueOrMessage } from '../support/outcomes.js';
import { configured, expectOutcome, quiet, versions } from '../support/yargs.js';

const folder = mkdtempSync(join(tmpdir(), 'groups-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

const options = {
  'audio.gain': { coerce: float(), default: 0 },
  'audio.name': { string: true, alias: 'audio.n' },
  'audio.low-cut.hz': { coerce: int() },
};
const NO_VALUE = /^Invalid value for audio: it is a group of options.*; set its keys, such as audio\.gain$/;

/** Rows of [what config holds for `audio`, the result of `checkValues` or a pattern for the error]. */
const IN_CONFIG = [
  [false, NO_VALUE],
  ['loud', NO_VALUE],
  [[true, { gain: 1 }], NO_VALUE],
  [[[null]], NO_VALUE],
  [{ lowCut: 5 }, /^Invalid value for audio\.low(-c|C)ut: it is a group/],
  [{ gain: '1', 'low-cut': null }, { gain: 1 }],
  [
    [{ gain: '1' }, [{ gain: '2' }]],
    [{ gain: 1 }, [{ gain: 2 }]],
  ],
];

test.each(IN_CONFIG)('checkValues, given %j', (audio, expected) => {
  expect(valueOrMessage(() => checkValues(options, { audio }).audio)).toEqual(matching(expected));
});

test('checkValues leaves out a blank group, but not one that is declared', () => {
  expect(checkValues(options, { audio: null })).toStrictEqual({});
  for (const declared of [{ audio: {} }, { a: { alias: 'audio' } }]) {
    const given = [null, false].map((audio) => checkValues({ ...options, ...declared }, { audio }).audio);
    expect(given).toEqual([null, false]);
  }
});

test('choices hold in checkValues and checkEnv', () => {
  const table = { 'db.port': { coerce: int(), choices: [80, 443] } };
  expect(() => checkValues(table, { db: { port: 81 } })).toThrow(
    /not among the choices; expected 80 or 443$/,
  );
  expect(() => checkEnv(table, { DB__PORT: '81' })).toThrow('not among the choices');
});

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line = '') =>
    quiet(withNegativeNumbers(yargs)(line)).locale('en').env('GROUPS').options(options);

  test.each([
    '--no-audio',
    '--audio 5',
    '--audio',
    '--no-audio --audio.gain -6',
    '--audio.gain -6 --audio',
    'go --no-audio',
  ])('%j is refused', (line) => expect(() => cli(line).command('go', '').parseSync()).toThrow(NO_VALUE));

  test.each(IN_CONFIG.filter(([, expected]) => expected instanceof RegExp))(
    'so is %j in config',
    (audio, message) => {
      expect(() => cli().config({ audio }).parseSync()).toThrow(message);
    },
  );

  test('the error names the source', () => {
    expect(() => cli().config({ audio: false }).parseSync()).toThrow('(from config)');
    vi.stubEnv('GROUPS_AUDIO', 'off');
    expect(() => cli().parseSync()).toThrow('(from GROUPS_AUDIO)');
  });

  test('a blank group counts as left out, from any loader and as a variable', () => {
    const file = join(folder, 'a.json');
    writeFileSync(file, '{ "audio": null }');
    const loading = () => cli(['--rc', file]);
    for (const instance of [
      cli().config({ audio: null }),
      loading().config('rc'),
      loading().config('rc', () => ({ audio: null })),
    ]) {
      expect(instance.config({ audio: { name: 'a' } }).parseSync().audio).toMatchObject({
        gain: 0,
        name: 'a',
      });
    }
    vi.stubEnv('GROUPS_AUDIO', '');
    expect(cli().parseSync().audio).toEqual({ gain: 0 });
  });

  // prettier-ignore
  test.each([
    (y) => y.option('audio', {}), (y) => y.boolean('audio'), (y) => y.default('audio', {}), (y) => y.alias('a', 'audio'),
    (y) => y.describe('audio', 'Sound'), (y) => y.string('audio'), (y) => y.choices('audio', [false]), (y) => y.array('audio'),
    (y) => y.count('audio'), (y) => y.number('audio'), (y) => y.nargs('audio', 0), (y) => y.coerce('audio', (value) => value),
    (y) => y.demandOption('audio'), (y) => y.hide('audio'), (y) => y.group('audio', 'Sound:'), (y) => y.normalize('audio'),
  ])('a parent counts as declared just if .strict() would accept it: %s', (declare) => {
    const hooked = quiet(withNegativeNumbers(yargs)('--no-audio')).option('audio.gain', { coerce: float() });
    const [ours, strict] = [hooked, quiet(versions[0][1]('--no-audio')).strict()].map((each) =>
      valueOrMessage(() => void declare(each).locale('en').parseSync()),
    );
    expect(NO_VALUE.test(ours)).toBe(/^Unknown/.test(strict));
  });

  test.each([
    ['a declared parent', { proxy: { default: 'none' }, 'proxy.port': { coerce: int() } }],
    ['a group with no coercer', { 'proxy.port': {}, n: { coerce: int() } }],
    ['a flat key', { 'proxy.port': { coerce: int() } }, { 'dot-notation': false }],
  ])('null stays null for %s', (_title, table, configuration = {}) => {
    const instance = quiet(withNegativeNumbers(yargs)([])).parserConfiguration(configuration).options(table);
    expect(instance.config({ proxy: null }).parseSync().proxy).toBeNull();
  });

  test('in a command, an option with global: false makes no group', () => {
    const instance = quiet(withNegativeNumbers(yargs)('go --audio 5')).command('go', '');
    expect(instance.option('audio.gain', { coerce: float(), global: false }).parseSync().audio).toBe(5);
  });

  test("what the author's default holds in a group is left alone", () => {
    const instance = quiet(withNegativeNumbers(yargs)([])).option('a.b.c', { coerce: int() });
    expect(instance.default('a', { b: false }).parseSync().a).toEqual({ b: false });
  });

  test.each([
    ['--db.port 443', { db: { port: 443 } }],
    ['--db.port 81', /^Invalid value for db\.port: "81" is not among the choices; expected 80 or 443$/],
    ['--db.ids 1,3', /"1,3" includes 3, which is not among the choices/],
    ['--db.name c', { db: { name: 'c' } }],
    ['--port 81', /^Invalid values:/],
  ])('choices hold for a dotted key with a coercer: %s', (line, expected) => {
    const port = { coerce: int(), choices: [80, 443] };
    const table = {
      port,
      'db.port': port,
      'db.ids': { coerce: list(int()), choices: [1, 2] },
      'db.name': { choices: ['a'] },
    };
    expectOutcome(() => cli(line).options(table).parseSync(), expected);
  });

  describe.each(['strict', 'strictOptions'].filter((method) => method in yargs([])))(
    'with .%s()',
    (method) => {
      const same = (instance) => instance;
      const unknown = (key) => new RegExp(`^Unknown arguments?: ${key}(,|$)`);
      const passes = {};

      // prettier-ignore
      test.each([
      ['--audio.gian 1', same, unknown('audio.gian')],
      ['--audio.low-cut.hertz 1', same, unknown('audio.low-cut.hertz')],
      ['--audio.mix.left 1', same, unknown('audio.mix')],
      ['go --audio.gian 1', (y) => y.command('go', ''), unknown('audio.gian')],
      ['', (y) => y.config({ audio: [{ gain: 1 }, { gian: 1 }] }), unknown('audio.gian')],
      ['--audio.mix 1', (y) => y.option('audio.mix.left', {}), unknown('audio.mix')],
      ['--other', same, unknown('other')],
      ['--audio.gain 1 --audio.n a --audio.lowCut.hz 5', same, passes],
      ['--audio.mix.left 1', (y) => y.option('audio.mix.left', {}), passes],
      ['--audio.mix.left 1', (y) => y.option('audio.mix', {}), passes],
      ['--audio.mix.right 1', (y) => y.option('audio.mix', {}).option('audio.mix.left', {}), passes],
      ['--audio.mute', (y) => y.default('audio.mute', false), passes],
      ['--audio.gian 1', (y) => y.option('audio', {}), passes],
      ['--audio.gain 1', configured({ 'strip-dashed': true, 'set-placeholder-key': true }), passes],
    ])('%j (%#)', (line, setUp, expected) => {
      const instance = setUp(cli(line));
      expectOutcome(() => instance[method]().parseSync(), expected);
    });

      test('a key of the context counts as declared', () => {
        const instance = cli()[method]();
        expect(instance.parseSync('', { audio: { device: 1 } }).audio).toMatchObject({ device: 1 });
      });
    },
  );

  test('an unknown key passes with no such check', () => {
    expect(cli('--audio.gian 1').parseSync().audio).toEqual({ gain: 0, gian: 1 });
  });
});
