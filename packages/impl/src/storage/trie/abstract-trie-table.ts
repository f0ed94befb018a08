import {
  equals,
  type ElementIterator,
  type HashingStrategy,
  type Predicate2Like,
  type Procedure2,
} from '@rich-collections/api';
import { mapArray } from '../../support/arrays.js';
import { hashBy, isNativeKey } from '../../support/hashing.js';
import { ABSENT, iteratorOf, type Absent } from '../../support/iterators.js';
import { checkFits, MAX_TABLE_SIZE } from '../../support/limits.js';
import type { Loop } from '../../support/segments.js';
import { EntryBatches } from '../table/entry-batches.js';
import { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor, ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';
import { trieOf } from './building.js';
import { lookUp, lookUpIdentical } from './lookup.js';
import { matchNodes } from './matching.js';
import { Entry, storedKey, type Chain, type TrieNode } from './node.js';
import { Cursor, inOrder, iterateInOrder, MOST_WALKED_AT_ONCE, PartIterator, runLoopInOrder } from './ordering.js';

/** What a trie takes over from the hash table that it was sealed from, and passes on to every version of itself. */
export interface KeyHashing<K> {
  readonly strategy: HashingStrategy<K> | undefined;
  /** An empty, mutable table that hashes by `strategy`. */
  emptyTable<V>(): Table<K, V>;
  /** The same for a set. */
  emptyKeyTable(): Table<K, unknown>;
}

/** The hash table of a table that was built in bulk, and then the trie that replaces it. */
class Deferred<K, V> {
  root: TrieNode<K, V> | undefined = undefined;
  /** A hash table has to be walked to find this, so it is kept. */
  lastEntry: [K, V] | undefined = undefined;

  constructor(public table: Table<K, V> | undefined) {}
}

/**
 * Everything that reads an insertion-ordered table on a hash trie.
 *
 * One that is built in bulk stays a hash table, which is quicker to build and to read, until something needs `root`.
 * That is then an enumerable getter, which builds the trie once and lets the hash table go. So deep comparisons see one
 * form only, and freezing the table does not stop the change.
 */
export abstract class AbstractTrieTable<K, V> extends PersistentTable<K, V> {
  static readonly #lazyRoot: PropertyDescriptor = {
    enumerable: true,
    get<K, V>(this: AbstractTrieTable<K, V>): TrieNode<K, V> | undefined {
      const deferred = this.#deferred!;
      if (deferred.table !== undefined) {
        deferred.root = trieOf(deferred.table.keyArray(), deferred.table.valueArray(), this.strategy);
        deferred.table = undefined;
      }
      return deferred.root;
    },
  };

  declare readonly root: TrieNode<K, V> | undefined;
  readonly #deferred: Deferred<K, V> | undefined;

  /** The entries are in `root`, or else in `bulk`, which it takes over. */
  constructor(
    protected readonly hashing: KeyHashing<K>,
    root: TrieNode<K, V> | undefined,
    protected readonly count: number,
    bulk?: Table<K, V>,
  ) {
    super();
    if (bulk === undefined) this.root = root;
    else {
      this.#deferred = new Deferred(bulk);
      Object.defineProperty(this, 'root', AbstractTrieTable.#lazyRoot);
    }
  }

  get size(): number {
    return this.count;
  }

  get strategy(): HashingStrategy<K> | undefined {
    return this.hashing.strategy;
  }

  get keyRule(): unknown {
    return this.strategy;
  }

  override get hasNativeKeys(): boolean {
    return this.bulk?.hasNativeKeys === true;
  }

  /** The hash table, until the trie has been built. It is only to be read. */
  get bulk(): Table<K, V> | undefined {
    return this.#deferred?.table;
  }

  get(key: K): V | undefined {
    const { bulk } = this;
    return bulk === undefined ? this.entryFor(key)?.value : bulk.get(key);
  }

  has(key: K): boolean {
    return this.bulk?.has(key) ?? this.entryFor(key) !== undefined;
  }

  override find(key: K): V | Absent {
    const { bulk } = this;
    if (bulk !== undefined) return bulk.find(key);
    const entry = this.entryFor(key);
    return entry === undefined ? ABSENT : entry.value;
  }

  override heldKey(key: K): K | undefined {
    const { bulk } = this;
    return bulk === undefined ? this.entryFor(key)?.key : bulk.heldKey(key);
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    if (this.bulk !== undefined) return this.bulk.traverse(visit);
    const cursor = new Cursor(this.root);
    for (let entry = cursor.next(); entry !== undefined; entry = cursor.next()) {
      if (visit(entry.key, entry.value)) return true;
    }
    return false;
  }

  override forEach(procedure: Procedure2<K, V>): void {
    if (this.bulk !== undefined) return this.bulk.forEach(procedure);
    for (const { key, value } of inOrder(this.root, 'entry')) procedure(key, value);
  }

  override runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C): boolean {
    return this.bulk?.runLoopOnKeys(loop, a, b, c) ?? runLoopInOrder(this.root, 'key', loop, a, b, c);
  }

  override runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
    return this.bulk?.runLoopOnValues(loop, a, b, c) ?? runLoopInOrder(this.root, 'value', loop, a, b, c);
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    if (this.bulk !== undefined) return this.bulk.iterate(project);
    const cursor = new Cursor(this.root);
    return iteratorOf(() => {
      const entry = cursor.next();
      return entry === undefined ? ABSENT : project(entry.key, entry.value);
    });
  }

  override iterateKeys(): ElementIterator<K> {
    return this.bulk?.iterateKeys() ?? iterateInOrder(this.root, 'key');
  }

  override iterateValues(): ElementIterator<V> {
    return this.bulk?.iterateValues() ?? iterateInOrder(this.root, 'value');
  }

  override iterateEntries(): ElementIterator<[K, V]> {
    return this.bulk?.iterateEntries() ?? iterateInOrder(this.root, 'pair');
  }

  override iterateValuesBackward(): ElementIterator<V> {
    return this.bulk?.valueArray().reverse().values() ?? new PartIterator(this.root, 'value', -1);
  }

  override last<R>(project: (key: K, value: V) => R): R | undefined {
    const deferred = this.#deferred;
    if (deferred?.table !== undefined) {
      return project(...(deferred.lastEntry ??= deferred.table.last((key, value): [K, V] => [key, value])!));
    }
    const entry = new Cursor(this.root, -1).next();
    return entry === undefined ? undefined : project(entry.key, entry.value);
  }

  override keyArray(): K[] {
    checkFits(this.count);
    return this.bulk?.keyArray() ?? inOrder(this.root, 'key');
  }

  override valueArray(): V[] {
    checkFits(this.count);
    return this.bulk?.valueArray() ?? inOrder(this.root, 'value');
  }

  override arrayOf<R>(project: (key: K, value: V) => R): R[] {
    checkFits(this.count);
    return (
      this.bulk?.arrayOf(project) ?? mapArray(inOrder(this.root, 'entry'), ({ key, value }) => project(key, value))
    );
  }

  emptyForValues<W>(): Table<K, W> {
    return this.hashing.emptyTable();
  }

  override emptyForKeys(): Table<K, unknown> {
    return this.hashing.emptyKeyTable();
  }

  override ofOwnKeys(keys: K[]): Table<K, unknown> {
    if (this.bulk !== undefined) return this.bulk.ofOwnKeys(keys);
    const isListable = this.strategy === undefined && keys.length <= MAX_TABLE_SIZE && keys.every(isNativeKey);
    return isListable ? this.emptyForKeys().ofOwnKeys(keys) : super.ofOwnKeys(keys);
  }

  override entryBatches(): EntryBatches<K, V> {
    if (this.bulk !== undefined) return this.bulk.entryBatches();
    if (this.count > MOST_WALKED_AT_ONCE) return super.entryBatches();
    return new EntryBatches(inOrder(this.root, 'key'), inOrder(this.root, 'value'));
  }

  override copy(): Table<K, V> {
    return this.bulk?.copy() ?? super.copy();
  }

  override copyKeys(): Table<K, unknown> {
    return this.bulk?.copyKeys() ?? super.copyKeys();
  }

  override filter(keep: Predicate2Like<K, V>): Table<K, V> {
    return this.bulk?.filter(keep) ?? super.filter(keep);
  }

  override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    return this.bulk?.mapValues(fn) ?? super.mapValues(fn);
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    if (this === other || !(other instanceof AbstractTrieTable) || this.strategy !== other.strategy) {
      return super.matches(other, compareValues);
    }
    // A table that is still a hash table shares nothing.
    if (this.bulk !== undefined) return this.bulk.matches(other.bulk ?? other, compareValues);
    if (other.bulk !== undefined) return super.matches(other.bulk, compareValues);
    const agrees = (a: Entry<K, V>, b: Entry<K, V>): boolean => !compareValues || equals(a.value, b.value);
    if (this.strategy === undefined) return matchNodes<K, V>(this.root, other.root, equals, agrees);
    // A strategy may put keys that are equal by the default rule in different places, so only sameness proves anything.
    const isSame = (a: Entry<K, V>, b: Entry<K, V>): boolean => !compareValues || Object.is(a.value, b.value);
    return matchNodes<K, V>(this.root, other.root, Object.is, isSame) || undefined;
  }

  codeOf(key: K): number {
    return hashBy(this.strategy, storedKey(key));
  }

  protected entryFor(key: K): Chain<K, V> {
    const { root, strategy } = this;
    // Comparing a string with the few keys of one chain costs less than hashing it.
    if (typeof key === 'string' && strategy === undefined && root instanceof Entry) return lookUpIdentical(root, key);
    return lookUp(root, this.codeOf(key), key, strategy);
  }
}
