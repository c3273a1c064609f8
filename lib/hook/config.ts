// Goes through config on its way to the parser, which would lose some values, and crash on a group that is `null`.
import { type Names, readingsOfKey } from '../argv/names.js';
import { isArray, isObject, isPlainObject } from '../core/raw-value.js';
import type { StandIns } from './stand-ins.js';
import type { Parser, YargsOptions } from './yargs-internals.js';

/** What config is searched for. */
interface Keys {
  readonly names: Names;
  /** All names of the options that have a coercer. */
  readonly coerced: readonly string[];
  readonly groups: readonly string[];
}

const FILE_KEY = '\0';
const AS_IT_STANDS = { 'dot-notation': false, 'camel-case-expansion': false, 'parse-numbers': false };

/** Only the parser has yargs' own loader, so it is asked to read the file and change nothing. */
function loadAsYargsDoes(parser: Parser, path: string): unknown {
  const options = { config: { [FILE_KEY]: true as const }, configuration: AS_IT_STANDS };
  const { argv, error } = parser.detailed([`--${FILE_KEY}=${path}`], options);
  delete argv[FILE_KEY];
  // For `null`, the parser says what it would have said of a bad file.
  return error ? null : argv;
}

export function withConfigPrepared(
  options: YargsOptions,
  { names, coerced, groups }: Keys,
  standIns: StandIns,
  parser: Parser,
): YargsOptions {
  const nests = options.configuration?.['dot-notation'] !== false;
  const isTakenApart = (value: unknown): value is object => nests && isObject(value) && !isArray(value);
  const leavesTrace = (value: object): boolean =>
    isPlainObject(value) && !Object.values(value).every(isTakenApart);
  const optionPaths = new Set(coerced);

  function prepared(config: object, prefix: string): object {
    const entries = Object.entries<unknown>({ ...config }).flatMap(([key, value]) => {
      const paths = readingsOfKey(prefix + key);
      if (paths.some((path) => optionPaths.has(path))) {
        const wouldBeLost = (isTakenApart(value) && !leavesTrace(value)) || value === 1;
        return [[key, wouldBeLost ? standIns.for(value, names.of(prefix + key)) : value]];
      }
      if (value === null && paths.some((path) => groups.includes(path))) return [];
      return [[key, isTakenApart(value) ? prepared(value, `${prefix}${key}.`) : value]];
    });
    return Object.fromEntries(entries) as object;
  }

  const loaders = Object.entries(options.config).map(([key, load]) => {
    function loadPrepared(path: string): unknown {
      const config = load === true ? loadAsYargsDoes(parser, path) : load(path);
      return isObject(config) && !(config instanceof Error) ? prepared(config, '') : config;
    }
    return [key, loadPrepared] as const;
  });
  const configObjects = options.configObjects.map((config) => prepared(config, ''));
  return { ...options, config: Object.fromEntries(loaders), configObjects };
}
