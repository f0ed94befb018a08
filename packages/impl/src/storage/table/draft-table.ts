import type { Step } from '../../traversal/cursor.js';
import { checkedCursor } from '../../traversal/cursors.js';
import { endedDraft, type Draft } from '../draft/draft.js';
import { withForwardedReads } from './forwarding.js';
import type { Part, PartCursor } from './parts.js';
import type { PersistentTable } from './persistent-table.js';
import { Table, type Slot } from './table.js';

/** The table behind the draft of a set, bag or map. It passes each call on to another table, until it is closed. */
export class DraftTable<K, V> extends withForwardedReads(Table)<K, V> {
  /** The value that the latest change replaced or removed, for `hasJustGiven`. */
  private lastTakenOut: unknown = undefined;

  private constructor(private table: Table<K, V> | undefined) {
    super();
  }

  /** A draft that edits `table`, and then seals it. */
  static over<K, V>(table: Table<K, V>): Draft<Table<K, V>, PersistentTable<K, V>> {
    const storage = new DraftTable(table);
    return {
      storage,
      finish: () => table.seal(),
      close: () => (storage.table = storage.lastTakenOut = undefined),
      hasJustGiven: (value) => value === storage.lastTakenOut,
    };
  }

  get inner(): Table<K, V> {
    return this.table ?? endedDraft();
  }

  /** It does not read ahead, so that a traversal finds out when the draft has ended. */
  override cursor<P extends Part>(part: P, step?: Step): PartCursor<K, V, P> {
    return checkedCursor(this.inner.cursor(part, step), () => this.inner);
  }

  put(key: K, value: V): V | undefined {
    return (this.lastTakenOut = this.inner.put(key, value));
  }

  delete(key: K): V | undefined {
    return (this.lastTakenOut = this.inner.delete(key));
  }

  override add(this: DraftTable<K, unknown>, key: K): boolean {
    return this.inner.add(key);
  }

  override slotOf(key: K): Slot<K, V> {
    const slot = this.inner.slotOf(key);
    this.lastTakenOut = slot.value;
    return slot;
  }

  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.inner.putAll(keys, valueAt);
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    return this.inner.deleteAll(keys, onDeleted);
  }

  clear(): void {
    this.inner.clear();
  }

  /** The draft stays in use, so this copies. */
  seal(): PersistentTable<K, V> {
    return this.snapshot();
  }
}
