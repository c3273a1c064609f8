// Middleware can leave a result where a coercer will look for its input. It may return a second parse of the line, or
// declare again an option that has been converted. `--wait 2` must then stay 2000, and not become 2,000,000.
import type { Args } from '../argv/words.js';
import { isArray } from '../core/raw-value.js';
import { isLike } from '../yargs/contents.js';
import { whenSettled } from '../yargs/in-turn.js';

interface Conversion {
  readonly line: string;
  readonly input: unknown;
  readonly isFromParser: boolean;
  readonly result: unknown;
}

/** On one instance, the latest conversion for each value and each type of result. */
export type Conversions = Map<string, Conversion>;

/** What stands in an option's place when its coercer has its turn. */
interface Found {
  readonly names: readonly string[];
  /** Above 0 only for `wait.load` in `wait: [{…}, {…}]`. */
  readonly index: number;
  readonly value: unknown;
  /** What stood there before any middleware ran. */
  readonly asParsed: unknown;
  /** The same, but for a late coercer: for `1e-999`, this is 0 and `asParsed` is the text. */
  readonly asFirstParsed: unknown;
  /** Whether this run of the parser has found the value as a positional. */
  readonly isPositional: boolean;
  /** Without a function of the author's, it does no harm to check a result again. */
  readonly callsAuthor: boolean;
}

/** What the value is, and so which input is converted. */
interface Case {
  readonly input: unknown;
  readonly is:
    /** The `2` of `--wait 2`, or a `'3'` that middleware has put there. It is converted. */
    | 'input'
    /** The 2000 from a second parse. Its `2` is converted again, as the coercer may have been replaced. */
    | 'result'
    /** That 2000, capped to 1500 by middleware. Its `2` is checked again, and the 1500 stays. */
    | 'changed result'
    /** For `sleep 2m`. A second parse finds no positionals and gives the default, but the `2m` is converted. */
    | 'positional';
}

function typeOf(value: unknown): string {
  return isArray(value) ? `array of ${typeOf(value[0])}` : typeof value;
}

function keyFor(name: string | undefined, index: number, result: unknown): string {
  return `${name} ${index} ${typeOf(result)}`;
}

/** The text `1e-999` where an earlier function got 0 for it. Any other input stays, such as `30s` from a new config. */
function inputOf({ input }: Conversion, found: Found): unknown {
  return isLike(input, found.asFirstParsed) ? found.asParsed : input;
}

/** The results that have been made since one run of the parser began, also by the parses inside it. */
export class Results {
  readonly #latest: Conversions;
  readonly #older: ReadonlySet<Conversion>;
  readonly #line: string;
  /** By name, the input of each typed positional that has been converted. The parses of one line share it. */
  readonly #positionals: Map<string | undefined, unknown>;

  /** `enclosing` is for the run of the parser inside which this one happens. */
  constructor(latest: Conversions, typed: Args, enclosing: Results | undefined) {
    this.#latest = latest;
    this.#older = new Set(latest.values());
    this.#line = [typed].flat().join(' ');
    const isSameLine = enclosing && enclosing.#line === this.#line;
    this.#positionals = isSameLine ? enclosing.#positionals : new Map<string, unknown>();
  }

  /** Gives the value that the option should have. `convert` never gets a result. */
  convert(found: Found, convert: (input: unknown) => unknown): unknown {
    const { names, index, value } = found;
    const isFromParser = this.#isFromParser(found);
    const { is, input } = this.#caseOf(found);
    const keep = (result: unknown): unknown => {
      const conversion = { line: this.#line, input, isFromParser, result };
      for (const name of names) {
        this.#latest.set(keyFor(name, index, result), conversion);
        if (found.isPositional) this.#positionals.set(name, input);
      }
      return is === 'changed result' ? value : result;
    };
    return whenSettled(convert(input), keep);
  }

  /** Only a result of the value's type counts: where the result was 2000, the text `5` is input. */
  #latestFor({ names, index, value }: Found): Conversion | undefined {
    const latest = this.#latest.get(keyFor(names[0], index, value));
    return latest && !this.#older.has(latest) ? latest : undefined;
  }

  /** Whether the value is what some parse of this line gave, with no help from middleware. */
  #isFromParser(found: Found): boolean {
    const latest = this.#latestFor(found);
    const isResult = latest?.line === this.#line && latest.isFromParser && isLike(found.value, latest.result);
    return isResult || isLike(found.value, found.asParsed);
  }

  #caseOf(found: Found): Case {
    const { names, value, asParsed, isPositional, callsAuthor } = found;
    // The second parse comes either before the positional's coercer, or after it.
    if (isPositional && this.#isFromParser(found)) return { is: 'positional', input: asParsed };
    if (!isPositional && this.#positionals.has(names[0])) {
      return { is: 'positional', input: this.#positionals.get(names[0]) };
    }

    const latest = this.#latestFor(found);
    if (!latest || isLike(value, latest.input)) return { is: 'input', input: value };
    const input = inputOf(latest, found);
    const isSameLine = latest.line === this.#line;
    const isAsParsed = isLike(value, asParsed);
    // With `n => n - 1`, a 1 may be the default or the result of a new config's 2. It stays, as on bare yargs.
    if (isLike(value, latest.result) && (isSameLine || !isAsParsed)) return { is: 'result', input };
    if (callsAuthor && isSameLine && !isAsParsed) return { is: 'changed result', input };
    return { is: 'input', input: value };
  }
}
