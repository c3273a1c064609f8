// Middleware can leave a result where a coercer will look for its input. It may return a second parse of the line, or
// declare again an option that has been converted. `--wait 2` must then stay 2000, and not become 2,000,000.
import type { Args } from '../argv/words.js';
import { isArray, isLike, isPromise } from '../core/raw-value.js';

interface Conversion {
  readonly line: string;
  readonly input: unknown;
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
  /** Without a function of the author's, it does no harm to check a result again. */
  readonly callsAuthor: boolean;
}

type Case =
  /** The `2` of `--wait 2`, or a `'3'` that middleware has put there. It is converted. */
  | { readonly is: 'input' }
  /** The 2000 from a second parse. Its `2` is converted again, as the coercer may have been replaced. */
  | { readonly is: 'result'; readonly of: Conversion }
  /** That 2000, capped to 1500 by middleware. Its `2` is checked again, and the 1500 stays. */
  | { readonly is: 'changed result'; readonly of: Conversion };

function typeOf(value: unknown): string {
  return isArray(value) ? `array of ${typeOf(value[0])}` : typeof value;
}

function keyFor(name: string | undefined, index: number, result: unknown): string {
  return `${name} ${index} ${typeOf(result)}`;
}

/** The text `1e-999` where an earlier function got 0 for it. Any other input stays, such as `30s` from a new config. */
function inputOf({ input }: Conversion, { asParsed, asFirstParsed }: Found): unknown {
  return isLike(input, asFirstParsed) ? asParsed : input;
}

/** The results that have been made since one run of the parser began, also by the parses inside it. */
export class Results {
  readonly #latest: Conversions;
  readonly #older: ReadonlySet<Conversion>;
  readonly #line: string;

  constructor(latest: Conversions, typed: Args) {
    this.#latest = latest;
    this.#older = new Set(latest.values());
    this.#line = [typed].flat().join(' ');
  }

  /** Gives the value that the option should have. `convert` never gets a result. */
  convert(found: Found, convert: (input: unknown) => unknown): unknown {
    const { names, index, value } = found;
    const what = this.#caseOf(found);
    const input = what.is === 'input' ? value : inputOf(what.of, found);
    const keep = (result: unknown): unknown => {
      const conversion = { line: this.#line, input, result };
      for (const name of names) this.#latest.set(keyFor(name, index, result), conversion);
      return what.is === 'changed result' ? value : result;
    };
    const result = convert(input);
    return isPromise(result) ? result.then(keep) : keep(result);
  }

  #caseOf({ names, index, value, asParsed, callsAuthor }: Found): Case {
    // Only a result of the value's type counts: where the result was 2000, the text `5` is input.
    const latest = this.#latest.get(keyFor(names[0], index, value));
    if (!latest || this.#older.has(latest) || isLike(value, latest.input)) return { is: 'input' };
    const isSameLine = latest.line === this.#line;
    const isAsParsed = isLike(value, asParsed);
    // With `n => n - 1`, a 1 may be the default or the result of a new config's 2. It stays, as on bare yargs.
    if (isLike(value, latest.result) && (isSameLine || !isAsParsed)) return { is: 'result', of: latest };
    return callsAuthor && isSameLine && !isAsParsed ? { is: 'changed result', of: latest } : { is: 'input' };
  }
}
