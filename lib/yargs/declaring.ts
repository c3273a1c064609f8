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

/** Takes over `coerce` and `option`, through which `options`, `positional` and builder objects go too. */
export function hookDeclarations(
  instance: Instance,
  declarations: Map<string, Declaration>,
  runner: Runner,
): void {
  const [yargsCoerce, yargsOption] = [instance.coerce.bind(instance), instance.option.bind(instance)];

  /** As in yargs, the check has its place among the middleware, and a later one for the key replaces it. */
  function declare(declaration: Declaration): Instance {
    const { key } = declaration;
    declarations.set(key, declaration);
    instance.getOptions().key[key] = true;
    return instance.middleware((argv) => {
      if (declarations.get(key) === declaration) return runner.check(declaration, argv);
    }, true);
  }

  /** yargs runs other people's functions as ever, but after the checks of any keys below theirs. */
  function declareForeign(key: string, coerce: Coerce): Instance {
    declarations.delete(key);
    return yargsCoerce(key, (value: unknown) =>
      declarations.has(key) ? value : runner.afterChildren(key, value, coerce),
    );
  }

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

    const { coerce, ...rest } = option;
    const declaration = declarationOf(key, coerce);
    // A parent's function that `numericOptions` took over runs on every parse, like its children.
    if (!declaration && !(coerce && STANDS_IN.get(given.coerce))) return yargsOption(key, option);
    if (declaration) refuseFlagWithDefault(declaration, option.default);
    // The loan keeps the text here, with no `[string]` in help.
    const dropsType = rest.type === 'string' && TYPE_ADDED.get(readerOf(coerce));
    yargsOption(key, dropsType ? { ...rest, type: undefined, string: false, number: false } : rest);
    return declare(declaration ?? { key, source: coerce, check: (raw) => coerce?.(raw) });
  };
}
