import yargs from 'yargs';
import parser from 'yargs-parser';
import {
  bigint,
  bytes,
  type BytesSettings,
  type Coercer,
  duration,
  type DurationSettings,
  type NumberCoercer,
  float,
  int,
  list,
  type NumberSelection,
  type NumberSequence,
  oneOf,
  optional,
  range,
  restoreArgv,
  rewriteArgv,
  selection,
  sequence,
  tuple,
  withNegativeNumbers,
} from 'yargs-numeric';
import { typeOf } from './type-of.js';

const options = {
  absent: { coerce: int() },
  rate: { coerce: float(), default: 0.1 },
  ids: { coerce: sequence(bigint()), demandOption: true },
  pages: { coerce: sequence(), alias: ['p'], default: '1-3' },
  rmsd: { coerce: tuple([String, optional(int(), 50)]), array: true, demandOption: 'needed' },
  open: { coerce: tuple([int(), optional(int())]) },
  sizes: { coerce: list(tuple([int(), int()])), array: true, default: [] },
  level: { coerce: list(int()), choices: [1, 2] },
  frames: { coerce: sequence(float(), { lazy: true }), demandOption: true },
  dates: { coerce: list((text) => new Date(text)) },
  'max-x': { coerce: float(), demandOption: false },
  verbose: { type: 'boolean', default: false },
  mode: { choices: ['a', 'b'] },
} as const;

const argv = withNegativeNumbers(yargs)(['--ids', '1']).options(options).parseSync();
typeOf(argv.absent).is<number | undefined>(true);
typeOf(argv.rate).is<number>(true);
typeOf(argv.ids).is<bigint[]>(true);
typeOf(argv.pages).is<number[]>(true);
typeOf(argv.rmsd).is<[string, number]>(true);
typeOf(argv.open).is<[number, number | undefined] | undefined>(true);
typeOf(argv.sizes).is<[number, number][]>(true);
typeOf(argv.level).is<number[] | undefined>(true);
typeOf(argv.frames).is<NumberSequence<number>>(true);
typeOf(argv.dates).is<Date[] | undefined>(true);
typeOf(argv.maxX).is<number | undefined>(true);
typeOf(argv.verbose).is<boolean>(true);
typeOf(argv.mode).is<'a' | 'b' | undefined>(true);

yargs().command(
  'a <ids>',
  '',
  (c) => c.positional('ids', options.ids),
  ({ ids }) => typeOf(ids).is<bigint[]>(true),
);
yargs().command('b', '', { n: { coerce: int(), default: 1 } }, ({ n }) => typeOf(n).is<number>(true));
typeOf(yargs().option('n', { coerce: int(), default: 1 }).parseSync().n).is<number>(true);
typeOf(yargs(rewriteArgv('-1e3')).middleware(restoreArgv, true).coerce('x', float()).parseSync().x).is<
  number | undefined
>(true);

const parserOptions = { string: ['x'] };
typeOf(restoreArgv(parser(rewriteArgv(['-1e3']), parserOptions), parserOptions)).is<parser.Arguments>(true);

typeOf(int()('1')).is<number>(true);
typeOf(int()(process.env.N)).is<number | undefined>(true);
typeOf(sequence(undefined, { sort: true })('1')).is<number[]>(true);
typeOf(sequence(bigint(), { lazy: true })('1').at(0)).is<bigint | undefined>(true);
typeOf(tuple([(text) => text.length, int()])('a')).is<[number, number]>(true);

const jobs = oneOf([int({ min: 1 }), { auto: 'auto' }], { lastWins: true });
const chained = withNegativeNumbers(yargs)([])
  .option('jobs', { coerce: jobs })
  .option('bail', { coerce: oneOf([int(), { true: 1, false: 0 }]), demandOption: true })
  .option('timeout', { coerce: int({ units: { s: 1000 }, lastWins: true }), default: '30s' })
  .option('pages', { coerce: selection({ first: 0, trim: true }), default: 'all' })
  .option('span', { coerce: tuple([int(), int()]).map(([low, high]) => ({ low, high })) })
  .parseSync();
typeOf(chained.jobs).is<number | 'auto' | undefined>(true);
typeOf(chained.bail).is<number>(true);
typeOf(chained.timeout).is<number>(true);
typeOf(chained.pages).is<NumberSelection>(true);
typeOf(chained.pages.resolve(3)).is<number[]>(true);
typeOf(chained.span).is<{ low: number; high: number } | undefined>(true);
typeOf(list(jobs)('1')).is<(number | 'auto')[]>(true);
typeOf(tuple([jobs, optional(int().map(String), 'none')])('1')).is<[number | 'auto', string]>(true);
typeOf(oneOf([bigint({ units: { k: 1000n } }), (text) => new URL(text), { off: null }])('1')).is<
  bigint | URL | null
>(true);
typeOf(oneOf([sequence(), { none: [] }])('1').concat(1)).is<number[]>(true);
typeOf(jobs.map((value) => value === 'auto')('1')).is<boolean>(true);

const quantities = withNegativeNumbers(yargs, { help: false })([])
  .option('zoom', { coerce: range(int({ min: 0, max: 22 })), default: 'all' })
  .option('ids', { coerce: range(bigint(), { descending: true }) })
  .option('timeout', { coerce: duration({ unit: 's', description: 'a while' }), default: 30 })
  .options({ cache: { coerce: bytes({ base: 1024 }) } })
  .parseSync();
typeOf(quantities.zoom).is<[number, number]>(true);
typeOf(quantities.ids).is<[bigint, bigint] | undefined>(true);
typeOf(quantities.timeout).is<number>(true);
typeOf(quantities.cache).is<number | undefined>(true);
typeOf(list(range())('1')).is<[number, number][]>(true);
typeOf(tuple([duration(), bytes().map(BigInt)])('1')).is<[number, bigint]>(true);
typeOf(oneOf([duration(), { none: null }])('1')).is<number | null>(true);

// A type never promises what the value is not.
const pair = tuple([int(), int()]);
declare const maybe: NumberCoercer<bigint> | undefined;
typeOf(sequence()('1')).is<number[]>(true);
typeOf(sequence<number>()('1')).is<number[]>(true);
typeOf(sequence(undefined, { lazy: true })('1')).is<NumberSequence<number>>(true);
typeOf(sequence(maybe)('1')).is<(number | bigint)[]>(true);
typeOf(oneOf([pair, { none: [] }])('1')).is<[number, number] | never[]>(true);
// @ts-expect-error with no item, the values are numbers
export const bigints: Coercer<bigint[]> = sequence();
// @ts-expect-error in a lazy sequence too
export const lazyBigints: Coercer<NumberSequence<bigint>> = sequence(undefined, { lazy: true });
// @ts-expect-error and in a range
export const bigEnds: Coercer<[bigint, bigint]> = range();
// @ts-expect-error the empty array is no pair
export const pairs: Coercer<[number, number]> = oneOf([pair, { none: [] }]);

typeOf(duration({ unit: 'h', clock: 'hh:mm', requireUnit: true })('1:30')).is<number>(true);
typeOf(bytes({ unit: 'MiB', requireUnit: true })('1G')).is<number>(true);
// @ts-expect-error months have no fixed length
duration({ unit: 'months' });
// @ts-expect-error a clock of three parts needs no setting
duration({ clock: 'hh:mm:ss' });
// @ts-expect-error bits are no unit
bytes({ unit: 'Mb' });
// @ts-expect-error a size has no other base
bytes({ base: 1012 });
// @ts-expect-error nor units of its own
bytes({ units: { k: 1 } });
// @ts-expect-error a mapped coercer as the item of a sequence
sequence(int().map(Math.abs));
// @ts-expect-error nor can a choice be one
sequence(jobs);
// @ts-expect-error a factor is a number
int({ units: { k: '1000' } });
// @ts-expect-error lastWins is for single values
list(int(), { lastWins: true });
// @ts-expect-error map gets the checked type
int().map((text: string) => text);
// @ts-expect-error a selection is never lazy
selection({ lazy: true });
// @ts-expect-error the check itself can fail
typeOf(argv.rate).is<number | undefined>(true);
// @ts-expect-error an unknown setting
int({ minimum: 1 });
// @ts-expect-error a limit of the wrong type
float({ min: '1' });
// @ts-expect-error a number as the limit of a bigint
bigint({ min: 1 });
// @ts-expect-error an interval is text
float({ within: [0, 1] });
// @ts-expect-error lazy with sort
sequence(int(), { lazy: true, sort: true });
// @ts-expect-error a sequence of something other than numbers
sequence(String);
// @ts-expect-error a fallback of the wrong type
optional(int(), 'none');
// @ts-expect-error an optional member outside a tuple
list(optional(int(), 1));
// @ts-expect-error a factory that was not called
tuple([int, int]);
// @ts-expect-error digit flags are text
withNegativeNumbers(yargs, { digitFlags: [1] });
// @ts-expect-error the result is a factory, not an instance
withNegativeNumbers(yargs).strict();

// The bare factory fits wherever the hooked one does.
const hooked = withNegativeNumbers(yargs);
const build = (make: typeof hooked) => make([], '.', undefined).option('n', { coerce: int() });
typeOf(build(yargs).parseSync().n).is<number | undefined>(true);
const base = (args: string[]) => yargs(args).strict();
const hookedBase = withNegativeNumbers(base);
export const bases: (typeof hookedBase)[] = [hookedBase, base];
// @ts-expect-error its arguments are still checked
hooked(5);

// Durations and sizes in a range, and with limits as text.
typeOf(range(duration({ min: '1s', max: 5000, integer: true }))('1s-2s')).is<[number, number]>(true);
const withText: BytesSettings<number | string> = { max: '1GiB' };
typeOf(bytes(withText)('1k')).is<number>(true);
// Code that reads the limits of these settings, or hands them on, still finds numbers.
export const doubled = ({ max = 0 }: DurationSettings) => duration({ max: max * 2 });
export const asFloat = (settings: BytesSettings) => float(settings);
// @ts-expect-error only durations and sizes take limits as text
int({ max: '5' });
