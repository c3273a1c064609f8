import { MARKER, TRIM_GUARD } from '../core/marker.js';
import type { ParserOptions } from './conversion.js';
import { restoreWith } from './restore.js';
import { markArgs } from './rewrite.js';
import type { Args } from './seams.js';

/** The parser opens a config file before anything is restored. This takes the marker out of its path. */
const PATH_UNDO = '/../';

/** The markers of one run of the parser. They stand nowhere in what was typed, so no typed text is altered. */
export class Marking {
  #marker = `${MARKER}\v${MARKER}`;
  #used = false;

  constructor(typed: Args) {
    const text = [typed].flat().join(' ');
    while (text.includes(this.#marker)) this.#marker += this.#marker;
  }

  mark(args: Args, positionIn: (word: string) => number | undefined): string[] | string {
    return markArgs(args, positionIn, (value) => {
      this.#used = true;
      return Number.isNaN(Number(value)) ? this.#marker + PATH_UNDO : this.#marker;
    });
  }

  unmark(text: string): string {
    const at = this.#used ? text.indexOf(this.#marker) : -1;
    if (at < 0) return text;
    const [before, after] = [text.slice(0, at), text.slice(at + this.#marker.length)];
    return (
      (before === TRIM_GUARD ? '' : before) + after.slice(after.startsWith(PATH_UNDO) ? PATH_UNDO.length : 0)
    );
  }

  restore(argv: object, options: ParserOptions): void {
    if (this.#used) restoreWith((text) => this.unmark(text), argv, options, true);
  }
}
