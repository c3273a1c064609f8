// Without the hook, yargs runs no coerce function for a dotted key, and yargs 17 looks for a key under one
// spelling only. Hidden options stand in for those keys. The hook needs none, and sets them aside.
import { Names, otherSpelling } from '../argv/names.js';
import { readerOf, toCoercer } from '../core/coercer.js';
import { isLike } from '../core/contents.js';
import type { Fault } from '../core/fault.js';
import { inTurn, whenSettled } from '../core/in-turn.js';
import { errorFor } from '../core/numeric-error.js';
import { Tag } from '../core/tag.js';
import type { Coerce, Option } from './option.js';
import { findValues, inputAt, storeResult } from './places.js';

type Options = Record<string, Option>;

/** On the coerce function of a stand-in: the author's option that it took over, if there was one. */
export const STANDS_IN = /* @__PURE__ */ new Tag<{ readonly authored?: Option }>('stand-in');

function parentOf(head: string, children: readonly [string, Coerce][], authored: Option | undefined): Option {
  function onTooLarge(fault: Fault): never {
    throw errorFor(fault, { name: head });
  }
  const coerce: Coerce = (group) => {
    const holder = { [head]: group };
    const done = inTurn(children, ([key, coerceChild]) =>
      inTurn(findValues(holder, new Names({}).of(key), { onTooLarge }), (row) => {
        const input = inputAt(row[0]);
        return whenSettled(coerceChild(input), (checked): undefined => void storeResult(row, input, checked));
      }),
    );
    return whenSettled(done, () => (authored?.coerce ? authored.coerce(holder[head]) : holder[head]));
  };
  return { ...(authored ?? { hidden: true }), coerce: STANDS_IN.set(coerce, { authored }) };
}

function addParents(options: Options): void {
  const groups = new Map<string, [string, Coerce][]>();
  for (const [key, { coerce }] of Object.entries(options)) {
    if (!coerce || !readerOf(coerce) || !key.includes('.')) continue;
    const head = key.slice(0, key.indexOf('.'));
    groups.set(head, [...(groups.get(head) ?? []), [key, coerce]]);
  }
  for (const [head, children] of groups) options[head] = parentOf(head, children, options[head]);
}

/** For `max-count` and `maxCount`: yargs calls the second, and maybe the first before it. `coerce` runs once. */
function twinsOf(coerce: Coerce): [Coerce, Coerce] {
  let seen: { readonly raw: unknown; result: unknown } | undefined;
  const first: Coerce = (raw) => {
    const call = (seen = { raw, result: coerce(raw) });
    return whenSettled(call.result, (result) => (call.result = result));
  };
  const second: Coerce = (value) => {
    const call = seen;
    seen = undefined;
    if (!call) return coerce(value);
    return value === call.result || isLike(value, call.raw) ? call.result : coerce(value);
  };
  return [first, second];
}

function addOtherSpellings(options: Options): void {
  for (const [key, option] of Object.entries(options)) {
    const { coerce } = option;
    const [standIn, reader] = [STANDS_IN.get(coerce), readerOf(coerce)];
    const spelling = otherSpelling(key);
    if (!coerce || !(standIn || reader) || key.includes('.') || Object.hasOwn(options, spelling)) continue;
    const [first, second] = twinsOf(coerce);
    options[key] = {
      ...option,
      coerce: reader ? toCoercer(reader, first) : STANDS_IN.set(first, standIn ?? {}),
    };
    options[spelling] = { hidden: true, coerce: STANDS_IN.set(second, {}) };
  }
}

/** The option as the author wrote it, or `undefined` for one that only stands in. */
export function withoutStandIn(option: Option): Option | undefined {
  const standIn = STANDS_IN.get(option.coerce);
  return standIn ? standIn.authored && { ...option, coerce: standIn.authored.coerce } : option;
}

export function withStandIns(given: Readonly<Options>): Options {
  const options = { ...given };
  addParents(options);
  addOtherSpellings(options);
  return options;
}
