// Finds a word that yargs takes for a positional, though it may be the rest of a value: `--timeout 5 minutes`.
import { isLike } from '../core/contents.js';
import type { Fault } from '../core/fault.js';
import { onceFor } from '../core/once-for.js';
import { spokenName } from '../yargs/option.js';
import { cutValueFault, mayGoOn } from './cut-values.js';
import { nargsOf } from './declarations.js';
import type { Named } from './parser-options.js';
import type { ParserRun } from './parser-run.js';

/** The option or positional that has lost a word. */
type Stray = { readonly names: readonly string[]; readonly fault: Fault };

/** A positional of the command. A variadic one is the same for all the words that it takes. */
interface Slot {
  readonly names: readonly string[];
  readonly variadic: boolean;
  readonly option: Named | undefined;
}

/** The option that a word may belong to, the value before that word, and how to keep the two apart. */
type Owner = { readonly option: Named; readonly value: string; readonly apart: string };

const DIGITS = /^\d+$/;

function slotsOf({ command, names, withValues }: ParserRun): Slot[] {
  const all = [...(command?.demanded ?? []), ...(command?.optional ?? [])].map(({ cmd, variadic }) => {
    const own = cmd.flatMap((name) => names.of(name));
    const option = withValues.find(({ declaration }) => own.includes(declaration.key));
    return { names: own, variadic, option };
  });
  return all.slice(0, all.findIndex(({ variadic }) => variadic) + 1 || all.length);
}

/** How many positional words the line needs: for the command's name, its required positionals and `.demandCommand()`. */
function wordsNeeded({ command, options, fromSources, level }: ParserRun, slots: readonly Slot[]): number {
  const leftOver = (options.demandedCommands._?.min ?? 0) - (fromSources['--']?.length ?? 0);
  return level.depth + (leftOver > 0 ? slots.length + leftOver : (command?.demanded.length ?? 0));
}

function mayHaveStray(run: ParserRun, slots: readonly Slot[]): boolean {
  const { level, typed, options, fromSources } = run;
  // Inside a command, a second parse of its line knows nothing of the positionals.
  const knowsPositionals = level.isCommand ? run.command : !isLike(level.outer?.typed.words, typed.words);
  if (!knowsPositionals || options.configuration?.['halt-at-non-option']) return false;
  const hasSpareWord = fromSources._.length > wordsNeeded(run, slots);
  return hasSpareWord && typed.words.some((word, at) => mayGoOn(typed.words[at - 1] ?? '', word));
}

/** The option whose value these words end in. */
function optionAtEnd(run: ParserRun, words: readonly string[], word: string): Owner | undefined {
  const lastValue = run.typed.lastValueIn(words);
  const option = run.withValues.find(({ names }) => lastValue(names));
  const isJoined = /^-[^=]+=/.test(words.at(-1) as string);
  if (!option || (nargsOf(run.options, option.names) ?? 1) > 1 || (isJoined && DIGITS.test(word))) {
    return undefined;
  }
  const [name, value] = [spokenName(option.names), lastValue(option.names) as string];
  const flag = (name.length > 1 ? '--' : '-') + name;
  const apart = DIGITS.test(word) ? `write ${flag}=${value} ${word}` : `put ${word} before ${flag}`;
  return { option, value, apart };
}

function findStray(run: ParserRun): Stray | undefined {
  const { typed, options, level } = run;
  const slots = slotsOf(run);
  if (!mayHaveStray(run, slots)) return undefined;
  const positions = typed.positionalIndexes(run.names);
  const variadic = slots.find((slot) => slot.variadic);
  const slotOf = (ordinal: number): Slot | undefined => slots[ordinal - level.depth] ?? variadic;
  const fitsSlots = slotOf(positions.length - 1) !== undefined;

  let previous = -1;
  for (const [ordinal, at] of positions.entries()) {
    if (at === undefined) continue;
    const [between, slot] = [typed.words.slice(previous + 1, at), slotOf(ordinal)];
    const [value = '', word = ''] = [typed.words[at - 1], typed.words[at]];
    previous = at;
    if (ordinal < level.depth || !mayGoOn(value, word)) continue;
    const isChoice = slot?.names.some((name) => options.choices[name]?.map(String).includes(word));
    if (fitsSlots && (DIGITS.test(word) || slot?.option || isChoice)) continue;

    const option = slotOf(ordinal - 1)?.option;
    const apart = slot ? `write --${slot.names[0]}=${word}` : `put ${word} after --`;
    const owner = between.length > 0 ? optionAtEnd(run, between, word) : option && { option, value, apart };
    const fault = owner && cutValueFault(owner.option.reader, owner.value, word, owner.apart);
    if (fault) return { names: owner.option.names, fault };
  }
}

const strays = /* @__PURE__ */ new WeakMap<ParserRun, Stray | undefined>();

/** The fault of the line's first stray word, if that belongs to the option with this key. */
export function strayWordFault(run: ParserRun, key: string): Fault | undefined {
  const stray = onceFor(strays, run, () => findStray(run));
  return stray?.names.includes(key) ? stray.fault : undefined;
}
