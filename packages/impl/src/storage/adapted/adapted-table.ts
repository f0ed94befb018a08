import type { HashingStrategy } from '@rich-collections/api';
import { ABSENT, orUndefined, type Absent } from '../../support/absent.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { Cursor, type Reader, type Step } from '../../traversal/cursor.js';
import { Revision } from '../../traversal/revision.js';
import { identityStrategy } from '../../values/hashing-strategies.js';
import { HashTable } from '../hash/hash-table.js';
import { keyTableOf, withEntries } from '../hash/keys.js';
import type { Part, PartCursor } from '../table/parts.js';
import type { PersistentTable } from '../table/persistent-table.js';
import { Table } from '../table/table.js';

/**
 * A table over a native Set or Map that its owner may change at any time. So it keeps no copy of a key, a value or the
 * size, never reads ahead, and never replaces the native. It calls only the native's public methods, which a subclass or
 * a reactive Proxy can intercept. The tables derived from it are of the same sort, over natives of their own.
 */
abstract class AdaptedTable<K, V, Native extends Set<K> | Map<K, V>> extends Table<K, V> {
  readonly contents: unknown = undefined;
  readonly #native: Native;
  /** It counts removals. The size shows additions, and all that the owner does. */
  readonly #revision: Revision = new Revision();

  constructor(native: Native) {
    super();
    this.#native = native;
  }

  get size(): number {
    return this.#native.size;
  }

  get keyRule(): HashingStrategy<K> {
    return identityStrategy();
  }

  override has(key: K): boolean {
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
    if (wasPresent) this.#revision.noteResize();
    return wasPresent;
  }

  clear(): void {
    if (this.size > 0) this.#revision.noteResize();
    this.#native.clear();
  }

  /**
   * Where the owner both adds and removes a key between two steps, the size does not show it, and a native iterator might
   * never end. So this also throws rather than give more keys than the size. A traversal that ends without an error has
   * thus given each key that the native then has, exactly once.
   */
  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    const native = this.#native;
    const { size } = native;
    const keys: Iterator<K> = step > 0 ? native.keys() : this.keyArray().reverse().values();
    const values = part !== 'keys' && step > 0 ? this.valueIterator() : undefined;
    let given = 0;
    const read: Reader = (cursor) => {
      if (native.size !== size) throw changedDuringTraversal();
      const { value: key, done } = keys.next();
      if (done) return false;
      const value = part === 'keys' ? true : values === undefined ? this.find(key) : values.next().value;
      if (++given > size || value === ABSENT) throw changedDuringTraversal();
      return part === 'entries' ? cursor.show([key], 0, 1, [value]) : cursor.showOne(part === 'keys' ? key : value);
    };
    return Cursor.reading(read, this.#revision);
  }

  override keyArray(): K[] {
    return [...this.#native.keys()];
  }

  emptyForValues<W>(): Table<K, W> {
    return new AdaptedMapTable(new Map());
  }

  override emptyForKeys(): Table<K, unknown> {
    return new AdaptedSetTable(new Set());
  }

  /** `seal` copies the entries anyway. */
  override snapshot(): PersistentTable<K, V> {
    return this.seal();
  }

  protected get native(): Native {
    return this.#native;
  }

  /** The values in order, if they can be had without a look-up. */
  protected valueIterator(): Iterator<V> | undefined {
    return undefined;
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
  find(key: K): unknown {
    return this.has(key) || ABSENT;
  }

  override set(key: K): void {
    this.nativeToPut(key).add(key);
  }

  override add(key: K): boolean {
    if (this.has(key)) return false;
    this.set(key);
    return true;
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
  override get(key: K): V | undefined {
    return this.native.get(key);
  }

  /** It asks `has` first, because the `get` of a subclass may make up a value for an absent key. */
  find(key: K): V | Absent {
    return this.has(key) ? (this.get(key) as V) : ABSENT; // If the key is present, undefined is its value.
  }

  override set(key: K, value: V): void {
    this.nativeToPut(key).set(key, value);
  }

  override valueArray(): V[] {
    return [...this.native.values()];
  }

  protected override valueIterator(): Iterator<V> {
    return this.native.values();
  }

  seal(): PersistentTable<K, V> {
    return withEntries(this.entries(), new HashTable<K, V>(this.keyRule)).seal();
  }
}
