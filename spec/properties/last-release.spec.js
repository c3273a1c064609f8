// What worked with the last release works the same today. The oracle is that release's own package.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as today from 'yargs-numeric';
import { holdsFor, holdsForAsync, holdsForPicks, picker } from '../support/property.js';
import { lastRelease } from '../support/last-release.js';
import { quiet, versions } from '../support/yargs.js';
import { anyInput, coercersOf } from './arbitraries.js';
import { comparable, expectAgreement, refusalFor, resultOf } from './comparison.js';
import { CORRECTIONS } from './corrections.js';
import { programFor, randomLine } from './lines.js';
import { KINDS, programs, start, valuesUnder } from './programs.js';
import { randomCase, randomFile } from './stored-values.js';
import { parseUsage, randomUsage } from './usages.js';
import { calls, CLOCK_KINDS, KINDS as LEAF_KINDS, randomTree } from './trees.js';

const WAYS = ['the hook', 'the hook', 'bare'];

/** The last release must be asked to refuse a bare flag. */
const settingsFor = (numeric, settings) =>
  numeric === today ? settings : { requireValues: true, ...settings };

async function outcomeOf(numeric, { way, yargs, program }) {
  const counts = { calls: 0, reads: 0 };
  const { make } = KINDS[program.kind];
  const { cli, parse } = start(program, {
    yargs: way === 'the hook' ? numeric.withNegativeNumbers(yargs) : yargs,
    coerce: make(numeric, (convert) => (value) => (counts.calls++, convert(value))),
    onRead: () => counts.reads++,
  });
  const result = await parse().then((argv) => ({ value: comparable(argv) }), refusalFor);
  const outcome = { result, ...counts };

  // Help may say 90000 or 1m30s, as long as it stands for the same value.
  const help = await cli.getHelp().catch(() => '');
  const shown = help.match(/(?<=wait.*\[default: ).*(?=\]$)/gm) ?? [];
  const read = make(today, (convert) => convert);
  const standsFor = (text) => read(/^["[]/.test(text) ? JSON.parse(text) : text);
  return { ...outcome, defaultInHelp: shown.map((text) => resultOf(() => standsFor(text))) };
}

/** What the program gets with no coerce function, converted once. */
async function valuesOnBareYargs({ yargs, program }) {
  // With no command, a positional word is no value of the option.
  const isTyped = program.isTyped && !(program.isPositional && program.commands.length === 0);
  const argv = await start({ ...program, isTyped }, { yargs })
    .parse()
    .catch(() => ({}));
  const convert = KINDS[program.kind].make(today, (own) => own);
  return valuesUnder(program.key, argv).map((raw) => resultOf(() => convert(raw)).value);
}

test('a program gives the same values, refusals, calls and default in help', async () => {
  const seen = new Set();
  const subjects = fc.record({
    way: fc.constantFrom(...WAYS),
    yargsVersion: fc.constantFrom(...versions.map(([version]) => version)),
    program: programs({ isOrderly: false }),
  });
  await holdsForAsync(3000, fc.noBias(subjects), async (subject) => {
    const parts = { ...subject, yargs: new Map(versions).get(subject.yargsVersion) };
    const now = await outcomeOf(today, parts);
    const before = await outcomeOf(lastRelease, parts);
    const onBareYargs = isDeepStrictEqual(before, now) ? [] : await valuesOnBareYargs(parts);
    expectAgreement({ ...subject, onBareYargs }, before, now);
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
  expect(seen.size).toBe(10);
});

test("so does a rare program, in which a late coercer meets an earlier one's result", async () => {
  const program = {
    kind: 'mapped',
    key: 'db.wait',
    lacksDotNotation: true,
    declared: 'first',
    commands: [],
    atStart: [{ source: 'config', n: 4, isNested: true }],
    afterDeclaring: [{ source: 'default', n: 1 }],
    stages: [
      { loads: [{ source: 'default', isBad: true }], uses: 'return' },
      { sets: { n: 1 }, loads: [{ source: 'config', n: 4 }], uses: 'return' },
      { declares: true, sets: { n: 1 }, loads: [], uses: 'return' },
    ],
  };
  const parts = { way: 'the hook', yargs: new Map(versions).get('18'), program };
  expect(await outcomeOf(today, parts)).toEqual(await outcomeOf(lastRelease, parts));
});

test("so does a line with repeated numbers, the next line, and the author's default after both", () => {
  const seen = new Set();
  holdsForPicks(1500, (pick) => {
    const [yargsVersion, yargs] = pick(versions);
    const line = randomLine(pick);
    const settings = pick([{}, { requireValues: false }]);
    function outcomeWith(numeric) {
      const { parse, db } = programFor(line, numeric, yargs, settingsFor(numeric, settings));
      const [result, next] = [line.words, [line.command ? 'go' : '-v']].map((words) =>
        resultOf(() => parse(words)),
      );
      return { result, next, authorsDefault: comparable(db) };
    }
    const now = outcomeWith(today);
    expectAgreement({ way: 'the hook', yargsVersion, settings, line }, outcomeWith(lastRelease), now);
    seen.add(now.result.code ?? 'accepted');
  });
  expect([...seen]).toEqual(expect.arrayContaining(['accepted', 'missing', 'count', 'out-of-range']));
});

test('so does a line with positional words, in a command of any usage', () => {
  const seen = new Set();
  holdsForPicks(6000, (pick) => {
    const [yargsVersion, yargs] = pick(versions);
    const usage = randomUsage(pick);
    const parserOf = (numeric) => (words) =>
      resultOf(() => parseUsage(usage, words, numeric, yargs, settingsFor(numeric, {})));
    const [before, now] = [lastRelease, today].map((numeric) => parserOf(numeric)(usage.words));
    const subject = { yargsVersion, usage, parseBefore: parserOf(lastRelease) };
    expectAgreement(subject, { result: before }, { result: now });
    if (before.value) seen.add(now.code ?? 'accepted');
  });
  expect([...seen].sort()).toEqual(['accepted', 'ambiguous', 'count']);
});

/** `make` is `randomCase` or `randomFile`. */
function compareStored(make, pick, seed) {
  const way = pick([...WAYS, 'checkValues', 'checkValues', 'checkValues']);
  const [yargsVersion, yargs] = pick(versions);
  const settings = { allNames: pick([true, false]) };
  function outcomeWith(numeric) {
    const stored = make(picker((seed % 1e9) + 1), numeric);
    const { options, values, counts } = stored;
    const factory = way === 'the hook' ? numeric.withNegativeNumbers(yargs) : yargs;
    calls.length = 0;
    const result = resultOf(() =>
      way === 'checkValues'
        ? numeric.checkValues(options, values, settings)
        : quiet(factory([])).options(options).config(values).parseSync(),
    );
    // After a refusal, a `map` may be called again to test a suggestion.
    return { stored, outcome: { result, calls: result.code ? undefined : calls.length, ...counts } };
  }
  const before = outcomeWith(lastRelease).outcome;
  const { stored, outcome } = outcomeWith(today);
  expectAgreement({ way, yargsVersion, settings, stored }, before, outcome);
}

test('a stored value gives the same, as config and in checkValues', () => {
  holdsForPicks(2500, (pick, seed) => compareStored(randomCase, pick, seed));
});

test("so does a file with other keys, and with instances of the author's classes", () => {
  holdsForPicks(2500, (pick, seed) => compareStored(randomFile, pick, seed));
});

/** `ours` and `theirs` are one coercer, as today's code and the release make it. */
function compareCoercers(code, ours, theirs, input) {
  function outcomeWith(coercer) {
    calls.length = 0;
    const result = resultOf(() => coercer(input));
    return { result, calls: result.code ? undefined : calls.length };
  }
  const now = outcomeWith(ours);
  expectAgreement({ code, input }, outcomeWith(theirs), now);
  return now.result;
}

test('a coercer gives the same value or code for any input', () => {
  const [ours, theirs] = [today, lastRelease].map((numeric) => coercersOf(numeric).map(([make]) => make()));
  holdsFor(12_000, fc.noBias(fc.nat(ours.length - 1)), anyInput, (index, input) => {
    compareCoercers(ours[index].description, ours[index], theirs[index], input);
  });
});

test('so does a tree of coercers, in which a clock may stand before any other member', () => {
  const seen = new Set();
  holdsForPicks(5000, (pick, seed) => {
    const others = pick([LEAF_KINDS, CLOCK_KINDS, CLOCK_KINDS]);
    const kinds = ['timestamp', pick(others), pick(others), pick(others)];
    const depth = pick([1, 1, 2, 3]);
    function treeOf(numeric) {
      try {
        return randomTree(picker((seed % 1e9) + 1), depth, kinds, numeric);
      } catch (error) {
        // The fallback of an `optional` may be a subtitle time too.
        if (error.cause?.code !== 'ambiguous') throw error;
        return undefined;
      }
    }
    const [ours, theirs] = [treeOf(today), treeOf(lastRelease)];
    fc.pre(ours !== undefined && theirs !== undefined);
    const { code, coercer, sample } = ours;
    const { text, words = [text] } = sample();
    const result = compareCoercers(code, coercer, theirs.coercer, pick([text, text, words]));
    if (/:\d\d:\d\d,\d{3}/.test(text)) seen.add(result.code ?? 'accepted');
  });
  expect([...seen]).toEqual(expect.arrayContaining(['accepted', 'ambiguous']));
});

test('each correction is a row in the newest table of the changelog', () => {
  const [, newest] = readFileSync(new URL('../../CHANGELOG.md', import.meta.url), 'utf8').split('\n## ');
  const firstCells = newest.match(/(?<=^\| ).*?(?= +\|)/gm);
  expect(firstCells).toEqual(expect.arrayContaining(CORRECTIONS.map(({ row }) => row)));
});
