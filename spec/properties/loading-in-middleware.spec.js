// Programs that load config, variables or defaults in middleware, and then parse again. A coerce function changes what
// a value becomes, never which value it is. So the oracle is the same program on bare yargs, with no coerce function.
// A second parse there loses a typed positional, so for the oracle that word is typed as an option.
import { describe, expect, test } from 'vitest';
import * as numeric from 'yargs-numeric';
import { holdsForAsync } from '../support/property.js';
import { versions } from '../support/yargs.js';
import { isDeclaredLate, KINDS, merges, programs, start } from './programs.js';

const hasSource = (loads, ...wanted) => loads.some(({ source }) => wanted.includes(source));

/** Leaves out the programs for which the law cannot hold. */
function isCovered(setUp) {
  const { kind, key, declared, commands, isPositional, isTyped, stages, beforeNextParse } = setUp;
  // yargs runs no function of the author's for a dotted key.
  if (KINDS[kind].isOwn && key.includes('.')) return false;
  if (isPositional && commands.length === 0) return false;
  if (declared === 'in the builder' && commands.length === 0) return false;
  // Nothing shows whether middleware has left a 1 alone, or has put the result 1 in its place.
  if (KINDS[kind].resultsLookLikeInput && stages.some(({ uses }) => uses === 'peek')) return false;
  if (declared === 'in a stage') {
    // yargs does not run a function that comes late, and forgets a command's options when a parse ends.
    if (KINDS[kind].isOwn || (commands.length > 0 && beforeNextParse)) return false;
    // A positional that has no coercer yet is lost, as on bare yargs.
    const isParsedFirst = !stages[0].isEarly && stages.some((each) => each.isEarly && merges(each));
    if (isPositional && isTyped && isParsedFirst) return false;
    // For an option that it does not know yet, yargs may prefer config to a variable. A late coercer does not.
    const earlier = stages[0].isEarly ? [] : stages.filter(({ isEarly }) => isEarly);
    const loads = [...setUp.atStart, ...setUp.afterDeclaring, ...earlier.flatMap((each) => each.loads)];
    if (hasSource(loads, 'variable') && hasSource(loads, 'config', 'file')) return false;
  }
  // A late coercer reads the line again, and sees a variable or a file that has been loaded since.
  return (
    !isDeclaredLate(setUp) ||
    stages.every(merges) ||
    !stages.some(({ loads }) => hasSource(loads, 'variable', 'file'))
  );
}

describe.each(versions)('on yargs %s', (_version, yargs) => {
  test('a program gets the conversion, made once, of what it gets with no coerce function', async () => {
    await holdsForAsync(3000, programs({ isOrderly: true }).filter(isCovered), async (setUp) => {
      const make = () => KINDS[setUp.kind].make(numeric, (convert) => convert);
      async function valueWith(parts) {
        const argv = await start(setUp, parts).parse();
        return setUp.key.split('.').reduce((group, step) => group?.[step], argv);
      }
      const raw = await valueWith({ yargs });
      const converted = await valueWith({ yargs: numeric.withNegativeNumbers(yargs), coerce: make() });
      expect(converted).toEqual(raw === undefined ? undefined : make()(raw));
    });
  });
});
