// Under the hook, every way to declare a coerce function ends here. Each declaration is one middleware, so yargs
// itself keeps them in order, and forgets those of a command when the parse is over.
import { readerOf } from '../core/coercer.js';
import { Tag } from '../core/shared.js';
import {
  checkFlagHasNoDefault,
  checkIsOptionObject,
  type Coerce,
  type Option,
  optionReader,
  PREPARED,
} from '../yargs/declaration.js';
import { asAuthored } from '../yargs/options.js';
import { STANDS_IN } from '../yargs/stand-ins.js';
import { check, childrenOf } from './checks.js';
import type { Declaration } from './declaration.js';
import type { Parses } from './parses.js';
import type { ParserRun } from './run.js';
import type { Argv, Seams } from './seams.js';

/** On a middleware: the key that it is for, and its declaration unless yargs runs the coerce function itself. */
const DECLARES = /* @__PURE__ */ new Tag<{ readonly key: string; readonly declaration?: Declaration }>(
  'declares',
);

/** As in yargs, a later coerce function for a key replaces an earlier one. */
export function declarationsIn(seams: Seams): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  for (const { key, declaration } of seams.middleware().flatMap((each) => DECLARES.get(each) ?? [])) {
    if (declaration) declarations.set(key, declaration);
    else declarations.delete(key);
  }
  return declarations;
}

function declarationOf(key: string, coerce: Coerce): Declaration {
  const preparation = PREPARED.get(readerOf(coerce));
  // `numericOptions` has put the key into its reader as a name, where the hook may know a better one.
  const reader = readerOf(preparation?.authored.coerce ?? coerce);
  return { key, coerce, reader, addsHelp: !preparation || !!preparation.describe };
}

/** Takes over `coerce` and `option`, through which `options`, `positional` and builder objects go too. */
export function hookDeclarations(seams: Seams, parses: Parses): void {
  const { instance } = seams;
  const yargsCoerce = instance.coerce.bind(instance);
  const yargsOption = instance.option.bind(instance);
  const yargsMiddleware = instance.middleware.bind(instance);

  function addCheck(
    key: string,
    declaration: Declaration | undefined,
    due: (run: ParserRun) => Declaration[],
  ): void {
    const middleware = (argv: Argv): unknown => {
      const run = parses.runOf(argv);
      // In a command, yargs runs this stage even after it has printed help.
      return check(run, due(run), run.level.isCommand && !!run.wasAnswered);
    };
    yargsMiddleware(DECLARES.set(middleware, { key, declaration }), true);
  }

  function declare(key: string, coerce: Coerce): unknown {
    const declaration = declarationOf(key, coerce);
    instance.getOptions().key[key] = true;
    addCheck(key, declaration, ({ level }) =>
      level.declarations.get(key) === declaration ? [declaration] : [],
    );
    parses.noteLate(key);
    return instance;
  }

  /** yargs runs other people's functions as ever, but one on `wait` after the check of `wait.load`. */
  function declareForeign(key: string, coerce: Coerce): unknown {
    addCheck(key, undefined, (run) => childrenOf(run, key));
    return yargsCoerce(key, (value: unknown) => (declarationsIn(seams).has(key) ? value : coerce(value)));
  }

  // For several keys at once, yargs calls these again with each key.
  instance.coerce = (...args) => {
    const [key, coerce] = args;
    if (typeof key !== 'string' || typeof coerce !== 'function') return yargsCoerce(...args);
    return (optionReader(key, coerce) ? declare : declareForeign)(key, coerce as Coerce);
  };

  instance.option = (...args) => {
    const [key, given] = args as [unknown, Option | undefined];
    if (typeof key !== 'string') return yargsOption(...args);
    checkIsOptionObject(given, key, (name) => `.option('${name}', { coerce: … })`);
    if (!given?.coerce) return yargsOption(...args);
    const option = asAuthored(given);
    if (!option) return instance;

    const { coerce } = option;
    const reader = optionReader(key, coerce);
    // A parent's function that `numericOptions` took over is run with its children, under every spelling.
    if (!coerce || !(reader || STANDS_IN.get(given.coerce))) return yargsOption(key, option);
    if (reader) checkFlagHasNoDefault(key, reader, option.default);
    yargsOption(key, { ...option, coerce: undefined });
    return declare(key, coerce);
  };

  // If a middleware declares a coercer, the parse ends before the next one or a handler sees the raw value.
  const addGuard = (beforeValidation: unknown): unknown =>
    yargsMiddleware((argv: Argv) => void parses.runOf(argv), !!beforeValidation);
  instance.middleware = (...args) => {
    yargsMiddleware(...args);
    return addGuard(args[1]);
  };
  addGuard(true);

  // At the top level, yargs skips the first stage after help, after a failure, and under `skipValidation`.
  yargsMiddleware((argv: Argv) => {
    const run = parses.runOf(argv);
    const isLoud = run.options.skipValidation.some((key) => argv[key] === true) && !run.wasAnswered;
    return check(run, [...run.level.declarations.values()], !isLoud);
  }, false);
}
