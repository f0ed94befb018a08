import type { ElementIterator } from '@rich-collections/api';
import { PersistentTable } from './persistent-table.js';
import type { EntryVisitor } from './readable-table.js';
import type { Table } from './table.js';

/** A persistent table over a mutable one that nobody else holds. Each change copies it: O(n). */
export class CopyingTable<K, V> extends PersistentTable<K, V> {
  constructor(protected readonly sealed: Table<K, V>) {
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

  override emptyForKeys(): Table<K, unknown> {
    return this.sealed.emptyForKeys();
  }

  emptyForValues<W>(): Table<K, W> {
    return this.sealed.emptyForValues();
  }

  override empty(): Table<K, V> {
    return this.sealed.empty();
  }

  override copy(): Table<K, V> {
    return this.sealed.copy();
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
