import type { ElementIterator } from '@rich-collections/api';
import { checkedIterator, type Absent } from '../../support/iterators.js';
import { endedDraft, type Draft } from '../draft/draft.js';
import { EntryBatches } from './entry-batches.js';
import type { PersistentTable } from './persistent-table.js';
import type { EntryVisitor } from './readable-table.js';
import { Table, type Slot } from './table.js';

/** The table behind the draft of a set, bag or map. It passes each call on to another table, until it is closed. */
export class DraftTable<K, V> extends Table<K, V> {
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

  get size(): number {
    return this.open.size;
  }

  get keyRule(): unknown {
    return this.open.keyRule;
  }

  get(key: K): V | undefined {
    return this.open.get(key);
  }

  has(key: K): boolean {
    return this.open.has(key);
  }

  override find(key: K): V | Absent {
    return this.open.find(key);
  }

  override heldKey(key: K): K | undefined {
    return this.open.heldKey(key);
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    return this.open.traverse(visit);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    return checkedIterator(this.open.iterate(project), () => this.open);
  }

  /** It does not read ahead, so that a reader finds out when the draft has ended. */
  override entryBatches(): EntryBatches<K, V> {
    return EntryBatches.of(this.iterateEntries(), 1);
  }

  override emptyForKeys(): Table<K, unknown> {
    return this.open.emptyForKeys();
  }

  emptyForValues<W>(): Table<K, W> {
    return this.open.emptyForValues();
  }

  override empty(): Table<K, V> {
    return this.open.empty();
  }

  override copyKeys(): Table<K, unknown> {
    return this.open.copyKeys();
  }

  put(key: K, value: V): V | undefined {
    return (this.lastTakenOut = this.open.put(key, value));
  }

  delete(key: K): V | undefined {
    return (this.lastTakenOut = this.open.delete(key));
  }

  override add(this: DraftTable<K, unknown>, key: K): boolean {
    return this.open.add(key);
  }

  override slotOf(key: K): Slot<K, V> {
    const slot = this.open.slotOf(key);
    this.lastTakenOut = slot.value;
    return slot;
  }

  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.open.putAll(keys, valueAt);
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    return this.open.deleteAll(keys, onDeleted);
  }

  clear(): void {
    this.open.clear();
  }

  /** The draft stays in use, so this copies. */
  seal(): PersistentTable<K, V> {
    return this.snapshot();
  }

  private get open(): Table<K, V> {
    return this.table ?? endedDraft();
  }
}
