// Most programs take a negative positional after `--`, as in `inc k -- -3`. yargs keeps all words there to be passed
// on, so the handler would get the default. This tells numbers for a command from the words of another program.
import { faultIn } from '../core/coercer.js';
import type { Reader } from '../core/reader.js';
import { unwrap } from '../core/unwrap.js';
import { folded } from '../text/characters.js';
import { printable, shorten } from '../text/printable.js';
import { Refusal } from './checks.js';
import { type Declarations, declarationsOn } from './declarations.js';
import type { ParserRun, RunOf } from './parser-run.js';
import { type Argv, type Command, unsupported, wrap, type Yargs } from './yargs-internals.js';

/** `all` is every word that the positional would get: a tuple may need more than one. */
function isNumberFor(reader: Reader, word: string, all: readonly string[]): boolean {
  const text = folded(String(unwrap(word)));
  if (!/^\d.*\p{L}/u.test(text)) return /^[-+]?\.?\d/.test(text);
  const alone = faultIn(reader, word);
  const fault = alone?.code === 'count' ? faultIn(reader, all) : alone;
  // `7z` is a program. But `5m` is a duration even if it is too long, and must be refused and not passed on.
  return fault?.code !== 'syntax' && fault?.code !== 'count';
}

/** The words of a command on each side of `--`. */
interface Words {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** The words after `--` that belong to the command's positionals. */
function operandsIn(
  { before, after }: Words,
  { demanded, optional }: Command,
  run: ParserRun,
  declarations: Declarations,
): readonly string[] {
  const words = [...before, ...after];
  const positionals = [...demanded, ...optional];
  // A variadic takes all that is left. And an optional one that has no word may be left out on purpose.
  const variadicAt = positionals.findIndex(({ variadic }) => variadic);
  const last = Math.min(variadicAt < 0 ? Infinity : variadicAt, Math.max(before.length, demanded.length));
  const getsNumber = positionals.slice(0, last + 1).some(({ cmd, variadic }, index) => {
    const names = cmd.flatMap((name) => run.names.of(name));
    const reader = names.map((name) => declarations.get(name)?.reader).find(Boolean);
    const word = words[variadic ? Math.max(index, before.length) : index];
    if (!reader || word === undefined) return false;
    if (variadic) return isNumberFor(reader, word, words.slice(index));
    return index >= before.length && !run.wasTyped(names) && isNumberFor(reader, word, [word]);
  });
  if (!getsNumber) return [];
  return variadicAt < 0 ? words.slice(before.length, positionals.length) : after;
}

/** Gives the check to run before a handler, for coercers that middleware declares when it is too late for this. */
export function hookOperands(yargs: Yargs, runOf: RunOf): (argv: Argv) => void {
  const finders = new WeakMap<ParserRun, (declarations: Declarations) => readonly string[]>();
  wrap(yargs.commands, 'populatePositionals', (populate) => (command, argv, ...rest) => {
    if (!Array.isArray(command.demanded)) throw unsupported('it reads positionals in another way');
    const run = Object.assign(runOf(argv), { command });
    const before = argv._.slice(yargs.internals.getContext().commands.length).map(String);
    const after = run.level.passesWordsOn ? [] : [...(argv['--'] ?? [])];
    const find = (declarations: Declarations): readonly string[] =>
      operandsIn({ before, after }, command, run, declarations);
    run.operands = find(run.level.declarations);
    if (run.operands.length === 0) {
      finders.set(run, find);
    } else {
      argv._ = argv._.concat(run.operands);
      argv['--'] = after.slice(run.operands.length);
      if (argv['--'].length === 0) delete argv['--'];
    }
    return populate(command, argv, ...rest);
  });
  return (argv) => {
    const run = runOf(argv);
    const [missed] = finders.get(run)?.(declarationsOn(yargs)) ?? [];
    if (missed) throw new Refusal(`"${printable(shorten(missed))}" must come before --`, run, false);
  };
}
