import { withForwardedReads } from './forwarding.js';
import { PersistentTable } from './persistent-table.js';
import type { Table } from './table.js';

/** A persistent table over a mutable one that nobody else holds. Each change is made to a copy of that. */
export class CopyingTable<K, V> extends withForwardedReads(PersistentTable)<K, V> {
  constructor(readonly inner: Table<K, V>) {
    super();
  }

  override copy(): Table<K, V> {
    return this.inner.copy();
  }

  with(key: K, value: V): PersistentTable<K, V> {
    if (Object.is(this.find(key), value)) return this;
    const copy = this.copy();
    copy.put(key, value);
    return copy.seal();
  }

  without(key: K): PersistentTable<K, V> {
    if (!this.has(key)) return this;
    const copy = this.copy();
    copy.delete(key);
    return copy.seal();
  }
}
