import { IllegalArgumentError, type Entries, type HashingStrategy } from '@rich-collections/api';
import { arrayOf, checkEntry, keysOf, pairsIn } from '../../support/bulk-arguments.js';
import { isMap } from '../../support/kinds.js';
import { append } from '../../support/limits.js';
import { show } from '../../support/show.js';
import type { Table } from '../table/table.js';
import { HashTable } from './hash-table.js';

/** A table used as a set: its values mean nothing. */
export type KeyTable<K> = Table<K, unknown>;

/** Adds all of `values` to `table` or none, and gives it back. */
export function withKeys<K>(values: Iterable<K>, table: KeyTable<K>): KeyTable<K> {
  table.addAll(Array.isArray(values) ? values : keysOf(values));
  return table;
}

/** A new hash table of the keys `values`. */
export function keyTableOf<K>(values: Iterable<K>, strategy?: HashingStrategy<K>): KeyTable<K> {
  const table = new HashTable<K, unknown>(strategy, false);
  const keys = Array.isArray(values) ? values : keysOf(values);
  // Nobody can see the table before it is complete, so nothing is prepared for undoing.
  if (!table.loadAny(keys)) for (const key of arrayOf(keys)) table.add(key);
  return table;
}

/** An empty hash table for a set. */
export function newKeyTable<K>(strategy?: HashingStrategy<K>): KeyTable<K> {
  return new HashTable(strategy, false);
}

/** Puts all of `entries` in `table` or none, and gives it back. */
export function withEntries<K, V, T>(entries: Entries<K, V>, table: T & Table<K, V>): T {
  const isOurs = isMap<K, V>(entries);
  const keys = isOurs ? entries.keysView().toArray() : [];
  const values = isOurs ? entries.toArray() : [];
  if (!isOurs) {
    for (const entry of pairsIn(entries)) {
      append(keys, checkEntry(entry)[0]);
      values.push(entry[1]);
    }
  }
  table.putAll(keys, (index) => values[index]);
  return table;
}

/** A new hash table of `entries`. Nobody can see it before it is complete, so it is filled as they are read. */
export function hashTableOf<K, V>(entries: Entries<K, V>, strategy?: HashingStrategy<K>): HashTable<K, V> {
  const pairs = Array.isArray(entries) ? entries : pairsIn(entries);
  const table = new HashTable<K, V>(strategy);
  if (Array.isArray(pairs))
    for (let i = 0; i < pairs.length; i++) table.set(checkEntry<K, V>(pairs[i])[0], pairs[i][1]);
  else for (const pair of pairs) table.set(checkEntry(pair)[0], pair[1]);
  return table;
}

export function duplicateKey(key: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Expected unique keys, but got ${show(key)} more than once`);
}

/** Puts a key that must be new, in a table that is thrown away if it is not. */
export function putUnique<K, V>(table: Table<K, V>, key: K, value: V): void {
  const { size } = table;
  table.set(key, value);
  if (table.size === size) throw duplicateKey(key);
}
