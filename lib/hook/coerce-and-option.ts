// Takes over `.coerce()` and `.option()`. `.options()`, `.positional()` and builder objects go through them too.
import { whenSettled } from '../core/in-turn.js';
import type { Reader } from '../core/reader.js';
import {
  checkFlagHasNoDefault,
  checkIsOptionObject,
  type Coerce,
  type Option,
  optionReader,
} from '../yargs/option.js';
import { valuesIn } from '../yargs/places.js';
import { isBelow } from '../yargs/variables.js';
import { check } from './checks.js';
import { type Declaration, declarationsOn, IMPLIED_DEFAULTS } from './declarations.js';
import type { ParserRun, RunOf } from './parser-run.js';
import { type Argv, type Middleware, wrap, type Yargs } from './yargs-internals.js';

export function hookCoerceAndOption(yargs: Yargs, runOf: RunOf): void {
  const { instance } = yargs;
  const yargsCoerce = instance.coerce.bind(instance);

  /** Lets yargs declare a coerce function, and takes away the middleware that it makes for it. */
  function takeMiddleware(key: string, coerce: Coerce): Middleware {
    yargsCoerce(key, coerce);
    return yargs.middleware().pop() as Middleware;
  }

  function addMiddleware(option: string, step: Middleware, declaration?: Declaration): unknown {
    return instance.middleware(Object.assign(step, { option, declaration }), true);
  }

  /** Checks the declarations that `due` picks. In a command, yargs runs this stage even after it has printed help. */
  function checking(due: (run: ParserRun) => Declaration[]): Middleware {
    return (argv) => {
      const run = runOf(argv);
      return check(run, due(run), run.level.isCommand && !!run.wasAnswered);
    };
  }

  function declare(key: string, coerce: Coerce, reader: Reader): unknown {
    const declaration = { key, coerce, reader, table: instance.getOptions().key };
    takeMiddleware(key, coerce);
    const step = checking(({ level }) => (level.declarations.get(key) === declaration ? [declaration] : []));
    return addMiddleware(key, step, declaration);
  }

  /** yargs still runs the author's own function, but on each line, where by itself it would on the first only. */
  function declareAuthors(key: string, coerce: Coerce): unknown {
    let run: ParserRun;
    const yargsStep = takeMiddleware(key, (value) => {
      const { line, results } = run.level;
      const names = run.namesOf(key);
      const [asParsed] = valuesIn(run.beforeMiddleware, names);
      const about = { names: [key], isPositional: run.wasPositional(names), takesOwnResult: false };
      const found = { ...about, index: 0, value, asParsed, asFirstParsed: asParsed };
      return results.convert(found, (input) => line.once(yargsStep, 0, input, coerce));
    });
    // A function on `wait` sees `wait.load` checked.
    const isChild = (current: ParserRun, each: Declaration): boolean =>
      current.names.of(each.key).some((name) => isBelow(name, [key]));
    addMiddleware(
      key,
      checking((current) =>
        [...current.level.declarations.values()].filter((each) => isChild(current, each)),
      ),
    );
    return addMiddleware(key, (argv, ...rest) => {
      // Each level of a nested command runs the middleware again.
      run = runOf(argv).innermost();
      if (run.done.has(yargsStep)) return;
      run.done.add(yargsStep);
      return yargsStep(argv, ...rest);
    });
  }

  // For several keys at once, yargs calls these two again with each key.
  instance.coerce = (...args) => {
    const [key, coerce] = args;
    if (typeof key !== 'string' || typeof coerce !== 'function') return yargsCoerce(...args);
    const reader = optionReader(key, coerce);
    return reader ? declare(key, coerce as Coerce, reader) : declareAuthors(key, coerce as Coerce);
  };

  wrap(instance, 'option', (yargsOption) => (...args) => {
    const [key, option] = args as [unknown, Option | undefined];
    if (typeof key !== 'string') return yargsOption(...args);
    checkIsOptionObject(option, key, (name) => `.option('${name}', { coerce: … })`);
    const reader = optionReader(key, option?.coerce);
    if (!option?.coerce || !reader) return yargsOption(...args);
    checkFlagHasNoDefault(key, reader, option.default);
    yargsOption(key, { ...option, coerce: undefined });
    return declare(key, option.coerce, reader);
  });

  wrap(instance, 'positional', (positional) => (...args) => {
    const [key, option] = args as [string, Option];
    const before = instance.getOptions().default[key];
    positional(...args);
    const after = instance.getOptions().default[key];
    if (after !== before && !('default' in option)) IMPLIED_DEFAULTS.add(after as object);
    return instance;
  });

  // When a parse ends, yargs keeps an option that top-level middleware has declared, but would drop its coercer.
  wrap(instance, yargs.symbols.unfreeze, (unfreeze) => () => {
    const before = declarationsOn(yargs);
    unfreeze();
    const after = declarationsOn(yargs);
    for (const [key, declaration] of before) {
      const isLost = declaration.table === instance.getOptions().key && after.get(key) !== declaration;
      if (isLost) declare(key, declaration.coerce, declaration.reader);
    }
  });
}

/** Adds again what an author's factory added before the hook, so that its coerce functions run on each line. */
export function adoptMiddleware(yargs: Yargs, earlier: readonly Middleware[]): void {
  for (const step of earlier) {
    const key = step.option;
    if (key === undefined) {
      yargs.middleware().push(step);
      continue;
    }
    // yargs does not hand out the function, so it is called through its middleware.
    yargs.instance.coerce(key, (value: unknown) => {
      const argv: Argv = { _: [], [key]: value };
      return whenSettled(step(argv, yargs.instance), () => argv[key]);
    });
  }
}
