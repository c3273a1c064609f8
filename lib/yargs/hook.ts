import { readerOf } from '../core/coercer.js';
import { isArray } from '../core/input.js';
import { declaredDigits, positionFinder } from './declared.js';
import { Marking } from './marking.js';
import { trackCoercers } from './rearm.js';
import { digitFlagsFrom, type RewriteSettings } from './rewrite.js';
import { afterEachParserRun, aroundPositionalParse, beforeEachParserRun, type Instance } from './seams.js';
import { leadingMarkerPosition } from './words.js';

/** `positional` drops the `string` and `number` that `numericOptions` sets, for the text and for help. */
function keepPositionalTypes(instance: Instance): void {
  const positional = instance.positional.bind(instance);
  instance.positional = (...args) => {
    const result = positional(...args);
    const [key, options] = args;
    if (options?.string && readerOf(options.coerce)) {
      instance.string(key);
      if (options.number) instance.number(key);
    }
    return result;
  };
}

/** Words are marked just before each run of the parser and restored just after, so no other code meets a marker. */
function hookInstance(
  create: (args: unknown) => Instance,
  args: unknown,
  namedDigits: readonly string[],
): Instance {
  let digitFlags = namedDigits;
  let run: { readonly marking: Marking; error?: Error } | undefined;

  function intercept(given: unknown): unknown {
    if (typeof given !== 'string' && !isArray(given)) return given;
    return beforeEachParserRun(given, () => {
      const current: typeof run = (run = { marking: new Marking(given) });
      const positionIn = positionFinder(instance, digitFlags, (error) => (current.error ??= error));
      return current.marking.mark(given, positionIn);
    });
  }

  const instance = create(intercept(args));
  const rearmCoercers = trackCoercers(instance);
  keepPositionalTypes(instance);

  // `parseSync`, `parseAsync`, `argv` and completion all end up here.
  const parse = instance.parse.bind(instance);
  instance.parse = (...given) => {
    digitFlags = [...namedDigits, ...declaredDigits(instance)];
    return parse(...given.map((arg, index) => (index === 0 ? intercept(arg) : arg)));
  };

  afterEachParserRun(instance, (result) => {
    if (!run) return;
    const { marking, error } = run;
    run = undefined;
    marking.restore(result.argv, instance.getOptions());
    const message = result.error && marking.unmark(result.error.message);
    if (message && message !== result.error?.message) result.error = new Error(message);
    result.error = error ?? result.error;
    rearmCoercers();
  });

  aroundPositionalParse(instance, (argv, positionals, parsePositionals) => {
    const marking = new Marking(Object.values(positionals).flat());
    // A positional such as `-p1-5` is an unknown option passed through, and stays as bare yargs leaves it.
    for (const [key, words] of Object.entries(positionals)) {
      positionals[key] = marking.mark(words, (word) => leadingMarkerPosition(word, digitFlags)) as string[];
    }
    parsePositionals();
    marking.restore(argv, instance.getOptions());
  });
  return instance;
}

/**
 * Wraps the yargs factory, so that a word such as `-2e-3` or `-122.4,37.7` is a value wherever `-5` is.
 * Every other command line parses as in bare yargs.
 *
 * @example
 * withNegativeNumbers(yargs)(['--x', '-2e-3']).parseSync().x; // => -0.002
 */
export function withNegativeNumbers<Factory extends (...args: never[]) => unknown>(
  yargs: Factory,
  settings: RewriteSettings = {},
): (...args: Parameters<Factory>) => ReturnType<Factory> {
  if (typeof yargs !== 'function') {
    throw new TypeError(
      'withNegativeNumbers takes the yargs factory, not an instance: withNegativeNumbers(yargs)(args)',
    );
  }
  const digitFlags = digitFlagsFrom('withNegativeNumbers', settings);
  const factory = yargs as unknown as (...args: unknown[]) => Instance;
  return (...[args = [], ...rest]: unknown[]) =>
    hookInstance((intercepted) => factory(intercepted, ...rest), args, digitFlags) as ReturnType<Factory>;
}
