// What yargs changes during a parse and does not change back, so that the next line would be read differently.
import { isArray, isPlainObject } from '../core/input.js';
import type { Seams } from './seams.js';

/** Gives a function that puts the options and their help back as they are now. */
export function rememberOptions({ instance, usage }: Seams): () => void {
  const [options, descriptions, usageLines] = [
    instance.getOptions(),
    usage.getDescriptions(),
    usage.getUsage(),
  ];
  const copyOf = (table: unknown): unknown =>
    isArray(table) ? [...table] : isPlainObject(table) ? { ...table } : table;
  const tables = Object.entries(options).map(([name, table]) => [name, copyOf(table)]);
  const [described, lineCount] = [{ ...descriptions }, usageLines.length];
  return () => {
    Object.assign(options, Object.fromEntries(tables));
    for (const key of Object.keys(descriptions)) if (!Object.hasOwn(described, key)) delete descriptions[key];
    Object.assign(descriptions, described);
    usageLines.splice(lineCount);
  };
}

export class Leftovers {
  readonly #seams: Seams;
  readonly #depth: number;
  readonly #undo: (() => void)[] = [];

  constructor(seams: Seams) {
    this.#seams = seams;
    this.#depth = seams.internals.getContext().commands.length;
    // yargs saves the state of help on entering each command, and restores it only once.
    this.#undo.push(seams.saveHelpState());
    // yargs runs a coerce function once in the life of an instance, and hands over raw text from then on.
    for (const middleware of seams.middleware()) {
      const { applied } = middleware;
      middleware.applied = false;
      this.#undo.push(() => (middleware.applied = applied));
    }
  }

  /** Call before the builder of a command, or of the default command for help, changes the instance. */
  beforeBuilder(): void {
    const { instance, internals } = this.#seams;
    const configuration = internals.getParserConfiguration();
    this.#undo.push(rememberOptions(this.#seams), () => instance.parserConfiguration(configuration));
  }

  clear(): void {
    const { internals } = this.#seams;
    // After an error in `move x`, yargs would take the first word of every later line for `move`.
    const { commands, fullCommands } = internals.getContext();
    commands.splice(this.#depth);
    fullCommands.splice(this.#depth);
    for (const undo of this.#undo.reverse()) undo();
  }
}
