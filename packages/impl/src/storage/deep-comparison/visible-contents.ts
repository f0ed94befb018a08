/**
 * Jest compares the fields of a collection without looking into a native Map, so it would call any two hash tables
 * equal. An enumerable field that lists the entries cures that, but defining one would make a table several times
 * dearer to create. Deep comparisons read the `Symbol.toStringTag` of both objects before they list their fields, so a
 * table gets the field only then.
 */
import { combineHashes, hash } from '@rich-collections/api';

type Entry = [key: unknown, value: unknown];

/** The entries, with primitive keys in an order that does not depend on that of insertion. */
export function listEntries(entries: Iterable<Entry>): Entry[] {
  const rank = ([key]: Entry): number => (typeof key === 'object' ? 0 : hash(key));
  const ranked = Array.from(entries, (entry) => ({ entry, rank: rank(entry) }));
  return ranked.sort((one, other) => one.rank - other.rank).map(({ entry }) => entry);
}

/** Gives `table` the field, and returns its tag. A frozen table takes no field, so its tag must tell it apart. */
export function exposeEntries(table: object, entries: ReadonlyMap<unknown, unknown>): string {
  const field = { enumerable: true, get: (): Entry[] => listEntries(entries) };
  if (Object.hasOwn(table, 'listed') || Reflect.defineProperty(table, 'listed', field)) return 'HashTable';
  const digest = listEntries(entries).reduce((code, [key, value]) => code + combineHashes(hash(key), hash(value)), 0);
  return `HashTable ${digest}`;
}
