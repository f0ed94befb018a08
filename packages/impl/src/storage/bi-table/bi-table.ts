import { equals, IllegalArgumentError, type ElementIterator } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/iterators.js';
import { show } from '../../support/show.js';
import type { Draft } from '../draft/draft.js';
import { HashTable } from '../hash/hash-table.js';
import { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor } from '../table/readable-table.js';
import { Table } from '../table/table.js';

/** Tells whether `key` has `value` already, and throws if another key does. `holder` is the key that has it. */
function isHeldBy<K>(key: K, value: unknown, holder: K | Absent): boolean {
  if (holder === ABSENT || equals(holder, key)) return holder !== ABSENT;
  throw new IllegalArgumentError(
    `Expected unique values, but got ${show(value)} for both ${show(holder)} and ${show(key)}: forcePut replaces the key`,
  );
}

/** A table whose values are unique. `backward` has the same entries from value to key, as the very same instances. */
export class BiTable<K, V> extends Table<K, V> {
  readonly #backward: Table<V, K>;

  constructor(
    readonly forward: Table<K, V> = new HashTable(),
    backward: Table<V, K> = new HashTable(),
  ) {
    super();
    this.#backward = backward;
  }

  get backward(): Table<V, K> {
    return this.#backward;
  }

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

  traverse(visit: EntryVisitor<K, V>): boolean {
    return this.forward.traverse(visit);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    return this.forward.iterate(project);
  }

  emptyForValues<W>(): Table<K, W> {
    return this.forward.emptyForValues();
  }

  override empty(): BiTable<K, V> {
    return new BiTable(this.forward.empty());
  }

  override copy(): BiTable<K, V> {
    return new BiTable(this.forward.copy(), this.backward.copy());
  }

  /** A value equal to the present one leaves that in place, as it is a key of the inverse. */
  put(key: K, value: V): V | undefined {
    const { forward, backward } = this;
    if (isHeldBy(key, value, backward.find(value))) return forward.get(key);
    const { size } = forward;
    const previous = forward.put(key, value);
    // When the size stays, the key was present, and each side had the other.
    backward.put(value, forward.size === size ? (backward.delete(previous as V) as K) : key);
    return previous;
  }

  /** Undoing puts would not restore the order of the inverse, so they are all tried on the side first. */
  override putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    if (this.size > 0) {
      const trial = new BiTable<K, V>();
      const borrow = (key: K | Absent): void => {
        const value = key === ABSENT ? ABSENT : this.find(key);
        if (key !== ABSENT && value !== ABSENT) trial.put(key, value);
      };
      keys.forEach(borrow);
      keys.forEach((_, index) => borrow(this.backward.find(valueAt(index))));
      keys.forEach((key, index) => trial.put(key, valueAt(index)));
    }
    super.putAll(keys, valueAt);
  }

  delete(key: K): V | undefined {
    const value = this.forward.find(key);
    if (value === ABSENT) return undefined;
    this.backward.delete(value);
    return this.forward.delete(key);
  }

  clear(): void {
    this.forward.clear();
    this.backward.clear();
  }

  seal(): PersistentBiTable<K, V> {
    return new PersistentBiTable(this.forward.seal(), this.backward.seal());
  }
}

/** The persistent form of {@link BiTable}. */
export class PersistentBiTable<K, V> extends PersistentTable<K, V> {
  readonly #backward: PersistentTable<V, K>;

  constructor(
    readonly forward: PersistentTable<K, V>,
    backward: PersistentTable<V, K>,
  ) {
    super();
    this.#backward = backward;
  }

  get backward(): PersistentTable<V, K> {
    return this.#backward;
  }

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

  traverse(visit: EntryVisitor<K, V>): boolean {
    return this.forward.traverse(visit);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    return this.forward.iterate(project);
  }

  emptyForValues<W>(): Table<K, W> {
    return this.forward.emptyForValues();
  }

  override last<R>(project: (key: K, value: V) => R): R | undefined {
    return this.forward.last(project);
  }

  override empty(): BiTable<K, V> {
    return new BiTable();
  }

  with(key: K, value: V): PersistentTable<K, V> {
    const { forward, backward } = this;
    if (isHeldBy(key, value, backward.find(value))) return this;
    const previous = forward.find(key);
    // Each value of one side is a key of the other.
    const changed =
      previous === ABSENT
        ? backward.with(value, key)
        : backward.without(previous).with(value, backward.get(previous) as K);
    return new PersistentBiTable(forward.with(key, value), changed);
  }

  without(key: K): PersistentTable<K, V> {
    const value = this.forward.find(key);
    return value === ABSENT ? this : new PersistentBiTable(this.forward.without(key), this.backward.without(value));
  }

  override openDraft(): Draft<Table<K, V>, PersistentTable<K, V>> {
    const [forward, backward] = [this.forward.openDraft(), this.backward.openDraft()];
    return {
      storage: new BiTable(forward.storage, backward.storage),
      finish: () => new PersistentBiTable(forward.finish(), backward.finish()),
      hasJustGiven: (value) => forward.hasJustGiven?.(value) === true,
      close(): void {
        forward.close();
        backward.close();
      },
    };
  }

  override isIdenticalTo(other: PersistentTable<K, V>, compareValues: boolean): boolean {
    return this.forward.isIdenticalTo(other instanceof PersistentBiTable ? other.forward : other, compareValues);
  }
}
