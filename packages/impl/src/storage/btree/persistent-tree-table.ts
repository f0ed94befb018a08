import type { Predicate2 } from '@rich-collections/api';
import type { Draft } from '../draft/draft.js';
import { CopyingTable } from '../table/copying-table.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';
import type { TreeTable } from './tree-table.js';

/** A tree that nobody changes. Its copies are O(1), so a change costs only the nodes on its path. */
export class PersistentTreeTable<K, V> extends CopyingTable<K, V> {
  declare readonly inner: TreeTable<K, V>;

  get sorted(): TreeTable<K, V> {
    return this.inner;
  }

  override slice(from: number, to: number): Table<K, V> {
    return this.inner.slice(from, to);
  }

  override reversed(): Table<K, V> {
    return this.inner.reversed();
  }

  override with(key: K, value: V): PersistentTable<K, V> {
    const { inner } = this;
    const path = inner.placeFor(key);
    if (path.isTaken && Object.is(inner.tree.valueAt(path), value)) return this;
    const copy = inner.copy();
    copy.putAt(path, key, value);
    return copy.seal();
  }

  override without(key: K): PersistentTable<K, V> {
    const path = this.inner.tree.pathTo(key);
    if (!path.isTaken) return this;
    const copy = this.inner.copy();
    copy.tree.remove(path);
    return copy.seal();
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    return this.inner.matches(other, compareValues);
  }

  override matchesInOrder(
    other: ReadableTable<K, V>,
    compareValues: boolean,
    same: Predicate2<unknown, unknown>,
  ): boolean {
    return this.inner.matchesInOrder(other, compareValues, same);
  }

  /** The draft is a tree table itself, so that it has range views. Closing its tree ends those too. */
  override openDraft(): Draft<Table<K, V>, PersistentTable<K, V>> {
    const storage = this.inner.copy();
    const { tree } = storage;
    tree.lastTakenOut = { value: undefined };
    return {
      storage,
      finish: () => storage.snapshot(),
      close: () => tree.close(),
      hasJustGiven: (value) => value === tree.lastTakenOut?.value,
    };
  }
}

/** The table of a sorted collection, for reading by position. */
export function sortedTable<K, V>(table: ReadableTable<K, V>): TreeTable<K, V> {
  // A sorted collection is only ever made over one of the two tree tables.
  return (table as TreeTable<K, V> | PersistentTreeTable<K, V>).sorted;
}
