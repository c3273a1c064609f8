import yargs from 'yargs';
import { withNegativeNumbers } from 'yargs-numeric';

/** What the help says of an option `x`, less yargs' own labels such as `[number]`. */
export function helpFor(x) {
  let help;
  const cli = withNegativeNumbers(yargs)([]).options({ x }).locale('en').wrap(null);
  cli.showHelp((text) => (help = text));
  return /^ +-x +(.*?)( {2,}\[.*)?$/m.exec(help)[1];
}
