import {
  equals,
  type ElementIterator,
  type Predicate2,
  type Predicate2Like,
  type Procedure2,
} from '@rich-collections/api';
import { ABSENT, orUndefined, type Absent } from '../../support/absent.js';
import { newArray } from '../../support/arrays.js';
import { accepts } from '../../support/callbacks.js';
import type { Step } from '../../traversal/cursor.js';
import { iterate } from '../../traversal/iterators.js';
import { indexWhere, matchCursors } from '../../traversal/searching.js';
import { forEachEntry, nextElement, skipNext, toArray } from '../../traversal/visiting.js';
import { inOrderOfHash, tagOfStorage } from '../deep-comparison/visible-contents.js';
import type { Part, PartCursor } from './parts.js';
import type { PersistentTable } from './persistent-table.js';
import type { Table } from './table.js';

/**
 * Keys with values: the storage of every set, bag, map and multimap. A table decides which keys are the same and in
 * what order they come; the collection over it supplies the vocabulary and checks the arguments.
 */
export abstract class ReadableTable<K, V> {
  abstract get size(): number;
  /** Whatever decides which keys are the same, such as a strategy or an ordering; undefined for the default rule. */
  abstract get keyRule(): unknown;
  /** The value of `key`. Unlike `get`, it tells an absent key from a stored undefined. */
  abstract find(key: K): V | Absent;
  /** It throws once a key has been added or removed, and shows a value that is replaced before its turn. */
  abstract cursor<P extends Part>(part: P, step?: Step): PartCursor<K, V, P>;
  /** An empty table with the same rule for keys, which takes values of any type. */
  abstract emptyForValues<W>(): Table<K, W>;

  /** Whether this is known to hold no key whose look-up would run a user's `hashCode` or `equals`. */
  get hasOnlyNativeKeys(): boolean {
    return false;
  }

  get [Symbol.toStringTag](): string {
    return tagOfStorage(this);
  }

  listContents(): unknown[] {
    return inOrderOfHash(this.entries());
  }

  get(key: K): V | undefined {
    return orUndefined(this.find(key));
  }

  has(key: K): boolean {
    return this.find(key) !== ABSENT;
  }

  /** The table's own instance of `key`, if it has that key. A table in which two instances can be one key overrides this. */
  heldKey(key: K): K | undefined {
    if (!this.has(key)) return undefined;
    return key === 0 ? (0 as K) : key; // A key that equals 0 is a number, and -0 is stored as 0.
  }

  entries(): ElementIterator<[K, V]> {
    return iterate(this.cursor('entries'), (key, value) => [key, value]);
  }

  forEach(procedure: Procedure2<K, V>): void {
    forEachEntry(this.cursor('entries'), procedure);
  }

  /** The first key, if there is one. */
  first(): K | undefined {
    return nextElement(this.cursor('keys'));
  }

  /** The result of `project` for the last entry, if there is one. */
  last<R>(project: (key: K, value: V) => R): R | undefined {
    return iterate(this.cursor('entries', -1), project).next().value;
  }

  keyArray(): K[] {
    return toArray(this.cursor('keys'), this.size);
  }

  valueArray(): V[] {
    return toArray(this.cursor('values'), this.size);
  }

  /** The result of `project` for each entry, in a new array. */
  arrayOf<R>(project: (key: K, value: V) => R): R[] {
    const results = newArray<R>(this.size);
    let filled = 0;
    this.forEach((key, value) => (results[filled++] = project(key, value)));
    return results;
  }

  /** An empty table with the same rule for keys, for a set. */
  emptyForKeys(): Table<K, unknown> {
    return this.emptyForValues();
  }

  /** An empty table with the same rules for keys and values. */
  empty(): Table<K, V> {
    return this.emptyForValues();
  }

  /** An independent, mutable table with the same entries. */
  copy(): Table<K, V> {
    return this.empty().load(this.keyArray(), this.valueArray());
  }

  /** An independent table with the same keys, which takes any values. A map's key set shares its table until then. */
  copyKeys(): Table<K, unknown> {
    return this.emptyForKeys().load(this.keyArray());
  }

  /** The entries that `keep` accepts, in a new table. */
  filter(keep: Predicate2Like<K, V>): Table<K, V> {
    const keys: K[] = [];
    const values: V[] = [];
    this.forEach((key, value) => accepts(keep(key, value)) && keys.push(key) && values.push(value));
    return this.empty().load(keys, values, this.hasOnlyNativeKeys);
  }

  /** A new table of the entries from the position `from` up to `to`, either of which may lie past the last. */
  slice(from: number, to: number): Table<K, V> {
    const part = this.empty();
    let left = Math.min(to, this.size) - from;
    if (left > 0) skipNext(this.cursor('entries'), from).some((key, value) => (part.append(key, value), --left === 0));
    return part;
  }

  /** The same entries in a new table with the opposite order. */
  reversed(): Table<K, V> {
    return this.empty().load(this.keyArray().reverse(), this.valueArray().reverse());
  }

  /** The same keys with new values, in a new table. */
  mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    return this.emptyForValues<W>().load(this.keyArray(), this.arrayOf(fn));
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
    if (!compareValues) return indexWhere(this.cursor('keys'), (key) => other.has(key), false) < 0;
    return !this.cursor('entries').some((key, value) => {
      const found = other.find(key);
      return found === ABSENT || (value !== found && !equals(value, found));
    });
  }

  /** The entries of this table and of `other`, less those in nodes that the two share; undefined if they can share none. */
  unsharedEntries?(other: ReadableTable<K, V>): { key: K; value: V }[][] | undefined;

  /** Whether `other`, which is of the same size, has the `same` key and, if asked, value at each position. */
  matchesInOrder(other: ReadableTable<K, V>, compareValues: boolean, same: Predicate2<unknown, unknown>): boolean {
    return matchCursors(this.cursor('entries'), other.cursor('entries'), same, compareValues ? same : undefined);
  }
}
