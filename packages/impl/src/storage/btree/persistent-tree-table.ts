import type { ElementIterator } from '@rich-collections/api';
import { asResult } from '../../support/results.js';
import { PersistentTable, type EntryVisitor, type ReadableTable, type Table } from '../table/table.js';
import type { TreeTable } from './tree-table.js';

/** A tree that nobody changes. A change is made to an O(1) copy, which copies only the nodes on its path. */
export class PersistentTreeTable<K, V> extends PersistentTable<K, V> {
  constructor(readonly sealed: TreeTable<K, V>) {
    super();
  }

  get size(): number {
    return this.sealed.size;
  }

  get keyRule(): unknown {
    return this.sealed.keyRule;
  }

  get(key: K): V | undefined {
    return this.sealed.get(key);
  }

  has(key: K): boolean {
    return this.sealed.has(key);
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    return this.sealed.traverse(visit);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    return this.sealed.iterate(project);
  }

  emptyForValues<W>(): Table<K, W> {
    return this.sealed.emptyForValues();
  }

  override copy(): Table<K, V> {
    return this.sealed.copy();
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): true | undefined {
    return this.sealed.matches(other, compareValues);
  }

  with(key: K, value: V): PersistentTable<K, V> {
    return this.after(this.sealed.copy(), (copy) => copy.put(key, value));
  }

  without(key: K): PersistentTable<K, V> {
    return this.after(this.sealed.copy(), (copy) => copy.delete(key));
  }

  /** The draft is a tree table itself, so that it has range views, and closing its tree ends those too. */
  override edited(edit: (draft: Table<K, V>) => unknown): PersistentTable<K, V> {
    const draft = this.sealed.copy();
    try {
      return this.after(draft, edit) === this ? this : draft.snapshot();
    } finally {
      draft.tree.close();
    }
  }

  private after(copy: TreeTable<K, V>, edit: (copy: Table<K, V>) => unknown): PersistentTable<K, V> {
    const { edits } = copy.tree;
    edit(copy);
    return copy.tree.edits === edits ? this : copy.seal();
  }
}

/** The table of a sorted collection, which is always one of the two tree tables, for reading by position. */
export function sortedTable<K, V>(table: ReadableTable<K, V>): TreeTable<K, V> {
  return table instanceof PersistentTreeTable ? table.sealed : asResult(table);
}
