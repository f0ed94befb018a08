/** Lines up two collections whose order does not count, by element or by key. */
import { illegalArgument } from '../values/arguments.js';
import { entriesOf, firstOf, isMultimap, isStored, kindOf, runsOf, sizeOf, type Entry } from '../values/contents.js';
import { libraryEquality, type Equality } from '../values/equality.js';
import { KINDS, type StoredKind } from '../values/kinds.js';
import { ValueMap } from '../values/value-map.js';

export type Side = 'expected' | 'actual';

export const SIDES: readonly Side[] = ['expected', 'actual'];

/** The two sides of a comparison, each of which can be traversed any number of times. */
export interface BufferedSides extends Record<Side, Iterable<unknown>> {
  /** The side that proved longer than the other, and so was not read to its end. */
  readonly truncated?: Side;
}

/** What each side has for one element or key. */
export interface Row<T> extends Record<Side, T> {
  readonly key: unknown;
}

/** The values that each side has for one key: a multimap's own collection of them, or else an array. */
export interface KeyRow extends Row<Iterable<unknown> | undefined> {
  /** A multimap's collections for the key. There are several if it keeps equal keys apart, and the row has all their values. */
  groups?: Record<Side, Iterable<unknown>[]>;
}

export function keysOf(rows: readonly Row<unknown>[]): unknown[] {
  return rows.map((row) => row.key);
}

/** What a set of `values` would hold, which may be several objects with the same contents. */
function* distinct(values: Iterable<unknown>): Generator<unknown, void> {
  const seen = new ValueMap<{ count: number }>(libraryEquality());
  for (const [each] of runsOf(values)) if (seen.getIfAbsentPut(each, () => ({ count: 0 })).count++ === 0) yield each;
}

/** Copies a side that may be single-use. It may be endless too, so the copy stops one past the other side's size. */
export function bufferSides(kind: StoredKind, expected: Iterable<unknown>, actual: Iterable<unknown>): BufferedSides {
  // An array or other iterable that is given as the expected set may repeat an element.
  if (KINDS[kind].repeats === 'dropped' && kindOf(expected) !== kind) {
    expected = isStored(expected) ? [...distinct(expected)] : distinct(expected);
  }
  const sides = { expected, actual };
  if (sizeOf(expected) === undefined && sizeOf(actual) === undefined) sides.expected = [...expected];
  const unsized = SIDES.find((side) => sizeOf(sides[side]) === undefined);
  if (unsized === undefined) return sides;
  const limit = (sizeOf(sides.expected) ?? sizeOf(sides.actual) ?? 0) + 1;
  const copy = firstOf(sides[unsized], limit);
  return { ...sides, [unsized]: copy, truncated: copy.length === limit ? unsized : undefined };
}

/** How often each side has each element. */
export function alignCounts(sides: BufferedSides, equality: Equality): Row<number>[] {
  const rows = new ValueMap<Row<number>>(equality);
  for (const side of SIDES) {
    for (const [key, count] of runsOf(sides[side])) {
      rows.getIfAbsentPut(key, () => ({ key, expected: 0, actual: 0 }))[side] += count;
    }
  }
  return rows.values();
}

function isEntry(value: unknown): value is Entry {
  return Array.isArray(value) && value.length === 2;
}

/** The entries of a map, of a multimap, or of an iterable of `[key, value]`. */
export function* checkedEntries(source: Iterable<unknown>): Generator<Entry, void> {
  for (const each of entriesOf(source) ?? source) {
    if (!isEntry(each)) throw illegalArgument('a [key, value] entry', each);
    yield each;
  }
}

export function alignValues(sides: BufferedSides, equality: Equality): KeyRow[] {
  const rows = new ValueMap<KeyRow>(equality);
  const rowOf = (key: unknown): KeyRow =>
    rows.getIfAbsentPut(key, () => ({ key, expected: undefined, actual: undefined }));
  for (const side of SIDES) {
    const source = sides[side];
    if (isMultimap(source)) {
      source.forEachKeyMultiValues((key, values) =>
        (rowOf(key).groups ??= { expected: [], actual: [] })[side].push(values),
      );
      for (const row of rows.values()) {
        const groups = row.groups?.[side] ?? [];
        row[side] = groups.length > 1 ? groups.flatMap((group) => [...group]) : groups.at(0);
      }
      continue;
    }
    for (const [key, value] of checkedEntries(source)) {
      const row = rowOf(key);
      const values = row[side];
      if (Array.isArray(values)) values.push(value);
      else row[side] = [value];
    }
  }
  return rows.values();
}
