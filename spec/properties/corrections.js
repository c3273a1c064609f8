// The only ways in which today's code may differ from the last release: one entry for each row of the changelog.
import { JOINED } from './lines.js';

const hasLateWord = ({ isLate, keyword, words }) =>
  isLate && words.some((word) => word === keyword || JOINED.includes(word));

/**
 * `covers(subject, before, now, aspect)` tells whether the row speaks of this case, and `aspects` are what may then
 * differ. An entry has neither if no random program meets its case.
 */
export const CORRECTIONS = [
  {
    row: 'A default that is an instance of a class, and holds the value of a dotted key',
    aspects: ['result', 'next', 'authorsDefault', 'reads', 'calls'],
    covers: ({ line, stored }) =>
      line
        ? line.db === 'instance' || line.db === 'frozen'
        : stored?.instance?.isDefault && stored.instance.holdsValue,
  },
  {
    row: '`--floor -inf` or `-t5s`, where middleware declares the coercer',
    aspects: ['result', 'next'],
    covers: ({ line }, _before, now) => line && hasLateWord(line) && /must be joined/.test(now.result.code),
  },
  {
    row: 'Two whole tuples where one is wanted, as in `["1x2", "3x4"]`',
    aspects: ['result'],
    covers: ({ stored, input }, before, now) =>
      (stored || input) && before.result.code && now.result.code === 'count',
  },
];
