import { digitFlagsFrom, type RewriteSettings } from '../argv/rewrite-argv.js';
import { checkSettings } from '../core/settings.js';
import { Tag } from '../core/tag.js';
import { adoptMiddleware, hookCoerceAndOption } from './coerce-and-option.js';
import { deferHelpLayout } from './deferred-help.js';
import { hookHelp } from './help.js';
import { hookLevels } from './levels.js';
import { hookReuse } from './reuse.js';
import { hookStrictGroups } from './strict-groups.js';
import { type Instance, unsupported, Yargs } from './yargs-internals.js';

type Factory = (...args: unknown[]) => Instance;

export interface HelpSettings {
  /** With `false`, what each option accepts is not added to the help. */
  readonly help?: boolean;
}

export interface HookSettings extends RewriteSettings, HelpSettings {
  /** With `false`, the flag of an option with a coercer gets the default if it has no value, instead of an error. */
  readonly requireValues?: boolean;
}

interface Settings {
  digitFlags: readonly string[];
  help: boolean;
  requireValues: boolean;
}

/** On a hooked instance. If it comes through another hooked factory too, that only adds its settings. */
const HOOKED = /* @__PURE__ */ new Tag<Settings>('hooked', 'throws');

function hookInstance(instance: Instance): Settings {
  const settings: Settings = { digitFlags: [], help: true, requireValues: true };
  try {
    HOOKED.set(instance, settings);
    const yargs = new Yargs(instance);
    const earlier = yargs.middleware().splice(0);
    hookHelp(yargs, settings);
    deferHelpLayout(yargs);
    // This comes first, as `hookReuse` must be the one to say when yargs restores its state.
    hookCoerceAndOption(yargs, (argv) => runOf(argv));
    const runOf = hookLevels(yargs, hookReuse(yargs), settings);
    hookStrictGroups(yargs, runOf);
    adoptMiddleware(yargs, earlier);
  } catch (cause) {
    throw unsupported('it lacks parts that the hook needs', { cause });
  }
  return settings;
}

/**
 * Wraps the yargs factory. A word such as `-2e-3` or `-122.4,37.7` is then a value wherever `-5` is, and this
 * package's coercers get the text as typed however they are declared. All else works as in bare yargs.
 *
 * @example
 * withNegativeNumbers(yargs)(['--x', '-2e-3']).option('x', { coerce: float() }).parseSync().x; // => -0.002
 */
export function withNegativeNumbers<YargsFactory extends (...args: never[]) => unknown>(
  yargs: YargsFactory,
  settings: HookSettings = {},
  // Not all of `Parameters`: @types/yargs does not export the type of the third, so nobody could export the result.
): {
  // As a method, its type also admits a factory that must be given its `args`.
  hooked(
    args?: Parameters<YargsFactory>[0],
    cwd?: Parameters<YargsFactory>[1],
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- With `unknown`, bare yargs would not fit.
    ...rest: any[]
  ): ReturnType<YargsFactory>;
}['hooked'] {
  if (typeof yargs !== 'function') {
    throw new TypeError(
      'withNegativeNumbers takes the yargs factory, not an instance: withNegativeNumbers(yargs)(args)',
    );
  }
  checkSettings('withNegativeNumbers', settings, {
    digitFlags: ['array'],
    help: ['boolean'],
    requireValues: ['boolean'],
  });
  const factory = yargs as unknown as Factory;
  const digitFlags = [...digitFlagsFrom('withNegativeNumbers', settings)];
  const { help, requireValues } = settings;
  // Not an arrow function, because `new Yargs()` works with the `require('yargs')` of 17.
  return function hooked(...args: unknown[]): ReturnType<YargsFactory> {
    const instance = factory(...args);
    const current = HOOKED.get(instance) ?? hookInstance(instance);
    current.digitFlags = [...current.digitFlags, ...digitFlags];
    current.help = help ?? current.help;
    current.requireValues = requireValues ?? current.requireValues;
    // On 17, `require('yargs')` also stands for the latest instance, with the methods that it had when new.
    if (Object.hasOwn(factory, 'parse')) {
      const { parse, coerce, option, getHelp, showHelp } = instance;
      Object.assign(factory, { parse, coerce, option, getHelp, showHelp });
    }
    return instance as ReturnType<YargsFactory>;
  };
}
