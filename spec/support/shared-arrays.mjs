// Prints what becomes of arrays that are shared or deep, by each way in, and how long it took. Meant for a small heap.
import yargs from 'yargs';
import { checkValues, int, list, withNegativeNumbers } from 'yargs-numeric';
import { nested, shared } from '../../fixtures/cases/oversized.js';

class Group {
  constructor(entries) {
    Object.assign(this, entries);
  }
}

const options = {
  ids: { coerce: list(int()) },
  mapped: { coerce: int().map(String) },
  level: { coerce: int(), count: true },
  'db.port': { coerce: int() },
  'db.pool.max': { coerce: int() },
};
const hooked = (line = []) => withNegativeNumbers(yargs)(line).options(options).fail(false);

const WAYS = {
  checkValues: (values) => checkValues(options, values),
  'the hook': (values) => hooked().config(values).parseSync(),
  'a positional': (values) => hooked('go 80').command('go [db.pool.max]', '').config(values).parseSync(),
  middleware: (values) =>
    withNegativeNumbers(yargs)([])
      .middleware(() => values, true)
      .options(options)
      .fail(false)
      .parseSync(),
};

const VALUES = {
  'shared numbers': { ids: shared(8, 1) },
  'shared numbers for a count': { level: shared(8, 1) },
  'shared empty arrays': { ids: shared(8, []) },
  'shared numbers for a map': { mapped: shared(8, 1) },
  'deep numbers for a map': { mapped: nested(20_000, 1) },
  'shared groups': { db: shared(8, { port: 1 }) },
  'shared empty groups': { db: shared(8, []) },
  'deep groups': { db: nested(20_000, { port: 1 }) },
  'shared groups further down': { db: [{ pool: shared(8, { max: 1 }) }] },
  'shared groups in an instance': { db: [new Group({ pool: shared(8, { max: 1 }) })] },
  'deep groups in an instance': { db: [new Group({ pool: nested(20_000, { max: 1 }) })] },
  'fits: a million shared groups': { db: shared(6, { port: '1' }) },
  'fits: shared groups in shared groups': {
    db: shared(6, new Group({ pool: shared(6, nested(9, { name: 'none' })) })),
  },
  'fits: groups 1,000 deep': { db: nested(1000, { port: '1' }) },
};

const outcomes = Object.entries(WAYS).flatMap(([way, check]) =>
  Object.entries(VALUES).map(([title, values]) => {
    const start = performance.now();
    let outcome = 'accepted';
    try {
      check(values);
    } catch (error) {
      outcome = (error.cause ?? error).code ?? error.message;
    }
    return { way, title, outcome, ms: Math.round(performance.now() - start) };
  }),
);
console.log(JSON.stringify(outcomes));
