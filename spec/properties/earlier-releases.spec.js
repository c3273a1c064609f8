// What worked with an earlier release works the same today. The oracle is that release's own package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as today from 'yargs-numeric';
import { root } from '../support/node.js';
import { holdsFor, holdsForAsync, holdsForPicks, picker } from '../support/property.js';
import { releases } from '../support/releases.js';
import { quiet, versions } from '../support/yargs.js';
import { anyInput, coercersOf } from './arbitraries.js';
import { CORRECTIONS } from './corrections.js';
import { KINDS, programs, start } from './programs.js';
import { randomCase } from './stored-values.js';
import { calls, plain } from './trees.js';

const isBefore = (a, b) => a.localeCompare(b, 'en', { numeric: true }) < 0;
const FIRST = '1.1.0';
const earlier = releases.filter(([version]) => !isBefore(version, FIRST));
const WAYS = ['the hook', 'the hook', 'numericOptions', 'bare'];

// Without the hook, yargs keeps only the message of an error. So the code is noted when the error is made.
let latestCode;
for (const { NumericError } of [today, ...earlier.map(([, numeric]) => numeric)]) {
  Object.defineProperty(NumericError.prototype, 'code', {
    set(value) {
      latestCode = value;
      Object.defineProperty(this, 'code', { value });
    },
  });
}

const refusalFor = (error) => ({
  code: /^Invalid value[ :]/.test(error.message) ? latestCode : error.message,
});

/** A value with its sequences written out, and without the name of the script. */
function comparable(value) {
  if (value?.constructor !== Object) return Array.isArray(value) ? value.map(comparable) : plain(value);
  const entries = Object.entries(value).filter(([key]) => key !== '$0');
  return Object.fromEntries(entries.map(([key, entry]) => [key, comparable(entry)]));
}

function resultOf(action) {
  try {
    return { value: comparable(action()) };
  } catch (error) {
    return refusalFor(error);
  }
}

/** What `make` gives, or `undefined` if the release did not have that feature yet. */
function ifPossible(make) {
  try {
    return make();
  } catch (error) {
    if (!/the item|unknown setting|must be of type/.test(error.message)) throw error;
    return undefined;
  }
}

/** `before` and `now` are what `subject` led to, by aspect. Each aspect must agree, unless a correction covers it. */
function expectAgreement(version, subject, before, now) {
  const made = CORRECTIONS.filter(
    ({ brokenIn = FIRST, correctedIn }) => !isBefore(version, brokenIn) && isBefore(version, correctedIn),
  );
  for (const aspect of Object.keys(now).filter((each) => !isDeepStrictEqual(before[each], now[each]))) {
    if (made.some(({ aspects, covers }) => aspects?.includes(aspect) && covers(subject, before, now))) {
      continue;
    }
    const title = `${aspect}, against ${version}: ${inspect(subject, { depth: 5, breakLength: Infinity })}`;
    expect(now[aspect], title).toStrictEqual(before[aspect]);
  }
}

test('the corrections are the rows of the changelog', () => {
  const sections = readFileSync(join(root, 'CHANGELOG.md'), 'utf8').split(/^## /m).slice(1);
  const rows = sections.flatMap((section) => {
    const [version] = section.split('\n');
    const cells = section.match(/(?<=^\| )(?!Case |-).*?(?= +\|)/gm) ?? [];
    return isBefore(FIRST, version)
      ? cells.map((cell) => [version, cell.replace(/\[(.*?)\]\(.*?\)/g, '$1')])
      : [];
  });
  expect(CORRECTIONS.map(({ correctedIn, row }) => [correctedIn, row])).toEqual(rows);
});

async function outcomeOf(numeric, { way, yargs, program }) {
  const counts = { calls: 0, reads: 0 };
  const { make } = KINDS[program.kind];
  const { cli, parse } = start(
    { ...program, isPrepared: way === 'the hook' ? program.isPrepared : way === 'numericOptions' },
    {
      numeric,
      yargs: way === 'the hook' ? numeric.withNegativeNumbers(yargs) : yargs,
      coerce: make(numeric, (convert) => (value) => (counts.calls++, convert(value))),
      onRead: () => counts.reads++,
    },
  );
  const result = await parse().then((argv) => ({ value: comparable(argv) }), refusalFor);
  const outcome = { result, ...counts };

  // Help may say 90000 or 1m30s, as long as it stands for the same value.
  const help = await cli.getHelp().catch(() => '');
  const shown = help.match(/(?<=wait.*\[default: ).*(?=\]$)/gm) ?? [];
  const read = make(today, (convert) => convert);
  const standsFor = (text) => read(/^["[]/.test(text) ? JSON.parse(text) : text);
  return { ...outcome, defaultInHelp: shown.map((text) => resultOf(() => standsFor(text))) };
}

test('a program gives the same values, refusals, calls and default in help', async () => {
  const seen = new Set();
  const subjects = fc.record({
    way: fc.constantFrom(...WAYS),
    yargsVersion: fc.constantFrom(...versions.map(([version]) => version)),
    program: programs({ isOrderly: false }),
  });
  await holdsForAsync(5000, fc.noBias(subjects), async (subject) => {
    const parts = { ...subject, yargs: new Map(versions).get(subject.yargsVersion) };
    const now = await outcomeOf(today, parts);
    const { make } = KINDS[subject.program.kind];
    for (const [version, numeric] of earlier.filter(([, each]) =>
      ifPossible(() => make(each, () => String)),
    )) {
      expectAgreement(version, subject, await outcomeOf(numeric, parts), now);
    }
    const { result, calls, reads, defaultInHelp } = now;
    const facts = {
      ...result,
      isRefused: result.code === 'syntax',
      calls,
      reads,
      help: defaultInHelp[0]?.value,
    };
    for (const fact of ['value', 'isRefused', 'calls', 'reads', 'help']) {
      if (facts[fact]) seen.add(`${subject.way}: ${fact}`);
    }
  });
  // Each way has had each thing to compare.
  expect(seen.size).toBe(15);
});

test('a stored value gives the same, as config and in checkValues', () => {
  holdsForPicks(3000, (pick, seed) => {
    const way = pick([...WAYS, 'checkValues', 'checkValues']);
    const [yargsVersion, yargs] = pick(versions);
    function outcomeWith(numeric) {
      const made = ifPossible(() => randomCase(picker((seed % 1e9) + 1), numeric));
      if (!made || (way === 'checkValues' && !numeric.checkValues)) return undefined;
      const { options, values } = made;
      const factory = way === 'the hook' ? numeric.withNegativeNumbers(yargs) : yargs;
      const declared = way === 'numericOptions' ? numeric.numericOptions(options) : options;
      calls.length = 0;
      const result = resultOf(() =>
        way === 'checkValues'
          ? numeric.checkValues(options, values)
          : quiet(factory([])).options(declared).config(values).parseSync(),
      );
      // After a refusal, a `map` may be called again to test a suggestion.
      return { made, outcome: { result, calls: result.code ? undefined : calls.length } };
    }
    const { made, outcome } = outcomeWith(today);
    for (const [version, numeric] of earlier) {
      const before = outcomeWith(numeric)?.outcome;
      if (before) expectAgreement(version, { way, yargsVersion, stored: made }, before, outcome);
    }
  });
});

test('a coercer gives the same value or code for any input, and has the same description', () => {
  const coercersIn = (numeric) => coercersOf(numeric).map(([make]) => ifPossible(make));
  const [ours, theirs] = [
    coercersIn(today),
    earlier.map(([version, numeric]) => [version, coercersIn(numeric)]),
  ];
  holdsFor(15_000, fc.nat(ours.length - 1), anyInput, (index, input) => {
    const outcomeWith = (coercer) => ({
      result: resultOf(() => coercer(input)),
      description: coercer.description,
    });
    const now = outcomeWith(ours[index]);
    for (const [version, coercers] of theirs.filter(([, all]) => all[index])) {
      expectAgreement(version, { coercer: now.description, input }, outcomeWith(coercers[index]), now);
    }
  });
});
