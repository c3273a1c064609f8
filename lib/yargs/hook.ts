import { declaredDigits } from '../argv/declared.js';
import { digitFlagsFrom, type RewriteSettings } from '../argv/rewrite.js';
import { isPromise } from '../core/input.js';
import { Tag } from '../core/shared.js';
import type { Declaration } from './declaration.js';
import { hookDeclarations } from './declaring.js';
import { FailurePath } from './failure.js';
import { hookHelp } from './help.js';
import { ParserRun } from './parser-run.js';
import { Runner } from './runner.js';
import { type Instance, ParserWatch } from './seams.js';

type Factory = (...args: unknown[]) => Instance;

/** On a hooked factory: what it was made from. */
const HOOKED = new Tag<{ readonly factory: Factory; readonly digitFlags: readonly string[] }>('hooked');

/** Calls `end` when `parse` is over, as yargs then forgets what commands declared. A sync throw skips both. */
function untilDone(result: unknown, failures: FailurePath, end: () => void): unknown {
  if (isPromise(result)) return result.catch((error) => failures.recover(error)).finally(end);
  end();
  return result;
}

function hookInstance(
  create: (args: unknown) => Instance,
  args: unknown,
  namedDigits: readonly string[],
): Instance {
  const watch = new ParserWatch<ParserRun>();
  const instance = create(watch.intercept(args));
  if (!watch.canAttach(instance)) return instance;

  const declarations = new Map<string, Declaration>();
  const failures = new FailurePath(instance);
  const runner = new Runner({ declarations, failures, runOf: (argv) => watch.runOf(argv) });
  const topOptions = instance.getOptions();
  let digitFlags = namedDigits;

  watch.attach(instance, (typed, latest) => {
    const options = instance.getOptions();
    failures.current = undefined;
    const outer = options === topOptions ? undefined : latest;
    return new ParserRun(typed, { options, declarations: [...declarations.values()], digitFlags, outer });
  });
  const checkpoint = hookDeclarations(instance, declarations, runner);
  hookHelp(instance, declarations);
  // These two come before any middleware of the author's.
  instance.middleware((argv) => runner.begin(argv), true);
  instance.middleware((argv) => runner.sweep(argv), false);

  // `parseSync`, `parseAsync`, `argv` and completion all end up here.
  const parse = instance.parse.bind(instance);
  instance.parse = (...given) => {
    const rollBack = checkpoint();
    digitFlags = [...namedDigits, ...declaredDigits(instance.getOptions())];
    const result = watch.during(() =>
      parse(...given.map((arg, index) => (index === 0 ? watch.intercept(arg) : arg))),
    );
    return untilDone(result, failures, () => {
      failures.current = undefined;
      rollBack();
    });
  };
  return instance;
}

/**
 * Wraps the yargs factory. A word such as `-2e-3` or `-122.4,37.7` is then a value wherever `-5` is, and this
 * package's coercers get the text as typed however they are declared. All else works as in bare yargs.
 *
 * @example
 * withNegativeNumbers(yargs)(['--x', '-2e-3']).option('x', { coerce: float() }).parseSync().x; // => -0.002
 */
export function withNegativeNumbers<Yargs extends (...args: never[]) => unknown>(
  yargs: Yargs,
  settings: RewriteSettings = {},
): (...args: Parameters<Yargs>) => ReturnType<Yargs> {
  if (typeof yargs !== 'function') {
    throw new TypeError(
      'withNegativeNumbers takes the yargs factory, not an instance: withNegativeNumbers(yargs)(args)',
    );
  }
  const inner = HOOKED.get(yargs) ?? { factory: yargs as unknown as Factory, digitFlags: [] };
  const { factory } = inner;
  const digitFlags = [...inner.digitFlags, ...digitFlagsFrom('withNegativeNumbers', settings)];
  const hooked = (...[args = [], ...rest]: unknown[]): ReturnType<Yargs> => {
    const instance = hookInstance((intercepted) => factory(intercepted, ...rest), args, digitFlags);
    // On 17, `require('yargs')` also stands for the latest instance, with the methods that it had when new.
    const { parse, coerce, option, middleware } = instance;
    if (Object.hasOwn(factory, 'parse')) Object.assign(factory, { parse, coerce, option, middleware });
    return instance as ReturnType<Yargs>;
  };
  return HOOKED.set(hooked, { factory, digitFlags });
}
