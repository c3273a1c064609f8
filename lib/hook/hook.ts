import { digitFlagsFrom, type RewriteSettings } from '../argv/rewrite.js';
import { checkSettings } from '../core/settings.js';
import { Tag } from '../core/shared.js';
import type { HelpSettings } from '../yargs/declaration.js';
import { declarationsIn, hookDeclarations } from './declaring.js';
import { hookHelp } from './help.js';
import { Parses } from './parses.js';
import { type Instance, Seams, unsupported } from './seams.js';

type Factory = (...args: unknown[]) => Instance;

export interface HookSettings extends RewriteSettings, HelpSettings {}

/** On a hooked factory: what it was made from. */
const HOOKED = /* @__PURE__ */ new Tag<Required<HookSettings> & { readonly factory: Factory }>('hooked');

/** The methods in which yargs runs the parser. `parseSync`, `parseAsync`, `argv` and completion call `parse`. */
function hookEntrances({ instance, internals, usage }: Seams, parses: Parses): void {
  const parse = instance.parse.bind(instance);
  const getHelp = instance.getHelp.bind(instance) as () => Promise<string>;
  const showHelp = instance.showHelp.bind(instance);

  instance.parse = (...args) => {
    const [line, ...rest] = args;
    const call = {
      // Completion passes `true`, to run the parser and nothing else.
      hasLine: line !== undefined && rest[0] !== true,
      hasContext: typeof rest[0] === 'object',
      hasCallback: rest.some((arg) => typeof arg === 'function'),
    };
    return parses.parse(call, () => parse(...args));
  };
  instance.getHelp = () =>
    parses.help((end) => {
      // The result is always a promise, but unless a builder is async, the instance is free again at once.
      const { help } = usage;
      let isWritten = false;
      usage.help = () => {
        isWritten = true;
        return help();
      };
      try {
        return getHelp().finally(end);
      } finally {
        usage.help = help;
        if (isWritten) end();
      }
    });
  instance.showHelp = (level) =>
    parses.help((end) =>
      showHelp((text: string) => {
        if (typeof level === 'function') (level as (text: string) => void)(text);
        else internals.getLoggerInstance()[(level as string) || 'error']?.(text);
        end();
      }),
    );
}

function hookInstance(instance: Instance, { digitFlags, help }: Required<HookSettings>): void {
  let seams: Seams;
  try {
    seams = new Seams(instance);
  } catch {
    const refuse = (): never => {
      throw unsupported('it lacks parts that the hook needs');
    };
    // `argv` calls `_parseArgs` up to yargs 16.
    return void Object.assign(instance, {
      parse: refuse,
      parseSync: refuse,
      parseAsync: refuse,
      _parseArgs: refuse,
    });
  }
  const parses = new Parses(seams, digitFlags, () => declarationsIn(seams));
  hookEntrances(seams, parses);
  hookDeclarations(seams, parses);
  hookHelp(seams, () => declarationsIn(seams), help);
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
  settings: HookSettings = {},
): (...args: Parameters<Yargs>) => ReturnType<Yargs> {
  if (typeof yargs !== 'function') {
    throw new TypeError(
      'withNegativeNumbers takes the yargs factory, not an instance: withNegativeNumbers(yargs)(args)',
    );
  }
  checkSettings('withNegativeNumbers', settings, { digitFlags: ['array'], help: ['boolean'] });
  const inner = HOOKED.get(yargs) ?? { factory: yargs as unknown as Factory, digitFlags: [], help: true };
  const { factory } = inner;
  const digitFlags = [...inner.digitFlags, ...digitFlagsFrom('withNegativeNumbers', settings)];
  const help = settings.help ?? inner.help;
  const hooked = (...args: unknown[]): ReturnType<Yargs> => {
    const instance = factory(...args);
    hookInstance(instance, { digitFlags, help });
    // On 17, `require('yargs')` also stands for the latest instance, with the methods that it had when new.
    if (Object.hasOwn(factory, 'parse')) {
      const { parse, coerce, option, middleware, getHelp, showHelp } = instance;
      Object.assign(factory, { parse, coerce, option, middleware, getHelp, showHelp });
    }
    return instance as ReturnType<Yargs>;
  };
  return HOOKED.set(hooked, { factory, digitFlags, help });
}
