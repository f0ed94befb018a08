import type { Predicate2Like } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/absent.js';
import { arrayOf } from '../../support/bulk-arguments.js';
import { accepts } from '../../support/callbacks.js';
import type { PersistentTable } from './persistent-table.js';
import { ReadableTable } from './readable-table.js';

/**
 * The place of one key in a table. Finding it may have run a user's `hashCode` or `equals`, which can throw; changing
 * it runs neither. So a change of several steps finds all its slots first, or can be undone through them.
 */
export interface Slot<K, V> {
  /** The key that the table has or, if it has none, the one that was looked up. */
  readonly key: K;
  /** The value when the slot was found. */
  readonly value: V | Absent;
  /** If the table lacks the key, it stores `key`, which must equal the slot's own and defaults to it. */
  set(value: V, key?: K): void;
  remove(): void;
}

/** Takes a change back, and runs no user's code. Any later change to the same storage must have been taken back first. */
export type Undo = () => void;

class PlainSlot<K, V> implements Slot<K, V> {
  constructor(
    private readonly table: Table<K, V>,
    readonly key: K,
    readonly value: V | Absent,
  ) {}

  set(value: V, key: K = this.key): void {
    this.table.set(key, value);
  }

  remove(): void {
    this.table.delete(this.key);
  }
}

/** A table that is changed in place. A method that throws has changed nothing. */
export abstract class Table<K, V> extends ReadableTable<K, V> {
  /** Gives the previous value. A present key keeps its place and is not replaced by the one given. */
  abstract put(key: K, value: V): V | undefined;

  /** Gives the previous value. */
  abstract delete(key: K): V | undefined;

  abstract clear(): void;

  /** Like `put`, for a caller that does not need the previous value. */
  set(key: K, value: V): void {
    this.put(key, value);
  }

  /** In a table for a set: adds `key`, and tells whether it is new. */
  add(this: Table<K, unknown>, key: K): boolean {
    const { size } = this;
    this.put(key, true);
    return this.size !== size;
  }

  /** In a table for a set: adds all of `keys` or none. It does not keep the array. */
  addAll(this: Table<K, unknown>, keys: readonly K[]): void {
    this.putAll(arrayOf(keys), () => true);
  }

  /** Like `delete`, but tells whether `key` was present. */
  remove(key: K): boolean {
    const { size } = this;
    this.delete(key);
    return this.size !== size;
  }

  /** Looks `key` up for a change that comes later. A table that runs users' code to find a key overrides this. */
  slotOf(key: K): Slot<K, V> {
    return new PlainSlot(this, key, this.find(key));
  }

  /** Hands the entries over to a table that never changes, without a copy. This table must not be used afterwards. */
  abstract seal(): PersistentTable<K, V>;

  /** Puts a key that is known to be new and to belong after all the others. */
  append(key: K, value: V): void {
    this.set(key, value);
  }

  /**
   * Fills this table, which is new and empty, and gives it back. `keys` are known to differ and to be in its order, as
   * some keys of a like table are. It takes over the arrays. A set gives no `values`. `areNative` is what that table's
   * `hasOnlyNativeKeys` says.
   */
  load(keys: K[], values?: V[], _areNative?: boolean): this {
    // The values of a set are of any type.
    for (let i = 0; i < keys.length; i++) this.append(keys[i], values === undefined ? (true as V) : values[i]);
    return this;
  }

  /** Takes the entries of `source` in place of its own, and runs no user's code. `source` is a like table that is given up. */
  refill(source: Table<K, V>): void {
    this.clear();
    source.forEach((key, value) => this.append(key, value));
  }

  /** In a table of counts: adds `change` to that of `key`, which goes at 0 or less, and gives the previous count. */
  addCount(this: Table<K, number>, key: K, change: number): number {
    const before = this.get(key) ?? 0;
    if (before + change > 0) this.set(key, before + change);
    else if (before > 0) this.delete(key);
    return before;
  }

  /** In a table of counts: adds a positive count to that of each of `keys`, all or none. */
  addCounts(this: Table<K, number>, keys: readonly K[], countAt: (index: number) => number): void {
    this.putAll(keys, (index) => (this.get(keys[index]) ?? 0) + countAt(index));
  }

  /** Puts `keys` in order, all or none. Unless this is overridden, `valueAt` sees the earlier puts. */
  putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    this.putAllUndoably(keys, valueAt);
  }

  /** Gives each key the value at its position in `values`, all or none. It takes over the array. */
  replaceValues(values: V[]): void {
    this.putAll(this.keyArray(), (index) => values[index]);
  }

  /** Like `putAll`, as one step of a larger change that may yet fail. */
  putAllUndoably(keys: readonly K[], valueAt: (index: number) => V): Undo {
    const changed: Slot<K, V>[] = [];
    const undo = (): void => {
      for (const slot of changed.reverse()) {
        if (slot.value === ABSENT) slot.remove();
        else slot.set(slot.value);
      }
    };
    try {
      for (let i = 0; i < keys.length; i++) {
        const value = valueAt(i);
        const slot = this.slotOf(keys[i]);
        slot.set(value);
        changed.push(slot);
      }
    } catch (error) {
      undo();
      throw error;
    }
    return undo;
  }

  /** Deletes all of `keys` or none, and tells whether one was present. */
  deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    const { size } = this;
    for (const slot of keys.map((key) => this.slotOf(key))) {
      if (slot.value === ABSENT) continue;
      const before = this.size;
      slot.remove();
      // Two of the keys may be equal.
      if (this.size < before) onDeleted?.(slot.value);
    }
    return this.size < size;
  }

  /** Deletes the entries that `shouldDelete` accepts, after asking about all, and tells whether there was one. */
  deleteWhere(shouldDelete: Predicate2Like<K, V>): boolean {
    const unwanted: K[] = [];
    this.forEach((key, value) => accepts(shouldDelete(key, value)) && unwanted.push(key));
    return this.deleteAll(unwanted);
  }
}
