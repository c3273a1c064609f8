import { type Argv, type Instance, usageOf, yargsError } from './seams.js';

interface Failure {
  readonly error: Error;
  readonly argv: Argv;
  /** Whether yargs' failure path came back, as it does when a `.fail` handler neither throws nor exits. */
  isHandled: boolean;
}

/**
 * Takes a refused value down yargs' failure path exactly once. Throwing alone would not do: yargs reports
 * that once for each level of command, and never after an async builder or middleware.
 */
export class FailurePath {
  /** The failure of the parse under way. */
  current: Failure | undefined;
  readonly #instance: Instance;
  readonly #fail: (message: string, error: Error) => void;

  constructor(instance: Instance) {
    const usage = usageOf(instance);
    const { fail } = usage;
    this.#instance = instance;
    this.#fail = fail;
    usage.fail = (message, error) => {
      if (!this.current) fail(message, error);
      else if (!this.current.isHandled) throw error;
    };
  }

  /** Gives the error that, when thrown, keeps yargs from going on to a handler. */
  report(message: string, argv: Argv): Error {
    const failure = { error: yargsError(this.#instance, message), argv, isHandled: false };
    this.current = failure;
    this.#fail(message, failure.error);
    failure.isHandled = true;
    return failure.error;
  }

  /** Ends an async parse whose failure was handled as a sync one ends: with a result. */
  recover(error: unknown): Argv {
    if (this.current?.isHandled && (error as Error).message === this.current.error.message) {
      return this.current.argv;
    }
    throw error;
  }
}
