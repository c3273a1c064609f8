// Random trees of coercers, each beside its meaning. A node can make up a value and spell it, so what is expected
// comes from how a text was put together, never from reading it.
import * as today from 'yargs-numeric';

/** What the author's functions were called with. */
export const calls = [];
const logged = (convert) => (value) => (calls.push(value), convert(value));
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/**
 * Each leaf spells one value from a number `n` of 1 to 99. `isSingle` ones are one number or range, `fitsBlanks`
 * ones can stand side by side with a blank between, and `uses` lists the separators that their text may hold.
 */
const single = { isSingle: true, fitsBlanks: true };
const LEAVES = {
  int: { ...single, make: ({ int }) => int(), spell: (n) => [`${n}`, n] },
  negative: { ...single, make: ({ float }) => float(), spell: (n) => [`-${n}.5`, -n - 0.5] },
  bigint: { ...single, make: ({ bigint }) => bigint(), spell: (n) => [`${n}e20`, BigInt(n) * 10n ** 20n] },
  clamped: {
    ...single,
    make: ({ int }) => int({ within: ['[0, 10]', '[90, 95]'], clamp: true }),
    spell: (n) => [`${n}`, n <= 50 ? Math.min(n, 10) : Math.min(Math.max(n, 90), 95)],
  },
  units: {
    ...single,
    make: ({ int }) => int({ units: { ms: 1, s: 1000 } }),
    spell: (n) => [`${n} s`, n * 1000],
    uses: [' '],
  },
  bytes: { ...single, make: ({ bytes }) => bytes(), spell: (n) => [`${n}KiB`, n * 1024] },
  duration: {
    isSingle: true,
    make: ({ duration }) => duration({ unit: 's' }),
    spell: (n) => [`${n}m30s`, n * 60 + 30],
  },
  mebibytes: {
    ...single,
    make: ({ bytes }) => bytes({ unit: 'MiB' }),
    spell: (n) => (n % 2 ? [`${n}MiB`, n] : [`${n}GiB`, n * 1024]),
  },
  clock: {
    ...single,
    make: ({ duration }) => duration({ unit: 'm', clock: 'hh:mm', min: -Infinity, requireUnit: true }),
    spell: (n) => [`-${n}:30`, -n * 60 - 30],
  },
  range: {
    isSingle: true,
    make: ({ int, range }) => range(int({ max: 100 })),
    spell: (n) => [n % 2 ? `${n}-` : `${n}-100`, [n, 100]],
  },
  sizes: {
    isSingle: true,
    make: ({ bytes, range }) => range(bytes({ max: '100k' })),
    spell: (n) => [n % 2 ? `${n}k-` : `${n}kB..100k`, [n * 1000, 100_000]],
  },
  clip: {
    isSingle: true,
    make: ({ duration, range }) => range(duration({ unit: 's', clock: 'mm:ss' })),
    spell: (n) => [n % 2 ? `${n}:30+1m` : `${n}m30s-${n + 1}:30`, [n * 60 + 30, n * 60 + 90]],
  },
  endless: {
    isSingle: true,
    make: ({ duration, range }) => range(duration({ unit: 's' }), { unbounded: true }),
    spell: (n) => [n % 2 ? `${n}m-` : `${n}m..end`, [n * 60, Infinity]],
  },
  shares: {
    isSingle: true,
    make: ({ float, range }) => range(float({ units: { '%': 0.01 } })),
    spell: (n) => [`-${n}%-${n} %`, [-n / 100, n / 100]],
    uses: [' '],
  },
  mapped: {
    ...single,
    make: ({ int }) => int().map(logged((n) => n * 2)),
    spell: (n) => [`${n}`, n * 2, [n]],
    hasFunction: true,
  },
  function: {
    make: () => logged((text) => (/^h[\da-f]+$/.test(text) ? parseInt(text.slice(1), 16) : NaN)),
    spell: (n) => [`h${n.toString(16)}`, n, [`h${n.toString(16)}`]],
    hasFunction: true,
    isText: true,
  },
  sequence: {
    make: ({ sequence }) => sequence(),
    spell: (n) => [`1-${n},0`, [...upTo(n), 0]],
    uses: [',', ' '],
  },
  lazy: {
    make: ({ float, sequence }) => sequence(float(), { lazy: true }),
    spell: (n) => [`0.5,1-${n}`, [0.5, ...upTo(n)]],
    uses: [',', ' '],
  },
  selection: {
    make: ({ selection }) => selection({ trim: true }),
    spell: (n) => [`1-${n}`, upTo(Math.min(n, 9))],
    uses: [',', ' '],
  },
};

export const KINDS = Object.keys(LEAVES);

/**
 * A clock, and values that start with three digits. With a comma between them, they look like the subtitle time
 * `00:19:24,500`. Such a text may be refused, so these are not among the `KINDS`.
 */
const CLOCK_LEAVES = {
  timestamp: { ...single, make: ({ duration }) => duration(), spell: (n) => [`00:${(n % 50) + 10}:30`] },
  milliseconds: { ...single, make: ({ duration }) => duration(), spell: (n) => [`${n + 100}`] },
  size: { ...single, make: ({ bytes }) => bytes({ unit: 'MiB' }), spell: (n) => [`${n + 100}`] },
  width: { ...single, make: ({ int }) => int(), spell: (n) => [`${n + 100}`] },
  widths: { isSingle: true, make: ({ range }) => range(), spell: (n) => [`${n + 100}-200`] },
  quality: { ...single, make: ({ oneOf }) => oneOf([{ '720p': 720 }]), spell: () => ['720p'] },
  file: { make: () => logged(String), spell: (n) => [`${n + 100}.png`], hasFunction: true, isText: true },
  strict: {
    ...single,
    make: ({ duration, int, oneOf }) => oneOf([duration({ requireUnit: true }), int()]),
    spell: (n) => [`${n + 100}`],
  },
  either: {
    ...single,
    make: ({ duration, int, oneOf }) => oneOf([int(), duration()]),
    spell: (n) => [n % 2 ? `${n + 100}` : '00:01:30'],
  },
};

export const CLOCK_KINDS = Object.keys(CLOCK_LEAVES);

/** A result with lazy sequences written out, and selections resolved for 9 items. */
export function plain(result) {
  if (result?.resolve) return result.resolve(9);
  return typeof result === 'object' && result?.[Symbol.iterator] ? Array.from(result, plain) : result;
}

/**
 * `pick(choices)` makes every choice, and `kinds` are the leaves to choose from. A node's `sample(spellLeaf)` gives a
 * text, its value, the calls that it should lead to, and for a compound the same as `words`. `spellLeaf(kind, text)`
 * may put another text in a leaf's place. `numeric` is the release that makes the coercers.
 */
export function randomTree(pick, depth, kinds, numeric = today) {
  const kind =
    depth === 0 ? 'leaf' : pick(['leaf', 'list', 'list', 'tuple', 'tuple', 'tuple', 'choice', 'map']);
  if (kind === 'leaf') return leaf(pick, pick(kinds), numeric);
  const make = { list: listOf, tuple: tupleOf, choice: choiceOf, map: mapOf }[kind];
  return make(pick, () => randomTree(pick, depth - 1, kinds, numeric), numeric);
}

function leaf(pick, kind, numeric) {
  const { make, spell, uses = [], ...facts } = LEAVES[kind] ?? CLOCK_LEAVES[kind];
  const sample = (spellLeaf) => {
    const [text, value, expectedCalls = []] = spell(pick(upTo(99)));
    return { text: spellLeaf?.(kind, text) ?? text, value, calls: expectedCalls };
  };
  return { ...facts, code: kind, coercer: make(numeric), uses, sample };
}

/** Makes a compound with a separator that its parts leave free and the factory takes. */
function withSeparator(pick, parts, canGoWithout, make) {
  const used = parts.flatMap(({ uses }) => uses);
  const free = [',', ' ', 'x', ';', '|', '=', '@', '&'].filter((mark) => !used.includes(mark));
  const choices = canGoWithout ? [undefined, undefined, undefined, ...free.slice(0, 3)] : free.slice(0, 4);
  for (const separator of [pick(choices), ...free.reverse()]) {
    try {
      return [separator, make(separator === undefined ? {} : { separator })];
    } catch (error) {
      if (!/separator/.test(error.message)) throw error;
    }
  }
  throw new Error('no separator is left');
}

function joined(samples, mark, values = samples.map(({ value }) => value)) {
  const words = samples.map(({ text }) => text);
  return { text: words.join(mark), words, value: values, calls: samples.flatMap((each) => each.calls) };
}

function factsOf(parts, ...marks) {
  return {
    uses: [...marks, ...parts.flatMap(({ uses }) => uses)],
    hasFunction: parts.some((part) => part.hasFunction),
  };
}

function listOf(pick, child, { list }) {
  const item = child();
  const canGoWithout = !item.uses.includes(',') || item.isRowOfNumbers;
  const [separator, coercer] = withSeparator(pick, [item], canGoWithout, (settings) =>
    list(item.coercer, settings),
  );
  const gaps = [
    ...(item.uses.includes(',') ? [] : [',', ', ']),
    ...(item.fitsBlanks || item.isRowOfNumbers ? [' '] : []),
  ];
  const sample = (spellLeaf) =>
    joined(
      upTo(pick([1, 2, 3])).map(() => item.sample(spellLeaf)),
      separator ?? pick(gaps),
    );
  const code = `list(${item.code}, ${JSON.stringify(separator)})`;
  return { ...factsOf([item], ...(separator ? [separator] : [',', ' '])), code, coercer, sample };
}

function tupleOf(pick, child, { optional, tuple }) {
  const members = upTo(pick([1, 2, 2, 3])).map(child);
  const required = pick([members.length, members.length, Math.max(1, members.length - 1), 1]);
  // A fallback is spelled for a member that checks it, and is a result for one with a function of the author's.
  const fallbacks = members.map((member) => member.sample());
  const given = members.map(({ coercer, hasFunction }, index) =>
    index < required
      ? coercer
      : optional(coercer, hasFunction ? fallbacks[index].value : fallbacks[index].text),
  );
  const allSingle = members.every(({ isSingle }) => isSingle);
  const [separator, coercer] = withSeparator(pick, members, allSingle, (settings) => tuple(given, settings));
  const fitsBlanks = members.every((member) => member.fitsBlanks);
  function sample(spellLeaf) {
    const samples = members
      .slice(0, pick(upTo(members.length).slice(required - 1)))
      .map((member) => member.sample(spellLeaf));
    const values = fallbacks.map((fallback, index) => (samples[index] ?? fallback).value);
    return joined(samples, separator ?? ',', values);
  }
  return {
    ...factsOf(members, ...(separator ? [separator] : [',', ' '])),
    code: `tuple([${members.map(({ code }, index) => (index < required ? code : `${code}?`))}], ${JSON.stringify(separator)})`,
    coercer,
    sample,
    isRowOfNumbers:
      fitsBlanks &&
      separator !== ' ' &&
      (required === members.length || ![',', undefined].includes(separator)),
  };
}

function choiceOf(pick, child, { oneOf }) {
  const member = child();
  // Longer than any word inside the member, which would take its own.
  const word = `o${'f'.repeat(member.code.split('oneOf').length)}`;
  // A function would be asked about the word too, so there the table comes first.
  const members =
    member.hasFunction || pick([true, false])
      ? [{ [word]: word.toUpperCase() }, member.coercer]
      : [member.coercer, { [word]: word.toUpperCase() }];
  function sample(spellLeaf) {
    if (pick([true, false, false])) return { text: word, value: word.toUpperCase(), calls: [] };
    const { text, value, calls: expected } = member.sample(spellLeaf);
    return { text, value, calls: expected };
  }
  return {
    ...member,
    isText: false,
    isRowOfNumbers: false,
    code: `oneOf(${member.code})`,
    coercer: oneOf(members),
    sample,
  };
}

function mapOf(pick, child) {
  const inner = child();
  if (inner.isText) return inner;
  function sample(spellLeaf) {
    const made = inner.sample(spellLeaf);
    return { ...made, value: { boxed: made.value }, calls: [...made.calls, made.value] };
  }
  const coercer = inner.coercer.map(logged((value) => ({ boxed: plain(value) })));
  return { ...inner, hasFunction: true, code: `${inner.code}.map()`, coercer, sample };
}
