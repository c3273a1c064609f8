import yargs, { type Options } from 'yargs';
import { duration, formatValues, int, withNegativeNumbers } from 'yargs-numeric';
import { typeOf } from './type-of.js';

const options = {
  'max-wait': { coerce: duration(), alias: 'w' },
  db: { default: { pool: 5 } },
  'db.pool': { coerce: int() },
  title: { type: 'string' },
} as const;
const argv = withNegativeNumbers(yargs)([]).options(options).parseSync();

const saved = formatValues(options, argv);
typeOf(saved['max-wait']).is<string | unknown[] | undefined>(true);
typeOf(saved.db?.pool).is<string | unknown[] | undefined>(true);
typeOf(saved.title).is<string | undefined>(true);
// @ts-expect-error an alias is left out
void saved.w;
yargs([]).config(saved);

typeOf(formatValues(options, JSON.parse('{}')).title).is<unknown>(true);
typeOf(formatValues(options, undefined).title).is<unknown>(true);
typeOf(formatValues({} as Record<string, Options>, argv).other).is<unknown>(true);
// @ts-expect-error a coercer belongs in an option
formatValues({ port: int() }, argv);
