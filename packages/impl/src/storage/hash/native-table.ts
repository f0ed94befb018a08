import type { ElementIterator, HashingStrategy, PredicateLike } from '@rich-collections/api';
import { addWhere, ArrayBuilder, mapArray } from '../../support/arrays.js';
import { isNativeKey } from '../../support/hashing.js';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import { Revision, Span, type Loop } from '../../support/segments.js';
import { inOrderOfHash, tagShowingContents, type Listable } from '../deep-comparison/visible-contents.js';
import { Table, type Slot } from '../table/table.js';
import { batchesOf, copyFromSet, copyMapKeys, runLoopOnSpans, singlesOf } from './batches.js';
import { Front, FrontIterator } from './front.js';
import { KeyIndex, unboxed } from './key-index.js';

/** A table is searched key by key only up to this size, and only this many times. Then a native one pays for itself. */
export const MOST_LISTED = 8;
const MOST_SEARCHES = 32;

/** A native table of up to this size keeps arrays of its keys or values while it is traversed again and again unchanged. */
const MOST_KEPT = 2 ** 20;

/** Up to this size it keeps them from the first traversal on, as one copy costs less than setting up batches. */
const MOST_KEPT_AT_ONCE = 32;

class IndexedSlot<K, V> implements Slot<K, V> {
  constructor(
    private readonly table: NativeTable<K, V, Set<K> | Map<K, V>>,
    private readonly code: number,
    private stored: K | Absent,
    readonly key: K,
    readonly value: V | Absent,
  ) {}

  set(value: V, key: K = this.key): void {
    if (this.stored === ABSENT) this.stored = this.table.insertIndexed(this.code, key, value);
    else this.table.replaceStored(this.stored, value);
  }

  remove(): void {
    if (this.stored !== ABSENT) this.table.removeIndexed(this.code, this.stored);
    this.stored = ABSENT;
  }
}

/**
 * What the hash tables with and without values share: their keys, in insertion order. A table has one of two forms.
 *
 * - It starts listed: its keys are in an array, and are searched one by one. That is far cheaper to make than a native
 *   Map, and suits a small table. A large one is listed only if its keys came from another table, so are known to differ.
 * - It turns native, once, when it grows past a few keys, is searched often, or is searched while large. A native Set or
 *   Map then holds every entry. So a result that is only traversed is never hashed.
 *
 * Primitives and objects with identity go straight to the array or the native table. Any other key, and every key under
 * a strategy, is first resolved by a {@link KeyIndex} to the equal key that is stored. A table with an index is native.
 */
export abstract class NativeTable<K, V, Native extends Set<K> | Map<K, V>> extends Table<K, V> implements Listable {
  readonly contents: unknown = undefined;
  protected native: Native | undefined = undefined;
  #index: KeyIndex<K> | undefined;
  /** Made when the table is first traversed. */
  #revision: Revision | undefined;
  #searches: number = 0;
  /** Made when a key is first deleted from the native table. */
  #front: Front<K> | undefined;

  /** Takes over `listed`, whose keys need no index and differ. It is empty once the table is native. */
  constructor(
    readonly strategy: HashingStrategy<K> | undefined,
    protected listed: K[],
  ) {
    super();
  }

  /** A native table of the listed entries. A subclass lets go of its own listed values here. */
  protected abstract moveToNative(): Native;

  /** The value of a key that the native table has. */
  protected abstract storedValue(stored: K): V;

  /** Puts a key in the native table. */
  protected abstract store(stored: K, value: V): void;

  /** Removes the listed entry at `position`. */
  protected abstract unlist(position: number): void;

  get size(): number {
    return this.native === undefined ? this.listed.length : this.native.size;
  }

  get keyRule(): unknown {
    return this.strategy;
  }

  override get hasNativeKeys(): boolean {
    return this.#index === undefined && this.strategy === undefined;
  }

  override get hasUnhashedKeys(): boolean {
    return this.listed.length > MOST_LISTED;
  }

  /** Deep comparisons read this first. They must find equal tables in one form. */
  get [Symbol.toStringTag](): string {
    if (!Object.isFrozen(this)) this.toNative();
    return tagShowingContents('HashTable', this);
  }

  listContents(): unknown[] {
    return inOrderOfHash(this.iterateEntries());
  }

  /** `has` in any form of the table. Each subclass first tries its native table, at a call that sees only that class. */
  protected hasInAnyForm(key: K): boolean {
    const native = this.native ?? this.nativeIfDue();
    return native === undefined ? this.listed.includes(key) : native.has(this.resolve(key));
  }

  override heldKey(key: K): K | undefined {
    if (this.#index === undefined || !this.needsIndex(key)) return super.heldKey(key);
    const stored = this.resolve(key);
    return this.native!.has(stored) ? unboxed(stored) : undefined;
  }

  override slotOf(key: K): Slot<K, V> {
    this.#index?.checkIdle();
    if (!this.needsIndex(key)) return super.slotOf(key);
    const index = this.indexed();
    const code = index.codeOf(key);
    let stored = index.find(code, key);
    // A key whose hash code has changed since it was added is still found by its identity.
    if (stored === ABSENT && this.native!.has(key)) stored = key;
    if (stored === ABSENT) return new IndexedSlot<K, V>(this, code, stored, key, ABSENT);
    return new IndexedSlot<K, V>(this, code, stored, unboxed(stored), this.storedValue(stored));
  }

  override deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    if (this.#index !== undefined || onDeleted !== undefined) return super.deleteAll(keys, onDeleted);
    const { size } = this;
    for (let i = 0; i < keys.length; i++) this.remove(keys[i]);
    return this.size < size;
  }

  clear(): void {
    this.#index?.checkIdle();
    if (this.size > 0) this.#revision?.noteResize();
    if (this.native === undefined) this.listed = [];
    else this.native.clear();
    this.#index = this.#front = undefined;
  }

  override refill(source: this): void {
    if (source.#index === undefined) return super.refill(source);
    this.clear();
    this.toNative();
    this.native = source.native;
    this.#index = source.#index;
    this.noteChange(true);
  }

  override firstKey(): K | Absent {
    if (this.size === 0) return ABSENT;
    if (this.native === undefined) return this.listed[0];
    const first = this.firstPastGap();
    const stored = first === ABSENT ? this.native.keys().next().value! : first;
    return this.hasBoxes ? unboxed(stored) : stored;
  }

  override keyArray(): K[] {
    if (this.native === undefined) return this.listed.slice();
    const keys = [...this.native.keys()];
    return this.hasBoxes ? mapArray(keys, unboxed) : keys;
  }

  override runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C): boolean {
    const { revision } = this;
    const { structure } = revision;
    const keys = this.native === undefined ? this.listed : this.keptKeys();
    let visited = 0;
    if (keys !== undefined) {
      const span = new Span(keys, revision);
      if (loop(span, a, b, c)) return true;
      if ((visited = span.visitedBeforeChange) === 0) return false;
    }
    return runLoopOnSpans(this.keySpans(visited, structure), loop, a, b, c);
  }

  override deleteKeysWhere(predicate: PredicateLike<K>, wanted: boolean): boolean {
    const unwanted = new ArrayBuilder<K>();
    this.runLoopOnKeys(addWhere, predicate, wanted, unwanted);
    return this.deleteAll(unwanted.finish());
  }

  override remove(key: K): boolean {
    const native = this.native ?? this.nativeIfDue();
    if (native === undefined) return this.removeListed(this.positionOf(key));
    const index = this.#index;
    if (index === undefined) return this.removeStored(key);
    index.checkIdle();
    if (!this.needsIndex(key)) return this.removeStored(key);
    const code = index.codeOf(key);
    const stored = index.find(code, key);
    // A key whose hash code has changed since it was added can still be removed by its identity.
    return stored === ABSENT ? this.removeStored(key) : this.removeIndexed(code, stored);
  }

  /** The value of the listed entry at `position`, whose key is `key`, though the table may have turned native since. */
  abstract listedValue(position: number, key: K): V;

  /** Stores `key`, which the index has not found under `code`, and gives what stands for it in the native table. */
  insertIndexed(code: number, key: K, value: V): K {
    checkFits(this.size + 1, MAX_TABLE_SIZE);
    const stored = this.indexed().add(code, key);
    this.store(stored, value);
    this.#revision?.noteResize();
    return stored;
  }

  replaceStored(stored: K, value: V): void {
    this.store(stored, value);
    this.#revision?.noteReplacement();
  }

  removeIndexed(code: number, stored: K): boolean {
    this.#index?.remove(code, stored);
    return this.removeStored(stored);
  }

  protected get revision(): Revision {
    return (this.#revision ??= new Revision());
  }

  protected get hasIndex(): boolean {
    return this.#index !== undefined;
  }

  protected get hasBoxes(): boolean {
    return this.#index?.hasBoxes === true;
  }

  protected needsIndex(key: K): boolean {
    return this.strategy !== undefined || !isNativeKey(key);
  }

  /** What the native table has for `key`, if anything; otherwise `key` itself. */
  protected resolve(key: K): K {
    const index = this.#index;
    if (index === undefined || !this.needsIndex(key)) return key;
    const stored = index.find(index.codeOf(key), key);
    return stored === ABSENT ? key : stored;
  }

  /** Puts a key that needs the index, and gives the value that it had. */
  protected putIndexed(key: K, value: V): V | Absent {
    const index = this.indexed();
    index.checkIdle();
    const code = index.codeOf(key);
    const stored = index.find(code, key);
    if (stored === ABSENT) {
      this.insertIndexed(code, key, value);
      return ABSENT;
    }
    const previous = this.storedValue(stored);
    this.replaceStored(stored, value);
    return previous;
  }

  /** Gives the native table after checking that it can take `key`, which needs no index; undefined while the table is listed. */
  protected prepareToPut(key: K): Native | undefined {
    const native = this.native ?? this.nativeIfFull();
    if (native !== undefined && (this.#index !== undefined || native.size >= MAX_TABLE_SIZE))
      this.checkPut(native, key);
    return native;
  }

  /** Whether `key` can go straight into the native table, which has `size` entries. */
  protected takesDirectly(key: K, size: number): boolean {
    return this.#index === undefined && size < MAX_TABLE_SIZE && !this.needsIndex(key);
  }

  /** Whether putting `keys` runs no user's code and cannot reach the limit on size. */
  protected takesWithoutFail(keys: readonly K[]): boolean {
    this.#index?.checkIdle();
    if (this.size + keys.length > MAX_TABLE_SIZE) return false;
    for (let i = 0; i < keys.length; i++) if (this.needsIndex(keys[i])) return false;
    return true;
  }

  /** The keys of a native table in an array, if it has one at hand. */
  protected keptKeys(): K[] | undefined {
    return (this.revision.keys as K[] | undefined) ?? this.keepKeysIfFew(); // This table put them there.
  }

  protected get isKeptAtOnce(): boolean {
    return this.size <= MOST_KEPT_AT_ONCE;
  }

  /** Notes a whole traversal in batches, and tells whether to keep an array that saves the next one from copying. */
  protected isWorthKeeping(): boolean {
    return ++this.revision.traversals > 1 && this.size <= MOST_KEPT;
  }

  protected noteChange(isResize: boolean): void {
    if (isResize) this.#revision?.noteResize();
    else this.#revision?.noteReplacement();
  }

  /** The position of `key` in the list, or -1. */
  protected positionOf(key: K): number {
    return key === key ? this.listed.indexOf(key) : this.listed.findIndex(Number.isNaN);
  }

  /** Appends `key`, which needs no index and is new, to the list. As in a native Map, -0 is stored as 0. */
  protected list(key: K): void {
    this.listed.push(key === 0 ? (0 as K) : key); // A key that equals 0 is a number.
    this.#revision?.noteResize();
  }

  /** Counts a search of the list, and turns the table native if it is time to. A frozen table has to stay listed. */
  protected nativeIfDue(): Native | undefined {
    if (this.listed.length <= MOST_LISTED && this.#searches++ < MOST_SEARCHES) return undefined;
    return Object.isFrozen(this) ? undefined : this.toNative();
  }

  protected toNative(): Native {
    if (this.native !== undefined) return this.native;
    const native = (this.native = this.moveToNative());
    this.listed = [];
    return native;
  }

  /** Gives `copy`, which has this table's native entries, an index like this one's. */
  protected copyIndexTo<Copy extends NativeTable<K, unknown, Set<K> | Map<K, unknown>>>(copy: Copy): Copy {
    copy.#index = this.#index?.copy();
    return copy;
  }

  /** The first stored key, if a new native iterator might be slow to reach it; otherwise {@link ABSENT}. */
  protected firstPastGap(): K | Absent {
    return this.#front === undefined || this.size === 0 ? ABSENT : this.#front.firstKeyOf(this.native!);
  }

  /** What `iterator`, a new one over the native table, gives. Its first result is `project` of the first entry. */
  protected pastGap<R>(iterator: ElementIterator<R>, project: (key: K, value: V) => R): ElementIterator<R> {
    const first = this.firstPastGap();
    if (first === ABSENT) return iterator;
    const { revision } = this;
    const { structure } = revision;
    return new FrontIterator(iterator, () => {
      revision.checkStructure(structure);
      return project(first, this.storedValue(first));
    });
  }

  /** The keys after the first `visited`, in a traversal that began when the revision had `structure`. */
  private *keySpans(visited: number, structure: number): Generator<Span<K>, void> {
    const { native, revision, size } = this;
    const { version } = revision;
    if (native !== undefined && visited === 0 && !this.hasBoxes) {
      const copy = native instanceof Set ? copyFromSet : copyMapKeys;
      visited = yield* batchesOf({ size, revision, first: this.firstPastGap(), iterator: native.keys(), copy });
      if (revision.version === version) {
        if (this.isWorthKeeping()) revision.keys = this.keyArray();
        return;
      }
    }
    revision.checkStructure(structure);
    yield* singlesOf(this.iterateKeys(), visited);
  }

  private keepKeysIfFew(): K[] | undefined {
    return this.isKeptAtOnce ? (this.revision.keys = this.keyArray()) : undefined;
  }

  private nativeIfFull(): Native | undefined {
    const hasRoom = this.listed.length < Math.min(MOST_LISTED, MAX_TABLE_SIZE) && this.#searches++ < MOST_SEARCHES;
    return hasRoom ? undefined : this.toNative();
  }

  private checkPut(native: Native, key: K): void {
    this.#index?.checkIdle();
    if (native.size >= MAX_TABLE_SIZE && !native.has(key)) checkFits(native.size + 1, MAX_TABLE_SIZE);
  }

  private indexed(): KeyIndex<K> {
    this.toNative();
    return (this.#index ??= new KeyIndex(this.strategy));
  }

  private removeListed(position: number): boolean {
    if (position < 0) return false;
    this.unlist(position);
    this.#revision?.noteResize();
    return true;
  }

  private removeStored(stored: K): boolean {
    const native = this.native!;
    if (!native.delete(stored)) return false;
    this.#revision?.noteResize();
    (this.#front ??= new Front()).noteDeletion(stored, native.size);
    return true;
  }
}
