// A dotted key may stand in a result both flat, as `argv['db.port']`, and nested. The flat one wins.
import { describe, expect, test, vi } from 'vitest';
import { int, list, withNegativeNumbers } from 'yargs-numeric';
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
      expect(cli.parseSync('go').db).toBeInstanceOf(Database);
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
  'on yargs %s, a default that is an instance is converted in a copy',
  (_version, yargs) => {
    class Database {
      port = 80;
      pools = [{ max: '2' }];
      ids = '1,2';
    }
    const next = () => int().map((n) => n + 1);
    const hooked = (db) => quiet(withNegativeNumbers(yargs)()).default({ db });

    test.each([(db) => db, Object.freeze])('each time, whether it is frozen or not: %#', (finish) => {
      const db = finish(new Database());
      const cli = hooked(db).coerce({ 'db.port': next(), 'db.pools.max': next(), 'db.ids': list(next()) });
      const expected = Object.assign(new Database(), { port: 81, pools: [{ max: 3 }], ids: [2, 3] });
      expect(['', ''].map((line) => cli.parseSync(line).db)).toStrictEqual([expected, expected]);
      expect(db).toStrictEqual(new Database());
    });

    test('unless it holds no value of an option', () => {
      const db = new Database();
      expect(hooked(db).coerce('db.pools.min', int()).parseSync('').db).toBe(db);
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
