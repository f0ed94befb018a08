import { applyEdits, type Draft } from '../draft/draft.js';
import { DraftTable } from './draft-table.js';
import { ReadableTable } from './readable-table.js';
import type { Table } from './table.js';

/** A table that never changes. A change that changes nothing gives back the same table; values compare by `Object.is`. */
export abstract class PersistentTable<K, V> extends ReadableTable<K, V> {
  abstract with(key: K, value: V): PersistentTable<K, V>;

  abstract without(key: K): PersistentTable<K, V>;

  /** In a table for a set: this one with `key` too. If it is present it keeps its value, which a map's key set has. */
  withKey(this: PersistentTable<K, unknown>, key: K): PersistentTable<K, unknown> {
    const table = this.with(key, true);
    return table.size === this.size ? this : table;
  }

  /** In a table for a set: this one with `keys` too. */
  withKeys(this: PersistentTable<K, unknown>, keys: readonly K[]): PersistentTable<K, unknown> {
    const added = keys.filter((key) => !this.has(key));
    if (added.length === 0) return this;
    const draft = this.draft();
    draft.addAll(added);
    return draft.seal();
  }

  withoutKeys(keys: readonly K[]): PersistentTable<K, V> {
    return keys.some((key) => this.has(key)) ? this.edited((draft) => draft.deleteAll(keys)) : this;
  }

  /** This table after `edit` has worked on a draft of it. A set ignores the values, so it does not `compareValues`. */
  edited(edit: (draft: Table<K, V>) => unknown, compareValues: boolean = true): PersistentTable<K, V> {
    return applyEdits<Table<K, V>, PersistentTable<K, V>>(this, this.openDraft(), edit, {
      areIdentical: (original, result) => original.isIdenticalTo(result, compareValues),
      holds: (table, sought) => table.cursor('entries').some((key, value) => key === sought || value === sought),
    });
  }

  /** A mutable table that starts with these entries. Where the structure allows, it copies only what it changes. */
  draft(): Table<K, V> {
    return this.copy();
  }

  /** A `draft()` that can be handed to a user, because it stops working when it is closed. */
  openDraft(): Draft<Table<K, V>, PersistentTable<K, V>> {
    return DraftTable.over(this.draft());
  }

  /** Whether `other` has the very same keys and, if asked, values, in the same order. */
  isIdenticalTo(other: PersistentTable<K, V>, compareValues: boolean): boolean {
    return this.size === other.size && this.matchesInOrder(other, compareValues, Object.is);
  }

  override snapshot(): PersistentTable<K, V> {
    return this;
  }

  seal(): this {
    return this;
  }
}
