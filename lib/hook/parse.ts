// One call of `parse`, from its start until its result is there. All that the hook knows about it is kept here.
import { isPromise } from '../core/input.js';
import { Leftovers } from './leftovers.js';
import type { ParserRun } from './run.js';
import type { Seams } from './seams.js';

/** What `parse` was called with. */
export interface Call {
  /** Unset where a builder or middleware looks at the current line again. */
  readonly hasLine?: boolean;
  readonly hasContext?: boolean;
  readonly hasCallback?: boolean;
}

export class Parse {
  /** One for the top level, and one for each command. */
  readonly runs: ParserRun[] = [];
  readonly leftovers: Leftovers;
  /** An option that was given a coercer after the parser last ran. */
  lateKey: string | undefined;
  wroteHelp = false;
  runsCommand = false;
  /** Whether it has handed back a promise that is not settled yet. */
  isWaiting = false;
  readonly #seams: Seams;
  readonly #call: Call;
  /** The parses that were waiting for a promise when this one began. */
  readonly #overlapped: readonly Parse[];

  constructor(seams: Seams, call: Call, open: readonly Parse[]) {
    this.#seams = seams;
    this.#call = call;
    this.#overlapped = call.hasLine ? open.filter((other) => other.isWaiting) : [];
    this.#checkOverlap();
    this.leftovers = new Leftovers(seams);
  }

  /** Runs `action`, which starts the parse, and calls `onEnd` when the parse is over, however it ends. */
  during(action: () => unknown, onEnd: () => void): unknown {
    const end = (): void => {
      this.leftovers.clear();
      onEnd();
    };
    let result: unknown;
    try {
      result = action();
    } catch (error) {
      this.#unfreezeAfterThrow();
      end();
      throw error;
    }
    const checked = (argv: unknown): unknown => {
      this.checkNoneIsLate();
      return argv;
    };
    this.isWaiting = isPromise(result);
    if (isPromise(result)) return result.finally(end).then(checked);
    end();
    return checked(result);
  }

  add(run: ParserRun): void {
    const { commands } = this.#seams;
    if (this.runs.push(run) > 1) return;
    this.runsCommand = commands.hasDefaultCommand() || commands.getCommands().includes(String(run.argv._[0]));
    this.#checkOverlap();
    if (this.runsCommand) this.leftovers.beforeBuilder();
  }

  checkNoneIsLate(): void {
    // To write help, yargs calls the builder of the default command after the parser has run.
    if (this.lateKey === undefined || this.wroteHelp) return;
    throw new TypeError(
      `option ${this.lateKey}: its coercer was declared too late to run; declare it before parsing, or in a builder`,
    );
  }

  /** An instance has room for one command, one callback and one context. A second line would get the first's. */
  #checkOverlap(): void {
    const needsRoom = (parse: Parse): boolean => parse.runsCommand || !!parse.#call.hasCallback;
    const isMixedWith = (other: Parse): boolean =>
      needsRoom(this) || needsRoom(other) || (!!other.#call.hasContext && !this.#call.hasContext);
    if (!this.#overlapped.some((other) => isMixedWith(other) || this.#seams.internals.getHasOutput())) return;
    throw new Error(
      'yargs would mix this line up with one that it is still parsing; ' +
        'wait for that parse to end, or make an instance for each line',
    );
  }

  /** When a sync parse throws, yargs stays inside the command for good. */
  #unfreezeAfterThrow(): void {
    const { instance, usage } = this.#seams;
    const { parsed } = instance;
    // So that `catch { cli.showHelp() }` still shows the help of the command that failed.
    if (this.runsCommand && parsed) usage.cacheHelpMessage();
    this.#seams.unfreeze();
    instance.parsed = parsed;
  }
}
