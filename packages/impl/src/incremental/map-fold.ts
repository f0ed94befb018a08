// The fold of `toImmutableMap()`. A hashed result has the source's stamps, so that a key which passes a filter again, or
// comes back with an undo, takes its place among the others.
import { makeImmutable } from '../core/makers.js';
import { HashTable } from '../storage/hash/hash-table.js';
import { Entry } from '../storage/trie/node.js';
import { withStamped } from '../storage/trie/stamping.js';
import { TrieTable } from '../storage/trie/trie-table.js';
import type { Change, State } from './change.js';
import { Version, type AnyMap } from './version.js';

/** The `result` may be an earlier map than `latest`, with the same entries in the same order but other stamps. */
interface Keyed extends State<AnyMap> {
  readonly latest: Version;
}

function emptyLike(map: AnyMap): AnyMap {
  return map.comparator === undefined ? makeImmutable.map(new HashTable(map.hashingStrategy())) : map.take(0);
}

/** `map` with `values`, whose keys it lacks, each in the place that it has in `source`. */
function withAll(map: AnyMap, values: Map<unknown, unknown>, source: Version): AnyMap {
  const { table } = new Version(map);
  if (!(table instanceof TrieTable)) return map.newWithAllKeyValues(values);
  const entries = [...values].map(
    ([key, value]) => new Entry(table.codeOf(key), key, value, source.stampOf(key), undefined),
  );
  return makeImmutable.map(withStamped(table, entries));
}

/** Whether nothing tells the two maps apart. */
function areAlike(before: Version, after: Version): boolean {
  const { gone, come, isUnrelated } = after.since(before);
  // A key may have a new stamp, and yet be in the same place.
  if (!isUnrelated) return after.table!.isIdenticalTo(before.table!, true);
  const [a, b] = [before.map, after.map];
  return (
    gone.length + come.length === 0 &&
    a.constructor === b.constructor &&
    a.comparator?.() === b.comparator?.() &&
    a.hashingStrategy() === b.hashingStrategy()
  );
}

export function keyValues(state: Keyed | undefined, { removed, added, after, isUnrelated }: Change): Keyed {
  // The entries that stay have to be stamped again for an unrelated source.
  let map = state === undefined || isUnrelated ? emptyLike(after.map) : state.latest.map;
  const values = new Map(isUnrelated ? state?.latest.map.entries() : []);
  for (const { key } of removed) if (!values.delete(key)) map = map.newWithoutKey(key);
  for (const { key, value } of added) values.set(key, value);
  const latest = new Version(withAll(map, values, after));
  return { latest, result: state !== undefined && areAlike(state.latest, latest) ? state.result : latest.map };
}
