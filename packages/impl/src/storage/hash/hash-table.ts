import type { HashingStrategy } from '@rich-collections/api';
import { ABSENT, orUndefined, type Absent } from '../../support/absent.js';
import { mapArray, newArray } from '../../support/arrays.js';
import { areNativeKeys, isNativeKey } from '../../support/hashing.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import type { Step } from '../../traversal/cursor.js';
import { batchCursor, type BatchReader } from '../../traversal/cursors.js';
import { Revision } from '../../traversal/revision.js';
import { lendPart, type Part, type PartCursor } from '../table/parts.js';
import { Table, type Slot } from '../table/table.js';
import type { KeyHashing } from '../trie/abstract-trie-table.js';
import { TrieTable } from '../trie/trie-table.js';
import { copyEntries, copyMembers } from './batches.js';
import { Front } from './front.js';
import { KeyIndex, unboxed } from './key-index.js';

/** A new native iterator steps over this many deleted entries in no time. */
const SHORT_GAP = 64;

/**
 * The table of every mutable hash set, bag, map and multimap, in insertion order. It is a native Map or, without values,
 * a native Set, for which every value is `true`.
 *
 * Primitives and objects with identity go straight to the native table. Any other key, and every key under a strategy,
 * is first resolved by a {@link KeyIndex} to the equal key that is stored.
 *
 * Each cast of `native` follows a test of `hasValues`. Set and Map get a call each, which the engine can then inline.
 */
export class HashTable<K, V> extends Table<K, V> {
  readonly contents: unknown = undefined;
  /** Each of these three is made when it is first needed. */
  #index: KeyIndex<K> | undefined;
  #revision: Revision | undefined;
  #front: Front<K> | undefined;
  #deletions: number = 0;

  constructor(
    readonly strategy: HashingStrategy<K> | undefined = undefined,
    private readonly hasValues: boolean = true,
    private native: Map<K, V> | Set<K> = hasValues ? new Map() : new Set(),
  ) {
    super();
  }

  get size(): number {
    return this.native.size;
  }

  get keyRule(): unknown {
    return this.strategy;
  }

  override get hasOnlyNativeKeys(): boolean {
    return this.#index === undefined && this.strategy === undefined;
  }

  override has(key: K): boolean {
    const stored = this.#index === undefined ? key : this.resolve(key);
    return this.hasValues ? (this.native as Map<K, V>).has(stored) : (this.native as Set<K>).has(stored);
  }

  override get(key: K): V | undefined {
    const stored = this.#index === undefined ? key : this.resolve(key);
    return this.hasValues ? (this.native as Map<K, V>).get(stored) : ((this.native.has(stored) || undefined) as V);
  }

  /** It resolves the key once: twice would take exponential time where maps nest in one another's keys. */
  find(key: K): V | Absent {
    const stored = this.#index === undefined ? key : this.resolve(key);
    const value = this.hasValues ? (this.native as Map<K, V>).get(stored) : undefined;
    if (value !== undefined) return value;
    return this.native.has(stored) ? this.storedValue(stored) : ABSENT;
  }

  override heldKey(key: K): K | undefined {
    if (this.#index === undefined || !this.needsIndex(key)) return super.heldKey(key);
    const stored = this.resolve(key);
    return this.native.has(stored) ? unboxed(stored) : undefined;
  }

  put(key: K, value: V): V | undefined {
    if (this.needsIndex(key)) return orUndefined(this.putIndexed(key, value));
    const previous = this.get(key);
    this.store(key, value);
    return previous;
  }

  override set(key: K, value: V): void {
    if (this.needsIndex(key)) this.putIndexed(key, value);
    else this.store(key, value);
  }

  override add(this: HashTable<K, unknown>, key: K): boolean {
    return this.needsIndex(key) ? this.putIndexed(key, true) === ABSENT : this.store(key, true);
  }

  override addCount(this: HashTable<K, number>, key: K, change: number): number {
    if (!this.needsIndex(key)) return super.addCount(key, change);
    const slot = this.slotOf(key);
    const before = slot.value === ABSENT ? 0 : slot.value;
    if (before + change > 0) slot.set(before + change);
    else slot.remove();
    return before;
  }

  /** Where no user's code runs and there is room for every key, nothing can fail, so no undoing is prepared. */
  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    if (!this.takesDirectly(keys)) return super.putAll(keys, valueAt);
    for (let i = 0; i < keys.length; i++) this.store(keys[i], valueAt(i));
  }

  override load(keys: readonly K[], values?: readonly V[]): this {
    if (!this.hasValues && this.takesDirectly(keys)) this.native = new Set(keys);
    else for (let i = 0; i < keys.length; i++) this.set(keys[i], values === undefined ? (true as V) : values[i]);
    return this;
  }

  override slotOf(key: K): Slot<K, V> {
    this.#index?.guard.check();
    if (!this.needsIndex(key)) return super.slotOf(key);
    const index = (this.#index ??= new KeyIndex(this.strategy));
    const code = index.codeOf(key);
    let stored = index.find(code, key);
    // A key whose hash code has changed since it was added is still found by its identity.
    if (stored === ABSENT && this.native.has(key)) stored = key;
    const slot: Slot<K, V> = {
      key: stored === ABSENT ? key : unboxed(stored),
      value: stored === ABSENT ? ABSENT : this.storedValue(stored),
      set: (value, added = slot.key) =>
        this.store((stored = stored === ABSENT ? this.addToIndex(code, added) : stored), value),
      remove: () => {
        if (stored === ABSENT) return;
        index.remove(code, stored);
        this.discard(stored);
        stored = ABSENT;
      },
    };
    return slot;
  }

  delete(key: K): V | undefined {
    if (this.#index === undefined) {
      const previous = this.get(key);
      this.discard(key);
      return previous;
    }
    const slot = this.slotOf(key);
    if (this.needsIndex(key)) slot.remove();
    else this.discard(key);
    return orUndefined(slot.value);
  }

  override remove(key: K): boolean {
    return this.#index === undefined ? this.discard(key) : super.remove(key);
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    if (this.#index !== undefined || onDeleted !== undefined) return super.deleteAll(keys, onDeleted);
    const { size } = this;
    for (let i = 0; i < keys.length; i++) this.discard(keys[i]);
    return this.size < size;
  }

  clear(): void {
    this.#index?.guard.check();
    if (this.size > 0) this.#revision?.noteResize();
    this.native.clear();
    this.#index = this.#front = undefined;
    this.#deletions = 0;
  }

  override refill(source: this): void {
    this.clear();
    this.native = source.native;
    this.#index = source.#index;
    this.#revision?.noteResize();
  }

  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const revision = (this.#revision ??= new Revision());
    // A native table cannot be read backward.
    const all = step < 0 ? [...this.native.keys()] : undefined;
    let iterator: Iterator<unknown, undefined>;
    let position = -1;
    const copy: BatchReader = (cursor, from, to) => {
      let keys = all?.slice(from, to) ?? this.keyNearFront(from);
      let values: V[];
      if (keys !== undefined) values = mapArray(keys, (key) => this.storedValue(key));
      else {
        if (position !== from) iterator = this.iteratorAt(from);
        position = to;
        keys = newArray<K>(to - from);
        values = newArray<V>(part === 'keys' ? 0 : to - from);
        (this.hasValues ? copyEntries : copyMembers)(iterator, keys, values);
      }
      return lendPart(cursor, part, from, this.#index?.hasBoxes ? mapArray(keys, unboxed) : keys, values);
    };
    return batchCursor(copy, revision, step, 0, this.native.size);
  }

  override keyArray(): K[] {
    const keys = [...this.native.keys()];
    return this.#index?.hasBoxes ? mapArray(keys, unboxed) : keys;
  }

  override valueArray(): V[] {
    return this.hasValues ? [...(this.native as Map<K, V>).values()] : super.valueArray();
  }

  emptyForValues<W>(): HashTable<K, W> {
    return new HashTable(this.strategy);
  }

  override emptyForKeys(): HashTable<K, unknown> {
    return new HashTable(this.strategy, false);
  }

  override empty(): HashTable<K, V> {
    return new HashTable(this.strategy, this.hasValues);
  }

  override copy(): Table<K, V> {
    return this.hasValues ? this.mapValues((_, value) => value) : (this.copyKeys() as Table<K, V>);
  }

  override copyKeys(): Table<K, unknown> {
    return this.withSameKeys(new Set(this.native.keys()), false);
  }

  override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    const values = this.arrayOf(fn);
    const map = new Map<K, W>();
    let i = 0;
    for (const stored of this.native.keys()) map.set(stored, values[i++]);
    return this.withSameKeys(map, true);
  }

  /** This very table, with each value replaced by the result of `convert`. Nothing may refer to it under its old type. */
  convertValues<W>(convert: (value: V) => W): HashTable<K, W> {
    (this.native as Map<K, unknown>).forEach((value, stored, map) => map.set(stored, convert(value as V)));
    return this as unknown as HashTable<K, W>;
  }

  seal(): TrieTable<K, V> {
    return TrieTable.of(this, new Hashing(this.strategy));
  }

  /** A table over `native`, which has this one's stored keys. So none is hashed or compared again. */
  private withSameKeys<W>(native: Map<K, W> | Set<K>, hasValues: boolean): HashTable<K, W> {
    const table = new HashTable(this.strategy, hasValues, native);
    table.#index = this.#index?.copy();
    return table;
  }

  private needsIndex(key: K): boolean {
    return this.strategy !== undefined || (typeof key !== 'string' && typeof key !== 'number' && !isNativeKey(key));
  }

  /** Whether putting `keys` runs no user's code and cannot reach the limit on size. */
  private takesDirectly(keys: readonly K[]): boolean {
    this.#index?.guard.check();
    return this.strategy === undefined && this.size + keys.length <= MAX_TABLE_SIZE && areNativeKeys(keys);
  }

  /** What the native table has for `key`, if anything; otherwise `key` itself. There is an index. */
  private resolve(key: K): K {
    const index = this.#index!;
    const stored = this.needsIndex(key) ? index.find(index.codeOf(key), key) : key;
    return stored === ABSENT ? key : stored;
  }

  private storedValue(stored: K): V {
    return (!this.hasValues || (this.native as Map<K, V>).get(stored)) as V; // The key is present.
  }

  /** Puts a key that needs the index, and gives the value that it had. */
  private putIndexed(key: K, value: V): V | Absent {
    const index = (this.#index ??= new KeyIndex(this.strategy));
    index.guard.check();
    const code = index.codeOf(key);
    const stored = index.find(code, key);
    const previous = stored === ABSENT ? ABSENT : this.storedValue(stored);
    this.store(stored === ABSENT ? this.addToIndex(code, key) : stored, value);
    return previous;
  }

  /** Gives what is to stand for the new `key` in the native table. */
  private addToIndex(code: number, key: K): K {
    checkFits(this.size + 1, MAX_TABLE_SIZE);
    return this.#index!.add(code, key);
  }

  /** Puts an entry in the native table, and tells whether its key is new. */
  private store(stored: K, value: V): boolean {
    this.#index?.guard.check();
    const { native } = this;
    const { size } = native;
    if (size >= MAX_TABLE_SIZE && !native.has(stored)) checkFits(size + 1, MAX_TABLE_SIZE);
    try {
      if (this.hasValues) (native as Map<K, V>).set(stored, value);
      else (native as Set<K>).add(stored);
    } catch {
      this.storeInCopy(stored, value);
    }
    const isNew = this.native.size !== size;
    if (isNew) this.#revision?.noteResize();
    else if (this.hasValues) this.#revision?.noteReplacement();
    return isNew;
  }

  /**
   * V8 counts a deleted entry against the capacity of a Map or Set until half of them are deleted. So one that is over
   * half of the greatest size can refuse a new key with a RangeError, though a copy of it has room.
   */
  private storeInCopy(stored: K, value: V): void {
    const { native } = this;
    this.native = this.hasValues
      ? new Map(native as Map<K, V>).set(stored, value)
      : new Set(native as Set<K>).add(stored);
    this.#front = undefined;
  }

  /** Takes a key out of the native table, and tells whether it was there. */
  private discard(stored: K): boolean {
    const { native } = this;
    if (!native.delete(stored)) return false;
    this.#revision?.noteResize();
    if (this.#deletions <= SHORT_GAP) this.#deletions++;
    const front = this.#front;
    front?.noteDeletion(stored);
    if (front !== undefined && front.deletionsSinceUse > native.size) this.#front = undefined;
    return true;
  }

  /** The stored key at `position` in an array of its own, if a new native iterator might be slow to reach it. */
  private keyNearFront(position: number): K[] | undefined {
    const key = this.#deletions > SHORT_GAP ? (this.#front ??= new Front(this.native)).keyAt(position) : ABSENT;
    return key === ABSENT ? undefined : [key];
  }

  private iteratorAt(position: number): Iterator<unknown, undefined> {
    const iterator = this.native[Symbol.iterator]();
    for (let i = 0; i < position; i++) iterator.next();
    return iterator;
  }
}

/** What a trie needs in order to make hash tables like the one that it was sealed from. */
class Hashing<K> implements KeyHashing<K> {
  constructor(readonly strategy: HashingStrategy<K> | undefined) {}

  emptyTable<V>(hasValues: boolean): Table<K, V> {
    return new HashTable(this.strategy, hasValues);
  }
}
