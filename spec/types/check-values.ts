import yargs from 'yargs';
import {
  bytes,
  type CheckedValues,
  checkEnv,
  type CheckSettings,
  checkValues,
  duration,
  int,
  list,
  oneOf,
  type OptionValues,
  withNegativeNumbers,
} from 'yargs-numeric';
import { typeOf } from './type-of.js';

const options = {
  'max-wait': { coerce: duration(), alias: ['w'], default: 5 },
  maxJobs: { coerce: oneOf([int(), { auto: 'auto' }]) },
  'cache.size': { coerce: bytes() },
  ports: { coerce: list(int()), array: true },
  host: { coerce: int().map(async (id) => `host${id}`) },
  out: { coerce: (path: string) => path.length },
  title: { type: 'string' },
} as const;

// What a loader gives is `any` or `unknown`. Each option may then be absent, and other values stay unknown.
for (const loaded of [checkValues(options, JSON.parse('{}')), checkValues(options, {} as unknown)]) {
  typeOf(loaded['max-wait']).is<number | undefined>(true);
  typeOf(loaded.maxWait).is<number | undefined>(true);
  typeOf(loaded.w).is<number | undefined>(true);
  typeOf(loaded.maxJobs).is<number | 'auto' | undefined>(true);
  typeOf(loaded.ports).is<number[] | undefined>(true);
  typeOf(loaded.host).is<Promise<string> | undefined>(true);
  typeOf(loaded.out).is<unknown>(true);
  typeOf(loaded.other).is<unknown>(true);
}

// Where the values have a type, it is kept for all that is not converted.
export const known = checkValues(options, {
  maxWait: '2m',
  'max-jobs': '4',
  ports: null as string | null,
  cache: { size: '2kB', dir: 'a' },
  out: 'a',
});
typeOf(known.maxWait).is<number>(true);
typeOf(known['max-jobs']).is<number | 'auto'>(true);
typeOf(known.ports).is<number[] | undefined>(true);
typeOf(known.cache.size).is<number>(true);
typeOf(known.cache.dir).is<string>(true);
typeOf(known.out).is<string>(true);

declare const mayBeMissing: { maxWait: string; title: string } | undefined;
export const found = checkValues(options, mayBeMissing, { from: '.toolrc' });
typeOf(found.maxWait).is<number | undefined>(true);
typeOf(found.title).is<string | undefined>(true);
typeOf(checkValues(options, null).maxWait).is<number | undefined>(true);

const variables = checkValues({ PORT: { coerce: int() } }, process.env);
typeOf(variables.PORT).is<number | undefined>(true);
typeOf(variables.HOME).is<string | undefined>(true);

// A table needs no `as const`.
const plain = { jobs: { coerce: int(), alias: 'j' }, title: { type: 'string' } };
export const settings: CheckedValues<typeof plain> = checkValues(plain, {} as unknown);
typeOf(settings.jobs).is<number | undefined>(true);
typeOf(settings.title).is<unknown>(true);

// @ts-expect-error a coercer in place of an option
checkValues({ jobs: int() }, {});
// @ts-expect-error an unknown setting
checkValues(options, {}, { source: 'a' });

// Variables, and a file with `allNames`, have each option under all of its names.
export const fromVariables = checkEnv(options, process.env, { prefix: 'APP', from: '.env' });
export const fromFile = checkValues(options, {} as unknown, { allNames: true, from: '.toolrc' });
for (const each of [fromVariables, fromFile]) {
  typeOf(each['max-wait']).is<number | undefined>(true);
  typeOf(each.maxWait).is<number | undefined>(true);
  typeOf(each.w).is<number | undefined>(true);
  typeOf(each['max-jobs']).is<number | 'auto' | undefined>(true);
}
typeOf(fromVariables.cache?.size).is<number | undefined>(true);
typeOf(fromFile.cache?.size).is<number | undefined>(true);
typeOf(fromFile.maxWait).is<number | undefined>(true);
typeOf(fromFile['max-jobs']).is<number | 'auto' | undefined>(true);
typeOf(fromFile.title).is<unknown>(true);
typeOf({ maxWait: 30, ...fromFile, ...fromVariables }.maxWait).is<number>(true);
export const named: OptionValues<typeof plain> = checkEnv(plain, { JOBS: '1' });

// @ts-expect-error an option with no coercer is not in the result
void fromVariables.title;
// @ts-expect-error a coercer in place of an option
checkEnv({ jobs: int() }, process.env);
// @ts-expect-error the prefix is a setting
checkEnv(options, process.env, 'APP');
// @ts-expect-error the variables must be given
checkEnv(options);

// A generic wrapper keeps the types, with and without `allNames`.
declare function logged<Args extends unknown[], R>(inner: (...args: Args) => R): (...args: Args) => R;
typeOf(logged(checkValues)(options, { maxWait: '2m' }).maxWait).is<number>(true);
typeOf(logged(checkValues)(options, {}, { allNames: true })['max-jobs']).is<number | 'auto' | undefined>(
  true,
);

// Without `allNames` no name is added, however the settings are given.
declare const anySettings: CheckSettings;
typeOf(checkValues(options, {} as unknown).cache).is<unknown>(true);
typeOf(checkValues(options, {} as unknown, undefined).cache).is<unknown>(true);
typeOf(checkValues(options, {} as unknown, { from: 'a' }).cache).is<unknown>(true);
typeOf(checkValues(options, {} as unknown, { allNames: false }).cache).is<unknown>(true);
typeOf(checkValues(options, {} as unknown, anySettings).cache).is<unknown>(true);

// The settings may be generic.
export const sizeWith = <Settings extends { allNames: true }>(given: Settings): number | undefined =>
  checkValues(options, {} as unknown, given).cache?.size;
export const waitWith = <Settings extends CheckSettings>(given: Settings): number | undefined =>
  checkValues(options, {} as unknown, given).maxWait;
export const same: ReturnType<typeof checkValues<typeof options, unknown>> = checkValues(
  options,
  {} as unknown,
);

// The manual's way to a dotted key.
const dotted = { 'db.max': { coerce: int() } };
const argv = withNegativeNumbers(yargs)('--db.max 5').options(dotted).parseSync();
typeOf((argv as OptionValues<typeof dotted>).db?.max).is<number | undefined>(true);

checkEnv(options, process.env, { names: { 'max-wait': 'WAIT' } });
// @ts-expect-error a name is text
checkEnv(options, process.env, { names: { 'max-wait': 1 } });
