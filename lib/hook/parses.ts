// Starts and ends the parses of one instance, and finds the one that a result belongs to.
import { declaredDigits } from '../argv/declared.js';
import { isPromise } from '../core/input.js';
import type { Declaration } from './declaration.js';
import { Refusal } from './checks.js';
import { Environment } from './environment.js';
import { type Call, Parse } from './parse.js';
import { ParserRun } from './run.js';
import { type Argv, type Seams, unsupported } from './seams.js';

export class Parses {
  readonly #seams: Seams;
  /** Those under way, the latest last. There are several if a builder parses, or async parses overlap. */
  #open: readonly Parse[] = [];
  readonly #origins = new WeakMap<Argv, readonly [Parse, ParserRun]>();

  constructor(seams: Seams, namedDigits: readonly string[], declarations: () => Map<string, Declaration>) {
    this.#seams = seams;
    seams.aroundEachLevel((runLevel, isCommand) => {
      // A builder may have started a parse of its own that is still waiting.
      const inCommand = this.#open.filter(({ runsCommand }) => runsCommand).at(-1);
      const parse = isCommand ? (inCommand ?? this.#open.at(-1)) : this.#open.at(-1);
      const outer = inCommand?.runs.at(-1);
      if (isCommand && parse?.runs.length === 0) throw unsupported('its parser was not seen to run');
      const withOurParser = (): unknown =>
        seams.withParser((parser, typed, options) => {
          // Words are classed before the command is known, so a command's own digit flags come too late.
          const digitFlags =
            isCommand && outer ? outer.level.digitFlags : [...namedDigits, ...declaredDigits(options)];
          const environment = new Environment(options.envPrefix, seams.commands.shim.Parser);
          const level = { declarations: declarations(), digitFlags, isCommand, outer, environment };
          const run = new ParserRun(parser, typed, options, level);
          this.noteLate(undefined);
          parse?.add(run);
          if (parse) this.#origins.set(run.argv, [parse, run]);
          return run.result;
        }, runLevel);
      return isCommand ? withOurParser() : this.#endingAtRefusal(withOurParser);
    });

    const { commands, usage } = seams;
    // Early releases of yargs 17 would report a refusal after async middleware as a handler's error.
    const { fail } = usage;
    usage.fail = (message, error) => (error instanceof Refusal ? undefined : fail(message, error));

    const secondParse = commands.postProcessPositionals.bind(commands);
    commands.postProcessPositionals = (argv, words, ...rest) => {
      if (!Array.isArray(argv._)) throw unsupported('it reads positionals in another way');
      const [, run] = this.#find(argv);
      run.keepPositionals(words, () =>
        seams.withParser(run.parsePositionals.bind(run), () => secondParse(argv, words, ...rest)),
      );
    };
  }

  parse(call: Call, action: () => unknown): unknown {
    const parse = new Parse(this.#seams, call, this.#open);
    this.#open = [...this.#open, parse];
    return parse.during(action, () => this.#close(parse));
  }

  /**
   * Runs `write`, which calls `end` once help is written. Outside a parse, yargs runs the parser and builders
   * for that, and would stay as they leave it.
   */
  help<T>(write: (end: () => void) => T): T {
    const seams = this.#seams;
    const parse = this.#open.at(-1) ?? new Parse(seams, {}, []);
    parse.wroteHelp = true;
    parse.leftovers.beforeBuilder();
    if (this.#open.length > 0) return write(() => undefined);

    const end = (): void => {
      if (!this.#open.includes(parse)) return;
      seams.unfreeze();
      parse.leftovers.clear();
      this.#close(parse);
    };
    this.#open = [parse];
    seams.freeze();
    try {
      const result = write(end);
      parse.isWaiting = true;
      return result;
    } catch (error) {
      end();
      throw error;
    }
  }

  /** Notes an option that has just been given a coercer, or with `undefined`, that the parser has caught up. */
  noteLate(key: string | undefined): void {
    for (const parse of this.#open) parse.lateKey = key;
  }

  /** The run that `argv` came from. Throws if the author's code must not see `argv`. */
  runOf(argv: Argv): ParserRun {
    const [parse, run] = this.#find(argv);
    const latest = parse.runs.at(-1) as ParserRun;
    // After a failure in a command, yargs goes on with the result of the level above, which no coercer has seen.
    if (run !== latest && latest.level.declarations.size > 0) throw new Refusal('', latest, true);
    // Noted before any async middleware, during which early releases of yargs 17 already count the handler as run.
    run.wasAnswered ??= this.#seams.internals.getHasOutput();
    if (run.level.isCommand && !run.hasPositionals && !run.wasAnswered) {
      throw unsupported('it reads positionals in another way');
    }
    parse.checkNoneIsLate();
    return run;
  }

  #find(argv: Argv): readonly [Parse, ParserRun] {
    const origin = this.#origins.get(argv);
    if (origin) return origin;
    // An async builder may hand back another instance. The coercers of this one still check that one's result.
    const parse = this.#open.at(-1);
    const run = parse?.runs.at(-1);
    if (!parse || !run) throw unsupported('its parser was not seen to run');
    run.argv = argv;
    this.#origins.set(argv, [parse, run]);
    return [parse, run];
  }

  #close(parse: Parse): void {
    this.#open = this.#open.filter((other) => other !== parse);
  }

  /** Reported from here, a refusal takes yargs' failure path once, however deep or async the command is. */
  #endingAtRefusal(runTopLevel: () => unknown): unknown {
    const report = (error: unknown): Argv => {
      if (!(error instanceof Refusal)) throw error;
      if (!error.isSilent) this.#seams.fail(error.message);
      return error.run.argv;
    };
    let result: unknown;
    try {
      result = runTopLevel();
    } catch (error) {
      return report(error);
    }
    return isPromise(result) ? result.then(undefined, report) : result;
  }
}
