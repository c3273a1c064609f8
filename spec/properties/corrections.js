// The only ways in which today's code may differ from the last release. Each is a row of the changelog.
import { isDeepStrictEqual } from 'node:util';
import { lastRelease } from '../support/last-release.js';
import { JOINED } from './lines.js';
import { isDeclaredLate, KINDS, valuesUnder } from './programs.js';
import { COERCERS, FLAGS } from './usages.js';

const hasLateWord = ({ isLate, keyword, words }) =>
  isLate && words.some((word) => word === keyword || JOINED.includes(word));

/** Whether the last release takes the words for one value: in one text, or as the parts of one. */
function readsAsOne(kind, value, word) {
  const coercer = COERCERS[kind](lastRelease);
  return [`${value} ${word}`, [value, word], ...(word === '000' ? [value + word] : [])].some((input) => {
    try {
      return coercer(input) !== undefined;
    } catch ({ code }) {
      return code === 'ambiguous' || (code === 'out-of-range' && /^(000|[a-z]+)$/.test(word));
    }
  });
}

/** The word that the message names must be spare: just after the value, before any `--`, and needed by nothing. */
function isStray({ usage, parseBefore }, before, { message }) {
  const [, key, value, word] = /^Invalid value for (\w+): "(\S+) (\S+)" is two words/.exec(message) ?? [];
  const { words, configuration, kinds } = usage;
  if (!key || configuration['halt-at-non-option'] || kinds[key] === 'texts') return false;
  const isSpare = (each, at) =>
    each === word &&
    words[at - 1]?.endsWith(value) &&
    !(words[at - 1].includes('=') && /^\d+$/.test(word)) &&
    // Without a word before its name, the line may reach a command.
    (at < words.indexOf('go') ||
      !/^Not enough non-option/.test(before.value && parseBefore(words.toSpliced(at, 1)).code));
  return words.some(isSpare) && readsAsOne(kinds[key], value, word);
}

function spansTwoUses({ words, kinds }, { message }) {
  const [, key] =
    /^Invalid value for (\w+): (it was given \d times|.* only part of an item)/.exec(message) ?? [];
  const isUse = (word) => FLAGS[key].includes(word.replace(/=.*/, '').replace(/^-q?(\w).*/, '-$1'));
  return /range|pair/.test(kinds[key]) && words.filter(isUse).length > 1;
}

const parsesAgainForLate = (program) =>
  isDeclaredLate(program) && program.stages.some(({ uses }) => uses !== 'no parse');

/** The option must now have the value that it would have with no coerce function, converted once. */
function keepsResult({ program: { kind, key, stages }, onBareYargs }, { value }) {
  // Nothing shows whether middleware has left a 1 alone, or has put the result 1 in its place.
  if (KINDS[kind].resultsLookLikeInput && stages.some(({ uses }) => uses === 'peek')) return true;
  return valuesUnder(key, value).some((each) => onBareYargs.some((bare) => isDeepStrictEqual(each, bare)));
}

/** A number with no unit, and then one with a unit or a colon. */
const PLAIN_BEFORE_UNIT = /(^|[^\w:]|x)\d[\d.]*(e-?\d+|x1f)?([^\p{L}\d:]|x)+\d[\d.]*\s*[\p{L}:]/u;
const textOf = (input) => JSON.stringify(input, (_, value) => (typeof value === 'bigint' ? 1 : value));
const valueIn = ({ values, keys }) => keys.reduce((group, key) => group?.[key], values);

/** `covers(subject, before, now)` tells whether the row speaks of this case, and `aspects` are what may then differ. */
export const CORRECTIONS = [
  {
    row: '`--timeout 5 minutes`, `--ports 80 443`',
    aspects: ['result'],
    covers: (subject, before, now) => subject.usage && isStray(subject, before.result, now.result),
  },
  {
    row: '`4,8,16g` or `30 1m`, for sizes or durations',
    aspects: ['result', 'calls'],
    covers: ({ input, stored }, _before, { result }) =>
      /has no unit, but /.test(result.message) &&
      PLAIN_BEFORE_UNIT.test(
        textOf(input ?? stored?.values)
          ?.replace(/\\(u....|.)/g, ' ')
          .normalize('NFKC'),
      ),
  },
  {
    row: '`-p 80 -p 443` for a tuple or range',
    aspects: ['result'],
    covers: ({ usage }, _before, now) => usage && spansTwoUses(usage, now.result),
  },
  {
    row: 'A number in config, under `requireUnit`',
    aspects: ['result', 'calls'],
    covers: ({ stored }, _before, { result }) =>
      /clock/.test(stored?.code) &&
      [valueIn(stored)].flat(2).some((entry) => typeof entry === 'number') &&
      result.code === 'ambiguous',
  },
  {
    row: 'An empty object or a `Date` in config',
    aspects: ['result', 'calls', 'reads'],
    covers: ({ way, stored }) =>
      way !== 'bare' && stored?.instance?.key === stored?.key && stored?.instance?.isDefault === false,
  },
  {
    row: '`choices` on a dotted key',
    aspects: ['result', 'calls'],
    covers: ({ stored }, _before, { result }) =>
      stored?.key.includes('.') &&
      stored.options[stored.key].choices &&
      /not among the choices/.test(result.message),
  },
  {
    row: '`--no-audio` or `audio: false`, beside `audio.gain`',
    aspects: ['result'],
    covers: ({ line }, _before, { result }) =>
      line?.words.includes('--db') && !line.db && /for db: it is a group/.test(result.message),
  },
  {
    row: 'An instance of a class that holds the value of a dotted key',
    aspects: ['result', 'next', 'authorsDefault', 'reads', 'calls'],
    covers: ({ line, stored, way, settings }) =>
      line
        ? line.db === 'instance' || line.db === 'frozen'
        : stored?.key.startsWith(`${stored.instance?.key}.`) &&
          (way === 'checkValues' ? settings.allNames : way !== 'bare' && stored.instance.isDefault),
  },
  {
    row: '`--floor -inf` or `-t5s`, where middleware declares the coercer',
    aspects: ['result', 'next'],
    covers: ({ line }, _before, now) => line && hasLateWord(line) && /must be joined/.test(now.result.code),
  },
  {
    row: 'A late coercer, after a second parse',
    aspects: ['result', 'calls', 'reads', 'defaultInHelp'],
    covers: (subject, before, now, aspect) =>
      subject.way === 'the hook' &&
      subject.program &&
      parsesAgainForLate(subject.program) &&
      (keepsResult(subject, now.result) || (aspect === 'calls' && now.calls < before.calls)),
  },
  {
    row: 'Two whole tuples where one is wanted, as in `["1x2", "3x4"]`',
    aspects: ['result'],
    covers: ({ stored, input, usage }, before, now) =>
      (stored || input || usage) &&
      before.result.code &&
      /values were given instead of 1/.test(now.result.message),
  },
];
