import {
  equals,
  type ElementIterator,
  type Predicate2,
  type Predicate2Like,
  type Procedure2,
} from '@rich-collections/api';
import { newArray } from '../../support/arrays.js';
import { accepts, identity, visiting2 } from '../../support/callbacks.js';
import { changedDuringTraversal } from '../../support/checks.js';
import { ABSENT, iteratorOf, type Absent } from '../../support/iterators.js';
import { Feeder, visitEach, type Loop, type Segment } from '../../support/segments.js';
import { EntryBatches } from './entry-batches.js';
import type { PersistentTable } from './persistent-table.js';
import type { Table } from './table.js';

/** Receives the entries of a table one by one, and stops the traversal by giving a truthy result. */
export type EntryVisitor<K, V> = (key: K, value: V) => boolean;

/** The loop that stops at the first element that is no key of `table`. */
export function findMissing<K>(segment: Segment<K>, table: { has(key: K): boolean }): boolean {
  const { elements, end, version } = segment;
  for (let i = segment.start; i !== end; i = segment.after(i, version)) if (!table.has(elements[i])) return true;
  return false;
}

/**
 * Keys with values: the storage of every set, bag, map and multimap. A table decides which keys are the same and in
 * what order they come; the collection over it supplies the vocabulary and checks the arguments.
 */
export abstract class ReadableTable<K, V> {
  abstract get size(): number;

  /** Whatever decides which keys are the same, such as a strategy or an ordering; undefined for the default rule. */
  abstract get keyRule(): unknown;

  /** Whether this is a hash table all of whose keys a native Set tells apart by itself. Its `ofOwnKeys` takes any such keys. */
  get hasNativeKeys(): boolean {
    return false;
  }

  abstract get(key: K): V | undefined;

  abstract has(key: K): boolean;

  /** Tells whether `visit` stopped it. Throws if a key is added or removed meanwhile. */
  abstract traverse(visit: EntryVisitor<K, V>): boolean;

  /** The result of `project` for each entry. Throws if a key is added or removed after this call. */
  abstract iterate<R>(project: (key: K, value: V) => R): ElementIterator<R>;

  /** An empty table with the same rule for keys, which takes values of any type. */
  abstract emptyForValues<W>(): Table<K, W>;

  /** An empty table with the same rule for keys, for a set. */
  emptyForKeys(): Table<K, unknown> {
    return this.emptyForValues();
  }

  /** A table for a set of `keys`, which it takes over: some of this table's own, in its order. */
  ofOwnKeys(keys: K[]): Table<K, unknown> {
    const table = this.emptyForKeys();
    table.addAll(keys);
    return table;
  }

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

  /** The key of this table that is the same as `key`, if it has one. A table whose keys have look-alikes overrides this. */
  heldKey(key: K): K | undefined {
    if (!this.has(key)) return undefined;
    return key === 0 ? (0 as K) : key; // A key that equals 0 is a number, and -0 is stored as 0.
  }

  /** Like `traverse`, whatever `procedure` gives. */
  forEach(procedure: Procedure2<K, V>): void {
    this.traverse(visiting2(procedure));
  }

  /** It skips the keys of the first `from` entries. */
  runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C, from: number = 0): boolean {
    const feeder = new Feeder(loop, a, b, c);
    let index = 0;
    return this.traverse((key) => index++ >= from && feeder.feed(key));
  }

  /** It skips the values of the first `from` entries. */
  runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C, from: number = 0): boolean {
    const feeder = new Feeder(loop, a, b, c);
    let index = 0;
    return this.traverse((_, value) => index++ >= from && feeder.feed(value));
  }

  iterateKeys(): ElementIterator<K> {
    return this.iterate(identity);
  }

  iterateValues(): ElementIterator<V> {
    return this.iterate((_, value) => value);
  }

  iterateEntries(): ElementIterator<[K, V]> {
    return this.iterate((key, value) => [key, value]);
  }

  /** The values from the last to the first. It looks each one up, so it sees a value that is replaced meanwhile. */
  iterateValuesBackward(): ElementIterator<V> {
    const keys = this.keyArray();
    // This iterator is stepped only so that it throws once a key has been added or removed.
    const guard = this.iterateKeys();
    let position = keys.length;
    return iteratorOf(() => {
      guard.next();
      if (position === 0) return ABSENT;
      const value = this.find(keys[--position]);
      if (value === ABSENT) throw changedDuringTraversal();
      return value;
    });
  }

  firstKey(): K | Absent {
    let first: K | Absent = ABSENT;
    const stopAt = (key: K): boolean => {
      first = key;
      return true;
    };
    this.runLoopOnKeys(visitEach, stopAt, undefined, undefined);
    return first;
  }

  /** The result of `project` for the last entry, if there is one. */
  last<R>(project: (key: K, value: V) => R): R | undefined {
    let lastKey: K | Absent = ABSENT;
    let lastValue: V;
    this.forEach((key, value) => {
      lastKey = key;
      lastValue = value;
    });
    return lastKey === ABSENT ? undefined : project(lastKey, lastValue!);
  }

  /** The entries in arrays, for a reader that stops at any change to the table. */
  entryBatches(): EntryBatches<K, V> {
    return EntryBatches.of(this.iterateEntries());
  }

  /** The keys in a new array. */
  keyArray(): K[] {
    return this.arrayOf(identity);
  }

  /** The values in a new array. */
  valueArray(): V[] {
    return this.arrayOf((_, value) => value);
  }

  /** The result of `project` for each entry, in a new array. */
  arrayOf<R>(project: (key: K, value: V) => R): R[] {
    const results = newArray<R>(this.size);
    let filled = 0;
    this.forEach((key, value) => (results[filled++] = project(key, value)));
    return results;
  }

  /** An independent, mutable table with the same entries. */
  copy(): Table<K, V> {
    return this.filter(() => true);
  }

  /** An independent table with the same keys, which takes any values. A map's key set shares its table until then. */
  copyKeys(): Table<K, unknown> {
    return this.ofOwnKeys(this.keyArray());
  }

  /** The entries that `keep` accepts, in a new table. */
  filter(keep: Predicate2Like<K, V>): Table<K, V> {
    const kept = this.empty();
    this.forEach((key, value) => accepts(keep(key, value)) && kept.append(key, value));
    return kept;
  }

  /** A new table of the entries from the position `from` up to `to`, either of which may lie past the last. */
  slice(from: number, to: number): Table<K, V> {
    const part = this.empty();
    if (from >= Math.min(to, this.size)) return part;
    let position = 0;
    this.traverse((key, value) => {
      if (position >= from) part.append(key, value);
      return ++position === to;
    });
    return part;
  }

  /** The same entries in a new table with the opposite order. */
  reversed(): Table<K, V> {
    const [keys, values, reversed] = [this.keyArray(), this.valueArray(), this.empty()];
    for (let i = keys.length - 1; i >= 0; i--) reversed.append(keys[i], values[i]);
    return reversed;
  }

  /** The same keys with new values, in a new table. */
  mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    const mapped = this.emptyForValues<W>();
    this.forEach((key, value) => mapped.append(key, fn(key, value)));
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
    if (!compareValues) return !this.runLoopOnKeys(findMissing, other, undefined, undefined);
    return !this.traverse((key, value) => {
      const found = other.find(key);
      return found === ABSENT || (value !== found && !equals(value, found));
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
