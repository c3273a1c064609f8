// Calls yargs-parser. Words are marked just before it and restored just after, so no other code meets a marker.
import type { PrivateMarker } from '../argv/marking.js';
import { restoreWith } from '../argv/restore-argv.js';
import type { Args, PositionFinder } from '../argv/words.js';
import type { Parser, ParseResult, YargsOptions } from './yargs-internals.js';

export type MarkingParser = (args: Args, options: YargsOptions, positionIn: PositionFinder) => ParseResult;

export function markingParser(parser: Parser, marker: PrivateMarker): MarkingParser {
  return (args, options, positionIn) => {
    const result = parser.detailed(marker.mark(args, positionIn), options);
    if (!marker.isUsed) return result;
    restoreWith(marker.unmark, result.argv, options, true);
    const message = result.error && marker.unmark(result.error.message);
    if (message && message !== result.error?.message) result.error = new Error(message);
    return result;
  };
}
