import { MARKER, TRIM_GUARD } from '../core/marker.js';
import type { ParserOptions } from './conversion.js';
import { restoreWith } from './restore.js';
import { markArgs } from './rewrite.js';
import type { Args } from './seams.js';

/** The markers of one run of the parser. They stand nowhere in what was typed, so no typed text is altered. */
export class Marking {
  #marker = `${MARKER}\v${MARKER}`;
  #used = false;

  constructor(typed: Args) {
    const text = [typed].flat().join(' ');
    while (text.includes(this.#marker)) this.#marker += this.#marker;
  }

  mark(args: Args, positionIn: (word: string) => number | undefined): string[] | string {
    return markArgs(args, this.#marker, (word) => {
      const position = positionIn(word);
      this.#used ||= position !== undefined;
      return position;
    });
  }

  unmark(text: string): string {
    return this.#used ? text.replace(TRIM_GUARD + this.#marker, '').replace(this.#marker, '') : text;
  }

  restore(argv: object, options: ParserOptions): void {
    if (this.#used) restoreWith((text) => this.unmark(text), argv, options, true);
  }
}
