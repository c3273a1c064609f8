// How tuples, lists and choices write their results, from what their members write.
import { faultIn } from '../core/coercer.js';
import { isArray } from '../core/raw-value.js';
import type { Reader, Writer, Writing, Written } from '../core/reader.js';
import { countCharacters, MAX_CHARACTERS } from '../core/size-caps.js';
import { chooseWay, written } from '../core/writing.js';
import type { Layout } from './member.js';

type WritePart = (reader: Reader, value: unknown, writing: Writing) => Written | undefined;
type Row = readonly (Written | undefined)[];

/** As an item of a list, the text `[]` is no item at all, and `1,2` may be two. An array is always one. */
function preferringParts(reader: Reader, value: unknown, writing: Writing): Written | undefined {
  // An empty lazy sequence or selection has no parts to propose.
  const arrays = [...(reader.writeParts?.(value, writing) ?? []), []];
  return chooseWay(arrays, reader, value, writing) ?? written(reader, value, writing);
}

function isComplete(row: Row): row is readonly Written[] {
  return !row.includes(undefined);
}

/** For a tuple or a list. `rowsOf` writes each part of a value, and `mark` stands between the parts in one text. */
function rowWriter(
  rowsOf: (
    values: readonly unknown[],
    writePart: (reader: Reader, value: unknown) => Written | undefined,
  ) => Iterable<Row>,
  mark: string = ',',
): Writer {
  function* rows(value: unknown, writing: Writing, writePart: WritePart): Iterable<readonly Written[]> {
    if (!isArray(value)) return;
    for (const row of rowsOf(value, (reader, part) => writePart(reader, part, writing))) {
      if (isComplete(row)) yield row;
    }
  }
  return {
    *write(value, writing) {
      // The members of a tuple that is never split stand in a list's text, with the list's mark between them.
      for (const row of rows(value, writing, written)) yield row.flat().join(mark) || '[]';
    },
    *writeParts(value, writing) {
      yield* rows(value, writing, written);
      yield* rows(value, writing, preferringParts);
    },
  };
}

export function listWriter(item: Reader, mark: string | undefined): Writer {
  return rowWriter((values, writePart) => {
    const row: Written[] = [];
    let characters = 0;
    for (const value of values) {
      const part = writePart(item, value);
      // Each item that fails tries every way, which adds up in a long list.
      if (part === undefined) return [];
      row.push(part);
      // The rest need not be written, as this is too long to be read back already.
      if ((characters += countCharacters(part)) > MAX_CHARACTERS) break;
    }
    return [row];
  }, mark);
}

function withoutFinalNulls(row: Row): Row {
  return row.at(-1) === null ? withoutFinalNulls(row.slice(0, -1)) : row;
}

export function tupleWriter({ members, required, splitting }: Layout): Writer {
  return rowWriter(function* (values, writePart) {
    // An optional member that cannot be written may hold its fallback, which needs no writing.
    const parts = members.map(
      (member, index) => writePart(member, values[index]) ?? (index < required ? undefined : null),
    );
    const hasNoValue = (index: number): boolean => index >= required && (values[index] ?? null) === null;
    yield withoutFinalNulls(parts.map((part, index) => (hasNoValue(index) ? null : part)));
    // Beside the fallback 5, the `null` of the keyword `none` must be written after all.
    yield withoutFinalNulls(parts);
  }, splitting?.separator.text);
}

/** The same value in a spelling that an earlier member may refuse: `05` is no keyword `5`, and `[5]` is no `int`. */
function disguised(text: string): string[] {
  return [text.replace(/\d/, '0$&'), `[${text}]`];
}

export function choiceWriter(members: readonly Reader[]): Writer {
  const takerOf = (given: unknown): Reader | undefined => members.find((member) => !faultIn(member, given));

  function* write(value: unknown, writing: Writing): Iterable<string> {
    // A dry run cannot tell the results of two members apart, though each may have a `map` of its own.
    const leadsToTaker = (text: string): boolean => !writing.isDryRun || takerOf(text) === takerOf(value);
    const texts: string[] = [];
    for (const member of members) {
      for (const text of member.write?.(value, writing) ?? []) {
        // Beside `{ none: -1 }`, the choice reads `-1` even if its `int` does not.
        if (chooseWay([text], member, value, writing) === undefined || !leadsToTaker(text)) continue;
        texts.push(text);
        yield text;
      }
    }
    yield* texts.flatMap(disguised);
  }

  function* writeParts(value: unknown, writing: Writing): Iterable<readonly Written[]> {
    for (const member of members) yield* member.writeParts?.(value, writing) ?? [];
  }
  return {
    write,
    writeParts,
    keywordsFor: (value) => members.flatMap((member) => member.keywordsFor?.(value) ?? []),
  };
}
