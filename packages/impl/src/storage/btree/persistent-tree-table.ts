import type { Predicate2 } from '@rich-collections/api';
import type { Draft } from '../draft/draft.js';
import { CopyingTable } from '../table/copying-table.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';
import type { TreeTable } from './tree-table.js';

/** A tree that nobody changes. Its copies are O(1), so a change costs only the nodes on its path. */
export class PersistentTreeTable<K, V> extends CopyingTable<K, V> {
  declare readonly sealed: TreeTable<K, V>;

  override matches(other: ReadableTable<K, V>, compareValues: boolean): true | undefined {
    return this.sealed.matches(other, compareValues);
  }

  override matchesInOrder(
    other: ReadableTable<K, V>,
    compareValues: boolean,
    same: Predicate2<unknown, unknown>,
  ): boolean {
    return this.sealed.matchesInOrder(other, compareValues, same);
  }

  /** The draft is a tree table itself, so that it has range views. Closing its tree ends those too. */
  override openDraft(): Draft<Table<K, V>, PersistentTable<K, V>> {
    const storage = this.sealed.copy();
    return { storage, finish: () => storage.snapshot(), close: () => storage.tree.close() };
  }
}

/** The table of a sorted collection, for reading by position. */
export function sortedTable<K, V>(table: ReadableTable<K, V>): TreeTable<K, V> {
  // A sorted collection is only ever made over one of the two tree tables.
  return table instanceof PersistentTreeTable ? table.sealed : (table as TreeTable<K, V>);
}
