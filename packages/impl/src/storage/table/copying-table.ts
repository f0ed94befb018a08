import type { ElementIterator, Predicate2Like, Procedure2 } from '@rich-collections/api';
import type { Absent } from '../../support/iterators.js';
import type { Loop } from '../../support/segments.js';
import type { EntryBatches } from './entry-batches.js';
import { PersistentTable } from './persistent-table.js';
import type { EntryVisitor } from './readable-table.js';
import type { Table } from './table.js';

/** A persistent table over a mutable one that nobody else holds. Each change is made to a copy of that. */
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

  override find(key: K): V | Absent {
    return this.sealed.find(key);
  }

  override heldKey(key: K): K | undefined {
    return this.sealed.heldKey(key);
  }

  override forEach(procedure: Procedure2<K, V>): void {
    this.sealed.forEach(procedure);
  }

  override runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C): boolean {
    return this.sealed.runLoopOnKeys(loop, a, b, c);
  }

  override runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
    return this.sealed.runLoopOnValues(loop, a, b, c);
  }

  override iterateKeys(): ElementIterator<K> {
    return this.sealed.iterateKeys();
  }

  override iterateValues(): ElementIterator<V> {
    return this.sealed.iterateValues();
  }

  override iterateEntries(): ElementIterator<[K, V]> {
    return this.sealed.iterateEntries();
  }

  override iterateValuesBackward(): ElementIterator<V> {
    return this.sealed.iterateValuesBackward();
  }

  override entryBatches(): EntryBatches<K, V> {
    return this.sealed.entryBatches();
  }

  override keyArray(): K[] {
    return this.sealed.keyArray();
  }

  override valueArray(): V[] {
    return this.sealed.valueArray();
  }

  override filter(keep: Predicate2Like<K, V>): Table<K, V> {
    return this.sealed.filter(keep);
  }

  override slice(from: number, to: number): Table<K, V> {
    return this.sealed.slice(from, to);
  }

  override reversed(): Table<K, V> {
    return this.sealed.reversed();
  }

  override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    return this.sealed.mapValues(fn);
  }

  override ofOwnKeys(keys: K[]): Table<K, unknown> {
    return this.sealed.ofOwnKeys(keys);
  }

  override copyKeys(): Table<K, unknown> {
    return this.sealed.copyKeys();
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
