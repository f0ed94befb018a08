import type { Absent } from '../../support/absent.js';
import type { Step } from '../../traversal/cursor.js';
import type { Part, PartCursor } from './parts.js';
import type { PersistentTable } from './persistent-table.js';
import type { ReadableTable } from './readable-table.js';
import type { Table } from './table.js';

/** The abstract members of a table that {@link withForwardedReads} supplies. */
export interface ForwardedReads<K, V> {
  get size(): number;
  get keyRule(): unknown;
  find(key: K): V | Absent;
  cursor<P extends Part>(part: P, step?: Step): PartCursor<K, V, P>;
  emptyForValues<W>(): Table<K, W>;
}

/** `Base`, with every read passed on to the table that its subclass has as `inner`. */
export function withForwardedReads(Base: typeof Table): abstract new <K, V>() => ForwardedReads<K, V> & Table<K, V>;
export function withForwardedReads(
  Base: typeof PersistentTable,
): abstract new <K, V>() => ForwardedReads<K, V> & PersistentTable<K, V>;
export function withForwardedReads(Base: typeof ReadableTable): abstract new <K, V>() => ForwardedReads<K, V> {
  abstract class ForwardingTable<K, V> extends Base<K, V> {
    abstract readonly inner: ReadableTable<K, V>;

    get size(): number {
      return this.inner.size;
    }

    get keyRule(): unknown {
      return this.inner.keyRule;
    }

    find(key: K): V | Absent {
      return this.inner.find(key);
    }

    override get(key: K): V | undefined {
      return this.inner.get(key);
    }

    override heldKey(key: K): K | undefined {
      return this.inner.heldKey(key);
    }

    cursor<P extends Part>(part: P, step?: Step): PartCursor<K, V, P> {
      return this.inner.cursor(part, step);
    }

    override last<R>(project: (key: K, value: V) => R): R | undefined {
      return this.inner.last(project);
    }

    emptyForValues<W>(): Table<K, W> {
      return this.inner.emptyForValues();
    }

    override emptyForKeys(): Table<K, unknown> {
      return this.inner.emptyForKeys();
    }

    override empty(): Table<K, V> {
      return this.inner.empty();
    }

    override copyKeys(): Table<K, unknown> {
      return this.inner.copyKeys();
    }

    override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
      return this.inner.mapValues(fn);
    }
  }
  return ForwardingTable;
}
