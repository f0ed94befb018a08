import { IllegalArgumentError, type Entries, type HashingStrategy } from '@rich-collections/api';
import { checkEntry, keysOf, pairsIn } from '../../support/bulk-arguments.js';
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
  if (strategy !== undefined || (Array.isArray(values) && values.length > MOST_LISTED)) {
    return withKeys(values, new HashKeyTable(strategy));
  }
  const keys = keysOf(values);
  return canBeListed(keys) ? new HashKeyTable(undefined, keys) : withKeys(keys, new HashKeyTable());
}

/** Puts all of `entries` in `table` or none, and gives it back. */
export function withEntries<K, V>(entries: Entries<K, V>, table: Table<K, V>): Table<K, V> {
  const keys: K[] = [];
  const values: V[] = [];
  const gather = (key: K, value: V): void => {
    append(keys, key);
    values.push(value);
  };
  if (isMap<K, V>(entries)) entries.forEachKeyValue(gather);
  else for (const entry of pairsIn(entries)) gather(checkEntry(entry)[0], entry[1]);
  table.putAll(keys, (index) => values[index]);
  return table;
}

/** A new hash table of `entries`. Nobody can see it before it is complete, so it is filled as they are read. */
export function hashTableOf<K, V>(entries: Entries<K, V>, strategy?: HashingStrategy<K>): HashTable<K, V> {
  const table = new HashTable<K, V>(strategy);
  const pairs = pairsIn(entries);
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
