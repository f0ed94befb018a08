import type { ElementIterator, HashingStrategy, Procedure2 } from '@rich-collections/api';
import { ABSENT, iteratorOf, orUndefined, type Absent } from '../../support/iterators.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import type { Loop } from '../../support/segments.js';
import { identityStrategy } from '../../values/hashing-strategies.js';
import { inOrderOfHash, tagShowingContents, type Listable } from '../deep-comparison/visible-contents.js';
import { HashTable } from '../hash/hash-table.js';
import { keyTableOf, withEntries } from '../hash/keys.js';
import type { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor } from '../table/readable-table.js';
import { Table } from '../table/table.js';
import { EntryIterator, KeyIterator, runLoopOnItems, SetIterator, ValueIterator } from './guarded-iterators.js';

/**
 * A table over a native Set or Map that its owner may change at any time. So it keeps no copy of a key, a value or the
 * size, never reads ahead, and never replaces the native. It calls only the native's public methods, which a subclass or
 * a reactive Proxy can intercept. The tables derived from it are of the same sort, over natives of their own.
 */
abstract class AdaptedTable<K, V, Native extends Set<K> | Map<K, V>> extends Table<K, V> implements Listable {
  /** For test runners: see `tagShowingContents`. */
  readonly contents: unknown = undefined;
  readonly #native: Native;
  #removals: number = 0;

  constructor(native: Native) {
    super();
    this.#native = native;
  }

  abstract override iterateKeys(): ElementIterator<K>;

  abstract override iterateEntries(): ElementIterator<[K, V]>;

  get size(): number {
    return this.#native.size;
  }

  /** With the size, this shows every addition or removal through the table. */
  get removals(): number {
    return this.#removals;
  }

  get keyRule(): HashingStrategy<K> {
    return identityStrategy();
  }

  get [Symbol.toStringTag](): string {
    return tagShowingContents('AdaptedTable', this);
  }

  listContents(): unknown[] {
    return inOrderOfHash(this.iterateEntries());
  }

  has(key: K): boolean {
    return this.#native.has(key);
  }

  put(key: K, value: V): V | undefined {
    const previous = this.find(key);
    this.set(key, value);
    return orUndefined(previous);
  }

  delete(key: K): V | undefined {
    const previous = this.find(key);
    this.remove(key);
    return orUndefined(previous);
  }

  override remove(key: K): boolean {
    const wasPresent = this.#native.delete(key);
    if (wasPresent) this.#removals++;
    return wasPresent;
  }

  clear(): void {
    if (this.size > 0) this.#removals++;
    this.#native.clear();
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    for (const entry of this.iterateEntries()) if (visit(entry[0], entry[1])) return true;
    return false;
  }

  override runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOnItems(this.iterateKeys(), loop, a, b, c);
  }

  override runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
    return runLoopOnItems(this.iterateValues(), loop, a, b, c);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    const entries = this.iterateEntries();
    return iteratorOf(() => {
      const { value: entry } = entries.next();
      return entry === undefined ? ABSENT : project(entry[0], entry[1]);
    });
  }

  override keyArray(): K[] {
    return [...this.#native.keys()];
  }

  emptyForValues<W>(): Table<K, W> {
    return new AdaptedMapTable(new Map());
  }

  override emptyForKeys(): Table<K, unknown> {
    return this.ofOwnKeys([]);
  }

  override ofOwnKeys(keys: K[]): Table<K, unknown> {
    return new AdaptedSetTable(new Set(keys));
  }

  /** `seal` copies the entries anyway. */
  override snapshot(): PersistentTable<K, V> {
    return this.seal();
  }

  protected get native(): Native {
    return this.#native;
  }

  /** The native, after checking that it has room for `key`. */
  protected nativeToPut(key: K): Native {
    const native = this.#native;
    if (native.size >= MAX_TABLE_SIZE && !native.has(key)) checkFits(native.size + 1, MAX_TABLE_SIZE);
    return native;
  }
}

/** The table of `Sets.adapt`. It gives `true` as the value of every key. */
export class AdaptedSetTable<K> extends AdaptedTable<K, unknown, Set<K>> {
  get(key: K): unknown {
    return this.has(key) || undefined;
  }

  override set(key: K): void {
    this.nativeToPut(key).add(key);
  }

  override add(key: K): boolean {
    if (this.has(key)) return false;
    this.set(key);
    return true;
  }

  iterateKeys(): ElementIterator<K> {
    const { native } = this;
    return new SetIterator(this, native, native.keys());
  }

  iterateEntries(): ElementIterator<[K, unknown]> {
    const keys = this.iterateKeys();
    return iteratorOf((): [K, unknown] | Absent => {
      const step = keys.next();
      return step.done === true ? ABSENT : [step.value, true];
    });
  }

  override empty(): Table<K, unknown> {
    return this.emptyForKeys();
  }

  seal(): PersistentTable<K, unknown> {
    return keyTableOf(this.keyArray(), this.keyRule).seal();
  }
}

/** The table of `Maps.adapt`. */
export class AdaptedMapTable<K, V> extends AdaptedTable<K, V, Map<K, V>> {
  get(key: K): V | undefined {
    return this.native.get(key);
  }

  /** It asks `has` first, because the `get` of a subclass may make up a value for an absent key. */
  override find(key: K): V | Absent {
    return this.has(key) ? (this.get(key) as V) : ABSENT; // If the key is present, undefined is its value.
  }

  override set(key: K, value: V): void {
    this.nativeToPut(key).set(key, value);
  }

  override forEach(procedure: Procedure2<K, V>): void {
    const entries = this.iterateEntries();
    for (;;) {
      const step = entries.next();
      if (step.done === true) return;
      procedure(step.value[0], step.value[1]);
    }
  }

  iterateKeys(): ElementIterator<K> {
    const { native } = this;
    return new KeyIterator(this, native, native.keys());
  }

  override iterateValues(): ElementIterator<V> {
    const { native } = this;
    return new ValueIterator(this, native, native.values());
  }

  iterateEntries(): ElementIterator<[K, V]> {
    const { native } = this;
    return new EntryIterator(this, native, native.entries());
  }

  override valueArray(): V[] {
    return [...this.native.values()];
  }

  seal(): PersistentTable<K, V> {
    return withEntries(this.iterateEntries(), new HashTable<K, V>(this.keyRule)).seal();
  }
}
