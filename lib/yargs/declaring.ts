// Under the hook, every way to declare a coerce function ends here.
import { readerOf } from '../core/coercer.js';
import {
  type Coerce,
  type Declaration,
  declarationOf,
  type Option,
  refuseBareCoercer,
  refuseFlagWithDefault,
  TYPE_ADDED,
} from './declaration.js';
import type { Runner } from './runner.js';
import type { Instance } from './seams.js';
import { STANDS_IN, withoutStandIn } from './stand-ins.js';

/**
 * Takes over `coerce` and `option`, through which `options`, `positional` and builder objects go too.
 * Gives `checkpoint`, to call before a parse. Its result forgets what that parse declared.
 */
export function hookDeclarations(
  instance: Instance,
  declarations: Map<string, Declaration>,
  runner: Runner,
): () => () => void {
  const yargsCoerce = instance.coerce.bind(instance);
  const yargsOption = instance.option.bind(instance);
  const yargsMiddleware = instance.middleware.bind(instance);
  /** Declarations with no middleware of the author's between them share one, as each call into yargs is slow. */
  let batch: Declaration[] | undefined;

  function openBatch(): Declaration[] {
    const own: Declaration[] = [];
    yargsMiddleware(
      (argv) =>
        runner.check(
          own.filter((each) => declarations.get(each.key) === each),
          argv,
        ),
      true,
    );
    return own;
  }

  /** As in yargs, the check has its place among the middleware, and a later one for the key replaces it. */
  function declare(declaration: Declaration): Instance {
    declarations.set(declaration.key, declaration);
    instance.getOptions().key[declaration.key] = true;
    (batch ??= openBatch()).push(declaration);
    return instance;
  }

  /** yargs runs other people's functions as ever, but after the checks of any keys below theirs. */
  function declareForeign(key: string, coerce: Coerce): Instance {
    declarations.delete(key);
    batch = undefined;
    return yargsCoerce(key, (value: unknown) =>
      declarations.has(key) ? value : runner.afterChildren(key, value, coerce),
    );
  }

  instance.middleware = (...args) => {
    batch = undefined;
    return yargsMiddleware(...args);
  };

  // For several keys at once, yargs calls these again with each key.
  instance.coerce = (...args) => {
    const [key, coerce] = args;
    if (typeof key !== 'string' || typeof coerce !== 'function') return yargsCoerce(...args);
    const declaration = declarationOf(key, coerce);
    return declaration ? declare(declaration) : declareForeign(key, coerce as Coerce);
  };

  instance.option = (...args) => {
    const [key, given] = args as [unknown, Option | undefined];
    if (typeof key !== 'string') return yargsOption(...args);
    refuseBareCoercer(given, key, (name) => `.option('${name}', { coerce: … })`);
    if (!given?.coerce) return yargsOption(...args);
    const option = withoutStandIn(given);
    if (!option) return instance;

    const { coerce } = option;
    const declaration = declarationOf(key, coerce);
    // A parent's function that `numericOptions` took over runs on every parse, like its children.
    if (!declaration && !(coerce && STANDS_IN.get(given.coerce))) return yargsOption(key, option);
    if (declaration) refuseFlagWithDefault(declaration, option.default);
    const rest: Record<string, unknown> = { ...option, coerce: undefined, requiresArg: false };
    // The loan keeps the text here, with no `[string]` in help.
    if (rest.type === 'string' && TYPE_ADDED.get(readerOf(coerce))) {
      rest.type = rest.string = rest.number = undefined;
    }
    yargsOption(key, rest);
    // All that `requiresArg` does, without another call into yargs.
    if (option.requiresArg) instance.getOptions().narg[key] ||= NaN;
    return declare(declaration ?? { key, source: coerce, check: (raw) => coerce?.(raw) });
  };

  return () => {
    const before = [...declarations];
    batch = undefined;
    return () => {
      batch = undefined;
      declarations.clear();
      for (const [key, declaration] of before) declarations.set(key, declaration);
    };
  };
}
