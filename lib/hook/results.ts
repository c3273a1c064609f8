// Middleware can leave a result where a coercer will look for its input. It may return a second parse of the line, or
// declare again an option that has been converted. `--wait 2` must then stay 2,000 ms, and not become 2,000,000.
import type { Args } from '../argv/words.js';
import { isArray, isLike, isPromise } from '../core/raw-value.js';

interface Conversion {
  readonly line: string;
  readonly input: unknown;
  readonly wasAsParsed: boolean;
  readonly result: unknown;
}

/** The latest conversion of each value, on one instance. */
export type Conversions = Map<string, Conversion>;

interface Found {
  readonly names: readonly string[];
  /** Above 0 only for `wait.load` in `wait: [{…}, {…}]`. */
  readonly index: number;
  readonly value: unknown;
  /** What stood there before any middleware ran. */
  readonly asParsed: unknown;
  /** Without a function of the author's, it does no harm to check a result again. */
  readonly callsAuthor: boolean;
}

function typeOf(value: unknown): string {
  return isArray(value) ? `array of ${typeOf(value[0])}` : typeof value;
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

  /** Converts a value. For a result, it converts that one's input instead; what middleware has made of it stands. */
  convert(found: Found, convert: (input: unknown) => unknown): unknown {
    const { value, asParsed } = found;
    const origin = this.#originOf(found);
    let input = origin ? origin.input : value;
    // For a late coercer, the line has been parsed again. That gave text, where `origin` may have had a number.
    if (origin?.wasAsParsed && origin.line === this.#line) input = asParsed;
    const keep = (result: unknown): unknown => {
      const conversion = { line: this.#line, input, wasAsParsed: input === asParsed, result };
      for (const name of found.names) this.#latest.set(`${name} ${found.index}`, conversion);
      return origin && !isLike(value, origin.result) ? value : result;
    };
    const result = convert(input);
    return isPromise(result) ? result.then(keep) : keep(result);
  }

  #originOf({ names, index, value, asParsed, callsAuthor }: Found): Conversion | undefined {
    const latest = this.#latest.get(`${names[0]} ${index}`);
    if (!latest || this.#older.has(latest)) return undefined;
    if (isLike(value, asParsed) || isLike(value, latest.input)) return undefined;
    // In place of the result 9000, the number 5000 is a result that has been capped, but the text `5` is new input.
    const isChangedResult =
      callsAuthor && latest.line === this.#line && typeOf(value) === typeOf(latest.result);
    return isChangedResult || isLike(value, latest.result) ? latest : undefined;
  }
}
