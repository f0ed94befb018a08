import { equals, type ElementIterator, type HashingStrategy } from '@rich-collections/api';
import { hashBy } from '../../support/hashing.js';
import { ABSENT, iteratorOf, type Absent } from '../../support/iterators.js';
import type { Loop } from '../../support/segments.js';
import { PersistentTable } from '../table/persistent-table.js';
import type { EntryVisitor, ReadableTable } from '../table/readable-table.js';
import { Table } from '../table/table.js';
import { Edit } from './edit.js';
import { lookUp } from './lookup.js';
import { matchNodes } from './matching.js';
import { Entry, NOBODY, nodeOf, type TrieNode } from './node.js';
import { Cursor } from './ordering.js';
import { TrieDraft } from './trie-draft.js';

/** What a trie takes over from the hash table that it was sealed from, and passes on to every version of itself. */
export interface KeyHashing<K> {
  readonly strategy: HashingStrategy<K> | undefined;
  /** An empty, mutable table that hashes by `strategy`. */
  emptyTable<V>(): Table<K, V>;
  /** The same for a set. */
  emptyKeyTable(): Table<K, unknown>;
}

/**
 * An insertion-ordered table on a hash trie.
 *
 * One that is built in bulk stays a hash table, which is quicker to build and to read, until something needs `root`.
 * That is then an enumerable getter, which builds the trie once and lets the hash table go. So deep comparisons see one
 * form only, and freezing the table does not stop the change.
 *
 * Stamps start again when the table is emptied. They are exact up to 2⁵³: 28 years of ten million adds a second.
 */
export class TrieTable<K, V> extends PersistentTable<K, V> {
  static readonly #lazyRoot: PropertyDescriptor = {
    enumerable: true,
    get<K, V>(this: TrieTable<K, V>): TrieNode<K, V> | undefined {
      if (this.#bulk !== undefined) {
        let stamp = 0;
        const entries = this.#bulk.iterate(
          (key, value) => new Entry(hashBy(this.strategy, key), key, value, stamp++, undefined),
        );
        this.#built = nodeOf([...entries], 0, NOBODY);
        this.#bulk = undefined;
      }
      return this.#built;
    },
  };

  declare readonly root: TrieNode<K, V> | undefined;
  #bulk: Table<K, V> | undefined;
  #built: TrieNode<K, V> | undefined;
  readonly #nextStamp: number;

  /** `contents` is a root, or a hash table with entries to take over. The defaults make an empty table. */
  constructor(
    private readonly hashing: KeyHashing<K>,
    contents: TrieNode<K, V> | Table<K, V> | undefined = undefined,
    private readonly count: number = 0,
    nextStamp: number = count,
  ) {
    super();
    this.#nextStamp = nextStamp;
    if (contents instanceof Table) {
      this.#bulk = contents;
      Object.defineProperty(this, 'root', TrieTable.#lazyRoot);
    } else {
      this.root = contents;
    }
  }

  /** Takes over `table`. */
  static of<K, V>(table: Table<K, V>, hashing: KeyHashing<K>): TrieTable<K, V> {
    return new TrieTable(hashing, table.size === 0 ? undefined : table, table.size);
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

  get(key: K): V | undefined {
    return this.#bulk === undefined ? this.entryFor(key)?.value : this.#bulk.get(key);
  }

  has(key: K): boolean {
    return this.#bulk?.has(key) ?? this.entryFor(key) !== undefined;
  }

  override find(key: K): V | Absent {
    if (this.#bulk !== undefined) return this.#bulk.find(key);
    const entry = this.entryFor(key);
    return entry === undefined ? ABSENT : entry.value;
  }

  traverse(visit: EntryVisitor<K, V>): boolean {
    if (this.#bulk !== undefined) return this.#bulk.traverse(visit);
    const cursor = new Cursor(this.root, this.#nextStamp);
    for (let entry = cursor.next(); entry !== undefined; entry = cursor.next()) {
      if (visit(entry.key, entry.value)) return true;
    }
    return false;
  }

  iterate<R>(project: (key: K, value: V) => R): ElementIterator<R> {
    if (this.#bulk !== undefined) return this.#bulk.iterate(project);
    const cursor = new Cursor(this.root, this.#nextStamp);
    return iteratorOf(() => {
      const entry = cursor.next();
      return entry === undefined ? ABSENT : project(entry.key, entry.value);
    });
  }

  emptyForValues<W>(): Table<K, W> {
    return this.hashing.emptyTable();
  }

  override emptyForKeys(): Table<K, unknown> {
    return this.hashing.emptyKeyTable();
  }

  override ofOwnKeys(keys: K[]): Table<K, unknown> {
    return this.#bulk?.ofOwnKeys(keys) ?? super.ofOwnKeys(keys);
  }

  override runLoopOnKeys<A, B, C>(loop: Loop<K, A, B, C>, a: A, b: B, c: C): boolean {
    return this.#bulk?.runLoopOnKeys(loop, a, b, c) ?? super.runLoopOnKeys(loop, a, b, c);
  }

  override runLoopOnValues<A, B, C>(loop: Loop<V, A, B, C>, a: A, b: B, c: C): boolean {
    return this.#bulk?.runLoopOnValues(loop, a, b, c) ?? super.runLoopOnValues(loop, a, b, c);
  }

  override copy(): Table<K, V> {
    return this.#bulk?.copy() ?? super.copy();
  }

  override matches(other: ReadableTable<K, V>, compareValues: boolean): boolean | undefined {
    // A table that is still a hash table shares nothing.
    if (!(other instanceof TrieTable) || this.#bulk || other.#bulk || this.strategy !== other.strategy) {
      return super.matches(other, compareValues);
    }
    // A strategy may put keys that are equal by the default rule in different places, so only sameness proves anything.
    if (this.strategy !== undefined) return this.isIdenticalTo(other, compareValues) || undefined;
    return matchNodes<K, V>(
      this.root,
      other.root,
      (a, b) => equals(a.key, b.key) && (!compareValues || equals(a.value, b.value)),
    );
  }

  with(key: K, value: V): TrieTable<K, V> {
    return this.holdsInBulk(key, value) ? this : this.afterPut(new Edit(key, this.strategy, NOBODY), value);
  }

  without(key: K): TrieTable<K, V> {
    return this.holdsInBulk(key, ABSENT) ? this : this.afterRemove(new Edit(key, this.strategy, NOBODY));
  }

  override draft(): Table<K, V> {
    return new TrieDraft(this);
  }

  /** Equal stamps mean equal order. It looks only at the nodes that the two do not share. */
  override isIdenticalTo(other: PersistentTable<K, V>, compareValues: boolean): boolean {
    if (!(other instanceof TrieTable) || this.count !== other.count) return super.isIdenticalTo(other, compareValues);
    return matchNodes<K, V>(
      this.root,
      other.root,
      (a, b) => a.stamp === b.stamp && Object.is(a.key, b.key) && (!compareValues || Object.is(a.value, b.value)),
    );
  }

  /** Whether this is still a hash table, and has `value` for `key`. An edit that changes nothing need not build the trie. */
  holdsInBulk(key: K, value: V | Absent): boolean {
    return this.#bulk !== undefined && Object.is(this.#bulk.find(key), value);
  }

  afterPut(edit: Edit<K, V>, value: V): TrieTable<K, V> {
    const root = edit.put(this.root, 0, value, this.#nextStamp);
    if (edit.previous === undefined) return new TrieTable(this.hashing, root, this.count + 1, this.#nextStamp + 1);
    return root === this.root ? this : new TrieTable(this.hashing, root, this.count, this.#nextStamp);
  }

  afterRemove(edit: Edit<K, V>): TrieTable<K, V> {
    const root = edit.remove(this.root, 0);
    if (edit.previous === undefined) return this;
    return root === undefined ? this.cleared() : new TrieTable(this.hashing, root, this.count - 1, this.#nextStamp);
  }

  cleared(): TrieTable<K, V> {
    return new TrieTable(this.hashing);
  }

  private entryFor(key: K): Entry<K, V> | undefined {
    return lookUp(this.root, hashBy(this.strategy, key), key, this.strategy);
  }
}
