// Middleware can leave a result where a coercer will look for its input. It may return a second parse of the line, or
// declare again an option that has been converted. `--wait 2` must then stay 2000, and not become 2,000,000.
import type { Args } from '../argv/words.js';
import { isLike } from '../core/contents.js';
import { whenSettled } from '../core/in-turn.js';
import { onceFor } from '../core/once-for.js';
import { isArray } from '../core/raw-value.js';
import { MAX_DEPTH } from '../core/size-caps.js';

interface Conversion {
  readonly line: string;
  readonly input: unknown;
  readonly result: unknown;
  /** Not set if middleware has put the input there. */
  readonly isFromParser: boolean;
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
  /**
   * What the parser made of the value before it knew of this coercer. That differs from `asParsed` only if middleware
   * has declared the coercer: for `--x 1e-999`, this is the number 0, and `asParsed` is the text, which was read again.
   */
  readonly asFirstParsed: unknown;
  /** Whether this run of the parser has found the value as a positional. */
  readonly isPositional: boolean;
  /** Whether it does no harm to check a result again. It would with a `map`, or with `requireText`. */
  readonly takesOwnResult: boolean;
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

/** The value has not been checked yet, so it may be too deep to follow to its end. */
function typeOf(value: unknown, depth: number = 0): string {
  return isArray(value) && depth < MAX_DEPTH ? `array of ${typeOf(value[0], depth + 1)}` : typeof value;
}

function keyFor(name: string | undefined, index: number, result: unknown): string {
  return `${name} ${index} ${typeOf(result)}`;
}

/**
 * The input to convert again. If an earlier coerce function got the 0 that the parser made of `--x 1e-999`, a coercer
 * that has replaced it gets the text instead. Any other input stays, such as `30s` from a new config.
 */
function inputToConvertAgain({ input }: Conversion, found: Found): unknown {
  return isLike(input, found.asFirstParsed) ? found.asParsed : input;
}

/** What the run of a command shares with the parses of the same line that happen inside it. */
interface Shared {
  /** The input of each typed positional that has been converted, by name. */
  readonly positionals: Map<string | undefined, unknown>;
  /** The results whose input was the parser's, and not middleware's, by name and index. */
  readonly fromParser: Map<string, unknown[]>;
}

/** The results that have been made since one run of the parser began, also by the parses inside it. */
export class Results {
  readonly #latest: Conversions;
  readonly #older: ReadonlySet<Conversion>;
  readonly #line: string;
  readonly #shared: Shared;

  /** `command` is set for a parse that happens inside a command. */
  constructor(latest: Conversions, typed: Args, command: Results | undefined) {
    this.#latest = latest;
    this.#older = new Set(latest.values());
    this.#line = [typed].flat().join(' ');
    const isSameLine = command && command.#line === this.#line;
    this.#shared = isSameLine ? command.#shared : { positionals: new Map(), fromParser: new Map() };
  }

  /** Gives the value that the option should have. `convert` never gets a result. */
  convert(found: Found, convert: (input: unknown) => unknown): unknown {
    const { names, index, value } = found;
    const { positionals, fromParser } = this.#shared;
    const isFromParser = [found.asParsed, ...(fromParser.get(`${names[0]} ${index}`) ?? [])].some((each) =>
      isLike(value, each),
    );
    const { is, input } = this.#caseOf(found, isFromParser);
    const keep = (result: unknown): unknown => {
      const conversion = { line: this.#line, input, result, isFromParser };
      for (const name of names) {
        this.#latest.set(keyFor(name, index, result), conversion);
        if (found.isPositional) positionals.set(name, input);
        if (isFromParser) onceFor(fromParser, `${name} ${index}`, () => []).push(result);
      }
      return is === 'changed result' ? value : result;
    };
    return whenSettled(convert(input), keep);
  }

  /** Whether a parse of this line has just made this value from what the parser gave it. */
  hasMade(names: readonly string[], index: number, value: unknown): boolean {
    const latest = this.#latestFor(names, index, value);
    return latest?.line === this.#line && latest.isFromParser && isLike(value, latest.result);
  }

  /** Only a result of the value's type counts: where the result was 2000, the text `5` is input. */
  #latestFor(names: readonly string[], index: number, value: unknown): Conversion | undefined {
    const latest = this.#latest.get(keyFor(names[0], index, value));
    return !latest || this.#older.has(latest) || isLike(value, latest.input) ? undefined : latest;
  }

  #caseOf(found: Found, isFromParser: boolean): Case {
    const { names, index, value, asParsed, isPositional, takesOwnResult } = found;
    const { positionals } = this.#shared;
    // The second parse comes either before the positional's coercer, or after it.
    if (isPositional && isFromParser) return { is: 'positional', input: asParsed };
    if (!isPositional && positionals.has(names[0])) {
      return { is: 'positional', input: positionals.get(names[0]) };
    }

    const latest = this.#latestFor(names, index, value);
    if (!latest) return { is: 'input', input: value };
    const input = inputToConvertAgain(latest, found);
    const isSameLine = latest.line === this.#line;
    const isAsParsed = isLike(value, asParsed);
    // A result can look just like input. Take `int().map((n) => n - 1)` with the default 1, and middleware that loads
    // the config 2 and parses again. The 1 that is here now may be that default, or the result of the 2. For the same
    // line it is taken for the result, and so stays 1, as on bare yargs.
    if (isLike(value, latest.result) && (isSameLine || !isAsParsed)) return { is: 'result', input };
    if (!takesOwnResult && isSameLine && !isAsParsed) return { is: 'changed result', input };
    return { is: 'input', input: value };
  }
}
