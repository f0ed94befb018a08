import { IllegalArgumentError, type Entries, type HashingStrategy } from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { arrayOf, checkEntry, keysOf, pairsIn } from '../../support/bulk-arguments.js';
import { isNativeKey } from '../../support/hashing.js';
import { isMap } from '../../support/kinds.js';
import { append } from '../../support/limits.js';
import { show } from '../../support/show.js';
import type { Table } from '../table/table.js';
import { HashKeyTable, HashTable } from './hash-table.js';
import { MOST_LISTED } from './native-table.js';

/** A table used as a set: its values mean nothing. */
export type KeyTable<K> = Table<K, unknown>;

/** Adds all of `values` to `table` or none, and gives it back. */
export function withKeys<K>(values: Iterable<K>, table: KeyTable<K>): KeyTable<K> {
  table.addAll(Array.isArray(values) ? values : keysOf(values));
  return table;
}

/** Whether a table can list `keys` just as they are: they are few and differ, and none is -0 or needs an index. */
function canBeListed(keys: readonly unknown[]): boolean {
  if (keys.length > MOST_LISTED) return false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (!isNativeKey(key) || Object.is(key, -0) || keys.indexOf(key) !== i) return false;
  }
  return true;
}

/** A new hash table of the keys `values`. */
export function keyTableOf<K>(values: Iterable<K>, strategy?: HashingStrategy<K>): KeyTable<K> {
  const keys = Array.isArray(values) && values.length > MOST_LISTED ? values : keysOf(values);
  if (strategy === undefined && canBeListed(keys)) return new HashKeyTable(undefined, keys);
  const table = new HashKeyTable(strategy);
  // Nobody can see the table before it is complete, so nothing is prepared for undoing.
  if (!table.addAllNative(keys)) for (const key of keys === values ? arrayOf(keys) : keys) table.add(key);
  return table;
}

/** Puts all of `entries` in `table` or none, and gives it back. */
export function withEntries<K, V>(entries: Entries<K, V>, table: Table<K, V>): Table<K, V> {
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

/** A table of `pairs`, if it can list them as they are. Arrays of just that length take half the room of grown ones. */
function listedTableOf<K, V>(pairs: readonly (readonly [K, V])[]): HashTable<K, V> | undefined {
  if (pairs.length > MOST_LISTED) return undefined;
  const keys = newArray<K>(pairs.length);
  const values = newArray<V>(pairs.length);
  for (let i = 0; i < keys.length; i++) {
    keys[i] = checkEntry(pairs[i])[0];
    values[i] = pairs[i][1];
  }
  return canBeListed(keys) ? new HashTable(undefined, keys, values) : undefined;
}

/** A new hash table of `entries`. Nobody can see it before it is complete, so it is filled as they are read. */
export function hashTableOf<K, V>(entries: Entries<K, V>, strategy?: HashingStrategy<K>): HashTable<K, V> {
  const pairs = Array.isArray(entries) ? entries : pairsIn(entries);
  const listed = strategy === undefined && Array.isArray(pairs) ? listedTableOf<K, V>(pairs) : undefined;
  if (listed !== undefined) return listed;
  const table = new HashTable<K, V>(strategy);
  if (Array.isArray(pairs))
    for (let i = 0; i < pairs.length; i++) table.set(checkEntry<K, V>(pairs[i])[0], pairs[i][1]);
  else for (const pair of pairs) table.set(checkEntry(pair)[0], pair[1]);
  return table;
}

export function duplicateKey(key: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Expected unique keys, but got ${show(key)} more than once`);
}

/** Puts a key that must be new, in a table that is thrown away if it is not. It gives false, as a visitor that goes on does. */
export function putUnique<K, V>(table: Table<K, V>, key: K, value: V): false {
  const { size } = table;
  table.set(key, value);
  if (table.size === size) throw duplicateKey(key);
  return false;
}
