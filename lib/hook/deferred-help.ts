// After every handler, yargs writes the command's help and keeps it, in case it is asked for. It hardly ever is, and
// laying out 60 options takes longer than all the rest of a parse. So yargs still gathers the rows, at the same moment
// as ever, but they are laid out only when someone reads them.
import { wrap, type Yargs } from './yargs-internals.js';

/** What yargs keeps in the meantime. */
const STAND_IN = '\0';

export function deferHelpLayout({ usage, commands: { shim } }: Yargs): void {
  const cacheHelp = usage.cacheHelpMessage.bind(usage);
  const hasCachedHelp = usage.hasCachedHelpMessage.bind(usage);
  let waiting: (() => string) | undefined;

  /** Has yargs keep the real help instead, unless it has dropped the stand-in for a new parse. */
  function finishLayout(): void {
    const [layOut, { help }] = [waiting, usage];
    waiting = undefined;
    if (!layOut || !hasCachedHelp()) return;
    const text = help().replace(STAND_IN, layOut).trimEnd();
    usage.help = () => text;
    cacheHelp();
    usage.help = help;
  }

  // A yargs that gets its layout from elsewhere never calls this `cliui`, and so writes its help at once.
  usage.cacheHelpMessage = () => {
    const { cliui } = shim;
    shim.cliui = (settings) => {
      const layout = cliui(settings);
      wrap(layout, 'toString', (layOut) => () => {
        waiting = layOut;
        return STAND_IN;
      });
      return layout;
    };
    try {
      cacheHelp();
    } finally {
      shim.cliui = cliui;
    }
  };
  wrap(usage, 'help', (help) => () => {
    finishLayout();
    return help();
  });
  usage.hasCachedHelpMessage = () => {
    finishLayout();
    return hasCachedHelp();
  };
}
