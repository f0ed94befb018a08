import { equals, type HashingStrategy } from '@rich-collections/api';
import { ABSENT, type Absent } from '../../support/absent.js';
import { hashBy } from '../../support/hashing.js';
import type { Step } from '../../traversal/cursor.js';
import type { Part, PartCursor } from '../table/parts.js';
import { PersistentTable } from '../table/persistent-table.js';
import type { ReadableTable } from '../table/readable-table.js';
import type { Table } from '../table/table.js';
import { trieOf } from './building.js';
import { lookUp, lookUpIdentical } from './lookup.js';
import { entriesApart, matchNodes } from './matching.js';
import { Entry, storedKey, type Chain, type TrieNode } from './node.js';
import { stampCursor } from './ordering.js';

/** What a trie takes over from the hash table that it was sealed from, and passes on to every version of itself. */
export interface KeyHashing<K> {
  readonly strategy: HashingStrategy<K> | undefined;
  /** An empty, mutable table that hashes by `strategy`. That of a set has no values. */
  emptyTable<V>(hasValues: boolean): Table<K, V>;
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
  static readonly #lazyRoot: PropertyDescriptorMap = {
    root: {
      enumerable: true,
      get<K, V>(this: AbstractTrieTable<K, V>): TrieNode<K, V> | undefined {
        const deferred = this.#deferred!;
        if (deferred.table !== undefined) {
          deferred.root = trieOf(deferred.table.keyArray(), deferred.table.valueArray(), this.strategy);
          deferred.table = undefined;
        }
        return deferred.root;
      },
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
      // The build renames `root`, so it cannot be written as a string. `defineProperties` takes twice as long as this.
      const fields = AbstractTrieTable.#lazyRoot;
      Object.defineProperty(this, Object.keys(fields)[0], fields.root);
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

  override get hasOnlyNativeKeys(): boolean {
    return this.bulk?.hasOnlyNativeKeys === true;
  }

  /** The hash table, until the trie has been built. It is only to be read. */
  get bulk(): Table<K, V> | undefined {
    return this.#deferred?.table;
  }

  override get(key: K): V | undefined {
    const { bulk } = this;
    return bulk === undefined ? this.entryFor(key)?.value : bulk.get(key);
  }

  override has(key: K): boolean {
    return this.bulk?.has(key) ?? this.entryFor(key) !== undefined;
  }

  find(key: K): V | Absent {
    const { bulk } = this;
    if (bulk !== undefined) return bulk.find(key);
    const entry = this.entryFor(key);
    return entry === undefined ? ABSENT : entry.value;
  }

  override heldKey(key: K): K | undefined {
    const { bulk } = this;
    return bulk === undefined ? this.entryFor(key)?.key : bulk.heldKey(key);
  }

  cursor<P extends Part>(part: P, step: Step = 1): PartCursor<K, V, P> {
    return this.bulk?.cursor(part, step) ?? stampCursor(this.root, this.count, part, step);
  }

  override last<R>(project: (key: K, value: V) => R): R | undefined {
    const deferred = this.#deferred;
    if (deferred?.table === undefined) return super.last(project);
    return project(...(deferred.lastEntry ??= deferred.table.last((key, value): [K, V] => [key, value])!));
  }

  override keyArray(): K[] {
    return this.bulk?.keyArray() ?? super.keyArray();
  }

  override valueArray(): V[] {
    return this.bulk?.valueArray() ?? super.valueArray();
  }

  emptyForValues<W>(): Table<K, W> {
    return this.hashing.emptyTable(true);
  }

  override emptyForKeys(): Table<K, unknown> {
    return this.hashing.emptyTable(false);
  }

  override copy(): Table<K, V> {
    return this.bulk?.copy() ?? super.copy();
  }

  override copyKeys(): Table<K, unknown> {
    return this.bulk?.copyKeys() ?? super.copyKeys();
  }

  override mapValues<W>(fn: (key: K, value: V) => W): Table<K, W> {
    return this.bulk?.mapValues(fn) ?? super.mapValues(fn);
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    if (this === other || !(other instanceof AbstractTrieTable) || (this.strategy ?? other.strategy) !== undefined) {
      return super.matches(other, compareValues);
    }
    // A table that is still a hash table shares nothing.
    if (this.bulk !== undefined) return this.bulk.matches(other.bulk ?? other, compareValues);
    if (other.bulk !== undefined) return super.matches(other.bulk, compareValues);
    const agrees = (a: Entry<K, V>, b: Entry<K, V>): boolean => !compareValues || equals(a.value, b.value);
    return matchNodes<K, V>(this.root, other.root, equals, agrees);
  }

  override unsharedEntries(other: ReadableTable<K, V>): Entry<K, V>[][] | undefined {
    const canShare = other instanceof AbstractTrieTable && this.strategy === other.strategy;
    return canShare && !this.bulk && !other.bulk ? entriesApart<K, V>(this.root, other.root) : undefined;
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
