import { IllegalArgumentError, type Entries } from '@rich-collections/api';
import { arrayOf, entriesOf } from '../../support/bulk-arguments.js';
import { isBag } from '../../support/kinds.js';
import { show } from '../../support/show.js';
import type { Table } from '../table/table.js';
import { HashTable } from './hash-table.js';

/** A table used as a set: its values mean nothing. */
export type KeyTable<K> = Table<K, unknown>;

/** Adds `key`, and tells whether it is new. */
export function addKey<K>(table: KeyTable<K>, key: K): boolean {
  const { size } = table;
  table.put(key, true);
  return table.size !== size;
}

/** The elements of `values` in a new array, where repeats don't matter: a bag gives each of its elements once. */
export function keysOf<K>(values: Iterable<K>): K[] {
  return arrayOf(isBag(values) ? values.distinctView() : values);
}

/** Adds all of `values` to `table` or none, and gives it back. */
export function withKeys<K>(values: Iterable<K>, table: KeyTable<K> = new HashTable()): KeyTable<K> {
  table.putAll(keysOf(values), () => true);
  return table;
}

/** Puts all of `entries` in `table` or none, and gives it back. */
export function withEntries<K, V>(entries: Entries<K, V>, table: Table<K, V> = new HashTable()): Table<K, V> {
  const pairs = entriesOf(entries);
  table.putAll(
    pairs.map((entry) => entry[0]),
    (index) => pairs[index][1],
  );
  return table;
}

export function duplicateKey(key: unknown): IllegalArgumentError {
  return new IllegalArgumentError(`Expected unique keys, but got ${show(key)} more than once`);
}

/** Puts a key that must be new. It gives false, so that it can end a visitor that never stops. */
export function putUnique<K, V>(table: Table<K, V>, key: K, value: V): false {
  if (table.has(key)) throw duplicateKey(key);
  table.put(key, value);
  return false;
}
