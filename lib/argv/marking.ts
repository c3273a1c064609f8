// Puts the marker in, so that a value no longer looks like a flag, and takes it out again.
import { MARKER, TRIM_GUARD, withoutMarker } from '../text/marker.js';
import { type Args, markerPosition, type PositionFinder, wordsOf } from './words.js';

/** The parser opens a config file before anything is restored. As a path, `<marker>/../-1.json` is `-1.json`. */
const PATH_UNDO = '/../';

/** Puts a marker into each word before `--` for which `positionIn` gives a position. */
export function markArgs(
  args: Args,
  positionIn: PositionFinder,
  markerFor: (value: string) => string = () => MARKER,
): string[] | string {
  let optionsEnded = false;
  let previous: string | undefined;
  const mark = (word: string): string => {
    optionsEnded ||= word === '--';
    const at = optionsEnded ? undefined : positionIn(word, previous);
    // Two spaces in a line leave an empty word between them.
    previous = word || previous;
    return at === undefined ? word : word.slice(0, at) + markerFor(word.slice(at)) + word.slice(at);
  };
  if (typeof args !== 'string') return args.map((word) => mark(String(word)));

  // A string stays one if it can, because only then does yargs-parser take the quotes off values.
  const typed = args.trim();
  const words = wordsOf(typed).map(mark);
  const line = words.join(' ');
  if (line === typed) return args;
  if (!line.startsWith(MARKER)) return line;
  // yargs-parser would trim this first marker away.
  return /["']/.test(line) ? TRIM_GUARD + line : words.filter((word) => word !== '');
}

/** Takes out a form feed only where `rewriteArgv` would have put one. */
export function unmark(text: string, isKey: boolean = false): string {
  // With `short-option-groups` off, `-p1-5` is the name of an option.
  if (isKey) return text.replace(/^([A-Za-z]+)\f(?=\d)/, '$1');
  const typed = withoutMarker(text);
  if (typed === text) return text;
  const at = text.replace(TRIM_GUARD, '').indexOf(MARKER);
  // Of `-p1-5`, the parser leaves only `1-5`.
  const wasMarked = (lost: string): boolean => markerPosition(lost + typed, []) === lost.length + at;
  return wasMarked('') || (at === 0 && wasMarked('-p')) ? typed : text;
}

/** A marker for one command line. It stands nowhere in what was typed, so no typed text is altered. */
export class PrivateMarker {
  #marker = `${MARKER}\v${MARKER}`;
  isUsed = false;

  constructor(typed: Args) {
    const text = [typed].flat().join(' ');
    while (text.includes(this.#marker)) this.#marker += this.#marker;
  }

  mark(args: Args, positionIn: PositionFinder): string[] | string {
    return markArgs(args, positionIn, (value) => this.before(value));
  }

  /** What to put before `value`. */
  before(value: string): string {
    this.isUsed = true;
    return Number.isNaN(Number(value)) ? this.#marker + PATH_UNDO : this.#marker;
  }

  readonly unmark = (text: string): string => {
    const at = text.indexOf(this.#marker);
    if (at < 0) return text;
    const [before, after] = [text.slice(0, at), text.slice(at + this.#marker.length)];
    return (
      (before === TRIM_GUARD ? '' : before) + after.slice(after.startsWith(PATH_UNDO) ? PATH_UNDO.length : 0)
    );
  };
}
