import { asResult } from '../../support/results.js';
import { CopyingTable } from '../table/copying-table.js';
import type { PersistentTable, ReadableTable, Table } from '../table/table.js';
import type { TreeTable } from './tree-table.js';

/** A tree that nobody changes. Its copies are O(1), so a change costs only the nodes on its path. */
export class PersistentTreeTable<K, V> extends CopyingTable<K, V> {
  declare readonly sealed: TreeTable<K, V>;

  override matches(other: ReadableTable<K, V>, compareValues: boolean): true | undefined {
    return this.sealed.matches(other, compareValues);
  }

  /** The draft is a tree table itself, so that it has range views, and closing its tree ends those too. */
  override edited(edit: (draft: Table<K, V>) => unknown): PersistentTable<K, V> {
    const draft = this.sealed.copy();
    const { edits } = draft.tree;
    try {
      edit(draft);
      return draft.tree.edits === edits ? this : draft.snapshot();
    } finally {
      draft.tree.close();
    }
  }
}

/** The table of a sorted collection, which is always one of the two tree tables, for reading by position. */
export function sortedTable<K, V>(table: ReadableTable<K, V>): TreeTable<K, V> {
  return table instanceof PersistentTreeTable ? table.sealed : asResult(table);
}
