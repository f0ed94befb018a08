import type { ElementIterator, Procedure2 } from '@rich-collections/api';
import type { Absent } from '../../support/iterators.js';
import type { Loop } from '../../support/segments.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor, ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';

/** The abstract members of a table that {@link withForwardReads} supplies. */
export interface ForwardReads<K, V> {
  get size(): number;
  get keyRule(): unknown;
  get(key: K): V | undefined;
  has(key: K): boolean;
  traverse(visit: EntryVisitor<K, V>): boolean;
  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R>;
  emptyForValues<W>(): Table<K, W>;
}

/** `Base`, with every read passed on to the table that its subclass has as `forward`. */
export function withForwardReads(Base: typeof Table): abstract new <K, V>() => ForwardReads<K, V> & Table<K, V>;
export function withForwardReads(
  Base: typeof PersistentTable,
): abstract new <K, V>() => ForwardReads<K, V> & PersistentTable<K, V>;
export function withForwardReads(Base: typeof ReadableTable): abstract new <K, V>() => ForwardReads<K, V> {
  abstract class ForwardingTable<K, V> extends Base<K, V> {
    abstract readonly forward: ReadableTable<K, V>;

    get size(): number {
      return this.forward.size;
    }

    get keyRule(): unknown {
      return undefined;
    }

    get(key: K): V | undefined {
      return this.forward.get(key);
    }

    has(key: K): boolean {
      return this.forward.has(key);
    }

    override find(key: K): V | Absent {
      return this.forward.find(key);
    }

    override heldKey(key: K): K | undefined {
      return this.forward.heldKey(key);
    }

    traverse(visit: EntryVisitor<K, V>): boolean {
      return this.forward.traverse(visit);
    }

    override forEach(procedure: Procedure2<K, V>): void {
      this.forward.forEach(procedure);
    }

    override runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C): boolean {
      return this.forward.runLoopOnKeys(loop, a, b, c);
    }

    override runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
      return this.forward.runLoopOnValues(loop, a, b, c);
    }

    iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
      return this.forward.iterate(project);
    }

    override iterateKeys(): ElementIterator<K> {
      return this.forward.iterateKeys();
    }

    override iterateValues(): ElementIterator<V> {
      return this.forward.iterateValues();
    }

    override iterateEntries(): ElementIterator<[K, V]> {
      return this.forward.iterateEntries();
    }

    override iterateValuesBackward(): ElementIterator<V> {
      return this.forward.iterateValuesBackward();
    }

    override last<R>(project: (key: K, value: V) => R): R | undefined {
      return this.forward.last(project);
    }

    override keyArray(): K[] {
      return this.forward.keyArray();
    }

    override valueArray(): V[] {
      return this.forward.valueArray();
    }

    override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
      return this.forward.mapValues(fn);
    }

    emptyForValues<W>(): Table<K, W> {
      return this.forward.emptyForValues();
    }

    override emptyForKeys(): Table<K, unknown> {
      return this.forward.emptyForKeys();
    }

    override ofOwnKeys(keys: K[]): Table<K, unknown> {
      return this.forward.ofOwnKeys(keys);
    }
  }
  return ForwardingTable;
}
