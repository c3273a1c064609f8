// yargs runs the parser once for the top level, and again for each command. This stands in for the parser each time,
// and sees to it that every value is checked before a handler, and that a refusal is reported once.
import { declaredDigits } from '../argv/words.js';
import { isPromise } from '../core/raw-value.js';
import { check, Refusal } from './checks.js';
import { declarationsOn } from './declarations.js';
import { checkLate } from './late-coercers.js';
import { lostValueError } from './lost-values.js';
import { hookOperands } from './operands.js';
import { ParserRun, type RunOf } from './parser-run.js';
import { keepPositionals, parsePositionals } from './positionals.js';
import { type Conversions, Results } from './results.js';
import type { Reuse } from './reuse.js';
import { type Argv, unsupported, wrap, type Yargs } from './yargs-internals.js';

/** Runs `action`, and then `next` with its result. A refusal takes yargs' failure path instead. */
function reportingRefusal(yargs: Yargs, action: () => unknown, next: (result: unknown) => unknown): unknown {
  const report = (error: unknown): Argv => {
    if (!(error instanceof Refusal)) throw error;
    if (!error.isSilent) yargs.fail(error);
    return error.argv;
  };
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    return report(error);
  }
  return isPromise(result) ? result.then(next, report) : next(result);
}

/** Before validation and after it, these come before all of the author's middleware. */
function addFirstMiddleware({ instance, internals }: Yargs, runOf: RunOf): void {
  function admit(argv: Argv): ParserRun {
    const run = runOf(argv);
    const innermost = run.innermost();
    // After a failure in a command, yargs goes on with the result of the level above, which no coercer has seen.
    if (run !== innermost && innermost.level.declarations.size > 0) throw new Refusal('', innermost, true);
    if (run.level.isCommand && !(run.operands && run.positionalWords) && !internals.getHasOutput()) {
      throw unsupported('it reads positionals in another way');
    }
    // Noted before any async middleware, during which early releases of yargs 17 already count the handler as run.
    run.wasAnswered ??= internals.getHasOutput() && !run.level.hadOutput;
    return run;
  }
  instance.middleware((argv: Argv) => void admit(argv), true);
  // At the top level, yargs skips the first stage after help, after a failure, and under `skipValidation`.
  instance.middleware((argv: Argv) => {
    const run = admit(argv);
    const isLoud = run.options.skipValidation.some((key) => argv[key] === true) && !run.wasAnswered;
    return check(run, [...run.level.declarations.values()], !isLoud);
  }, false);
}

function hookCommands(yargs: Yargs, reuse: Reuse, runOf: RunOf): void {
  const { commands } = yargs;
  wrap(commands, 'runCommand', (runCommand) => (name, instance, parsed, ...rest) => {
    return reuse.inCommand(runOf(parsed.argv), () => runCommand(name, instance, parsed, ...rest));
  });
  wrap(commands, 'postProcessPositionals', (secondParse) => (argv, words, ...rest) => {
    if (!Array.isArray(argv._)) throw unsupported('it reads positionals in another way');
    const run = runOf(argv);
    keepPositionals(run, words, () =>
      yargs.withParser(
        (args, options) => parsePositionals(run, args, options),
        () => secondParse(argv, words, ...rest),
      ),
    );
  });
  const beforeHandler = [
    (argv: Argv): unknown => checkLate(runOf(argv), declarationsOn(yargs), false),
    hookOperands(yargs, runOf),
  ].map((step) => Object.assign(step, { applyBeforeValidation: false }));
  wrap(commands, 'applyMiddlewareAndGetResult', (apply) => (isDefault, command, ...rest) => {
    const middlewares = [...command.middlewares, ...beforeHandler];
    // The handler's `this` must be the command, not this copy.
    return apply(isDefault, { ...command, middlewares, handler: (argv) => command.handler(argv) }, ...rest);
  });
}

export function hookLevels(
  yargs: Yargs,
  reuse: Reuse,
  settings: { digitFlags: readonly string[]; requireValues: boolean },
): RunOf {
  const runs = new WeakMap<Argv, ParserRun>();
  const conversions: Conversions = new Map();
  const runOf: RunOf = (argv) => {
    // An async builder may hand back another instance. The coercers of this one still check that one's result.
    const run = runs.get(argv) ?? reuse.leadingRun();
    if (!run) throw unsupported('its parser was not seen to run');
    return Object.assign(run, { argv });
  };

  function withOurParser(isCommand: boolean, runLevel: () => unknown): unknown {
    const [outer, hadOutput] = [reuse.leadingRun(), yargs.internals.getHasOutput()];
    return yargs.withParser((typed, options, parser) => {
      // Words are classed before the command is known, so a command's own digit flags come too late.
      const digitFlags =
        isCommand && outer ? outer.level.digitFlags : [...settings.digitFlags, ...declaredDigits(options)];
      const results = new Results(
        conversions,
        typed,
        isCommand ? undefined : outer?.innermost().level.results,
      );
      // In `options`, yargs has always set `populate--`.
      const authored = yargs.internals.getParserConfiguration();
      const run = new ParserRun(typed, options, {
        parser,
        line: reuse.line,
        results,
        declarations: declarationsOn(yargs),
        digitFlags,
        requireValues: settings.requireValues,
        passesWordsOn: !!(authored['populate--'] || authored['halt-at-non-option']),
        isCommand,
        depth: isCommand ? yargs.internals.getContext().commands.length : 0,
        hadOutput,
        outer,
      });
      if (isCommand && outer) outer.inner = run;
      // At the top level, yargs would say "Not enough arguments" before our refusal can say what to do.
      const declared = !isCommand && run.result.error ? [...run.level.declarations.values()] : [];
      if (declared.some((each) => lostValueError(run, each))) run.result.error = null;
      runs.set(run.argv, run);
      return run.result;
    }, runLevel);
  }

  /** With no command, the caller of `parse` takes the place of a handler. */
  function beforeCaller(argv: unknown): unknown {
    const run = runs.get(argv as Argv);
    if (!run || run.level.isCommand || run.inner) return argv;
    const atTop = new Map([...declarationsOn(yargs)].filter(([, { table }]) => table === run.options.key));
    const checkThem = (): unknown => checkLate(run, atTop, !!run.wasAnswered);
    return reportingRefusal(yargs, checkThem, () => argv);
  }

  // Reported from the top level, a refusal ends the parse however deep or async the command is.
  wrap(yargs.instance, yargs.symbols.runLevel, (runLevel) => (...args) => {
    const isCommand = args[2] === true;
    const run = (): unknown => withOurParser(isCommand, () => runLevel(...args));
    return isCommand ? run() : reportingRefusal(yargs, run, beforeCaller);
  });
  // After async middleware, yargs would report it as a handler's error too.
  wrap(yargs.usage, 'fail', (fail) => (message, error) => error instanceof Refusal || fail(message, error));
  hookCommands(yargs, reuse, runOf);
  addFirstMiddleware(yargs, runOf);
  return runOf;
}
