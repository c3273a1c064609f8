// The only ways in which today's code may differ from an earlier release: one entry for each row of the changelog.
import { inspect } from 'node:util';
import { COUNT_VALUES, JOINED, VALUE_FLAGS } from './lines.js';
import { isDeclaredLate, loadsOf } from './programs.js';

/** A wrong value may be refused where the right one is not, and that ends the program early. */
const ALL = ['result', 'calls', 'reads', 'defaultInHelp'];
const shown = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });
const withoutNull = (value) => shown(value).replaceAll('null', 'undefined');

/** Whether the program's dotted key may stand both flat and nested. */
function isFlatAndNested(program) {
  const { key, lacksDotNotation, context, stages } = program;
  const direct = [context, ...stages.map(({ sets }) => sets)].filter(Boolean);
  const configs = loadsOf(program).filter(({ source }) => source === 'config' || source === 'file');
  // The parser nests all that it reads, or with `dot-notation` off, leaves it as it is.
  const hasOtherForm = lacksDotNotation
    ? [...direct, ...configs].some(({ isNested }) => isNested)
    : direct.some(({ isNested }) => !isNested);
  return key.includes('.') && hasOtherForm;
}

const hasFlatPort = ({ db, words, configuration }) =>
  db && words.includes('--db.port') && configuration['dot-notation'] === false;

const hasTypedPositional = (program) =>
  program?.isPositional && program.isTyped && program.commands.length > 0;

function replacesDefault(program) {
  const { ownDefault, defaultOfCommand, commands } = program;
  const hasTwo = !!ownDefault && !!defaultOfCommand && commands.length > 0;
  return (
    hasTwo ||
    (!!(ownDefault ?? defaultOfCommand) && loadsOf(program).some(({ source }) => source === 'default'))
  );
}

/** Each way to put `replacement` in the place of one comma and its three digits, as in `00:19:24,500`. */
function rewritten(input, replacement) {
  if (Array.isArray(input)) {
    return input.flatMap((entry, at) => rewritten(entry, replacement).map((each) => input.with(at, each)));
  }
  const matches = typeof input === 'string' ? input.matchAll(/(?<=:\d\d:\d\d)[,\uff0c](\d{3})/g) : [];
  return Array.from(matches, ({ index, 1: digits }) =>
    [input.slice(0, index), replacement(digits), input.slice(index + 4)].join(''),
  );
}

/** Whether the earlier release takes the value with a dot for that comma, or has a duration read the digits. */
function mayHaveMilliseconds({ input, readBefore }) {
  // Only a duration takes `0d`. A member for any text would give it back.
  const isRead = (result, trace) => !result.code && !trace.test(shown(result));
  return (
    rewritten(input, (digits) => `.${digits}`).some((each) => isRead(readBefore(each), /:\d\d\./)) ||
    rewritten(input, (digits) => `,0d${digits}ms`)
      .map((each) => readBefore(each))
      // In a list, `0d500ms 30` may be one duration.
      .some((result) => isRead(result, /0d\d/) || result.code === 'ambiguous')
  );
}

/** The words on each side of the first `--`, if the second is a negative number. */
function aroundDashes({ words }) {
  const at = words.indexOf('--');
  return at > 0 && /^-\d/.test(words[at + 1]) ? [words[at - 1], words[at + 1]] : [];
}

/** Whether a positional gets a word, or a refusal wipes its value out, where the default is an instance of a class. */
function touchesInstance({ db, command, words }, before, now) {
  const hasWord = command?.includes('db.port') && words.length > 1;
  return (db === 'instance' || db === 'frozen') && (hasWord || before.result.code || now.result.code);
}

const COUNT_KEYS = ['l', 'log-level', 'logLevel'];
const hasCountValue = ({ level, words }) => level.isLost || words.some((word) => COUNT_VALUES.includes(word));
const hasCountType = ({ levelType }) => levelType === 'number' || levelType === 'boolean';
const hasFalseAfterCount = (line) => hasPair(line, /^-(l+|-log-level)$/, /^false$/);
const hasCountIn = (kind, { db, dbLevel }) => db === kind && !!dbLevel;
/** A count that has its value may be too high, and may then be refused before another option is. */
const isEitherTooHigh = (before, now, aspect) =>
  [before, now].some((each) => each[aspect].code === 'out-of-range');

const hasPair = ({ words }, first, second) =>
  words.some((word, at) => first.test(word) && second.test(words[at + 1] ?? ''));
const hasKeyword = ({ keyword, words }) => words.includes(keyword);
const hasLateWord = (line) =>
  line.isLate && (hasKeyword(line) || line.words.some((word) => JOINED.includes(word)));

/** A refused line may end before the middleware that declares `gain`, so the next has no placeholder for that. */
const mayDiffer = (line, before, now, aspect) =>
  aspect === 'result' || (line.isLate && JSON.stringify(before.next) === JSON.stringify(now.next));

/** For `--gain -1 --gain -1 --ids -- -1`, 1.4.0 gave the `missing` of `ids` to `gain`, which hid the fault of `gain`. */
function hasNumberTwice(line) {
  return line.words.indexOf(aroundDashes(line)[1]) < line.words.indexOf('--');
}

function losesNumber(line) {
  const passesNumbersOn = line.configuration['populate--'] || line.configuration['halt-at-non-option'];
  return VALUE_FLAGS.includes(aroundDashes(line)[0]) && !passesNumbersOn;
}

/**
 * `covers(subject, before, now, aspect)` tells whether the row speaks of this case, and `aspects` are what may then differ. An
 * entry has neither if no random program meets its case. `keysIn(line, aspect)` gives the only keys of a result that
 * the row changes, so that one line may meet several rows.
 * `brokenIn` is the first release that had the fault.
 * `types` lists the claims of earlier-types.spec.js that do not hold.
 */
export const CORRECTIONS = [
  {
    correctedIn: '1.6.0',
    row: "Under the hook, a `count` with a coercer beside `type: 'number'` or `type: 'boolean'`",
    keysIn: (line) => hasCountType(line) && COUNT_KEYS,
    aspects: ['result', 'next'],
    covers: ({ line }, before, now, aspect) =>
      line &&
      hasCountType(line) &&
      (isEitherTooHigh(before, now, aspect) ||
        (line.levelType === 'number' &&
          before[aspect].code === 'count' &&
          mayDiffer(line, before, now, aspect))),
  },
  {
    correctedIn: '1.6.0',
    row: 'Under the hook, `-v false` for a `count` with a coercer',
    keysIn: (line, aspect) => aspect === 'result' && hasFalseAfterCount(line) && COUNT_KEYS,
    aspects: ['result'],
    covers: ({ line }, before) => line && hasFalseAfterCount(line) && before.result.code === 'out-of-range',
  },
  {
    correctedIn: '1.6.0',
    brokenIn: '1.5.0',
    row: 'A `count` such as `log.level`, where the default of `log` is an instance of a class',
    // What these give now is held against the releases before it.
    keysIn: (line) => hasCountIn('instance', line) && ['db', 'db.level'],
    aspects: ['authorsDefault'],
    covers: ({ line }) => hasCountIn('instance', line),
  },
  {
    correctedIn: '1.6.0',
    brokenIn: '1.5.0',
    row: 'A flag such as `-@=8`, in a program that has the keyword `-`',
    aspects: ['result', 'next'],
    // What these give now is held against the releases before it.
    covers: ({ line }, ...rest) =>
      line?.keyword === '-' && line.words.some((word) => word.startsWith('-@')) && mayDiffer(line, ...rest),
  },
  {
    correctedIn: '1.6.0',
    row: '`--floor -inf` or `-t5s`, where middleware declares the coercer',
    keysIn: (line, aspect) =>
      aspect === 'result' && hasLateWord(line) && [...'maxnf2', 'max', 'inf', 'g.5', 'g2x'],
    aspects: ['result'],
    // A bad value is now refused before such a word is.
    covers: ({ line }, ...both) =>
      line && hasLateWord(line) && both.some(({ result }) => /must be joined/.test(result?.code)),
  },
  {
    correctedIn: '1.6.0',
    brokenIn: '1.5.0',
    row: 'With `requireValues`, `--coverage --coverage.lines 80`',
    aspects: ['result', 'next'],
    covers: ({ line, settings }, before, now, aspect) =>
      settings?.requireValues &&
      line?.words.includes('--db') &&
      before.result.code === 'missing' &&
      mayDiffer(line, before, now, aspect),
  },
  {
    correctedIn: '1.6.0',
    row: 'Under the hook on yargs 17, `--jobs 5 --jobs` with the default 1',
    aspects: ['result', 'next'],
    covers: ({ line, yargsVersion }, ...rest) =>
      yargsVersion !== '18' &&
      line?.gain.default === 1 &&
      line.words.filter((word) => /^-(g|-gain)/.test(word)).length > 1 &&
      hasPair(line, /^-(g|-gain)$/, /^(-|$)/) &&
      mayDiffer(line, ...rest),
  },
  {
    correctedIn: '1.6.0',
    row: 'Under the hook on yargs 17 with `combine-arrays`, `--ids 5` beside `ids: 1` in config',
  },
  {
    correctedIn: '1.5.0',
    brokenIn: '1.4.0',
    row: "A number behind `--` after another option's flag, or under `populate--` or `halt-at-non-option`",
    aspects: ['result', 'next', 'authorsDefault'],
    // What these give now is held against the releases before it.
    covers: ({ line }, before, now, aspect) =>
      before.result.code === 'missing' &&
      line &&
      // After a bare `--db`, each run of the parser adds to the author's default, and a refused line has fewer runs.
      (aspect === 'authorsDefault' ? line.words.includes('--db') : mayDiffer(line, before, now, aspect)) &&
      aroundDashes(line).length > 0 &&
      (!losesNumber(line) || (now.result.code && hasNumberTwice(line))),
  },
  {
    correctedIn: '1.5.0',
    row: 'A dotted positional or a refusal, where the default of the parent is an instance of a class',
    aspects: ['result', 'next', 'authorsDefault'],
    covers: ({ line }, before, now) =>
      line &&
      touchesInstance(line, before, now) &&
      // A bare `--db` gets the default itself, to which the parser then adds `--db.port 2`, as on bare yargs.
      (now.authorsDefault.instance.port === 5432 || line.words.includes('--db')),
  },
  {
    correctedIn: '1.5.0',
    row: 'A dotted key inside a default that is an instance of a class',
    aspects: ['result', 'next', 'authorsDefault'],
    covers: ({ way, line, stored: { instance, keys } = {} }, before, now, aspect) =>
      line
        ? line.db === 'instance' && line.dbLevel?.isMapped && aspect !== 'result' && before.next.code
        : way === 'the hook' &&
          instance?.isDefault &&
          instance.holdsValue &&
          keys.length > 2 &&
          !before.result.code &&
          !now.result.code,
  },
  {
    correctedIn: '1.5.0',
    row: 'Under the hook, a value for a `count` with a coercer, as in `--verbose=3`, `--no-verbose` or `APP_VERBOSE=0`',
    keysIn: (line) => [
      ...(hasCountValue(line) ? COUNT_KEYS : []),
      // With `dot-notation` off, the flat 0 used to win over the value in `db`.
      ...(line.dbLevel?.held && line.configuration['dot-notation'] === false ? ['db', 'db.level'] : []),
    ],
    aspects: ['result', 'next', 'authorsDefault'],
    covers: ({ line }, before, now, aspect) =>
      aspect === 'authorsDefault'
        ? line.dbLevel?.held && line.configuration['dot-notation'] === false
        : line &&
          ((hasCountValue(line) && isEitherTooHigh(before, now, aspect)) ||
            (hasCountIn('frozen', line) &&
              line.dbLevel.held === '2' &&
              /is read-only/.test(before[aspect].code))),
  },
  {
    correctedIn: '1.5.0',
    row: 'Under the hook, a `count` such as `log.level` that is left out',
    aspects: ['result', 'next', 'authorsDefault'],
    covers: ({ line }, before, now, aspect) =>
      aspect === 'authorsDefault'
        ? hasCountIn('plain', line) && shown(before[aspect]) === shown({ ...now[aspect], level: 0 })
        : line && hasCountIn('frozen', line) && /Cannot add property level/.test(before[aspect].code),
  },
  {
    correctedIn: '1.5.0',
    row: 'In `checkValues` and `checkEnv`, `true` for a `count` whose coercer has that keyword',
  },
  {
    correctedIn: '1.5.0',
    row: 'Under the hook, a keyword with a dash, as in `--floor -inf`',
    aspects: ['result', 'next'],
    covers: ({ line }, ...rest) => line && hasKeyword(line) && mayDiffer(line, ...rest),
  },
  {
    correctedIn: '1.5.0',
    row: 'Under the hook, `-t.5s` where `-t` has a coercer',
    aspects: ['result', 'next'],
    covers: ({ line }, ...rest) => line?.words.includes('-g.5') && mayDiffer(line, ...rest),
  },
  {
    correctedIn: '1.5.0',
    row: 'Arrays that hold each other, as the aliases of YAML make them, or that are very deep above a dotted key',
  },
  {
    correctedIn: '1.4.0',
    brokenIn: '1.3.0',
    row: 'A clock before three digits that cannot be its milliseconds, as in `00:01:30,720p`',
    aspects: ['result', 'calls'],
    // What these give now is held against the releases before it.
    covers: ({ input }, before) => before.result.code === 'ambiguous' && rewritten(input, String).length > 0,
  },
  {
    correctedIn: '1.4.0',
    brokenIn: '1.3.0',
    row: 'In `checkValues`, a key such as `_max-wait`',
    aspects: ['result', 'calls'],
    covers: ({ way, stored }) => way === 'checkValues' && stored.stranger?.some((key) => /^_|_$/.test(key)),
  },
  {
    correctedIn: '1.4.0',
    brokenIn: '1.3.0',
    row: "In `checkValues`, an instance of a class that holds no option's value",
    aspects: ['result', 'reads'],
    covers: ({ way, stored }, _before, now) =>
      way === 'checkValues' && stored.instance?.holdsValue === false && now.reads === 0,
  },
  {
    correctedIn: '1.4.0',
    row: 'Under the hook, a value behind `--`, as in `--gain -- -14`',
    aspects: ['result'],
    // In place of yargs' own "Not enough arguments", another option's refusal may come first.
    covers: ({ line }, before, now) =>
      line &&
      losesNumber(line) &&
      (now.result.code === 'missing' || (now.result.code && /^Not enough/.test(before.result.code))),
  },
  { correctedIn: '1.4.0', row: 'In `checkEnv`, a name both with and without a byte-order mark' },
  {
    correctedIn: '1.4.0',
    row: 'A value to convert for a dotted key, in a default that is a frozen instance of a class',
    keysIn: (line) => hasCountIn('frozen', line) && line.dbLevel.held === '2' && ['db'],
    aspects: ['result', 'calls', 'next'],
    covers: ({ line, stored: { instance } = {} }, _before, now, aspect) =>
      line
        ? hasCountIn('frozen', line) && /is read-only/.test(now[aspect].code)
        : instance?.kind === 'frozen' && instance.isDefault && instance.holdsValue,
  },
  {
    correctedIn: '1.3.0',
    brokenIn: '1.2.0',
    row: 'A dotted key that is there both flat and nested',
    keysIn: (line) => hasFlatPort(line) && ['db', 'db.port'],
    aspects: [...ALL, 'authorsDefault'],
    covers: ({ way, program, line }, _before, _now, aspect) =>
      line
        ? aspect === 'authorsDefault' && hasFlatPort(line)
        : way !== 'bare' && program && isFlatAndNested(program),
  },
  {
    correctedIn: '1.3.0',
    brokenIn: '1.2.0',
    row: 'Help for a default that is replaced after `numericOptions`, without the hook',
    aspects: ['defaultInHelp'],
    covers: ({ way, program }) =>
      way === 'numericOptions' &&
      ['milliseconds', 'bytes'].includes(program.kind) &&
      replacesDefault(program),
  },
  {
    correctedIn: '1.3.0',
    brokenIn: '1.2.0',
    row: 'Under the hook, a bad value beside a config file',
    aspects: ['reads'],
    covers: ({ way }, before, now) => way === 'the hook' && now.result.code && now.reads < before.reads,
  },
  {
    correctedIn: '1.3.0',
    row: 'Under the hook, a positional with a dotted name whose coercer middleware declares',
    aspects: ['result', 'calls'],
    covers: ({ way, program, line }) =>
      line
        ? line.isLate && line.command?.includes('db.port')
        : way === 'the hook' &&
          hasTypedPositional(program) &&
          program.key.includes('.') &&
          isDeclaredLate(program),
  },
  {
    correctedIn: '1.3.0',
    row: 'Under the hook and `set-placeholder-key`, `-z 3 -z 12` for the alias of an option with `global: false`',
  },
  {
    correctedIn: '1.3.0',
    row: 'A subtitle time such as `00:19:24,500`, in a list, tuple or range of durations',
    aspects: ['result', 'calls'],
    covers: (subject, _before, now) => now.result.code === 'ambiguous' && mayHaveMilliseconds(subject),
  },
  {
    correctedIn: '1.3.0',
    row: 'In `checkValues`, a value that is not among the `choices`',
    aspects: ['result', 'calls'],
    covers: ({ way, stored }, _before, now) =>
      way === 'checkValues' && stored.options[stored.key].choices && now.result.code === 'out-of-range',
  },
  {
    correctedIn: '1.3.0',
    row: 'In `checkValues`, a key such as `retry-5xx` for the option `retry5xx`',
    aspects: ['result', 'calls', 'reads'],
    covers: ({ way, stored }) => way === 'checkValues' && stored.keys.join('.').endsWith('retry-5xx'),
  },
  { correctedIn: '1.3.0', row: '`checkValues` with a yargs instance in place of the options' },
  {
    correctedIn: '1.3.0',
    row: 'An object of your own with the type `NumberCoercer`',
    types: ["an old NumberCoercer fits today's type"],
  },
  {
    correctedIn: '1.3.0',
    row: 'Help for the default of any duration or size, under `numericOptions` without the hook',
  },
  {
    correctedIn: '1.2.0',
    row: 'Under the hook, a typed positional when middleware parses again',
    aspects: ALL,
    covers: ({ way, program }) =>
      way === 'the hook' &&
      hasTypedPositional(program) &&
      program.stages.some(({ uses }) => uses !== 'no parse'),
  },
  {
    correctedIn: '1.2.0',
    row: '`null` from config or a default, for a `oneOf` with a keyword that gives `null`',
    aspects: ['result', 'calls'],
    covers: ({ program, stored }, before, now) =>
      (program?.kind === 'keyword' || stored?.keywords?.nil === null) &&
      (withoutNull(now.result) === withoutNull(before.result) ||
        /Given: null, Choices/.test(now.result.code)),
  },
  { correctedIn: '1.2.0', row: 'A plug-in with its own copy of 1.0.0' },
  { correctedIn: '1.2.0', row: 'An async `map` on a dotted key, under `numericOptions`' },
  {
    correctedIn: '1.2.0',
    row: 'Under the hook, a key such as `my-db.max-wait` with the keyword `true`, given as `my-db.maxWait`',
    aspects: ['result', 'calls'],
    // The same fault dropped an object that stood under a dotted key with another name.
    covers: ({ way, stored }) =>
      way === 'the hook' &&
      stored?.keywords?.true &&
      (/^(my-db.maxWait|myDb.max-wait)$/.test(stored.keys.join('.')) ||
        (stored.key.includes('.') && shown(stored.values).includes('{ a: 1 }'))),
  },
];
