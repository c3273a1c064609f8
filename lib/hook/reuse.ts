// Lets one instance parse line after line. yargs saves its state when a parse begins and restores it at the end, but
// it misses a few things, and restores nothing after a throw or after `getHelp()`.
import { isContainer, isPromise } from '../core/raw-value.js';
import { Line } from './line.js';
import type { ParserRun } from './parser-run.js';
import { wrap, type Yargs } from './yargs-internals.js';

/** A call of `parse` that is under way, or one of `getHelp` or `showHelp` outside a parse. */
interface OpenParse {
  /** Puts back what yargs misses. */
  readonly cleanUp: () => void;
  ranBuilder?: boolean;
  /** The run of the parser that led into the current command. */
  leadingRun?: ParserRun;
  /** Commands with an async builder that are not over yet. */
  waitingCommands: number;
  /** How many times help has been asked for and not yet written, and what is left to do after that. */
  waitingHelp: number;
  afterHelp?: () => void;
}

export interface Reuse {
  /** The latest line. `.argv` and `parse()` read it again. */
  line: Line;
  /** In a command, the run of the parser that led there. */
  leadingRun(): ParserRun | undefined;
  /** Runs the command that the result of `run` names. */
  inCommand(run: ParserRun, runCommand: () => unknown): unknown;
}

/** Gives a function that puts the entries of an array or object back, in place. */
function rememberTable(table: object): () => void {
  const copy = { ...table };
  return () => {
    if (Array.isArray(table)) return void table.splice(0, Infinity, ...Object.values(copy));
    for (const key of Object.keys(table)) if (!Object.hasOwn(copy, key)) Reflect.deleteProperty(table, key);
    Object.assign(table, copy);
  };
}

/** Gives a function that puts the options and their help back as they are now. */
export function rememberOptions({ instance, usage }: Yargs): () => void {
  const options = instance.getOptions();
  const tables = Object.values({ ...options, configuration: undefined }).filter(isContainer);
  const undos = [options, ...tables, usage.getDescriptions(), usage.getUsage()].map(rememberTable);
  return () => undos.forEach((undo) => undo());
}

/** The same for all that builders change and yargs leaves changed. */
function rememberBeforeBuilders(yargs: Yargs): () => void {
  const restoreOptions = rememberOptions(yargs);
  const configuration = yargs.internals.getParserConfiguration();
  const middleware = [...yargs.middleware()];
  const { commands, fullCommands } = yargs.internals.getContext();
  const depth = commands.length;
  return () => {
    restoreOptions();
    yargs.instance.parserConfiguration(configuration);
    yargs.middleware().splice(0, Infinity, ...middleware);
    // After an error in `move x`, yargs would take the first word of every later line for `move`.
    for (const stack of [commands, fullCommands]) stack.splice(depth);
  };
}

/** Keeps one entry in `open` for each state that yargs has saved. */
function followSavedStates(yargs: Yargs, open: OpenParse[]): void {
  const { instance, usage, symbols } = yargs;
  // yargs also saves the state of its help on entering each command, but restores that only once.
  let savedUsages = 0;
  wrap(usage, 'freeze', (freeze) => () => {
    savedUsages++;
    freeze();
  });
  wrap(usage, 'unfreeze', (unfreeze) => (isDefault) => {
    savedUsages = Math.max(0, savedUsages - 1);
    unfreeze(isDefault);
  });

  wrap(instance, symbols.freeze, (freeze) => () => {
    const [usagesBefore, undoBuilders] = [savedUsages, rememberBeforeBuilders(yargs)];
    const cleanUp = (): void => {
      while (savedUsages > usagesBefore) usage.unfreeze();
      if (parse.ranBuilder) undoBuilders();
    };
    const parse: OpenParse = { cleanUp, waitingCommands: 0, waitingHelp: 0 };
    open.push(parse);
    usage.freeze();
    freeze();
  });

  // yargs restores the state that it saved last, whichever parse has ended. That would take the coercers away from
  // another parse's async builder, whose handler would then get raw text. So it waits until that command is over.
  let ended = 0;
  wrap(instance, symbols.unfreeze, (unfreeze) => () => {
    for (ended++; ended > 0 && open.at(-1)?.waitingCommands === 0; ended--) {
      const parse = open.pop() as OpenParse;
      unfreeze();
      if (parse.waitingHelp > 0) parse.afterHelp = parse.cleanUp;
      else parse.cleanUp();
    }
  });
}

/** For help, yargs calls builders, and it may wait for one even after `parse` has returned. */
function hookHelpMethods({ instance, usage, commands, internals, symbols }: Yargs, open: OpenParse[]): void {
  /** `write` calls `end` once the help is written. */
  function whileWriting(write: (end: () => void) => unknown): unknown {
    const isOutsideParse = open.length === 0;
    if (isOutsideParse) instance[symbols.freeze]?.();
    const parse = open.at(-1) as OpenParse;
    if (isOutsideParse) parse.afterHelp = instance[symbols.unfreeze];
    parse.ranBuilder ||= commands.hasDefaultCommand();
    parse.waitingHelp++;
    let hasEnded = false;
    function end(): void {
      if (hasEnded) return;
      hasEnded = true;
      parse.waitingHelp--;
      if (parse.waitingHelp === 0) parse.afterHelp?.();
    }
    try {
      return write(end);
    } catch (error) {
      end();
      throw error;
    }
  }

  wrap(instance, 'showHelp', (showHelp) => (level) => {
    const print =
      typeof level === 'function' ? level : internals.getLoggerInstance()[(level as string) || 'error'];
    return whileWriting((end) =>
      showHelp((text: string) => {
        (print as (text: string) => void)(text);
        end();
      }),
    );
  });
  wrap(
    instance,
    'getHelp',
    (getHelp) => () =>
      whileWriting((end) => {
        // The result is always a promise, but unless a builder is async, the instance is free again at once.
        const { help } = usage;
        let isWritten = false;
        usage.help = () => {
          isWritten = true;
          return help();
        };
        try {
          const text = getHelp() as Promise<string>;
          text.then(end, end);
          return text;
        } finally {
          usage.help = help;
          if (isWritten) end();
        }
      }),
  );
}

export function hookReuse(yargs: Yargs): Reuse {
  const { instance, usage, symbols } = yargs;
  // There are several if a builder or handler parses, or if async parses overlap.
  const open: OpenParse[] = [];
  followSavedStates(yargs, open);
  hookHelpMethods(yargs, open);

  // `parseSync`, `parseAsync`, `argv` and completion all call `parse`.
  wrap(instance, 'parse', (parse) => (...args) => {
    // Completion passes `true`, to run the parser and nothing else.
    if (args[0] !== undefined && args[1] !== true) reuse.line = new Line();
    try {
      return parse(...args);
    } catch (error) {
      const { parsed } = instance;
      // So that `catch { cli.showHelp() }` still shows the help of the command that failed.
      if (parsed && open.at(-1)?.leadingRun) usage.cacheHelpMessage();
      instance[symbols.unfreeze]?.();
      instance.parsed = parsed;
      throw error;
    }
  });

  const reuse: Reuse = {
    line: new Line(),
    leadingRun: () => open.flatMap(({ leadingRun }) => leadingRun ?? []).at(-1),
    inCommand(run, runCommand) {
      const parse = open.at(-1);
      // An instance that an async builder hands back runs its commands with no `parse` of its own.
      if (!parse) return runCommand();
      Object.assign(parse, { leadingRun: run, ranBuilder: true });
      const result = runCommand();
      if (isPromise(result) && !run.inner) {
        const end = (): number => parse.waitingCommands--;
        parse.waitingCommands++;
        result.then(end, end);
      }
      return result;
    },
  };
  return reuse;
}
