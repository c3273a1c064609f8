// A dotted key may stand in a result both flat, as `argv['db.port']`, and nested. The flat one wins.
import { describe, expect, test, vi } from 'vitest';
import { int, list, numericOptions, withNegativeNumbers } from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

describe.each(versions)('on yargs %s, nested config gives way', (_version, yargs) => {
  const cli = () => withNegativeNumbers(yargs)().config({ db: { port: 5432 } });
  const portIn = (instance, ...args) =>
    instance.option('db.port', { coerce: int() }).parseSync(...args)['db.port'];

  test('to a typed key, with dot-notation off', () => {
    expect(portIn(cli().parserConfiguration({ 'dot-notation': false }), '--db.port 80')).toBe(80);
  });

  test('to a flat key from middleware', () => {
    expect(
      portIn(
        cli().middleware(() => ({ 'db.port': '80' }), true),
        '',
      ),
    ).toBe(80);
  });

  test('to a flat key from a context', () => {
    expect(portIn(cli(), '', { 'db.port': '80' })).toBe(80);
  });
});

describe.each(versions)('on yargs %s, when middleware declares the coercer', (_version, yargs) => {
  function parse(line, key, change) {
    const cli = withNegativeNumbers(yargs)(line).command(`go [${key}]`, '');
    return cli.middleware((argv) => void (change?.(argv), cli.coerce(key, int()))).parseSync();
  }

  test('a dotted positional gets its word', () =>
    expect(parse('go 0x50', 'db.port').db).toEqual({ port: 80 }));

  test('a dotted positional that is left out adds no group', () => {
    expect(parse('go', 'db.port')).not.toHaveProperty('db');
  });

  test('a positional keeps what the middleware has done to it', () => {
    expect(parse('go 80', 'db.port', (argv) => (argv.db = { port: '81' })).db).toEqual({ port: 81 });
    expect(parse('go 80', 'port', (argv) => delete argv.port)).not.toHaveProperty('port');
  });
});

test.each(versions)(
  'on yargs %s, middleware may replace a group that is a frozen instance',
  (_version, yargs) => {
    class Database {
      ports = [1];
    }
    const cli = withNegativeNumbers(yargs)([]).default('db', Object.freeze(new Database()));
    cli.middleware(() => ({ db: { ports: '2,3' } }), true).coerce('db.ports', list(int()));
    expect(cli.parseSync().db).toEqual({ ports: [2, 3] });
  },
);

describe.each(versions)('on yargs %s, a default that is a frozen instance', (_version, yargs) => {
  class Database {
    constructor(entries) {
      Object.freeze(Object.assign(this, entries));
    }
  }
  const options = {
    'db.ids': { coerce: list(int()) },
    'db.pool.max': { coerce: int() },
    port: { coerce: int() },
  };

  describe.each([
    ['the hook', (line, table) => withNegativeNumbers(yargs)(line).options(table)],
    ['numericOptions', (line, table) => yargs(line).options(numericOptions(table))],
  ])('with %s', (_way, cli) => {
    const parse = (db, line = '') =>
      quiet(cli(line, { port: {}, ...options, db: { default: db } })).parseSync();

    test('is kept if it holds results', () => {
      const db = new Database({ ids: [1], pool: Object.freeze({ max: 2 }) });
      expect(parse(db).db).toBe(db);
      expect(() => parse(db, '--port x')).toThrow('Invalid value for port');
    });

    test('never passes text on', () => {
      expect(parse(new Database({ pool: { max: '2' } })).db.pool.max).toBe(2);
      expect(() => parse(new Database({ ids: '1' }))).toThrow('ids is read-only');
    });
  });
});

describe.each(versions)("on yargs %s, an instance of a class stays the author's own", (_version, yargs) => {
  class Database {
    constructor(entries) {
      Object.assign(this, { host: 'here' }, entries);
    }
    get url() {
      return `${this.host}:${this.port}`;
    }
  }
  function cliWith(defaults, key, isLate) {
    const cli = quiet(withNegativeNumbers(yargs)()).default(defaults).command(`go [${key}]`, '');
    cli.coerce('jobs', int());
    return isLate ? cli.middleware(() => void cli.coerce(key, int())) : cli.coerce(key, int());
  }

  describe.each([false, true])('with a coercer that is late: %s', (isLate) => {
    test.each([
      ['open', () => new Database({ port: 5432 }), 'here:5432'],
      ['frozen', () => Object.freeze(new Database({ port: 5432 })), 'here:5432'],
      ['without the key', () => new Database(), 'here:undefined'],
    ])('a positional goes into a copy of one that is %s', (_title, make, url) => {
      const db = make();
      const cli = cliWith({ db }, 'db.port', isLate);
      const urls = ['go 0x50', 'go'].map((line) => cli.parseSync(line).db.url);
      expect([...urls, db.url]).toEqual(['here:80', url, url]);
      expect(cli.parseSync('go').db).toBe(db);
    });

    test('also further down', () => {
      const db = new Database({ port: 5432 });
      const { app } = cliWith({ app: { db } }, 'app.db.port', isLate).parseSync('go 80');
      expect([app.db.url, db.url]).toEqual(['here:80', 'here:5432']);
    });
  });

  test('a copy runs no getter until that is read, and stores nothing through a setter', () => {
    const [get, set] = [vi.fn(() => 'open'), vi.fn()];
    const db = Object.defineProperties(new Database(), {
      socket: { get, enumerable: true },
      secret: { value: 'kept' },
      port: { get: () => 5432, set, enumerable: true },
    });
    // yargs itself would read it, to show the default in help.
    const cli = cliWith({ db }, 'db.port', false).hide('db');
    expect(() => cli.parseSync('go x')).toThrow('Invalid value for db.port');
    const copy = cli.parseSync('go 80').db;
    expect(get).not.toHaveBeenCalled();
    db.host = 'there';
    expect({ ...copy }).toEqual({ host: 'here', port: 80, socket: 'open' });
    expect(copy.secret).toBe('kept');
    expect(set).not.toHaveBeenCalledWith(80);
  });

  test('a refusal does not wipe out its value', () => {
    const cli = cliWith({ db: new Database({ port: 5432 }) }, 'db.port', false);
    expect(() => cli.parseSync('go --jobs x')).toThrow('Invalid value for jobs');
    expect(cli.parseSync('go').db.port).toBe(5432);
  });
});

describe.each(versions)(
  'on yargs %s, a value in an instance is converted from the default',
  (_version, yargs) => {
    class Database {
      #host = 'here';
      port = 80;
      pools = [{ max: 2 }];
      ids = '1,2';
      get url() {
        return `${this.#host}:${this.port}`;
      }
    }
    const next = () => int().map((n) => n + 1);
    const hooked = (db) => quiet(withNegativeNumbers(yargs)()).default({ db });

    describe.each([
      ['the hook', (db, table) => hooked(db).options(table).parseSync('')],
      [
        'numericOptions',
        (db, table) =>
          yargs([])
            .options(numericOptions({ ...table, db: { default: db } }))
            .parseSync(),
      ],
    ])('with %s', (_way, parse) => {
      const valuesIn = (db, coerce = next()) => {
        const argv = parse(db, {
          'db.port': { coerce },
          'db.pools.max': { coerce },
          'db.ids': { coerce: list(coerce) },
        });
        expect(argv.db).toBe(db);
        return [argv.db.url, argv.db.pools[0].max, argv.db.ids];
      };

      test('each time', () => {
        const db = new Database();
        expect([valuesIn(db), valuesIn(db), valuesIn(db)]).toEqual(Array(3).fill(['here:81', 3, [2, 3]]));
        expect(valuesIn(db, int())).toEqual(['here:80', 2, [1, 2]]);
      });

      test('as the author has changed it', () => {
        const db = new Database();
        valuesIn(db, int());
        db.port = 90;
        db.pools[0].max = 7;
        db.ids.push(3);
        expect(valuesIn(db)).toEqual(['here:91', 8, [2, 3, 4]]);
      });

      test('also in a frozen object inside it, which is left as it is', () => {
        const db = Object.assign(new Database(), { pools: Object.freeze({ max: '2' }) });
        expect(parse(db, { 'db.pools.max': { coerce: int() } }).db.pools).toEqual({ max: 2 });
      });

      test('but a plain result that is made a default is input', () => {
        const { db } = parse({ port: 80 }, { 'db.port': { coerce: next() } });
        expect([parse(db, { 'db.port': { coerce: next() } }).db.port, db.port]).toEqual([82, 81]);
      });
    });

    test.each([false, true])('on each of many lines, with a coercer that is late: %s', (isLate) => {
      const cli = hooked(new Database()).command('go [db.port]', '').command('use [db.ids]', '');
      const declare = () => void cli.coerce({ 'db.port': next().map(String), 'db.ids': list(int()) });
      if (isLate) cli.middleware(declare, true);
      else declare();
      const ports = ['go', 'go', 'go 81', '--db.port 5', 'use 7', 'go'].map(
        (line) => cli.parseSync(line).db.port,
      );
      expect(ports).toEqual(['81', '81', '82', '6', '81', '81']);
    });

    test('a positional that reads like the earlier result is still input for a late coercer', () => {
      const declare = (_argv, cli) => void cli.coerce('db.port', next().map(String));
      const cli = hooked(new Database()).command('go [db.port]', '', {}, () => {}, [declare]);
      expect(['go', 'go 81'].map((line) => cli.parseSync(line).db.port)).toEqual(['81', '82']);
    });

    test.each(['before', 'after'])('and a second parse %s the coercer puts no positional into it', (when) => {
      const db = new Database();
      let calls = 0;
      const cli = withNegativeNumbers(yargs)('go 5').default({ db });
      if (when === 'after') cli.coerce('db.port', next());
      cli.middleware(() => (calls++ === 0 ? cli.parseSync() : undefined), true);
      if (when === 'before') cli.coerce('db.port', next());
      const ports = [];
      cli.command('go [db.port]', '', {}, (argv) => void ports.push(argv.db.port)).parseSync();
      expect(db.port).not.toBe(6);
      cli.parseSync('go');
      expect(ports).toEqual([6, 81]);
    });
  },
);

test.each(versions)('on yargs %s, a group with no prototype becomes a plain object', (_version, yargs) => {
  const db = Object.assign(Object.create(null), { port: '80' });
  const argv = withNegativeNumbers(yargs)([]).default({ db }).coerce('db.port', int()).parseSync();
  expect([Object.getPrototypeOf(argv.db), argv.db.port]).toEqual([Object.prototype, 80]);
});
