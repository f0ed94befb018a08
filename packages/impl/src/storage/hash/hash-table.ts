import type { HashingStrategy } from '@rich-collections/api';
import { ABSENT, orUndefined, type Absent } from '../../support/absent.js';
import { mapArray, newArray } from '../../support/arrays.js';
import { areNativeKeys, isNativeKey } from '../../support/hashing.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { Cursor, NO_ELEMENTS, type Reader, type Step } from '../../traversal/cursor.js';
import { inBatches, type BatchReader } from '../../traversal/cursors.js';
import { Revision } from '../../traversal/revision.js';
import { replaceContents } from '../deep-comparison/visible-contents.js';
import { lendPart, type Part, type PartCursor } from '../table/parts.js';
import { Table, type Slot } from '../table/table.js';
import type { KeyHashing } from '../trie/abstract-trie-table.js';
import { TrieTable } from '../trie/trie-table.js';
import { Front, MOST_KNOWN } from './front.js';
import { KeyIndex, unboxed } from './key-index.js';
import { NativeReader, type Native } from './native-reader.js';

/** A new native iterator steps over this many deleted entries in no time. */
const SHORT_GAP = 64;

/** A table of up to this size is copied to arrays by any traversal. */
const MOST_COPIED_AT_ONCE = 256;
/** One of up to this size is copied by a traversal that gets some way. So its arrays take at most 256 kB. */
const MOST_COPIED = 2 ** 14;

/**
 * The table of every mutable hash set, bag, map and multimap, in insertion order. It is a native Map or, without values,
 * a native Set, for which every value is `true`.
 *
 * Primitives and objects with identity go straight to the native table. Any other key, and every key under a strategy,
 * is first resolved by a {@link KeyIndex} to the equal key that is stored.
 *
 * The entries may also be in two arrays, which are quicker to traverse, and are never written to:
 *
 * - The result of `select` or `clone` starts with only those, and is hashed when it is first searched or changed.
 * - A small table keeps the arrays of its last traversal until it changes. A large one is read in batches.
 *
 * Each cast of `native` follows a test of `hasValues`. Set and Map get a call each, which the engine can then inline.
 */
export class HashTable<K, V> extends Table<K, V> {
  /** Where the entries are, for deep comparisons. */
  contents: unknown;
  /** Undefined until the table is hashed. Until then both arrays are there, but a set has none for its values. */
  #native: Native<K, V> | undefined;
  #keys: readonly K[] | undefined;
  #values: readonly V[] | undefined;
  /** Each of these three is made when it is first needed. */
  #index: KeyIndex<K> | undefined;
  #revision: Revision | undefined;
  #front: Front<K> | undefined;
  #deletions: number = 0;

  constructor(
    readonly strategy: HashingStrategy<K> | undefined = undefined,
    private readonly hasValues: boolean = true,
  ) {
    super();
    this.contents = this.#keys = this.#values = NO_ELEMENTS;
  }

  get size(): number {
    return this.#native === undefined ? this.#keys!.length : this.#native.size;
  }

  get keyRule(): unknown {
    return this.strategy;
  }

  override get hasOnlyNativeKeys(): boolean {
    return this.#index === undefined && this.strategy === undefined;
  }

  override has(key: K): boolean {
    const native = this.#native ?? this.hashed();
    const stored = this.#index === undefined ? key : this.resolve(key);
    return this.hasValues ? (native as Map<K, V>).has(stored) : (native as Set<K>).has(stored);
  }

  override get(key: K): V | undefined {
    if (!this.hasValues) return (this.has(key) || undefined) as V;
    const native = (this.#native ?? this.hashed()) as Map<K, V>;
    return native.get(this.#index === undefined ? key : this.resolve(key));
  }

  /** It hashes `key` only once. Where maps nest in each other's keys, doing so twice at each level is exponential. */
  find(key: K): V | Absent {
    if (!this.hasValues) return (this.has(key) || ABSENT) as V;
    const native = (this.#native ?? this.hashed()) as Map<K, V>;
    const stored = this.#index === undefined ? key : this.resolve(key);
    const value = native.get(stored);
    return value !== undefined || native.has(stored) ? (value as V) : ABSENT;
  }

  override heldKey(key: K): K | undefined {
    if (this.#index === undefined || !this.needsIndex(key)) return super.heldKey(key);
    const stored = this.resolve(key);
    return this.hashed().has(stored) ? unboxed(stored) : undefined;
  }

  put(key: K, value: V): V | undefined {
    if (this.#index !== undefined && this.needsIndex(key)) return orUndefined(this.putIndexed(key, value));
    const previous = this.get(key);
    this.set(key, value);
    return previous;
  }

  /** Every put ends here. It tells whether the key is new. One that `isResolved` goes to the native table as it is. */
  override set(key: K, value: V, isResolved: boolean = false): boolean {
    // A string or number is known without a call.
    const isPlain = (typeof key === 'string' || typeof key === 'number') && this.strategy === undefined;
    if (!isPlain && !isResolved && this.needsIndex(key)) return this.putIndexed(key, value) === ABSENT;
    this.#index?.guard.check();
    const native = this.#native ?? this.hashed();
    const { size } = native;
    if (size >= MAX_TABLE_SIZE && !native.has(key)) checkFits(size + 1, MAX_TABLE_SIZE);
    try {
      if (this.hasValues) (native as Map<K, V>).set(key, value);
      else (native as Set<K>).add(key);
    } catch {
      this.storeInCopy(key, value);
    }
    const isNew = this.#native!.size !== size;
    if (this.#revision !== undefined && (isNew || this.hasValues)) this.noteChange(isNew);
    return isNew;
  }

  /** Adds a key that is known to be new and to need the index, and whose hash code cannot fail or change. */
  appendUnhashed(key: K, value: V): void {
    (this.#index ??= new KeyIndex(this.strategy)).unhashed.push(key);
    this.set(key, value, true);
  }

  override add(this: HashTable<K, unknown>, key: K): boolean {
    return this.set(key, true);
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
    for (let i = 0; i < keys.length; i++) this.set(keys[i], valueAt(i), true);
  }

  override load(keys: K[], values?: V[], areNative?: boolean): this {
    const needsNoIndex = areNative || this.takesDirectly(keys);
    if (!needsNoIndex || (this.hasValues && values === undefined)) return super.load(keys, values);
    this.list(keys, this.hasValues ? values : undefined);
    return this;
  }

  /** Fills a new set with `keys`, which may repeat, if that runs no user's code. It tells whether it did. */
  loadAny(keys: readonly K[]): boolean {
    return this.takesDirectly(keys) && this.adopt(new Set(keys)) !== undefined;
  }

  override slotOf(key: K): Slot<K, V> {
    this.#index?.guard.check();
    if (!this.needsIndex(key)) return super.slotOf(key);
    const index = (this.#index ??= new KeyIndex(this.strategy));
    const code = index.codeOf(key);
    let stored = index.find(code, key);
    // A key whose hash code has changed since it was added is still found by its identity.
    if (stored === ABSENT && this.hashed().has(key)) stored = key;
    const slot: Slot<K, V> = {
      key: stored === ABSENT ? key : unboxed(stored),
      value: stored === ABSENT ? ABSENT : this.storedValue(stored),
      set: (value, added = slot.key) =>
        this.set((stored = stored === ABSENT ? this.addToIndex(code, added) : stored), value, true),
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
    this.adopt(this.hasValues ? new Map() : new Set());
    this.#index = undefined;
    this.#deletions = 0;
  }

  override refill(source: this): void {
    this.clear();
    this.adopt(source.hashed());
    this.#index = source.#index;
    this.#revision?.noteResize();
  }

  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const revision = (this.#revision ??= new Revision());
    const keys = this.#keys;
    // Unlike a value, a key is never replaced, so its array stays right for as long as the cursor works.
    if (part !== 'keys' || keys === undefined) return this.readingCursor(part, step, revision);
    return new Cursor(keys as never[], revision, step, 0, keys.length); // The part is the keys.
  }

  /** A cache or a queue asks for this between its changes, so it opens no cursor. */
  override first(): K | undefined {
    const native = this.#native;
    if (native === undefined || native.size === 0) return this.#keys?.[0];
    return unboxed(this.#deletions > SHORT_GAP ? this.front.keyAt(native, 0) : native.keys().next().value);
  }

  override keyArray(): K[] {
    return this.#keys?.slice() ?? this.unboxed([...this.#native!.keys()]);
  }

  override valueArray(): V[] {
    if (!this.hasValues) return newArray<unknown>(this.size).fill(true) as V[];
    return this.#values?.slice() ?? [...(this.#native as Map<K, V>).values()];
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
    return this.withSameKeys(this.hasValues ? (this.#values ?? this.valueArray()) : undefined);
  }

  override copyKeys(): Table<K, unknown> {
    return this.withSameKeys(undefined);
  }

  override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    return this.withSameKeys(this.arrayOf(fn));
  }

  seal(): TrieTable<K, V> {
    return TrieTable.of(this, new Hashing(this.strategy));
  }

  /** A table of these keys with `values`, which it takes over, or a set without. It runs no user's code. */
  withSameKeys<W>(values: readonly W[] | undefined): HashTable<K, W> {
    const table = new HashTable<K, W>(this.strategy, values !== undefined);
    const index = (table.#index = this.#index?.copy());
    table.list(index === undefined ? (this.#keys ?? this.keyArray()) : [...this.#native!.keys()], values);
    if (index !== undefined) table.hashed();
    return table;
  }

  /** Makes these arrays the entries of a new table. */
  private list(keys: readonly K[], values: readonly V[] | undefined): void {
    this.#keys = keys;
    this.#values = values;
    this.contents = values === undefined ? keys : [keys, values];
  }

  private get front(): Front<K> {
    return (this.#front ??= new Front());
  }

  private readingCursor<T, W>(part: Part, step: Step, revision: Revision): Cursor<T, W> {
    const { size } = this;
    let read: Reader | undefined;
    const cursor: Cursor<T, W> = Cursor.reading(
      () => (read ??= this.reader(part, revision))(cursor),
      revision,
      step,
      0,
      size,
    );
    if (size <= MOST_COPIED_AT_ONCE || (part !== 'keys' && this.#values !== undefined)) this.lendArrays(cursor, part);
    return cursor;
  }

  /** It copies batches from the native table, until the table's own arrays prove to be worth making. */
  private reader(part: Part, revision: Revision): Reader {
    const { size } = this;
    const { version } = revision;
    let batches: NativeReader<K, V> | undefined;
    const copy: BatchReader = (cursor, from, to) => {
      const { step } = cursor;
      const isWorthListing = size <= MOST_COPIED && (step < 0 || 16 * from > size);
      if (isWorthListing && revision.version === version) return this.lendArrays(cursor, part);
      const native = this.hashed();
      if (step > 0 && from < MOST_KNOWN && this.#deletions > SHORT_GAP) {
        const key = this.front.keyAt(native, from);
        return lendPart(cursor, part, from, [unboxed(key)], part === 'keys' ? NO_ELEMENTS : [this.storedValue(key)]);
      }
      const [keys, values] = (batches ??= new NativeReader(part, step)).read(native, from, to);
      return lendPart(cursor, part, from, this.unboxed(keys), values);
    };
    return inBatches(copy, revision, 0, size);
  }

  private lendArrays(cursor: Cursor<unknown, unknown>, part: Part): true {
    const keys = part === 'values' ? NO_ELEMENTS : (this.#keys ??= this.keyArray());
    const values =
      part === 'keys' ? NO_ELEMENTS : this.hasValues ? (this.#values ??= this.valueArray()) : this.valueArray();
    return lendPart(cursor, part, 0, keys, values);
  }

  private unboxed<T>(stored: T[]): T[] {
    return this.#index?.hasBoxes ? mapArray(stored, unboxed) : stored;
  }

  /** The native table, which this makes from the arrays if need be. */
  private hashed(): Native<K, V> {
    if (this.#native !== undefined) return this.#native;
    const keys = this.#keys!;
    const values = this.#values!;
    if (!this.hasValues) return this.adopt(new Set(keys));
    const map = new Map<K, V>();
    for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
    return this.adopt(map);
  }

  private adopt(native: Native<K, V>): Native<K, V> {
    this.#keys = this.#values = this.#front = undefined;
    replaceContents(this, native);
    return (this.#native = native);
  }

  private needsIndex(key: K): boolean {
    return this.strategy !== undefined || !isNativeKey(key);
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
    return (!this.hasValues || (this.hashed() as Map<K, V>).get(stored)) as V; // The key is present.
  }

  /** Puts a key that needs the index, and gives the value that it had. */
  private putIndexed(key: K, value: V): V | Absent {
    const index = (this.#index ??= new KeyIndex(this.strategy));
    index.guard.check();
    const code = index.codeOf(key);
    const stored = index.find(code, key);
    const previous = stored === ABSENT ? ABSENT : this.storedValue(stored);
    this.set(stored === ABSENT ? this.addToIndex(code, key) : stored, value, true);
    return previous;
  }

  /** Gives what is to stand for the new `key` in the native table. */
  private addToIndex(code: number, key: K): K {
    checkFits(this.size + 1, MAX_TABLE_SIZE);
    return this.#index!.add(code, key);
  }

  /**
   * V8 counts a deleted entry against the capacity of a Map or Set until half of them are deleted. So one that is over
   * half of the greatest size can refuse a new key with a RangeError, though a copy of it has room.
   */
  private storeInCopy(stored: K, value: V): void {
    const native = this.#native;
    this.adopt(
      this.hasValues ? new Map(native as Map<K, V>).set(stored, value) : new Set(native as Set<K>).add(stored),
    );
  }

  /** For a table that has been traversed. */
  private noteChange(isResize: boolean): void {
    this.#values = undefined;
    if (!isResize) return this.#revision!.noteReplacement();
    this.#keys = undefined;
    this.#revision!.noteResize();
  }

  /** Takes a key out of the native table, and tells whether it was there. */
  private discard(stored: K): boolean {
    const native = this.#native ?? this.hashed();
    if (!native.delete(stored)) return false;
    if (this.#revision !== undefined) this.noteChange(true);
    if (this.#deletions <= SHORT_GAP) this.#deletions++;
    this.#front?.noteDeletion(stored, native.size);
    return true;
  }
}

/** What a trie needs in order to make hash tables like the one that it was sealed from. */
class Hashing<K> implements KeyHashing<K> {
  constructor(readonly strategy: HashingStrategy<K> | undefined) {}

  emptyTable<V>(hasValues: boolean): Table<K, V> {
    return new HashTable(this.strategy, hasValues);
  }
}
