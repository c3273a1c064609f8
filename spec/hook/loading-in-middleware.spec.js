// Middleware that loads config or variables, and parses again. The property of the same name tries many more programs.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { duration, int, list, oneOf, withNegativeNumbers } from 'yargs-numeric';
import { quiet, versions } from '../support/yargs.js';

afterEach(() => vi.unstubAllEnvs());

const seconds = () => int().map((count) => count * 1000);

/** Adds middleware that calls `load` once, and then returns a second parse. */
function parsingAgain(instance, load, isEarly = true) {
  let isLoaded = false;
  return instance.middleware(() => {
    if (isLoaded) return undefined;
    isLoaded = true;
    load(instance);
    return instance.parseSync();
  }, isEarly);
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  const cli = (line = '') => quiet(withNegativeNumbers(yargs)(line)).env('LOADED');

  describe.each([
    ['config', (instance) => instance.config({ wait: '30s' })],
    ['a variable', () => vi.stubEnv('LOADED_WAIT', '30s')],
    ['a new default', (instance) => instance.default('wait', '30s')],
  ])('with %s', (_source, load) => {
    const wait = { coerce: duration(), default: '5s' };

    test.each([
      ['', 30_000],
      ['--wait 2s', 2000],
    ])('"%s" gives %d', (line, expected) => {
      expect(parsingAgain(cli(line), load).option('wait', wait).parseSync().wait).toBe(expected);
    });

    test("a command's option gets it", () => {
      const handler = vi.fn();
      parsingAgain(cli('go'), load).command('go', '', { wait }, handler).parseSync();
      expect(handler.mock.lastCall[0].wait).toBe(30_000);
    });

    test("so does the author's own function", () => {
      const own = { coerce: (text) => parseInt(text) * 1000, default: '5s' };
      expect(parsingAgain(cli(), load).option('wait', own).parseSync().wait).toBe(30_000);
    });
  });

  test.each([
    ['a keyword whose result is null', oneOf([int(), { none: null }]), 5, 'none', null],
    ['a result that equals the default', int().map((count) => count - 1), 1, 2, 1],
    ['a list', list(seconds()), [5], [30, 40], [30_000, 40_000]],
  ])('config gives %s', (_title, coerce, byDefault, loaded, expected) => {
    const instance = parsingAgain(cli(), (c) => c.config({ wait: loaded }));
    expect(instance.option('wait', { coerce, default: byDefault }).parseSync().wait).toEqual(expected);
  });

  test.each([
    ['3', 3000],
    [3, 3],
  ])('after a second parse, %j from middleware gives %d', (value, expected) => {
    let calls = 0;
    const instance = cli('--wait 2').middleware((argv) => {
      if (calls++ > 0) return;
      instance.parseSync();
      argv.wait = value;
    }, true);
    expect(instance.coerce('wait', seconds()).parseSync().wait).toBe(expected);
  });

  test('after a second parse, a number from middleware is checked if no function has made the result', () => {
    let calls = 0;
    const instance = cli('--wait 2').middleware((argv) => {
      if (calls++ > 0) return;
      instance.parseSync();
      argv.wait = 99_999;
    }, true);
    expect(() => instance.coerce('wait', int({ max: 10 })).parseSync()).toThrow(/"99999" is too high/);
  });

  test("a default is converted, though it equals the result of another line's value", () => {
    let calls = 0;
    const instance = cli().middleware(() => void (calls++ === 0 && instance.parseSync('--wait 2')), true);
    expect(instance.option('wait', { coerce: seconds(), default: 2000 }).parseSync().wait).toBe(2_000_000);
  });

  describe('a late coercer', () => {
    const declare = (coerce) => (_argv, c) => void c.coerce('wait', coerce);

    describe('whose result looks like the number that the parser made', () => {
      const oneLess = { coerce: int().map((count) => count - 1) };
      const loadOne = (instance) => instance.config('rc', () => ({ wait: '1' })).default('rc', 'rc.json');

      test('keeps the result of a second parse', () => {
        const load = (instance) => loadOne(instance.option('wait', oneLess));
        expect(parsingAgain(cli().config({ wait: '0' }), load, false).parseSync().wait).toBe(0);
      });

      test('still gets its text if middleware has set the input of a parse that it only looks at', () => {
        const instance = cli('--wait 1');
        let turn = 0;
        instance.middleware(() => {
          if (turn++ === 0) instance.option('wait', oneLess).parseSync();
        });
        instance.middleware((argv) => void (turn === 1 && (argv.wait = '2')), true);
        expect(instance.parseSync().wait).toBe(0);
      });

      test.each([
        ['another line', '--wait 0', '--wait 1', -1],
        ['this line', '--wait 5', '--wait 5', 4],
      ])('still gets its text after a look at %s', (_title, line, other, expected) => {
        const instance = cli(line);
        let hasLooked = false;
        instance.middleware(() => {
          if (hasLooked) return;
          hasLooked = true;
          instance.option('wait', oneLess).parseSync(other);
        });
        expect(instance.parseSync().wait).toBe(expected);
      });
    });

    test("gets each word as typed, in place of the author's function on an array", () => {
      const parse = (line) =>
        cli(line)
          .option('wait', { array: true, coerce: (counts) => counts.map((count) => count + 1) })
          .middleware(declare(list(seconds())))
          .parseSync();
      expect(parse('--wait 0 2').wait).toEqual([0, 2000]);
      expect(() => parse('--wait 1e-999 2')).toThrow(/"1e-999"/);
    });

    test('gets both values of a repeated option, which yargs 17 has added up', () => {
      const instance = cli('--wait 5 --wait 1').coerce('wait', (counts) => [counts].flat().map(String));
      expect(instance.middleware(declare(list(seconds()))).parseSync().wait).toEqual([5000, 1000]);
    });

    test('gets the words as typed after a second parse has put an equal array in place', () => {
      const instance = parsingAgain(cli('--wait 1e-999 2').array('wait'), () => {}, false);
      let calls = 0;
      instance.middleware((argv, c) => void (++calls === 2 && declare(list(int()))(argv, c)));
      expect(() => instance.parseSync()).toThrow(/"1e-999"/);
    });

    test('leaves a default that middleware sets for the next parse, as bare yargs does', () => {
      const instance = cli().default('wait', 5);
      instance.middleware((_argv, c) => void c.default('wait', 30).coerce('wait', seconds()));
      expect([instance.parseSync().wait, instance.parseSync().wait]).toEqual([5000, 30_000]);
    });
  });
});

describe.each(versions)('a typed positional on yargs %s', (_version, yargs) => {
  /** What the handler gets. `setUp` adds middleware, before the positional is declared or after. */
  function sleep(line, setUp, { isAfter, usage = 'sleep [time]', ...option } = {}) {
    const handler = vi.fn();
    const cli = quiet(withNegativeNumbers(yargs)(line));
    function builder(command) {
      if (!isAfter) setUp(cli);
      command.positional('time', { coerce: duration(), default: '5s', ...option });
      if (isAfter) setUp(cli);
    }
    cli.command(usage, '', builder, handler).parseSync();
    return handler.mock.lastCall?.[0].time;
  }
  const again = (cli) => parsingAgain(cli, () => {});
  const loading = (time) => (cli) => parsingAgain(cli, () => cli.config({ time }));
  /** Middleware that runs in the first parse only. */
  const once = (step) => (cli) => {
    let calls = 0;
    return cli.middleware((argv) => (calls++ === 0 ? step(cli, argv) : undefined), true);
  };

  describe.each([
    ['before', false],
    ['after', true],
  ])('with a second parse %s its coercer', (_when, isAfter) => {
    test.each([
      ['sleep 2m', again, {}, 120_000],
      ['sleep -- 2m', again, {}, 120_000],
      ['sleep 2m', loading('30s'), {}, 120_000],
      ['sleep', loading('30s'), {}, 30_000],
      ['sleep 2m', again, { usage: 'sleep [time|t]' }, 120_000],
      ['sleep 2', again, { coerce: int(), default: 5 }, 2],
      ['sleep 2', again, { coerce: seconds(), default: null }, 2000],
      ['sleep 2m', again, { coerce: (text) => `/${text}` }, '/2m'],
      ['sleep 1s 2s', again, { usage: 'sleep [time..]', coerce: list(duration()) }, [1000, 2000]],
      ['sleep', loading([3]), { usage: 'sleep [time..]', coerce: list(duration()) }, [3]],
    ])('%s keeps its value: %#', (line, setUp, option, expected) => {
      expect(sleep(line, setUp, { ...option, isAfter })).toEqual(expected);
    });

    test('a bad word is reported once, and no handler runs', () => {
      const fail = vi.fn();
      expect(() => sleep('sleep banana', again, { isAfter })).toThrow(/"banana"/);
      const handler = vi.fn();
      const cli = withNegativeNumbers(yargs)('sleep banana').fail(fail);
      const declare = () => cli.option('time', { coerce: duration(), default: '5s' });
      if (isAfter) declare();
      again(cli);
      if (!isAfter) declare();
      cli.command('sleep [time]', '', {}, handler).parseSync();
      expect([fail.mock.calls.length, handler.mock.calls.length]).toEqual([1, 0]);
    });

    test('the result of another line takes its place', () => {
      const setUp = once((cli) => cli.parseSync('--time 7s'));
      expect(sleep('sleep 2m', setUp, { isAfter })).toBe(7000);
    });

    test('a value that middleware sets in each parse replaces the positional', () => {
      const setUp = (cli) => again(cli.middleware((argv) => void (argv.time = 7), true));
      expect(sleep('sleep 2', setUp, { coerce: seconds(), isAfter })).toBe(isAfter ? 7 : 7000);
    });

    test('a value that middleware sets after its parse replaces the positional', () => {
      const setUp = once((cli) => ({ ...cli.parseSync(), time: 7 }));
      expect(sleep('sleep 2', setUp, { coerce: seconds(), default: 5, isAfter })).toBe(7);
    });
  });

  test('a positional is kept if the second parse has a third inside, which gives something else', () => {
    let calls = 0;
    const peek = (_argv, cli) => void (calls++ === 0 && cli.default('time', 6).parseSync());
    const setUp = (cli) => again(cli).middleware(peek);
    expect(sleep('sleep 2', setUp, { coerce: int(), default: 5 })).toBe(2);
  });

  test('middleware may set it to what the builder has seen, which was no second parse', () => {
    const cli = quiet(withNegativeNumbers(yargs)('sleep 2'));
    cli.middleware(({ time }) => (time === '2' ? { time: 5 } : undefined), true);
    cli.option('time', { coerce: int(), default: 5 });
    expect(cli.command('sleep [time]', '', (command) => void command.argv).parseSync().time).toBe(5);
  });

  test('a result that middleware has changed stays when the coercer is declared again', () => {
    const setUp = once((cli) => {
      cli.coerce('time', seconds());
      return { time: 1500 };
    });
    expect(sleep('sleep 2', setUp, { coerce: seconds(), isAfter: true })).toBe(1500);
  });

  test('a late coercer gets its text, where an earlier function got 0', () => {
    const setUp = once((cli) => void cli.coerce('time', int()));
    const option = { coerce: (count) => count + 1, isAfter: true };
    expect(() => sleep('sleep 1e-999', setUp, option)).toThrow(/"1e-999"/);
  });

  test('a late coercer gets its text, even if middleware has changed what an earlier function gave', () => {
    const setUp = once((cli, argv) => {
      cli.coerce('time', seconds());
      argv.time *= 2;
    });
    const option = { coerce: (count) => count + 1, isAfter: true };
    expect(() => sleep('sleep 1e-999', setUp, option)).toThrow(/"1e-999"/);
  });
});
