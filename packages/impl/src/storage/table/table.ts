import { equals, type ElementIterator, type Predicate2 } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/iterators.js';
import type { PersistentTable } from './persistent-table.js';

/** Receives the entries of a table one by one, and stops the traversal by giving a truthy result. */
export type EntryVisitor<K, V> = (key: K, value: V) => boolean;

/**
 * Keys with values: the storage of every set, bag, map and multimap. A table decides which keys are the same and in
 * what order they come; the collection over it supplies the vocabulary and checks the arguments.
 */
export abstract class ReadableTable<K, V> {
  abstract get size(): number;

  /** Whatever decides which keys are the same, such as a strategy or an ordering; undefined for the default rule. */
  abstract get keyRule(): unknown;

  abstract get(key: K): V | undefined;

  abstract has(key: K): boolean;

  /** Tells whether `visit` stopped it. Throws if a key is added or removed meanwhile. */
  abstract traverse(visit: EntryVisitor<K, V>): boolean;

  /** The result of `project` for each entry. Throws if a key is added or removed after this call. */
  abstract iterate<R>(project: (key: K, value: V) => R): ElementIterator<R>;

  /** An empty table with the same rule for keys, which takes values of any type. */
  abstract emptyForValues<W>(): Table<K, W>;

  /** An empty table with the same rules for keys and values. */
  empty(): Table<K, V> {
    return this.emptyForValues();
  }

  /** Like `get`, but tells an absent key from a stored undefined. */
  find(key: K): V | Absent {
    const value = this.get(key);
    // When the key is present, an undefined is its value.
    return value !== undefined || this.has(key) ? (value as V) : ABSENT;
  }

  /** An independent, mutable table with the same entries. */
  copy(): Table<K, V> {
    return this.filter(() => true);
  }

  /** An independent table with the same keys, which takes any values. A map's key set shares its table until then. */
  copyKeys(): Table<K, unknown> {
    return this.mapValues<unknown>(() => true);
  }

  /** The entries that `keep` accepts, in a new table. */
  filter(keep: EntryVisitor<K, V>): Table<K, V> {
    const kept = this.empty();
    this.traverse((key, value) => {
      if (keep(key, value)) kept.append(key, value);
      return false;
    });
    return kept;
  }

  /** The same keys with new values, in a new table. */
  mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    const mapped = this.emptyForValues<W>();
    this.traverse((key, value) => {
      mapped.append(key, fn(key, value));
      return false;
    });
    return mapped;
  }

  /** The entries as they are now, in a table that never changes. */
  snapshot(): PersistentTable<K, V> {
    return this.copy().seal();
  }

  /**
   * Whether the two have equal keys and, if asked, equal values, by the default rule. It gives undefined where it has
   * no quick way to tell, because one of them looks keys up by another rule.
   */
  matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    if (this === other) return true;
    if (this.keyRule !== undefined || other.keyRule !== undefined) return undefined;
    if (this.size !== other.size) return false;
    return !this.traverse((key, value) => {
      const found = other.find(key);
      return found === ABSENT || (compareValues && !equals(value, found));
    });
  }

  /** Whether `other`, which is of the same size, has the `same` key and, if asked, value at each position. */
  matchesInOrder(other: ReadableTable<K, V>, compareValues: boolean, same: Predicate2<unknown, unknown>): boolean {
    const others = other.iterate((key, value) => ({ key, value }));
    return !this.traverse((key, value) => {
      const { value: entry } = others.next();
      return entry === undefined || !same(key, entry.key) || (compareValues && !same(value, entry.value));
    });
  }
}

/** A table that is changed in place. A method that throws has changed nothing. */
export abstract class Table<K, V> extends ReadableTable<K, V> {
  /** Gives the previous value. A present key keeps its place and is not replaced by the one given. */
  abstract put(key: K, value: V): V | undefined;

  /** Gives the previous value. */
  abstract delete(key: K): V | undefined;

  abstract clear(): void;

  /** Hands the entries over to a table that never changes, without a copy. This table must not be used afterwards. */
  abstract seal(): PersistentTable<K, V>;

  /** Puts a key that is known to be new and to belong after all the others. */
  append(key: K, value: V): void {
    this.put(key, value);
  }

  /** In a table of counts: adds `change` to that of `key`, which goes at 0 or less, and gives the previous count. */
  addCount(this: Table<K, number>, key: K, change: number): number {
    const before = this.get(key) ?? 0;
    if (before + change > 0) this.put(key, before + change);
    else if (before > 0) this.delete(key);
    return before;
  }

  /** In a table of counts: adds a positive count to that of each of `keys`, all or none. */
  addCounts(this: Table<K, number>, keys: readonly K[], countAt: (index: number) => number): void {
    this.putAll(keys, (index) => (this.get(keys[index]) ?? 0) + countAt(index));
  }

  /** Puts `keys` in order, all or none. Unless this is overridden, `valueAt` sees the earlier puts. */
  putAll(keys: readonly K[], valueAt: (index: number) => V): void {
    const wasEmpty = this.size === 0;
    const previous: (V | Absent)[] = [];
    try {
      for (let i = 0; i < keys.length; i++) {
        const { size } = this;
        const replaced = this.put(keys[i], valueAt(i));
        // When the size stays, the key was present and an undefined was its value.
        if (!wasEmpty) previous.push(this.size === size ? (replaced as V) : ABSENT);
      }
    } catch (error) {
      if (wasEmpty) this.clear();
      for (let i = previous.length - 1; i >= 0; i--) {
        const value = previous[i];
        if (value === ABSENT) this.delete(keys[i]);
        else this.put(keys[i], value);
      }
      throw error;
    }
  }

  /** Tells whether a key was present. All are looked up first, so that one which the key rule refuses stops it early. */
  deleteAll(keys: readonly K[], onDeleted?: (value: V) => void): boolean {
    const present = keys.filter((key) => this.has(key));
    for (const key of present) {
      const value = this.delete(key);
      if (value !== undefined) onDeleted?.(value);
    }
    return present.length > 0;
  }

  /** Deletes the entries that `shouldDelete` accepts, after asking about all, and tells whether there was one. */
  deleteWhere(shouldDelete: EntryVisitor<K, V>): boolean {
    const unwanted: K[] = [];
    this.traverse((key, value) => {
      if (shouldDelete(key, value)) unwanted.push(key);
      return false;
    });
    return this.deleteAll(unwanted);
  }
}
