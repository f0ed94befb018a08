import { combineHashes, hash, type KindName } from '@rich-collections/api';
import type { ReadableTable } from '../storage/table/readable-table.js';
import { haveSameCounts } from '../storage/tally/tally.js';
import { addUnordered } from '../support/hashing.js';
import { projectedCursor } from '../traversal/cursors.js';
import { traverseIterable } from '../traversal/iterators.js';
import { pair } from '../values/tuple.js';

/** Whether `table` has `entries`, of which there are as many, by the default rule and in any order. */
export function hasSameEntries<K, V>(table: ReadableTable<K, V>, entries: Iterable<readonly [K, V]>): boolean {
  return haveSameCounts(projectedCursor(table.cursor('entries'), pair), (visit) =>
    traverseIterable(entries, ([key, value]) => visit(pair(key, value))),
  );
}

/**
 * Whether the tables of two collections of one size have equal `contents` by the default rule; undefined if there is no
 * quick way to tell. Under a strategy, equal keys may be anywhere, so all that the two do not share is counted.
 */
export function matchTables<K, V>(
  one: ReadableTable<K, V>,
  other: ReadableTable<K, V>,
  contents: 'keys' | 'runs' | 'entries',
): boolean | undefined {
  const answer = one.matches(other, contents !== 'keys');
  const unshared = answer === undefined ? one.unsharedEntries?.(other) : undefined;
  if (unshared === undefined) return answer;
  const [ours, theirs] = unshared.map(
    (entries) => (visit: (each: unknown, occurrences: number) => boolean) =>
      entries.some(({ key, value }) =>
        visit(contents === 'entries' ? pair(key, value) : key, contents === 'runs' ? Number(value) : 1),
      ),
  );
  return haveSameCounts({ some: ours }, theirs);
}

/** A hash code that agrees with {@link hasSameEntries}. */
export function hashEntries(kind: KindName, table: ReadableTable<unknown, unknown>): number {
  let code = hash(kind);
  table.forEach((key, value) => (code = addUnordered(code, combineHashes(hash(key), hash(value)))));
  return code;
}
